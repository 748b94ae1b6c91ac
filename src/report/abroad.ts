import { AMERICA } from "../common/exchanges.ts";
import type { Note, Value } from "../common/note.ts";
import { exchangeOf, indexNamed, isForeign, isFractional, isGold, isWellKnown } from "../common/symbols.ts";
import type { Denominated } from "../sample/foreign.ts";
import type { Locale } from "./locale.ts";

const MOST_NAMES = 40;

/** The currency and the market of a result that is not all Jakarta's. */
export function measuredLine(
  { currency, marketName, foreign }: Partial<Denominated>,
  locale: Locale,
): string | undefined {
  if (!foreign || !currency) return undefined;
  const title = marketName && indexNamed(marketName)?.title;
  return locale.text("measured-in", {
    currency,
    converted: String(Object.values(foreign).some((one) => one.currency !== currency)),
    market: title ? `${marketName} (${title})` : (marketName ?? "none"),
  });
}

/** Yahoo's name for each foreign symbol, so that a slip is seen. The least known come first. */
export function namesLine(
  { foreign = {} }: Pick<Denominated, "foreign">,
  locale: Locale,
  most = MOST_NAMES,
): string | undefined {
  const notes = Object.entries(foreign)
    .sort(([a], [b]) => Number(isWellKnown(a)) - Number(isWellKnown(b)))
    .map(
      ([symbol, { name }]): Note => ({
        code: isGold(symbol) ? "item-name-gold" : "item-name",
        values: { symbol, name },
      }),
    );
  return notes.length > 0 ? locale.text("list", { items: { notes, most } }) : undefined;
}

/** What a column of lots counts for these symbols, where that is not lots. To an Indonesian a lot is 100 shares. */
export function unitsLine(
  symbols: readonly string[],
  locale: Locale,
  foreign: Denominated["foreign"] = {},
): string | undefined {
  function unitOf(symbol: string) {
    const exchange = symbol in foreign && !isForeign(symbol) ? AMERICA : exchangeOf(symbol);
    if (isFractional(exchange)) return isGold(symbol) ? "ounces" : "units";
    return exchange.sharesPerLot === 1 ? "shares" : undefined;
  }
  const notes = ["shares", "units", "ounces"].flatMap((unit): Note[] => {
    const list = [...new Set(symbols)].filter((symbol) => unitOf(symbol) === unit);
    return list.length > 0 ? [{ code: "item-unit", values: { unit, symbols: { list, most: 4 } } }] : [];
  });
  return notes.length > 0 ? locale.text("legend-units", { items: { notes } }) : undefined;
}

/** What a backtest's figures are net of. */
export const feesValue = ({ notes }: { notes: readonly Note[] }): Value => ({
  term: notes.some(({ code }) => code === "note-no-foreign-fees") ? "no-fees-abroad" : "after-fees",
});
