import type { CompareOutcome } from "../../studies/compare.ts";
import type { OptimalOutcome, OptimalResult } from "../../studies/optimal.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import { afterwardsLine, paperText } from "../replies/optimal.ts";
import { whyNoPortfolio } from "../replies/parts.ts";
import { perYear } from "../yearly.ts";
import { plainCutoffSheet } from "./live/cutoff.ts";
import { figureRows, weightRows } from "./parts/figures.ts";
import { extentOf } from "./parts/limits.ts";
import { lotRows } from "./parts/lots.ts";
import { measuresSheet } from "./parts/measures.ts";
import { seriesSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { cell, paragraphs } from "./parts/table.ts";
import { type Format, columnLetters as letterOf, type Row } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const titleOf = ({ request, result }: OptimalOutcome, side: number, writer: Writer) =>
  `${letterOf(side)}: ${heading(request.sides[0], result.period, writer)}`;

function sideBySideRows({ result: { results, changes } }: CompareOutcome, writer: Writer): Row[] {
  const row = (label: string, format: Format, value: (side: OptimalResult) => number | null) => [
    cell(label),
    ...results.map((side) => cell(value(side), format)),
  ];
  const names = (list: string[]) => list.join(", ") || writer.text("compare-none");
  const columns = results.map(({ portfolio, period }, side) => ({
    head: letterOf(side),
    figures: portfolio,
    frequency: period.frequency,
  }));
  const moves = changes.map(({ came, went }, side) =>
    writer.text("compare-changes", {
      from: letterOf(side),
      to: letterOf(side + 1),
      came: names(came),
      went: names(went),
    }),
  );
  return [
    ...figureRows(writer.text("column-per-year"), columns, writer),
    row(results[0].marketName, "percent", ({ market, period }) => perYear(period.frequency).rate(market.mean)),
    row(writer.text("row-stocks"), "whole", ({ stocks }) => Object.keys(stocks).length),
    row(writer.text("row-held"), "whole", ({ weights }) => Object.keys(weights).length),
    ...weightRows(
      results.map(({ weights }, side) => [letterOf(side), weights]),
      writer,
    ),
    ...paragraphs(moves),
  ];
}

function sideRows(outcome: OptimalOutcome, side: number, writer: Writer): Row[] {
  const { request, result } = outcome;
  const verdict = result.why
    ? whyNoPortfolio(result.why, result, request.options, writer)
    : afterwardsLine(result, writer);
  return [
    [],
    { text: titleOf(outcome, side, writer), font: "title" },
    { text: verdict },
    ...lotRows(result.allocation, writer),
    ...remarkRows(result, writer, { warnings: [paperText(result, perYear(result.period.frequency).root, writer)] }),
  ];
}

export function compareWorkbook(outcome: CompareOutcome, writer: Writer): Uint8Array {
  const { sides } = outcome;
  const extent = extentOf(
    sides.map(({ panel }) => panel),
    writer,
  );
  const summary = {
    title: writer.text("compare-title"),
    result: outcome.result,
    body: [
      ...paragraphs([...sides.map((own, side) => titleOf(own, side, writer)), writer.note(outcome.result.difference)]),
      ...sideBySideRows(outcome, writer),
      ...sides.flatMap((own, side) => sideRows(own, side, writer)),
    ],
    about: [writer.text("book-values"), extent.note],
  };
  const sheets = sides.flatMap(({ request, result, panel, fit }, side) => {
    const prefix = `${letterOf(side)} `;
    const series = [...Object.entries(result.stocks), [result.marketName, result.market] as const];
    return [
      plainCutoffSheet(prefix, fit, result.stocks, request.options, writer),
      measuresSheet(prefix + writer.text("book-sheet-estimates"), series, panel, writer),
      ...seriesSheets(panel, result.marketName, extent, writer, prefix),
    ];
  });
  return writeXlsx([summarySheet(summary, writer), ...sheets]);
}
