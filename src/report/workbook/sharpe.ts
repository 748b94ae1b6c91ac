import type { SharpeOutcome } from "../../studies/sharpe.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { extentOf } from "./parts/limits.ts";
import { HEADLINE_WIDTHS, headlineColumns, measuresSheets, type Named, treynorCaveat } from "./parts/measures.ts";
import { selectionSheet } from "./parts/selection.ts";
import { seriesSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { paragraphs, tableRows } from "./parts/table.ts";
import { writeXlsx } from "./xlsx/write.ts";

export function sharpeWorkbook(outcome: SharpeOutcome, locale: Locale): Uint8Array {
  const { request, result, panel } = outcome;
  const { frequency } = result.period;
  const extent = extentOf([panel], locale);
  const series = result.ranking.map((symbol): Named => [symbol, result.stocks[symbol]]);
  if (!result.ranking.includes(result.marketName)) series.push([result.marketName, result.market]);
  const summary = {
    title: heading(request.sides[0], result.period, locale),
    result,
    widths: HEADLINE_WIDTHS,
    body: [
      ...paragraphs([locale.text("ranked-by", { index: { term: `book-${result.rankedBy}` } })]),
      ...tableRows(headlineColumns(frequency, locale), series, result.ranking.length - 1),
      ...remarkRows(result, locale, { warnings: [treynorCaveat(series, locale)] }),
    ],
    about: [locale.text("book-values"), extent.note],
  };
  return writeXlsx([
    summarySheet(summary, locale),
    ...measuresSheets(series, frequency, locale),
    ...seriesSheets(panel, result.marketName, extent, locale),
    selectionSheet(outcome, locale),
  ]);
}
