import type { Code } from "../../../common/note.ts";
import { isConstrained } from "../../../request/request.ts";
import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import type { Locale } from "../../locale.ts";
import { afterwardsLine, leadText, paperText, stabilityText } from "../../replies/optimal.ts";
import { fittedLegend, whyNoPortfolio } from "../../replies/parts.ts";
import { rangeText } from "../../replies/year-ahead.ts";
import { perYear } from "../../yearly.ts";
import { type Figures, figureRows } from "../parts/figures.ts";
import { lotRows } from "../parts/lots.ts";
import { remarkRows } from "../parts/summary.ts";
import { cell, headRow, paragraphs } from "../parts/table.ts";
import type { Row } from "../xlsx/sheet.ts";
import type { Layout } from "./layout.ts";
import { figureRow, marketFigures } from "./portfolio.ts";

/** A formula has room for only so many cells. */
const MOST_TERMS = 300;

function holdingRows({ estimates }: Layout, { panel, result, fit }: OptimalOutcome, locale: Locale): Row[] {
  const rows = Object.entries(result.weights).map(([symbol, weight]) => {
    const stock = panel.symbols.indexOf(symbol);
    return [
      cell(symbol),
      cell(weight, "percent", estimates.cell("weight", stock)),
      cell(result.stocks[symbol].beta, "ratio", estimates.cell("beta", stock)),
      ...(result.stability ? [cell(result.stability[symbol], "percent")] : []),
    ];
  });
  const heads: Code[] = [
    "column-stock",
    "column-weight",
    "book-beta",
    ...(result.stability ? (["column-stays"] as const) : []),
  ];
  // The list is of the stocks held now, and a changed price can bring in others.
  const listed = rows.map(([, weight]) => `-${weight.formula}`).join("");
  if (
    rows.length > 0 &&
    rows.length <= MOST_TERMS &&
    rows.length < panel.symbols.length &&
    fit.workings &&
    !isConstrained(fit.options)
  )
    rows.push([
      cell(locale.text("book-others")),
      cell(0, "percent", `ROUND(SUM(${estimates.range("weight")})${listed},10)`),
    ]);
  return rows.length > 0 ? [[], headRow(heads.map((code) => locale.text(code))), ...rows] : [];
}

/** The answer: its figures follow the other sheets, and its sentences stay as they were written. */
export function answerRows(layout: Layout, outcome: OptimalOutcome, funnel: string | undefined, locale: Locale): Row[] {
  const { request, result } = outcome;
  const { frequency } = result.period;
  const verdict = result.why
    ? whyNoPortfolio(result.why, result, request.options, locale)
    : !funnel && leadText(request.options, result, locale);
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
      fittedLegend(request.options, locale),
      result.stability && stabilityText(result.stability, request.options.resample ?? 0, locale),
      rangeText(result.range, result.period, locale),
      result.portfolio && afterwardsLine(result, locale),
    ]),
    ...lotRows(result, locale),
    ...remarkRows(result, locale, { warnings: [paperText(result, perYear(frequency).root, locale)] }),
  ];
}
