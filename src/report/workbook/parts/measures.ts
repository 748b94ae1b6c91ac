import type { Frequency } from "../../../common/days.ts";
import type { Code } from "../../../common/note.ts";
import { isTreynorReliable, type Measures } from "../../../core/measures/measures.ts";
import type { Locale } from "../../locale.ts";
import type { Format, Sheet } from "../xlsx/sheet.ts";
import { type Growth, scaled } from "./figures.ts";
import { type Column, paragraphs, tableSheet } from "./table.ts";

type Tested = Measures & { jensenP?: number | null };
export type Named = readonly [name: string, measures: Tested];

const MEASURES: readonly [key: keyof Tested, head: Code, format: Format, growth?: Growth][] = [
  ["mean", "book-mean", "finePercent", "rate"],
  ["stdev", "book-stdev", "finePercent", "root"],
  ["beta", "book-beta", "ratio"],
  ["alpha", "book-alpha", "finePercent", "rate"],
  ["residualVariance", "book-residual", "variance", "rate"],
  ["sharpe", "book-sharpe", "ratio", "root"],
  ["treynor", "book-treynor", "finePercent", "rate"],
  ["jensen", "book-jensen", "finePercent", "rate"],
  ["jensenT", "book-jensen-t", "ratio"],
  ["jensenP", "book-jensen-p", "ratio"],
  ["sharpeLow", "book-sharpe-low", "ratio", "root"],
  ["sharpeHigh", "book-sharpe-high", "ratio", "root"],
  ["sortino", "book-sortino", "ratio", "root"],
  ["m2", "book-m2", "finePercent", "rate"],
  ["differential", "book-differential", "finePercent", "rate"],
  ["maxDrawdown", "book-drawdown", "percent"],
  ["totalReturn", "book-total-return", "percent"],
];
const HEADLINES: readonly (keyof Tested)[] = ["mean", "stdev", "beta", "sharpe", "treynor", "jensen"];

function columnsOf(corner: string, measures: typeof MEASURES, locale: Locale, frequency?: Frequency): Column<Named>[] {
  const figures = measures.map(
    ([key, head, format, growth]): Column<Named> => ({
      head: locale.text(head),
      format: frequency && format === "finePercent" ? "percent" : format,
      value: ([, own]) => scaled(own[key], growth, frequency),
    }),
  );
  return [{ head: corner, width: 16, value: ([name]) => name }, ...figures];
}

/** Return, risk, beta and the three indices per year, for a summary with `HEADLINE_WIDTHS`. */
export function headlineColumns(frequency: Frequency, locale: Locale): Column<Named>[] {
  const measures = MEASURES.filter(([key]) => HEADLINES.includes(key));
  return columnsOf(locale.text("column-per-year"), measures, locale, frequency);
}
export const HEADLINE_WIDTHS = [14, 12, 12, 10, 10, 11, 11];

export function treynorCaveat(series: readonly Named[], locale: Locale): string | false {
  const list = series.filter(([, measures]) => !isTreynorReliable(measures)).map(([name]) => name);
  return list.length > 0 && locale.text("book-note-treynor", { names: { list, most: list.length } });
}

/** Every measure of each series, per period or per year. */
export function measuresSheet(
  name: string,
  series: readonly Named[],
  unit: { frequency: Frequency; yearly?: boolean },
  locale: Locale,
): Sheet {
  const { frequency, yearly } = unit;
  const corner = yearly ? locale.text("column-per-year") : locale.text("column-per-period", { frequency });
  const measures = MEASURES.filter(([key]) => series.some(([, own]) => key in own));
  return tableSheet(name, columnsOf(corner, measures, locale, yearly ? frequency : undefined), series, {
    below: paragraphs([locale.text("note-card"), treynorCaveat(series, locale)]),
  });
}

export function measuresSheets(series: readonly Named[], frequency: Frequency, locale: Locale): Sheet[] {
  return [
    measuresSheet(locale.text("column-per-year"), series, { frequency, yearly: true }, locale),
    measuresSheet(locale.text("column-per-period", { frequency }), series, { frequency }, locale),
  ];
}
