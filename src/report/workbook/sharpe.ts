import type { SharpeOutcome } from "../../studies/sharpe.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import { extentOf } from "./parts/limits.ts";
import { HEADLINE_WIDTHS, headlineColumns, measuresSheets, type Named, treynorCaveat } from "./parts/measures.ts";
import { seriesSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { paragraphs, tableRows } from "./parts/table.ts";
import { writeXlsx } from "./xlsx/write.ts";

const INDEX_NAMES = { sharpe: "book-sharpe", treynor: "book-treynor", jensen: "book-jensen" };

export function sharpeWorkbook({ request, result, panel }: SharpeOutcome, writer: Writer): Uint8Array {
  const { frequency } = result.period;
  const extent = extentOf([panel], writer);
  const series = result.ranking.map((symbol): Named => [symbol, result.stocks[symbol]]);
  if (!result.ranking.includes(result.marketName)) series.push([result.marketName, result.market]);
  const summary = {
    title: heading(request.sides[0], result.period, writer),
    result,
    widths: HEADLINE_WIDTHS,
    body: [
      ...paragraphs([writer.text("ranked-by", { index: { term: INDEX_NAMES[result.rankedBy] } })]),
      ...tableRows(headlineColumns(frequency, writer), series, result.ranking.length - 1),
      ...remarkRows(result, writer, { warnings: [treynorCaveat(series, writer)] }),
    ],
    about: [writer.text("book-values"), extent.note],
  };
  return writeXlsx([
    summarySheet(summary, writer),
    ...measuresSheets(series, frequency, writer),
    ...seriesSheets(panel, result.marketName, extent, writer),
  ]);
}
