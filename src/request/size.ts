import { HOME } from "../common/exchanges.ts";
import { exchangeOf, isFractional, isGold } from "../common/symbols.ts";
import { GRAMS_PER_OUNCE } from "../common/well-known.ts";
import { readQuantity } from "./numbers.ts";

export const SIZE_WORDS = "lots?|lembar|lbr|shares?|units?|koin|coins?|oz|ounces?|grams?|gr";

/** So many lots, shares, coins, ounces or grams, as a count of shares or units. NaN if the symbol has no such size. */
export function readSize(digits: string, unit: string, symbol: string, exchange = exchangeOf(symbol)): number {
  const isWeight = /^(oz|ounce|gr)/i.test(unit);
  if ((isWeight && !isGold(symbol)) || (exchange === HOME && /^(unit|koin|coin)/i.test(unit))) return Number.NaN;
  const isInGrams = /^gr/i.test(unit);
  const count = readQuantity(digits, !isInGrams && isFractional(exchange) && exchange.trades !== "currencies");
  const size = isInGrams ? 1 / GRAMS_PER_OUNCE : /^lot/i.test(unit) ? exchange.sharesPerLot : 1;
  return Number((count * size).toFixed(exchange === HOME ? 4 : 8));
}
