import { PERIODS_PER_YEAR } from "../../../common/days.ts";
import type { Code } from "../../../common/note.ts";
import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import type { Locale } from "../../locale.ts";
import { cell, headRow } from "../parts/table.ts";
import type { Cell, Sheet } from "../xlsx/sheet.ts";
import { type Layout, MARKET_ROWS } from "./layout.ts";

/** The few numbers that every stock's formulas share. */
export function marketSheet(layout: Layout, { result, fit }: OptimalOutcome, locale: Locale): Sheet {
  const { frequency } = result.period;
  const market = layout.returns.range("market");
  const rows: Record<(typeof MARKET_ROWS)[number], [label: Code, value: Cell]> = {
    periods: ["book-periods", cell(PERIODS_PER_YEAR[frequency], "whole")],
    riskFree: ["book-risk-free", cell(result.riskFree, "finePercent", `AVERAGE(${layout.returns.range("rate")})`)],
    mean: ["book-market-mean", cell(result.market.mean, "finePercent", `AVERAGE(${market})`)],
    variance: ["book-market-variance", cell(fit.estimates.marketVariance, "variance", `VAR(${market})`)],
    stdev: ["book-market-stdev", cell(result.market.stdev, "finePercent", `STDEV(${market})`)],
  };
  return {
    name: layout.market.name,
    widths: [34, 14],
    rows: [
      headRow([result.marketName, locale.text("column-per-period", { frequency })]),
      ...MARKET_ROWS.map((row) => [cell(locale.text(rows[row][0])), rows[row][1]]),
    ],
  };
}
