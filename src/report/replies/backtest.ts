import type { BacktestOutcome, Track } from "../../studies/backtest.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { frame, warning } from "./parts.ts";
import { rangeRecordText } from "./year-ahead.ts";

export function backtestReply({ request, result }: BacktestOutcome, locale: Locale): Message {
  const { root } = perYear("monthly");
  const { strategy, equalWeight, market, promisedSharpe, exactPromisedSharpe } = result;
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
  const verdict =
    promisedSharpe === null
      ? locale.text("backtest-no-promise")
      : locale.text("backtest-lead", { promised: ratio(promisedSharpe), delivered: ratio(strategy.sharpe) });
  const how = { months: result.rebalanceMonths, window: result.window, count: Object.keys(result.rebalances).length };
  return frame(
    result,
    {
      title: locale.text("backtest-title", { heading: heading(request.sides[0], result.period, locale) }),
      lead: [verdict],
      sharpe: root(strategy.sharpe),
      body: [
        { table: figures },
        [locale.text("legend-compounded"), locale.text("backtest-how", how), rangeRecordText(result, locale)],
        { table: formatTable([[locale.text("column-year"), ...names], ...years]) },
      ],
      closing: [
        typeof exactPromisedSharpe === "number" &&
          warning(locale.text("backtest-exact", { exact: ratio(exactPromisedSharpe) })),
      ],
    },
    locale,
  );
}
