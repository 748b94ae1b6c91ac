import { fromIso } from "../../common/days.ts";
import type { Code } from "../../common/note.ts";
import type { BacktestOutcome, BacktestResult } from "../../studies/backtest.ts";
import type { Track } from "../../studies/walk-forward.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { howText, verdictTexts } from "../replies/backtest.ts";
import { rangeRecordText } from "../replies/year-ahead.ts";
import { perYear } from "../yearly.ts";
import { measuresSheets } from "./parts/measures.ts";
import { trackSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { type Column, cell, headRow, paragraphs, tableSheet } from "./parts/table.ts";
import type { Format, Row, Sheet } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const TRACKS = ["strategy", "equalWeight", "market"] as const;
const { root } = perYear("monthly");

function answerRows(
  { request, result }: Pick<BacktestOutcome, "request" | "result">,
  names: readonly string[],
  locale: Locale,
): Row[] {
  const row = (code: Code, format: Format, value: (track: Track) => number | null) => [
    cell(locale.text(code)),
    ...TRACKS.map((track) => cell(value(result[track]), format)),
  ];
  const shown = (sharpe: number | null) => locale.decimal(root(sharpe));

  const exact = result.exactPromisedSharpe;
  return [
    ...paragraphs([
      ...verdictTexts({ request, result }, locale),
      howText(result, locale),
      rangeRecordText(result, locale),
    ]),
    [],
    headRow([locale.text("column-per-year"), ...names]),
    row("book-compounded", "percent", ({ annualReturn }) => annualReturn),
    row("row-risk", "percent", ({ stdev }) => root(stdev)),
    row("book-sharpe", "ratio", ({ sharpe }) => root(sharpe)),
    row("row-turnover", "percent", (track) => (track === result.market ? null : track.turnover)),
    [],
    headRow([locale.text("row-whole-period"), ...names]),
    row("book-total-return", "percent", ({ totalReturn }) => totalReturn),
    row("book-drawdown", "percent", ({ maxDrawdown }) => maxDrawdown),
    [],
    headRow([locale.text("column-year"), ...names]),
    ...Object.entries(result.years).map(([year, returns]) => [
      cell(year),
      ...TRACKS.map((track) => cell(returns[track], "percent")),
    ]),
    ...remarkRows(result, locale, {
      warnings: [typeof exact === "number" && locale.text("backtest-exact", { exact: shown(exact) })],
    }),
  ];
}

/** A row for each date, and a column for each stock that was ever held. */
function rebalancesSheet({ rebalances }: BacktestResult, locale: Locale): Sheet {
  const symbols = [...new Set(Object.values(rebalances).flatMap(({ weights }) => Object.keys(weights)))].sort();
  const held = (date: string) => Object.keys(rebalances[date].weights).length;
  const columns: Column<string>[] = [
    { head: locale.text("book-date"), format: "date", value: fromIso },
    { head: locale.text("book-eligible"), format: "whole", value: (date) => rebalances[date].eligible },
    { head: locale.text("row-held"), format: "whole", value: held },
    { head: locale.text("book-promised"), format: "ratio", width: 14, value: (date) => root(rebalances[date].sharpe) },
    { head: locale.text("book-cash"), format: "percent", value: (date) => (held(date) > 0 ? null : 1) },
    ...symbols.map(
      (symbol): Column<string> => ({
        head: symbol,
        format: "percent",
        value: (date) => rebalances[date].weights[symbol],
      }),
    ),
  ];
  return tableSheet(locale.text("book-sheet-rebalances"), columns, Object.keys(rebalances));
}

export function backtestWorkbook({ request, result, days, values }: BacktestOutcome, locale: Locale): Uint8Array {
  const names = [locale.text("column-model"), locale.text("column-equal"), result.marketName];
  const summary = {
    title: locale.text("backtest-title", { heading: headingOf({ request, result }, locale) }),
    result,
    body: answerRows({ request, result }, names, locale),
    about: [locale.text("book-values")],
  };
  return writeXlsx([
    summarySheet(summary, locale),
    rebalancesSheet(result, locale),
    ...measuresSheets(
      TRACKS.map((track, i) => [names[i], result[track]]),
      "monthly",
      locale,
    ),
    ...trackSheets(
      days,
      TRACKS.map((track, i) => [names[i], values[track]]),
      locale,
    ),
  ]);
}
