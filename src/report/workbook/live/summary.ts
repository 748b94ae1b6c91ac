import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import type { Locale } from "../../locale.ts";
import { afterwardsLine, paperText } from "../../replies/optimal.ts";
import { whyNoPortfolio } from "../../replies/parts.ts";
import { rangeText } from "../../replies/year-ahead.ts";
import { perYear } from "../../yearly.ts";
import { type Figures, figureRows } from "../parts/figures.ts";
import { lotRows } from "../parts/lots.ts";
import { remarkRows } from "../parts/summary.ts";
import { cell, headRow, paragraphs } from "../parts/table.ts";
import type { Row } from "../xlsx/sheet.ts";
import type { Layout } from "./layout.ts";
import { figureRow, marketFigures } from "./portfolio.ts";

function holdingRows({ estimates }: Layout, { panel, result }: OptimalOutcome, locale: Locale): Row[] {
  const rows = Object.entries(result.weights).map(([symbol, weight]) => {
    const stock = panel.symbols.indexOf(symbol);
    return [
      cell(symbol),
      cell(weight, "percent", estimates.cell("weight", stock)),
      cell(result.stocks[symbol].beta, "ratio", estimates.cell("beta", stock)),
    ];
  });
  return rows.length > 0
    ? [[], headRow((["column-stock", "column-weight", "book-beta"] as const).map((code) => locale.text(code))), ...rows]
    : [];
}

/** The answer: its figures follow the other sheets, and its sentences stay as they were written. */
export function answerRows(layout: Layout, outcome: OptimalOutcome, funnel: string | undefined, locale: Locale): Row[] {
  const { request, result } = outcome;
  const { frequency } = result.period;
  const counts = { held: Object.keys(result.weights).length, total: outcome.panel.symbols.length };
  const verdict = result.why
    ? whyNoPortfolio(result.why, result, request.options, locale)
    : !funnel && locale.text("made-the-cut", counts);
  const from = (column: "ownYearly" | "marketYearly") => (key: keyof Figures) =>
    layout.portfolio.cell(column, figureRow(key));
  const columns = [
    { head: locale.text("column-portfolio"), figures: result.portfolio, frequency, formula: from("ownYearly") },
    { head: result.marketName, figures: marketFigures(result), frequency, formula: from("marketYearly") },
  ];
  return [
    ...paragraphs([funnel, verdict]),
    ...holdingRows(layout, outcome, locale),
    ...figureRows(locale.text("column-per-year"), columns, locale),
    ...paragraphs([
      locale.text("legend-fitted"),
      rangeText(result.range, result.period, locale),
      result.portfolio && afterwardsLine(result, locale),
    ]),
    ...lotRows(result, locale),
    ...remarkRows(result, locale, { warnings: [paperText(result, perYear(frequency).root, locale)] }),
  ];
}
