import type { CompareOutcome } from "../../studies/compare.ts";
import type { OptimalResult } from "../../studies/optimal/optimal.ts";
import { heading, sideLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { marketLabel } from "../replies/compare.ts";
import { afterwardsLine, paperText } from "../replies/optimal.ts";
import { whyNoPortfolio } from "../replies/parts.ts";
import { rangeText } from "../replies/year-ahead.ts";
import { perYear } from "../yearly.ts";
import { plainRuleSheets } from "./live/rule-sheets.ts";
import { figureRows, weightRows } from "./parts/figures.ts";
import { extentOf } from "./parts/limits.ts";
import { lotRows } from "./parts/lots.ts";
import { measuresSheet } from "./parts/measures.ts";
import { seriesSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { cell, paragraphs } from "./parts/table.ts";
import { type Format, columnLetters as letterOf, type Row } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const titleOf = ({ request, sides }: CompareOutcome, side: number, locale: Locale) =>
  `${letterOf(side)}: ${heading(request.sides[side], sides[side].result.period, locale, sideLabel(request, side, locale))}`;

function sideBySideRows({ result: { results, changes } }: CompareOutcome, locale: Locale): Row[] {
  const row = (label: string, format: Format, value: (side: OptimalResult) => number | null) => [
    cell(label),
    ...results.map((side) => cell(value(side), format)),
  ];
  const names = (list: string[]) => list.join(", ") || locale.text("compare-none");
  const columns = results.map(({ portfolio, period }, side) => ({
    head: letterOf(side),
    figures: portfolio,
    frequency: period.frequency,
  }));
  const moves = changes.map(({ came, went }, side) =>
    locale.text("compare-changes", {
      from: letterOf(side),
      to: letterOf(side + 1),
      came: names(came),
      went: names(went),
    }),
  );
  return [
    ...figureRows(locale.text("column-per-year"), columns, locale),
    row(marketLabel(results, locale), "percent", ({ market, period }) => perYear(period.frequency).rate(market.mean)),
    row(locale.text("row-stocks"), "whole", ({ stocks }) => Object.keys(stocks).length),
    row(locale.text("row-held"), "whole", ({ weights }) => Object.keys(weights).length),
    ...weightRows(
      results.map(({ weights }, side) => [letterOf(side), weights]),
      locale,
    ),
    ...paragraphs([locale.text("legend-fitted"), ...moves]),
  ];
}

function sideRows(outcome: CompareOutcome, side: number, locale: Locale): Row[] {
  const { request, result } = outcome.sides[side];
  const verdict = result.why
    ? whyNoPortfolio(result.why, result, request.options, locale)
    : afterwardsLine(result, locale);
  return [
    [],
    { text: titleOf(outcome, side, locale), font: "title" },
    { text: verdict },
    ...paragraphs([rangeText(result.range, result.period, locale)]),
    ...lotRows(result, locale),
    ...remarkRows(result, locale, { warnings: [paperText(result, perYear(result.period.frequency).root, locale)] }),
  ];
}

export function compareWorkbook(outcome: CompareOutcome, locale: Locale): Uint8Array {
  const { sides } = outcome;
  const extent = extentOf(
    sides.map(({ panel }) => panel),
    locale,
  );
  const summary = {
    title: locale.text("compare-title"),
    result: outcome.result,
    body: [
      ...paragraphs([
        ...sides.map((_, side) => titleOf(outcome, side, locale)),
        locale.note(outcome.result.difference),
      ]),
      ...sideBySideRows(outcome, locale),
      ...sides.flatMap((_, side) => sideRows(outcome, side, locale)),
    ],
    about: [locale.text("book-values"), extent.note],
  };
  const sheets = sides.flatMap(({ result, panel, fit }, side) => {
    const prefix = `${letterOf(side)} `;
    const series = [...Object.entries(result.stocks), [result.marketName, result.market] as const];
    return [
      ...plainRuleSheets(prefix, fit, result.stocks, locale),
      measuresSheet(prefix + locale.text("book-sheet-estimates"), series, panel, locale),
      ...seriesSheets(panel, result.marketName, extent, locale, prefix),
    ];
  });
  return writeXlsx([summarySheet(summary, locale), ...sheets]);
}
