import { toIso } from "../common/days.ts";
import type { YearRange } from "../core/measures/year-range.ts";
import { sum } from "../core/statistics.ts";
import type { Request } from "../request/request.ts";
import { naming, warn } from "../sample/findings.ts";
import { latestDay, quoteFindings, quoteOf } from "../sample/latest.ts";
import type { Sample } from "../sample/sample.ts";
import { takeSample } from "../sample/sample.ts";
import type { Needs, StudyContext } from "../sample/scope.ts";
import { rangeOfLots } from "./year-ahead.ts";

/** For holdings given in lots: what all that have a price are worth, and their range in money. */
export interface Valuation {
  date: string;
  value: number;
  range: YearRange | null;
}

/** Values every holding that has a price, including those that the measures leave out. */
async function valueLots(sample: Sample, lots: Record<string, number>) {
  const { request } = sample.scope;
  const held = Object.keys(lots).filter((symbol) => !request.sides[0].removed.includes(symbol));
  const day = latestDay(sample, held);
  const quotes = held
    .flatMap((symbol) => (sample.loaded.has(symbol) ? quoteOf(sample, symbol, day) : []))
    .filter(({ close }) => close > 0);
  const values = Object.fromEntries(
    quotes.map(({ symbol, close, exchange }) => [symbol, lots[symbol] * close * exchange.sharesPerLot]),
  );
  const { range, uses } = await rangeOfLots(sample, quotes, Object.values(values), day);
  const findings = [
    quoteFindings(sample, quotes),
    naming(
      warn,
      "warn-unvalued",
      held.filter((symbol) => !(symbol in values)),
    ),
  ];
  return { values, valuation: { date: toIso(day), value: sum(Object.values(values)), range }, findings, uses };
}

/** The sample of a request's holdings, and their weights in the panel's order. Stocks without amounts weigh the same. */
export async function takeOwnWeights(request: Request, context: StudyContext, needs: Needs) {
  const { holdings } = request;
  const inLots = holdings?.unit === "lots";
  const sample = await takeSample(request, context, { ...needs, monthsAfter: inLots ? Number.POSITIVE_INFINITY : 0 });
  const { symbols } = sample.panel;
  const priced = inLots ? await valueLots(sample, holdings.amounts) : undefined;
  const values = symbols.map((symbol) => priced?.values[symbol] ?? holdings?.amounts[symbol] ?? 1);
  const total = sum(values);
  return {
    sample,
    weights: values.map((value) => value / total),
    valuation: priced?.valuation as Valuation | undefined,
    /** What the measured holdings are worth, if they were given in lots. */
    value: priced && total,
    findings: [priced?.findings, symbols.length < Object.keys(holdings?.amounts ?? {}).length && warn("warn-rescaled")],
    later: priced?.uses,
  };
}
