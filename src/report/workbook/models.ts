import type { ModelsOutcome } from "../../studies/models.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { modelsHow, rulesOf } from "../replies/models.ts";
import { perYear } from "../yearly.ts";
import { measuresSheets } from "./parts/measures.ts";
import { trackSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import type { Column } from "./parts/table.ts";
import { paragraphs, tableRows } from "./parts/table.ts";
import { writeXlsx } from "./xlsx/write.ts";

const { root } = perYear("monthly");

export function modelsWorkbook(outcome: ModelsOutcome, locale: Locale): Uint8Array {
  const { result, days, values } = outcome;
  const market = {
    key: "market",
    name: result.marketName,
    measures: result.market,
    promisedSharpe: null,
    promisedStdev: null,
    p: null,
  } as const;
  const rules = [...rulesOf(result, locale), market];
  const columns: Column<(typeof rules)[number]>[] = [
    { head: locale.text("column-per-year"), value: ({ name }) => name },
    { head: locale.text("book-promised"), format: "ratio", value: (rule) => root(rule.promisedSharpe) },
    { head: locale.text("book-sharpe"), format: "ratio", value: (rule) => root(rule.measures.sharpe) },
    { head: "p", format: "ratio", value: ({ p }) => p },
    { head: locale.text("book-promised-risk"), format: "percent", value: (rule) => root(rule.promisedStdev) },
    { head: locale.text("row-risk"), format: "percent", value: (rule) => root(rule.measures.stdev) },
    { head: locale.text("book-compounded"), format: "percent", value: (rule) => rule.measures.annualReturn },
    {
      head: locale.text("row-turnover"),
      format: "percent",
      value: (rule) => (rule === market ? null : rule.measures.turnover),
    },
  ];
  const summary = {
    title: locale.text("models-title", { heading: headingOf(outcome, locale) }),
    result,
    widths: [14, 12, 10, 10, 12, 10, 14, 13],
    body: [
      ...paragraphs([locale.note(result.verdict), modelsHow(result, locale)]),
      [],
      ...tableRows(columns, rules, rules.length - 2),
      ...paragraphs([locale.text("legend-models")]),
      ...remarkRows(result, locale),
    ],
    about: [locale.text("book-values")],
  };
  return writeXlsx([
    summarySheet(summary, locale),
    ...measuresSheets(
      rules.map(({ name, measures }) => [name, measures]),
      "monthly",
      locale,
    ),
    ...trackSheets(
      days,
      rules.map(({ name, key }) => [name, values[key]]),
      locale,
    ),
  ]);
}
