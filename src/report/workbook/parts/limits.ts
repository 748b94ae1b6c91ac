import type { Panel } from "../../../sample/sample.ts";
import type { Locale } from "../../locale.ts";

/** Stocks × returns, up to which a workbook has formulas and a sheet of returns. */
export const MOST_LIVE = 300_000;
/** Stocks × returns, up to which it has a sheet of prices. */
export const MOST_PRICED = 750_000;

export interface Extent {
  returns: boolean;
  prices: boolean;
  /** Says what the size has cost. */
  note?: string;
}

export function extentOf(panels: readonly Panel[], locale: Locale): Extent {
  const size = panels.reduce((total, { symbols, market }) => total + symbols.length * market.length, 0);
  if (size <= MOST_LIVE) return { returns: true, prices: true };
  const prices = size <= MOST_PRICED;
  const values = { size: locale.decimal(size, 0), limit: locale.decimal(prices ? MOST_LIVE : MOST_PRICED, 0) };
  return { returns: false, prices, note: locale.text(prices ? "book-too-large" : "book-far-too-large", values) };
}
