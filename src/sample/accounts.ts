import type { Day } from "../common/days.ts";
import { fromIso, indexOnOrBefore } from "../common/days.ts";
import { dollarRate } from "../common/symbols.ts";
import { simpleReturns } from "../core/returns.ts";
import { estimate } from "../core/risk/estimate.ts";
import { sampleVariance } from "../core/statistics.ts";
import type { Found } from "../data/market.ts";
import { firstPriced, pricesOn } from "../data/prices.ts";
import { rateOn } from "../data/reference/rates.ts";
import type { Series } from "../data/series.ts";
import type { Statement } from "../data/statement.ts";
import { checkSeries } from "./checks/check-series.ts";
import { repairNotes } from "./doubts.ts";
import type { Findings } from "./findings.ts";
import { warn } from "./findings.ts";
import { requireLoaded } from "./load.ts";
import { policyRates } from "./risk-free.ts";
import type { Sample } from "./sample.ts";
import { columnOf } from "./stocks.ts";

const BETA_WEEKS = 156;

/** A sample's financial statements, and what it takes to put a price on them. */
export interface SampleAccounts {
  statements: Map<string, Found<Statement[]>>;
  /** The policy rate on a day; `rf=` or the first rate on record before the table starts. */
  rateOn(day: Day): number;
  /** What one unit of a statement's currency was worth in the exchange's at its year's end, within a week. */
  exchangeRate(statement: Statement): number | undefined;
  /** Against the exchange's main index, from up to 156 weekly returns that end on or before the day. */
  betaOn(symbol: string, day: Day): number | undefined;
  findings: Findings;
}

function closeNear(series: Series, day: Day): number | undefined {
  const before = indexOnOrBefore(series.days, day);
  const distance = (row: number) => Math.abs(series.days[row] - day);
  const near = [before, before + 1].filter((row) => distance(row) <= 7 && series.close[row] > 0);
  return series.close[near.sort((a, b) => distance(a) - distance(b))[0]];
}

function weeklyBeta({ scope, stocks }: Sample, symbol: string, day: Day): number | undefined {
  const [{ symbol: main }] = scope.market.exchange.indices;
  const [stock, raw] = [stocks.get(symbol)?.series, scope.loaded.get(main)?.value];
  const index = raw && checkSeries(main, raw, scope.tradingDays).series;
  if (!stock || !index) return undefined;
  const first = Math.max(firstPriced(stock, columnOf(scope)), firstPriced(index, "close"));
  const days = scope.calendar.window({ from: first, to: day }, "weekly", first).slice(-BETA_WEEKS - 1);
  if (days.length < 4) return undefined;
  const market = simpleReturns(pricesOn(index, "close", days));
  return sampleVariance(market) > 0
    ? estimate(simpleReturns(pricesOn(stock, columnOf(scope), days)), market).beta
    : undefined;
}

/** `through` is the last day on which a statement is put to use. */
export async function loadAccounts(sample: Sample, through: Day): Promise<SampleAccounts> {
  const { scope, stocks } = sample;
  const { request, market, range } = scope;
  const { source, exchange } = market;
  const statements = requireLoaded(await source.statements([...stocks.keys()], range.to), range.to - 365, scope);
  const rates = await policyRates(market, through);
  const rateSymbol = dollarRate(exchange.currency);
  const inDollars =
    exchange.currency !== "USD" &&
    [...statements.found.values()].some(({ value }) => value.some(({ currency }) => currency === "USD"));
  const prices = requireLoaded(
    await source.prices(inDollars ? [rateSymbol] : [], range, through),
    through - 120,
    scope,
  );
  const raw = prices.found.get(rateSymbol)?.value;
  const checked = raw && checkSeries(rateSymbol, raw, scope.tradingDays);
  const dollar = checked?.series;
  const yearEnds = [...statements.found.values()].flatMap(({ value }) =>
    value.map(({ fiscalYearEnd }) => fromIso(fiscalYearEnd)),
  );
  const changed = yearEnds.filter(
    (day) =>
      raw && dollar && day >= range.from - 460 && day <= through && closeNear(raw, day) !== closeNear(dollar, day),
  );
  const dropped = (checked?.faults ?? []).filter((fault) => changed.some((day) => Math.abs(day - fault.day) <= 7));
  return {
    statements: statements.found,
    rateOn: (day) => rateOn(rates, day) ?? request.options.rf ?? rates.rates[0],
    exchangeRate: ({ currency, fiscalYearEnd }) =>
      currency === exchange.currency
        ? 1
        : currency === "USD" && dollar
          ? closeNear(dollar, fromIso(fiscalYearEnd))
          : undefined,
    betaOn: (symbol, day) => weeklyBeta(sample, symbol, day),
    findings: [
      statements.findings,
      prices.findings,
      inDollars && !dollar && warn("warn-no-dollar", { symbol: rateSymbol }),
      repairNotes(dropped.map((fault) => ({ ...fault, symbol: rateSymbol }))),
    ],
  };
}
