import type { OptimalOutcome } from "../../../studies/optimal.ts";
import type { Writer } from "../../language.ts";
import { afterwardsLine, paperText } from "../../replies/optimal.ts";
import { whyNoPortfolio } from "../../replies/parts.ts";
import { perYear } from "../../yearly.ts";
import { type Figures, figureRows } from "../parts/figures.ts";
import { lotRows } from "../parts/lots.ts";
import { remarkRows } from "../parts/summary.ts";
import { cell, headRow, paragraphs } from "../parts/table.ts";
import type { Row } from "../xlsx/sheet.ts";
import type { Layout } from "./layout.ts";
import { figureRow, marketFigures } from "./portfolio.ts";

function holdingRows({ estimates }: Layout, { panel, result }: OptimalOutcome, writer: Writer): Row[] {
  const rows = Object.entries(result.weights).map(([symbol, weight]) => {
    const stock = panel.symbols.indexOf(symbol);
    return [
      cell(symbol),
      cell(weight, "percent", estimates.cell("weight", stock)),
      cell(result.stocks[symbol].beta, "ratio", estimates.cell("beta", stock)),
    ];
  });
  return rows.length > 0
    ? [[], headRow(["column-stock", "column-weight", "book-beta"].map((code) => writer.text(code))), ...rows]
    : [];
}

/** The answer: its figures follow the other sheets, and its sentences stay as they were written. */
export function answerRows(layout: Layout, outcome: OptimalOutcome, funnel: string | undefined, writer: Writer): Row[] {
  const { request, result } = outcome;
  const { frequency } = result.period;
  const counts = { held: Object.keys(result.weights).length, total: outcome.panel.symbols.length };
  const verdict = result.why
    ? whyNoPortfolio(result.why, result, request.options, writer)
    : !funnel && writer.text("made-the-cut", counts);
  const from = (column: "ownYearly" | "marketYearly") => (key: keyof Figures) =>
    layout.portfolio.cell(column, figureRow(key));
  const columns = [
    { head: writer.text("column-portfolio"), figures: result.portfolio, frequency, formula: from("ownYearly") },
    { head: result.marketName, figures: marketFigures(result), frequency, formula: from("marketYearly") },
  ];
  return [
    ...paragraphs([funnel, verdict]),
    ...holdingRows(layout, outcome, writer),
    ...figureRows(writer.text("column-per-year"), columns, writer),
    ...paragraphs([result.portfolio && afterwardsLine(result, writer)]),
    ...lotRows(result.allocation, writer),
    ...remarkRows(result, writer, { warnings: [paperText(result, perYear(frequency).root, writer)] }),
  ];
}
