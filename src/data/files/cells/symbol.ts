import { listings } from "../../reference/listings.ts";
import { lazy } from "../../reference/table.ts";
import { IHSG, JII_INDEX, LQ45_INDEX, RUPIAH_PER_DOLLAR } from "../../series.ts";
import { phraseOf, setOf } from "./words.ts";

const OTHER_SYMBOLS: [symbol: string, names: RegExp][] = [
  [IHSG, /\b(ihsg|jkse|jci|indeks harga saham gabungan|(jakarta( stock exchange)?|idx|jsx) composite|^composite$)\b/],
  [LQ45_INDEX, /\b(jk)?lq ?45\b/],
  [JII_INDEX, /\b(jii|jkii|jakarta islamic)\b(?! (index )?70)/],
  [RUPIAH_PER_DOLLAR, /\b(idr x|usd ?idr)\b/],
];

/** Words that stand around a company's name in the titles of downloads. */
const FILLER = setOf(`pt tbk persero data historis historical history stock share price prices harga saham
  daily weekly monthly harian mingguan bulanan`);

const companyKey = (text: string) =>
  phraseOf(text)
    .split(" ")
    .filter((word) => !FILLER.has(word) && !/^\d+$/.test(word))
    .join(" ");

const companies = lazy(
  () => new Map([...listings()].filter(([, { name }]) => name).map(([symbol, { name }]) => [companyKey(name), symbol])),
);

/** The indices, exchange rate or company that a text spells out. */
export function symbolsNamedIn(text: string): string[] {
  const phrase = phraseOf(text);
  const others = OTHER_SYMBOLS.filter(([, names]) => names.test(phrase)).map(([symbol]) => symbol);
  const company = companies().get(companyKey(text));
  return company ? [...others, company] : others;
}

export const isTickerShaped = (text: string) => /^(?=.*[a-z])[a-z\d]{2,6}$/i.test(text);
export const isListed = (symbol: string) => listings().has(symbol);

/** Reads a cell that is expected to be a symbol: `bbca`, `BBCA.JK`, `IDX:BBCA`, `BBCA IJ Equity`, `IHSG`. */
export function parseSymbol(text: string): string | undefined {
  const named = symbolsNamedIn(text);
  if (named.length > 0) return named.length === 1 ? named[0] : undefined;
  const ticker = text.slice(0, 30).replace(/^(idx|xidx): ?|\.jk$| ij( equity)?$/gi, "");
  return isTickerShaped(ticker) ? ticker.toUpperCase() : undefined;
}
