import type { Measures } from "../../../core/measures/measures.ts";
import { isConstrained } from "../../../request/request.ts";
import type { Fit } from "../../../studies/fit.ts";
import type { Locale } from "../../locale.ts";
import type { Sheet } from "../xlsx/sheet.ts";
import { withoutFormulas } from "../xlsx/sheet.ts";
import { correlationRanking } from "./correlation-ranking.ts";
import { cutoffSheet } from "./cutoff.ts";
import type { Layout } from "./layout.ts";
import { workbookLayout } from "./layout.ts";
import { matricesAreLive, matrixSheets } from "./matrices.ts";
import { workbookWorkings } from "./workings.ts";

/** The sheets that show how a rule came to its weights. */
export interface RuleSheets {
  sheets: Sheet[];
  /** The cell that holds a stock's final weight, if one does. */
  weightCell(symbol: string): string | undefined;
  /** What does not follow a changed price. */
  fixed: (string | false)[];
}

export function ruleSheets(
  layout: Layout,
  symbols: readonly string[],
  stocks: Record<string, Measures>,
  fit: Fit,
  locale: Locale,
  live = true,
): RuleSheets {
  const { options } = fit;
  const matrices = matrixSheets(layout, symbols, fit, locale);
  const fixedMatrices = matrices.length > 0 && !matricesAreLive(fit) && locale.text("book-fixed-matrices");
  const capped = isConstrained(options) && locale.text("book-fixed-cap");
  if (!fit.workings)
    return { sheets: matrices, weightCell: () => undefined, fixed: [locale.text("book-fixed-weights"), fixedMatrices] };
  if (options.model === "correlation") {
    const { sheet, weightCell } = correlationRanking(layout, symbols, fit, fit.workings(), locale);
    return {
      sheets: [sheet, ...matrices],
      weightCell,
      fixed: [locale.text("book-fixed-ranking"), capped, fixedMatrices],
    };
  }
  const workings = workbookWorkings(symbols, stocks, fit, fit.workings());
  const fixed = [locale.text(layout.paper ? "book-fixed-order-paper" : "book-fixed-order"), capped];
  const ranks = new Map(workings.rows.map(({ symbol }, rank) => [symbol, rank]));
  return {
    sheets: [cutoffSheet(layout, workings, live ? fixed : [], locale)],
    weightCell: (symbol) => layout.cutoff.cell(layout.finalWeight, ranks.get(symbol) ?? 0),
    fixed,
  };
}

/** The same sheets as values, for the studies whose workbooks are not live. */
export function plainRuleSheets(prefix: string, fit: Fit, stocks: Record<string, Measures>, locale: Locale): Sheet[] {
  const { symbols, market } = fit.data;
  const layout = workbookLayout({ stocks: symbols.length, returns: market.length, options: fit.options }, locale);
  return ruleSheets(layout, symbols, stocks, fit, locale, false).sheets.map((sheet) =>
    withoutFormulas({ ...sheet, name: prefix + sheet.name }),
  );
}
