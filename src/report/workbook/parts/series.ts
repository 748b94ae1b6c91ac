import { PERIODS_PER_YEAR } from "../../../common/days.ts";
import type { Panel } from "../../../sample/sample.ts";
import type { Locale } from "../../locale.ts";
import type { Format, Sheet } from "../xlsx/sheet.ts";
import type { Extent } from "./limits.ts";
import { type Column, tableSheet } from "./table.ts";

/** A table over time has a row for each day, and reads its arrays by position. */
export type DayColumn = Column<number>;

export const dateColumn = (locale: Locale): DayColumn => ({
  head: locale.text("book-date"),
  format: "date",
  value: (day) => day,
});

export const seriesColumn = (head: string, values: ArrayLike<number>, format: Format): DayColumn => ({
  head,
  format,
  value: (_, row) => values[row],
});

/** The date, the annual risk-free rate, the market if it has prices, then the stocks. */
export function pricesSheet(name: string, panel: Panel, marketName: string, locale: Locale): Sheet {
  const columns: DayColumn[] = [
    dateColumn(locale),
    { head: locale.text("book-annual-rate"), format: "percent", value: (_, row) => panel.rates[row - 1] },
    ...(panel.marketPrices ? [seriesColumn(marketName, panel.marketPrices, "price")] : []),
    ...panel.symbols.map((symbol, i) => seriesColumn(symbol, panel.prices[i], "price")),
  ];
  return tableSheet(name, columns, panel.days);
}

export function returnColumns(panel: Panel, marketName: string, locale: Locale) {
  const rates = panel.rates.map((rate) => rate / PERIODS_PER_YEAR[panel.frequency]);
  return {
    date: dateColumn(locale),
    rate: seriesColumn("Rf", rates, "finePercent"),
    market: seriesColumn(marketName, panel.market, "percent"),
    stocks: panel.symbols.map((symbol, i) => seriesColumn(symbol, panel.returns[i], "percent")),
  };
}

/** The stocks' returns and prices as values, as far as their size allows. */
export function seriesSheets(panel: Panel, marketName: string, extent: Extent, locale: Locale, prefix = ""): Sheet[] {
  const { date, rate, market, stocks } = returnColumns(panel, marketName, locale);
  const [returns, prices] = (["book-sheet-returns", "book-sheet-prices"] as const).map(
    (code) => prefix + locale.text(code),
  );
  return [
    ...(extent.returns ? [tableSheet(returns, [date, rate, market, ...stocks], panel.days.subarray(1))] : []),
    ...(extent.prices ? [pricesSheet(prices, panel, marketName, locale)] : []),
  ];
}

/** Some portfolios' returns and their growth from 1, a sheet for each. */
export function trackSheets(days: Int32Array, tracks: readonly [string, Float64Array][], locale: Locale): Sheet[] {
  const returns = tracks.map(
    ([head, values]): DayColumn => ({ head, format: "percent", value: (_, row) => values[row + 1] / values[row] - 1 }),
  );
  const values = tracks.map(([head, own]) => seriesColumn(head, own, "ratio"));
  return [
    tableSheet(locale.text("book-sheet-track-returns"), [dateColumn(locale), ...returns], days.subarray(1)),
    tableSheet(locale.text("book-sheet-growth"), [dateColumn(locale), ...values], days),
  ];
}
