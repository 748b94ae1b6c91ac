import type { BacktestOutcome, BacktestResult } from "../../studies/backtest.ts";
import type { Track } from "../../studies/walk-forward.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { frame, warning } from "./parts.ts";
import { rangeRecordText } from "./year-ahead.ts";

const SIGNIFICANT = 0.05;

/** What was promised and delivered, in the figure that the rule aims at, and whether its lead or lag is luck. */
export function verdictTexts(
  { request, result }: Pick<BacktestOutcome, "request" | "result">,
  locale: Locale,
): (string | false)[] {
  const { root } = perYear("monthly");
  const { promisedSharpe, promisedStdev, strategy, p } = result;
  const { goal = "sharpe" } = request.options;
  if (promisedSharpe === null) return [locale.text("backtest-no-promise")];
  return [
    goal === "sharpe"
      ? locale.text("backtest-lead", {
          promised: locale.decimal(root(promisedSharpe)),
          delivered: locale.decimal(root(strategy.sharpe)),
        })
      : locale.text("backtest-lead-risk", {
          promised: locale.percent(root(promisedStdev)),
          delivered: locale.percent(root(strategy.stdev)),
        }),
    p !== null &&
      goal !== "equal" &&
      locale.text(p < SIGNIFICANT ? "backtest-real" : "backtest-luck", { p: pValue(p, locale) }),
  ];
}

export const pValue = (p: number | null, locale: Locale) =>
  p !== null && p < 0.005 ? `<${locale.decimal(0.01)}` : locale.decimal(p);

export const howText = ({ rebalanceMonths: months, window, rebalances }: BacktestResult, locale: Locale) =>
  locale.text("backtest-how", { months, window, count: Object.keys(rebalances).length });

export function backtestReply({ request, result }: BacktestOutcome, locale: Locale): Message {
  const { root } = perYear("monthly");
  const { strategy, equalWeight, market, exactPromisedSharpe } = result;
  const names = [locale.text("column-model"), locale.text("column-equal"), result.marketName];
  const row = (label: string, cell: (track: Track) => string) => [label, ...[strategy, equalWeight, market].map(cell)];
  const ratio = (sharpe: number | null) => locale.decimal(root(sharpe));
  const figures = formatTable([
    [locale.text("column-per-year"), ...names],
    row(locale.text("row-return"), ({ annualReturn }) => locale.percent(annualReturn)),
    row(locale.text("row-risk"), ({ stdev }) => locale.percent(root(stdev))),
    row("Sharpe", ({ sharpe }) => ratio(sharpe)),
    row(locale.text("row-turnover"), (track) => (track === market ? "–" : locale.percent(track.turnover, 0))),
    { rule: locale.text("row-whole-period") },
    row(locale.text("row-total-return"), ({ totalReturn }) => locale.change(totalReturn, 0)),
    row(locale.text("row-drawdown"), ({ maxDrawdown }) => locale.percent(maxDrawdown)),
  ]);
  const years = Object.entries(result.years).map(([year, returns]) => [
    year,
    ...[returns.strategy, returns.equalWeight, returns.market].map((change) => locale.change(change)),
  ]);

  const byYear = { table: formatTable([[locale.text("column-year"), ...names], ...years]) };
  return frame(
    result,
    {
      title: locale.text("backtest-title", { heading: headingOf({ request, result }, locale) }),
      lead: verdictTexts({ request, result }, locale),
      sharpe: root(strategy.sharpe),
      body: [
        { table: figures },
        [locale.text("legend-compounded"), howText(result, locale), rangeRecordText(result, locale)],
        byYear,
      ],
      details: [[byYear]],
      closing: [
        typeof exactPromisedSharpe === "number" &&
          warning(locale.text("backtest-exact", { exact: ratio(exactPromisedSharpe) })),
      ],
    },
    locale,
  );
}
