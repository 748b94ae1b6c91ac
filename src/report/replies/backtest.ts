import type { BacktestOutcome, Track } from "../../studies/backtest.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import type { Message } from "../message.ts";
import { layOut } from "../table.ts";
import { perYear } from "../yearly.ts";
import { frame, warning } from "./parts.ts";

export function backtestReply({ request, result }: BacktestOutcome, writer: Writer): Message {
  const { root } = perYear("monthly");
  const { strategy, equalWeight, market, promisedSharpe, exactPromisedSharpe } = result;
  const names = [writer.text("column-model"), writer.text("column-equal"), result.marketName];
  const row = (label: string, cell: (track: Track) => string) => [label, ...[strategy, equalWeight, market].map(cell)];
  const ratio = (sharpe: number | null) => writer.decimal(root(sharpe));
  const figures = layOut([
    [writer.text("column-per-year"), ...names],
    row(writer.text("row-return"), ({ annualReturn }) => writer.percent(annualReturn)),
    row(writer.text("row-risk"), ({ stdev }) => writer.percent(root(stdev))),
    row("Sharpe", ({ sharpe }) => ratio(sharpe)),
    row(writer.text("row-turnover"), (track) => (track === market ? "–" : writer.percent(track.turnover, 0))),
    { rule: writer.text("row-whole-period") },
    row(writer.text("row-total-return"), ({ totalReturn }) => writer.change(totalReturn, 0)),
    row(writer.text("row-drawdown"), ({ maxDrawdown }) => writer.percent(maxDrawdown)),
  ]);
  const years = Object.entries(result.years).map(([year, returns]) => [
    year,
    ...[returns.strategy, returns.equalWeight, returns.market].map((change) => writer.change(change)),
  ]);
  const verdict =
    promisedSharpe === null
      ? writer.text("backtest-no-promise")
      : writer.text("backtest-lead", { promised: ratio(promisedSharpe), delivered: ratio(strategy.sharpe) });
  const how = { months: result.rebalanceMonths, window: result.window, count: Object.keys(result.rebalances).length };
  return frame(
    result,
    {
      title: writer.text("backtest-title", { heading: heading(request.sides[0], result.period, writer) }),
      lead: [verdict],
      body: [
        { table: figures },
        [writer.text("backtest-how", how)],
        { table: layOut([[writer.text("column-year"), ...names], ...years]) },
      ],
      closing: [
        typeof exactPromisedSharpe === "number" &&
          warning(writer.text("backtest-exact", { exact: ratio(exactPromisedSharpe) })),
      ],
    },
    writer,
  );
}
