import { HOME, HOME_INDEX } from "../../common/exchanges.ts";
import { memoised } from "../../common/memo.ts";
import { dollarRate } from "../../common/symbols.ts";
import type { Reference } from "../../data/reference/reference.ts";
import { phraseOf, setOf } from "./words.ts";

const OTHER_SYMBOLS: [symbol: string, names: RegExp][] = [
  [
    HOME_INDEX.symbol,
    /\b(ihsg|jkse|jci|indeks (harga )?(saham )?gabungan|(jakarta( stock exchange)?|idx( dly)?|jsx|bei|^(indeks|index|harga|price|close)?) ?[ck]omposite?)\b/,
  ],
  ["^JKLQ45", /\b(jk)?lq ?45\b/],
  ["^JKII", /\b(jii|jkii|jakarta islamic)\b(?! (index )?70)/],
  [dollarRate(HOME.currency), /\b(idr x|usd ?idr)\b/],
];

/** Words that stand around a company's name in the titles of downloads. */
const FILLER = setOf(`pt tbk persero data historis historical history stock share price prices harga saham
  daily weekly monthly harian mingguan bulanan`);

const companyKey = (text: string) =>
  phraseOf(text)
    .split(" ")
    .filter((word) => !FILLER.has(word) && !/^\d+$/.test(word))
    .join(" ");

/** The stocks that a file's tickers and names are looked up in. */
export type Listings = Reference["listings"];

const companiesOf = memoised(
  (listings: Listings) =>
    new Map([...listings].filter(([, { name }]) => name).map(([symbol, { name }]) => [companyKey(name), symbol])),
  new WeakMap(),
);

/** "Saham LQ45" are an index's members, which says nothing of whose prices follow. */
export const withoutMembership = (text: string) =>
  text.replace(
    /(?<!ind\w+ (?:harga )?)\b(saham|stocks|emiten|perusahaan|anggota|companies|members?|constituents?)\b(.{0,40}?)\b(?:lq[ -]?45|jii)\b/gi,
    "$1$2",
  );

/** The indices, exchange rate or company that a text spells out. */
export function symbolsNamedIn(text: string, listings: Listings): string[] {
  const phrase = phraseOf(text);
  const others = OTHER_SYMBOLS.filter(([, names]) => names.test(phrase)).map(([symbol]) => symbol);
  const company = companiesOf(listings).get(companyKey(text));
  return company ? [...others, company] : others;
}

export const isTickerShaped = (text: string) => /^(?=.*[a-z])[a-z\d]{2,6}$/i.test(text);

/** Reads a cell that is expected to be a symbol: `bbca`, `BBCA.JK`, `IDX:BBCA`, `BBCA IJ Equity`, `IHSG`. */
export function parseSymbol(text: string, listings: Listings): string | undefined {
  const named = symbolsNamedIn(text, listings);
  if (named.length > 0) return named.length === 1 ? named[0] : undefined;
  const ticker = text.slice(0, 30).replace(/^(idx|xidx): ?|\.jk$| ij( equity)?$/gi, "");
  return isTickerShaped(ticker) ? ticker.toUpperCase() : undefined;
}
