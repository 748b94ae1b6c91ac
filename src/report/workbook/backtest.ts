import { fromIso } from "../../common/days.ts";
import type { BacktestOutcome, BacktestResult, Track } from "../../studies/backtest.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import { perYear } from "../yearly.ts";
import { measuresSheets } from "./parts/measures.ts";
import { trackSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { type Column, cell, headRow, paragraphs, tableSheet } from "./parts/table.ts";
import type { Format, Row, Sheet } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const TRACKS = ["strategy", "equalWeight", "market"] as const;
const { root } = perYear("monthly");

function answerRows(result: BacktestResult, names: readonly string[], writer: Writer): Row[] {
  const row = (code: string, format: Format, value: (track: Track) => number | null) => [
    cell(writer.text(code)),
    ...TRACKS.map((track) => cell(value(result[track]), format)),
  ];
  const shown = (sharpe: number | null) => writer.decimal(root(sharpe));
  const verdict =
    result.promisedSharpe === null
      ? writer.text("backtest-no-promise")
      : writer.text("backtest-lead", {
          promised: shown(result.promisedSharpe),
          delivered: shown(result.strategy.sharpe),
        });
  const how = { months: result.rebalanceMonths, window: result.window, count: Object.keys(result.rebalances).length };
  const exact = result.exactPromisedSharpe;
  return [
    ...paragraphs([verdict, writer.text("backtest-how", how)]),
    [],
    headRow([writer.text("column-per-year"), ...names]),
    row("row-return", "percent", ({ annualReturn }) => annualReturn),
    row("row-risk", "percent", ({ stdev }) => root(stdev)),
    row("book-sharpe", "ratio", ({ sharpe }) => root(sharpe)),
    row("row-turnover", "percent", (track) => (track === result.market ? null : track.turnover)),
    [],
    headRow([writer.text("row-whole-period"), ...names]),
    row("book-total-return", "percent", ({ totalReturn }) => totalReturn),
    row("book-drawdown", "percent", ({ maxDrawdown }) => maxDrawdown),
    [],
    headRow([writer.text("column-year"), ...names]),
    ...Object.entries(result.years).map(([year, returns]) => [
      cell(year),
      ...TRACKS.map((track) => cell(returns[track], "percent")),
    ]),
    ...remarkRows(result, writer, {
      warnings: [typeof exact === "number" && writer.text("backtest-exact", { exact: shown(exact) })],
    }),
  ];
}

/** A row for each date, and a column for each stock that was ever held. */
function rebalancesSheet({ rebalances }: BacktestResult, writer: Writer): Sheet {
  const symbols = [...new Set(Object.values(rebalances).flatMap(({ weights }) => Object.keys(weights)))].sort();
  const held = (date: string) => Object.keys(rebalances[date].weights).length;
  const columns: Column<string>[] = [
    { head: writer.text("book-date"), format: "date", value: fromIso },
    { head: writer.text("book-eligible"), format: "whole", value: (date) => rebalances[date].eligible },
    { head: writer.text("row-held"), format: "whole", value: held },
    { head: writer.text("book-promised"), format: "ratio", width: 14, value: (date) => root(rebalances[date].sharpe) },
    { head: writer.text("book-cash"), format: "percent", value: (date) => (held(date) > 0 ? null : 1) },
    ...symbols.map(
      (symbol): Column<string> => ({
        head: symbol,
        format: "percent",
        value: (date) => rebalances[date].weights[symbol],
      }),
    ),
  ];
  return tableSheet(writer.text("book-sheet-rebalances"), columns, Object.keys(rebalances));
}

export function backtestWorkbook({ request, result, days, values }: BacktestOutcome, writer: Writer): Uint8Array {
  const names = [writer.text("column-model"), writer.text("column-equal"), result.marketName];
  const summary = {
    title: writer.text("backtest-title", { heading: heading(request.sides[0], result.period, writer) }),
    result,
    body: answerRows(result, names, writer),
    about: [writer.text("book-values")],
  };
  return writeXlsx([
    summarySheet(summary, writer),
    rebalancesSheet(result, writer),
    ...measuresSheets(
      TRACKS.map((track, i) => [names[i], result[track]]),
      "monthly",
      writer,
    ),
    ...trackSheets(
      days,
      TRACKS.map((track, i) => [names[i], values[track]]),
      writer,
    ),
  ]);
}
