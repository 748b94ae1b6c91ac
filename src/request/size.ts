import { HOME } from "../common/exchanges.ts";
import { exchangeOf, isFractional, isGold } from "../common/symbols.ts";
import { GRAMS_PER_OUNCE } from "../common/well-known.ts";
import { Mistake } from "./mistake.ts";
import { formatQuantity, readQuantity } from "./numbers.ts";

export const SIZE_WORDS = "lots?|lembar|lbr|shares?|units?|koin|coins?|oz|ounces?|grams?|gr";

/** Where shares are sold one by one they are also sold in fractions, so `2.345` has two readings. */
function checkOneReading(digits: string): void {
  const [fraction, whole] = [readQuantity(digits, true), readQuantity(digits)];
  if (fraction < whole && !Number.isInteger(fraction)) {
    const values = { first: { quantity: fraction }, second: String(whole) };
    throw new Mistake("mistake-two-readings", [formatQuantity(fraction), String(whole)], values);
  }
}

/** So many lots, shares, coins, ounces or grams, as a count of shares or units. NaN if the symbol has no such size. */
export function readSize(digits: string, unit: string, symbol: string, exchange = exchangeOf(symbol)): number {
  const isWeight = /^(oz|ounce|gr)/i.test(unit);
  if ((isWeight && !isGold(symbol)) || (exchange === HOME && /^(unit|koin|coin)/i.test(unit))) return Number.NaN;
  if (exchange.sharesPerLot === 1 && !isFractional(exchange)) checkOneReading(digits);
  const isInGrams = /^gr/i.test(unit);
  const count = readQuantity(digits, !isInGrams && isFractional(exchange) && exchange.trades !== "currencies");
  const size = isInGrams ? 1 / GRAMS_PER_OUNCE : /^lot/i.test(unit) ? exchange.sharesPerLot : 1;
  return Number((count * size).toFixed(exchange === HOME ? 4 : 8));
}
