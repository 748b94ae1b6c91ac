import { HOME } from "../../common/exchanges.ts";
import { moneyValue, roughMoney } from "../../common/note.ts";
import type { TailRisk } from "../../core/measures/tail-risk.ts";
import { mean, sum } from "../../core/statistics.ts";
import type { RiskOutcome, RiskResult } from "../../studies/risk.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { firstOf, frame } from "./parts.ts";
import { moneyRangeText, rangeText } from "./year-ahead.ts";

const MOST_ROWS = 12;

export const riskTitle = ({ request, result }: RiskOutcome, locale: Locale) =>
  locale.text("risk-title", { heading: heading(request.sides[0], result.period, locale) });

/** A loss is told as the change that it is, since a calm portfolio's bad period can still be a gain. */
export function tailTexts(result: RiskResult, locale: Locale): string[] {
  const { tail, losses, level, period, currency, worst } = result;
  const change = (name: keyof TailRisk) =>
    locale.change(-tail[name]) +
    (losses ? ` (${locale.text("list", { items: roughMoney(-losses[name], currency) })})` : "");
  const { frequency } = period;
  const share = locale.percent(1 - level).replace(/[.,]0%/, "%");
  const when = (frequency === "monthly" ? locale.month : locale.date)(worst.date);
  return [
    locale.text("risk-lead", { frequency, share, loss: change("historicalVar"), shortfall: change("historicalCvar") }),
    locale.text("risk-worst", { frequency, change: locale.change(worst.change), when }),
  ];
}

function closestPair({ correlations }: RiskResult, locale: Locale): string | false {
  const symbols = Object.keys(correlations);
  const pairs = symbols.flatMap((first, i) =>
    symbols.slice(i + 1).map((second) => ({ first, second, r: correlations[first][second] })),
  );
  if (pairs.length === 0) return false;
  const { first, second, r } = pairs.reduce((a, b) => (b.r > a.r ? b : a));
  const values = { first, second, r: { decimal: r }, mean: { decimal: mean(pairs.map((pair) => pair.r)) } };
  return locale.text(pairs.length === 1 ? "risk-pair" : "risk-pairs", values);
}

/** The holdings by falling share of the risk. */
export const byRisk = ({ weights, riskShares }: RiskResult) =>
  Object.keys(weights).sort((a, b) => (riskShares[b] ?? 0) - (riskShares[a] ?? 0));

export function riskReply(outcome: RiskOutcome, locale: Locale): Message {
  const { result } = outcome;
  const { tail, weights, riskShares, period, valuation, value, range, currency } = result;
  const { root } = perYear(period.frequency);
  const losses = formatTable([
    [locale.text("column-per-period", { frequency: period.frequency }), "VaR", "CVaR"],
    [locale.text("row-historical"), locale.percent(tail.historicalVar), locale.percent(tail.historicalCvar)],
    [locale.text("row-normal"), locale.percent(tail.normalVar), locale.percent(tail.normalCvar)],
  ]);
  const [shown, hidden] = firstOf(byRisk(result), MOST_ROWS);
  const cells = (group: string[]) =>
    [weights, riskShares].map((shares) => locale.percent(sum(group.map((symbol) => shares[symbol] ?? Number.NaN))));
  const shares = formatTable([
    [locale.text("column-stock"), locale.text("column-weight"), locale.text("column-risk-share")],
    ...shown.map((symbol) => [symbol, ...cells([symbol])]),
    ...(hidden.length > 0 ? [[locale.text("row-others", { count: hidden.length }), ...cells(hidden)]] : []),
  ]);
  const yearly = locale.text("risk-yearly", {
    risk: locale.percent(root(result.measures.stdev)),
    market: result.marketName,
    index: locale.percent(root(result.market.stdev)),
    drawdown: locale.percent(result.measures.maxDrawdown),
  });
  const straying = {
    market: result.marketName,
    error: locale.percent(root(result.trackingError)),
    ratio: locale.decimal(root(result.informationRatio)),
  };
  return frame(
    result,
    {
      title: riskTitle(outcome, locale),
      lead: [
        valuation &&
          locale.text("portfolio-value", {
            value: moneyValue(valuation.value, currency),
            date: { date: valuation.date },
          }),
        ...tailTexts(result, locale),
      ],
      body: [
        { table: losses },
        [yearly],
        ...(shown.length > 1 ? [{ table: shares }, [closestPair(result, locale)]] : []),
      ],
      closing: [
        valuation ? moneyRangeText(valuation, currency, locale) : rangeText(range, period, locale),
        value === undefined && locale.text("risk-in-money", { amount: currency === HOME.currency ? "100jt" : "10000" }),
      ],
      notes: [locale.text("note-tracking", straying)],
    },
    locale,
  );
}
