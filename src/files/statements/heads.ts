import type { StatementFigure } from "../../data/statement.ts";
import { phraseOf } from "../cells/words.ts";
import type { InputCell } from "../sheet.ts";

/** Matched without spaces, so that `net_income`, `NetIncome` and `NETINCOME` are alike. */
const FIGURES: [StatementFigure, RegExp][] = [
  [
    "netIncome",
    /^(net(income|profit|earnings?)(commonstockholders)?|(net)?(income|profit|earnings?)(after(income)?tax(es)?|forthe(year|period))|eat|npat|niat|(laba|keuntungan)(bersih|nett?o|(bersih|nett?o)?((se(te|su)[ld]ah|stlh)pajak(penghasilan)?|(tahun|periode)berjalan)))$/,
  ],
  ["totalAssets", /^(total|jumlah)?(assets?|aset|aktiva)$/],
  [
    "totalEquity",
    /^(total|jumlah)?((stockholders?|shareholders?|owners?)?equity|ekuitas(pemegangsaham)?|modal(sendiri)?)$/,
  ],
  ["totalDebt", /^(total|jumlah)?((interestbearing)?debt|h?utang(berbunga)?|pinjaman)$/],
  ["ebit", /^(ebit|(earningsbeforeinterestandtax(es)?|labasebelumbungadanpajak)(ebit)?)$/],
  ["operatingIncome", /^(operating(income|profit)|incomefromoperations|laba(usaha|operasi|operasional))$/],
  [
    "pretaxIncome",
    /^(pretax(income|profit)|(income|profit|earnings)before(income)?tax(es)?|ebt|laba(bersih)?sebelum(beban)?pajak(penghasilan)?)$/,
  ],
  ["incomeTax", /^((income)?tax(es)?(expense|provision)?|(beban)?pajak(penghasilan)?)$/],
  ["interestExpense", /^(interest(expenses?)?|financecosts?|(beban|biaya)(bunga|keuangan))$/],
  [
    "shares",
    /^((numberof|ordinary)?shares(outstanding|number)?|outstandingshares?|listedshares|(jumlah|total)?(lembar)?saham(beredar|tercatat)|(jumlah|jumlahlembar|lembar)saham)$/,
  ],
];

const UNITS: [power: number, words: RegExp][] = [
  [3, /\b(ribu|ribuan|thousands?|(?<!\d )000s?(?! 000))\b/],
  [6, /\b(juta|jutaan|jt|millions?|mn|(?<!\d )000 000(?! 000)|(?<=usd )m)\b/],
  [9, /\b(mil[iy]ar|mil[iy]aran|billions?|bn|(?<!\d )000 000 000(?! 000))\b/],
  [12, /\b(tril[iy]un|tril[iy]unan|trillions?|tn|(?<=(rp|idr) )t)\b/],
];
/** A million in English, and a billion (miliar) in Indonesian. */
const UNCLEAR_UNIT = /(?<=\b(?:rp|idr) )m\b/;
const CURRENCIES: [code: string, words: RegExp][] = [
  ["IDR", /\b(idr|rp|rupiah)\b/],
  ["USD", /\b(usd|us dollars?|dollars?|dolar( as)?)\b/],
];
const ASIDES = new RegExp(
  [...UNITS, ...CURRENCIES]
    .map(([, words]) => words.source)
    .concat(UNCLEAR_UNIT.source, "\\b(in|of|dalam|rugi|loss|yang|yg)\\b")
    .join("|"),
  "g",
);

const wordsOf = (cell: InputCell) =>
  phraseOf(typeof cell === "string" ? cell.slice(0, 200).replace(/(US)?\$/i, " usd ") : cell);

/** An abbreviation in brackets, as in "Laba Bersih (EAT)", adds nothing. */
export const figureOf = (head: InputCell) =>
  typeof head === "string"
    ? (figureNamed(head) ?? figureNamed(head.slice(0, 200).replace(/\([A-Za-z]{2,5}\)/, "")))
    : undefined;

/** Whether a heading shows that its file is of statements or ratios, even if it is not one that can be used. */
export const speaksOfStatements = (head: InputCell) =>
  typeof head === "string" &&
  /\b(laba|aset|aktiva|ekuitas|liabilitas|pendapatan|assets|equity|income|revenue|ro[ae]|eps)\b/.test(phraseOf(head)) &&
  !/\bij\b/i.test(head);

function figureNamed(head: string): StatementFigure | undefined {
  const words = wordsOf(head)
    .replace("number of", "numberof")
    .replace(ASIDES, "")
    .replace(/ lembar\s*$/, "");
  const key = words.replaceAll(" ", "");
  return FIGURES.find(([, names]) => names.test(key))?.[0];
}

/** The power of ten that a text such as "dalam jutaan Rupiah" names first. */
export function unitIn(cell: InputCell): number | undefined {
  // "Rp 1.000.000" is a unit, and "aset di atas Rp 10 triliun" is not.
  const words = wordsOf(cell)
    .replace(/\b(atas|dari|minimal|over|above|than) (rp |idr |usd )?\d+ \w+/g, "")
    .replace(/(?<=\b(?:dalam|in) (?:rp |idr |usd )?)1 (?=000)/, "");
  const named = UNITS.filter(([, unit]) => unit.test(words));
  return named.sort(([, a], [, b]) => words.search(a) - words.search(b))[0]?.[0];
}

export const hasUnclearUnit = (cell: InputCell) => UNCLEAR_UNIT.test(wordsOf(cell));

export function currencyIn(cell: InputCell): string | undefined {
  const words = wordsOf(cell);
  const named = CURRENCIES.filter(([, currency]) => currency.test(words));
  return named.length === 1 ? named[0][0] : undefined;
}

export const isCurrencyHead = (head: InputCell) =>
  /^((reporting )?currency( code)?|ccy|mata uang|valuta)$/.test(phraseOf(head));
export const isUnitHead = (head: InputCell) => /^(units?|satuan|scale|skala|pembulatan)$/.test(phraseOf(head));
