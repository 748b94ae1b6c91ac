import type { Frequency } from "../../../common/days.ts";
import { isTreynorReliable, type Measures } from "../../../core/measures.ts";
import type { Writer } from "../../language.ts";
import type { Format, Sheet } from "../xlsx/sheet.ts";
import { type Growth, scaled } from "./figures.ts";
import { type Column, paragraphs, tableSheet } from "./table.ts";

type Tested = Measures & { jensenP?: number | null };
export type Named = readonly [name: string, measures: Tested];

const MEASURES: readonly [key: keyof Tested, head: string, format: Format, growth?: Growth][] = [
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

function columnsOf(corner: string, measures: typeof MEASURES, writer: Writer, frequency?: Frequency): Column<Named>[] {
  const figures = measures.map(
    ([key, head, format, growth]): Column<Named> => ({
      head: writer.text(head),
      format: frequency && format === "finePercent" ? "percent" : format,
      value: ([, own]) => scaled(own[key], growth, frequency),
    }),
  );
  return [{ head: corner, width: 16, value: ([name]) => name }, ...figures];
}

/** Return, risk, beta and the three indices per year, for a summary with `HEADLINE_WIDTHS`. */
export function headlineColumns(frequency: Frequency, writer: Writer): Column<Named>[] {
  const measures = MEASURES.filter(([key]) => HEADLINES.includes(key));
  return columnsOf(writer.text("column-per-year"), measures, writer, frequency);
}
export const HEADLINE_WIDTHS = [14, 12, 12, 10, 10, 11, 11];

export function treynorCaveat(series: readonly Named[], writer: Writer): string | false {
  const list = series.filter(([, measures]) => !isTreynorReliable(measures)).map(([name]) => name);
  return list.length > 0 && writer.text("book-note-treynor", { names: { list, most: list.length } });
}

/** Every measure of each series, per period or per year. */
export function measuresSheet(
  name: string,
  series: readonly Named[],
  unit: { frequency: Frequency; yearly?: boolean },
  writer: Writer,
): Sheet {
  const { frequency, yearly } = unit;
  const corner = yearly ? writer.text("column-per-year") : writer.text("column-per-period", { frequency });
  const measures = MEASURES.filter(([key]) => series.some(([, own]) => key in own));
  return tableSheet(name, columnsOf(corner, measures, writer, yearly ? frequency : undefined), series, {
    below: paragraphs([writer.text("note-card"), treynorCaveat(series, writer)]),
  });
}

export function measuresSheets(series: readonly Named[], frequency: Frequency, writer: Writer): Sheet[] {
  return [
    measuresSheet(writer.text("column-per-year"), series, { frequency, yearly: true }, writer),
    measuresSheet(writer.text("column-per-period", { frequency }), series, { frequency }, writer),
  ];
}
