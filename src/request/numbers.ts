import { AMERICA, HOME } from "../common/exchanges.ts";
import { moneyValue } from "../common/note.ts";
import { Mistake } from "./mistake.ts";

/** A number as it is typed back, without the noise of binary fractions. */
export function formatNumber(value: number): string {
  return value.toFixed(10).replace(/\.?0+$/, "");
}

export const formatPercent = (fraction: number) => `${formatNumber(fraction * 100)}%`;

/** For a message, which writes it in the reader's language, with just the digits that it has. */
const shown = (percent: number) => ({ percent, digits: formatNumber(percent * 100).split(".")[1]?.length ?? 0 });

/** `4.5` or `4,5`. NaN for anything else. */
export function readDecimal(text: string): number {
  return /^[-+]?(\d{1,15}([.,]\d{1,15})?|[.,]\d{1,15})$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
}

/** `4.5%`, `4,5 persen` or `4.5`, as a fraction. Below 1, a number without a percent sign has two readings. */
export function readPercent(text: string, lowest: number, highest: number, example: string): number {
  const digits = text.replace(/ ?(%|persen|percent)$/, "");
  const number = readDecimal(digits);
  if (Number.isNaN(number)) throw new Mistake("mistake-percent", [example]);
  if (digits === text && number !== 0 && Math.abs(number) < 1) {
    const [large, small] = [formatPercent(number), formatPercent(number / 100)];
    throw new Mistake("mistake-two-readings", [large, small], { first: shown(number), second: shown(number / 100) });
  }
  const fraction = number / 100;
  if (fraction < lowest || fraction > highest) {
    const bounds = { lowest: shown(lowest), highest: shown(highest) };
    throw new Mistake("mistake-out-of-range", [formatPercent(fraction < lowest ? lowest : highest)], bounds);
  }
  return fraction;
}

const SCALES = new Map(
  Object.entries({
    "k rb ribu thousand": 1e3,
    "jt juta million mn mio": 1e6,
    "miliar milyar mlr b bn billion": 1e9,
    "t triliun trilyun tn trillion": 1e12,
  }).flatMap(([words, scale]) => words.split(" ").map((word) => [word, scale] as const)),
);

export const SCALE_WORDS = [...SCALES.keys()].join("|");
const MOST_MONEY = 1e15;

export function formatMoney(amount: number): string {
  if (amount % 1e9 === 0) return `${amount / 1e9}miliar`;
  if (amount % 1e6 === 0) return `${amount / 1e6}jt`;
  return amount % 1e3 === 0 ? `${amount / 1e3}rb` : String(amount);
}

/** What the digits could mean: `1.500` is fifteen hundred, or one and a half. */
function readings(digits: string): number[] {
  const grouped = /^([1-9]\d{0,2}(?:([.,])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d{1,2}))?$/.exec(digits);
  const asGrouped = grouped ? Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? 0}`) : Number.NaN;
  return [asGrouped, readDecimal(digits)].filter((value) => !Number.isNaN(value));
}

/** A count that may have a fraction. Of coins, `1.250` is one and a quarter, and of anything else over a thousand. */
export function readQuantity(digits: string, isSmall = false): number {
  return (isSmall ? readings(digits).at(-1) : readings(digits)[0]) ?? Number.NaN;
}

/** Three decimals could be read back as thousands, so they get a fourth. */
export const formatQuantity = (value: number) => formatNumber(value).replace(/\.\d{3}$/, "$&0");

export const DOLLAR_WORDS = "usd|dolar|dollars?";
export const CURRENCY_WORDS = `${DOLLAR_WORDS}|rupiah|idr`;
const IN_DOLLARS = new RegExp(`\\$|${DOLLAR_WORDS}`, "i");

/** The currency that an amount is written in. Thousands and millions in Indonesian suggest rupiah, but do not say so. */
export function currencyOfAmount(text: string): { currency: string; isSure: boolean } | undefined {
  if (IN_DOLLARS.test(text)) return { currency: AMERICA.currency, isSure: true };
  const isSure = /rp|idr|rupiah/i.test(text);
  return isSure || /rb|ribu|jt|juta|mil[iy]ar|mlr|tril[iy]un/i.test(text)
    ? { currency: HOME.currency, isSure }
    : undefined;
}

const AMOUNT = new RegExp(
  String.raw`^(?:rp\.?|idr|usd|(?:us)?\$)? ?([\d.,]*\d)(?:[.,]-)? ?([a-z]*?) ?(?:${DOLLAR_WORDS}|rupiah)?$`,
);

/** `500jt`, `1,5 miliar`, `Rp500.000.000` or `$10,000`, in whole units. */
export function readMoney(text: string): number {
  const [, digits = "", unit = ""] = AMOUNT.exec(text) ?? [];
  const scales = unit === "m" ? [1e6, 1e9] : [unit === "" ? 1 : (SCALES.get(unit) ?? Number.NaN)];
  // Nobody means a fraction of one rupiah, so without a unit the first reading stands.
  const numbers = readings(digits).slice(0, unit === "" ? 1 : 2);
  const amounts = numbers.flatMap((number) => scales.map((scale) => Math.round(number * scale)));
  if (amounts.length === 0 || !amounts.every((amount) => amount >= 1 && amount <= MOST_MONEY)) {
    // In `RM20000` the digits alone will do, since they are in the currency of the stocks.
    const [, bare] = /^[^\d.,-]{1,3}([1-9][\d.,]{0,15})$/.exec(digits ? "" : text) ?? [];
    throw new Mistake("mistake-money", [bare ?? "500jt"]);
  }
  if (amounts.length > 1) {
    const values = { first: moneyValue(amounts[0], HOME.currency), second: moneyValue(amounts[1], HOME.currency) };
    throw new Mistake("mistake-two-readings", amounts.slice(0, 2).map(formatMoney), values);
  }
  return amounts[0];
}

/** A price or a count such as `9.000`, `Rp9rb` or `6593,21`, to so many decimals. NaN for anything else. */
export function readFigure(text: string, decimals = 2): number {
  const [, digits = "", unit] = AMOUNT.exec(text) ?? [];
  const figure = unit ? readDecimal(digits) * (SCALES.get(unit) ?? Number.NaN) : readQuantity(digits);
  return Number(figure.toFixed(decimals));
}

export const YEAR_WORDS = "years?|yrs?|y|tahun|thn|th";
export const MONTH_WORDS = "months?|mos?|m|bulan|bln";
const DURATION = new RegExp(`^(\\d{1,4}(?:[.,]\\d{1,2})?) ?(?:(${YEAR_WORDS})|${MONTH_WORDS})?$`);

/** `18`, `18m`, `3y` or `1,5 tahun`, in whole months. */
export function readMonths(text: string, lowest: number, highest: number, example: string): number {
  const match = DURATION.exec(text);
  if (!match) throw new Mistake("mistake-months", [example]);
  const months = readDecimal(match[1]) * (match[2] ? 12 : 1);
  const closest = Math.min(highest, Math.max(lowest, Math.round(months)));
  if (months !== closest) throw new Mistake("mistake-months-range", [`${closest}m`], { lowest, highest });
  return months;
}
