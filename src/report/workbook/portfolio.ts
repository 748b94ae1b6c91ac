import { growth, weightedReturns } from "../../core/returns.ts";
import type { PortfolioOutcome } from "../../studies/portfolio.ts";
import { periodLabel } from "../heading.ts";
import type { Writer } from "../language.ts";
import { paperText } from "../replies/optimal.ts";
import { whyNoPortfolio } from "../replies/parts.ts";
import { perYear } from "../yearly.ts";
import { plainCutoffSheet } from "./live/cutoff.ts";
import { figureRows, weightRows } from "./parts/figures.ts";
import { extentOf } from "./parts/limits.ts";
import { measuresSheets, type Named } from "./parts/measures.ts";
import { seriesSheets, trackSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { paragraphs } from "./parts/table.ts";
import { writeXlsx } from "./xlsx/write.ts";

export function portfolioWorkbook({ request, result, panel, fit }: PortfolioOutcome, writer: Writer): Uint8Array {
  const { optimum, valuation, marketName } = result;
  const { frequency } = panel;
  const extent = extentOf([panel], writer);
  const held = [
    { name: writer.text("column-mine"), weights: result.weights, measures: result.measures },
    ...(optimum.measures ? [{ ...optimum, name: writer.text("column-optimum"), measures: optimum.measures }] : []),
  ];
  const returnsOf = (weights: Record<string, number>) =>
    weightedReturns(
      panel.symbols.map((symbol) => weights[symbol] ?? 0),
      panel.returns,
    );
  const all = [
    ...held.map((own) => ({ ...own, returns: returnsOf(own.weights) })),
    { name: marketName, measures: result.market, returns: panel.market },
  ];
  const columns = all.map(({ name, measures }) => ({ head: name, figures: measures, frequency }));
  const series = all.map(({ name, measures }): Named => [name, measures]);

  const summary = {
    title: writer.text("portfolio-title", { period: periodLabel(result.period, writer) }),
    result,
    body: [
      ...figureRows(writer.text("column-per-year"), columns, writer),
      ...weightRows(
        held.map(({ name, weights }) => [name, weights]),
        writer,
      ),
      ...paragraphs([
        valuation &&
          writer.text("portfolio-value", { value: { rupiah: valuation.value }, date: { date: valuation.date } }),
        optimum.why
          ? whyNoPortfolio(optimum.why, result, request.options, writer, "portfolio-no-optimum")
          : writer.text("portfolio-optimum", {
              sharpe: writer.decimal(perYear(frequency).root(optimum.measures?.sharpe)),
            }),
      ]),
      ...remarkRows(result, writer, { warnings: [paperText(optimum, perYear(frequency).root, writer)] }),
    ],
    about: [writer.text("book-values"), extent.note],
  };
  return writeXlsx([
    summarySheet(summary, writer),
    ...measuresSheets([...series, ...Object.entries(result.stocks)], frequency, writer),
    plainCutoffSheet("", fit, result.stocks, request.options, writer),
    ...trackSheets(
      panel.days,
      all.map(({ name, returns }) => [name, Float64Array.from(growth(returns))]),
      writer,
    ),
    ...seriesSheets(panel, marketName, extent, writer),
  ]);
}
