import type { Day } from "../../common/days.ts";
import { toIso } from "../../common/days.ts";
import { AMERICA, HOME } from "../../common/exchanges.ts";
import type { Code } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import {
  exchangeOf,
  explicitSymbol,
  fullName,
  isForeign,
  isFractional,
  isGold,
  isStock,
} from "../../common/symbols.ts";
import { highestPrice, inLots, isShareCount } from "../../common/trade.ts";
import { GRAMS_PER_OUNCE, gramsIn, symbolsByName, TWINS } from "../../common/well-known.ts";
import type { Fees } from "../../core/rebalance.ts";
import { Mistake, within } from "../mistake.ts";
import { CURRENCY_WORDS, currencyOfAmount, formatQuantity, readFigure } from "../numbers.ts";
import { formatOption, OPTIONS } from "../options.ts";
import { quote } from "../parse.ts";
import type { Request } from "../request.ts";
import { plainRequest } from "../request.ts";
import { readSize, SIZE_WORDS } from "../size.ts";
import { RequestProblem } from "../suggestion.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { companyNamed, readSymbol } from "../words.ts";
import { DAY_PATTERN, readDay } from "./read-day.ts";

/** A trade as typed. What is left out is filled in when it is recorded. */
export interface TypedTrade {
  symbol: string;
  /** Infinity is all that is held. */
  shares: number;
  /** An unlisted symbol that was counted in lots. */
  isInLots?: boolean;
  price?: number;
  /** The price of something foreign was written in rupiah. */
  isInRupiah?: boolean;
  /** Gold was typed in grams, though `shares` and `price` are by the ounce. */
  isInGrams?: boolean;
  /** The price is an average cost, with the fees in it. */
  isAverage?: boolean;
  day?: Day;
  fees?: Fees;
}

export interface Entry {
  kind: "bought" | "sold";
  trades: TypedTrade[];
  /** Names the message that this came from, so that a button records it only once. */
  ref?: string;
  /** The user has seen any doubt about it. */
  isSure?: boolean;
}

const DIGITS = String.raw`\d(?:[\d.,]*\d)?`;
const SCALE = " ?(?:ribu|rb|k|juta|jt|miliar|milyar)(?![a-z])";
const SIGN = String.raw`rp\.? ?|(?:us)?\$ ?`;
export const FIGURE = `(?:${SIGN})?${DIGITS}(?:${SCALE})?`;
const AVERAGE = "avg|average|rata-rata|rata2|modal";
const QUANTITY = new RegExp(String.raw`(?<![\w@$.,])(${DIGITS})( ?(?:ribu|rb|k))? ?(${SIZE_WORDS})(?![a-z])`, "i");
/** A number that nothing marks as a price. It is a count only of what has no lots. */
const BARE_QUANTITY = new RegExp(
  String.raw`(?<!(?:[@$]|\b(?:at|di|harga|rp\.?|${AVERAGE})) ?|[\w.,])(${DIGITS})(?![\w%/-]|[.,]\d|${SCALE})`,
  "i",
);
const PRICE = new RegExp(String.raw`(?<![a-z\d])(${FIGURE})(?![a-z\d%/-])`, "i");
/** A fee in money is matched too, so that it is refused and not taken for a percentage or the price. */
const FEES = new RegExp(
  String.raw`\b(?:fees?|biaya|komisi) ?[=:]? ?(${FIGURE} ?(?:${CURRENCY_WORDS})\b|(?:${SIGN})?[\d.,]+(?:${SCALE})? ?%?(?:/[\d.,]+%?)?)`,
  "i",
);
const AFTER_AVERAGE = new RegExp(
  `(?<=(?:${AVERAGE})(?: price| harga)? ?[@:=]? ?${FIGURE})[, ]+(?=.*(?:${AVERAGE}))`,
  "i",
);
const CURRENCY = new RegExp(`^(${CURRENCY_WORDS})$`, "i");
const BETWEEN = new Set(
  `at for of on price per each share shares stock and my di pada harga seharga senilai sebanyak saham tanggal tgl lembar
  dengan dan saya aku pagi siang sore lagi ya gram oz koin coin`.split(/\s+/),
);

/** An example that suits the symbol. */
function exampleFor(symbol = ""): string {
  const meant = TWINS.get(symbol) ?? symbol;
  if (isGold(meant)) return "XAU 10gram @Rp1.200.000";
  if (!isForeign(meant)) return "BBCA 10lot @9000";
  return isFractional(exchangeOf(meant)) ? `${meant} 0.01 @60000` : `${meant} 2lembar @185.50`;
}

const unclear = (code: Code, kind: string, text = "", symbol?: string) =>
  new Problem(code, { quote: quote(text), example: `/${kind} ${exampleFor(symbol)}` });

/** The one stock that these words name. */
export function readStock(words: string, vocabulary: Vocabulary): string | undefined {
  const symbol =
    (words.includes(" ") ? undefined : readSymbol(words, vocabulary)) ??
    companyNamed(words, vocabulary) ??
    symbolsByName().get(words.toLowerCase());
  return symbol && isStock(symbol) ? symbol : undefined;
}

/** A mistake in a piece of the text, as a refusal that quotes the piece. */
export function readPiece<Value>(piece: string, read: (text: string) => Value): Value {
  try {
    return read(piece);
  } catch (error) {
    if (error instanceof Mistake) throw new Problem("trade-unreadable", { quote: quote(piece) });
    throw error;
  }
}

function readTrade(kind: Entry["kind"], typed: string, vocabulary: Vocabulary): TypedTrade {
  let text = typed;
  function take(pattern: RegExp): string[] | undefined {
    const match = pattern.exec(text);
    if (match) text = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`;
    return match?.map((part) => part?.toLowerCase());
  }
  // Taken out first, since `1155.KL` holds a number and `US:META` a colon.
  const marked = typed.split(/[\s,@]+/).find((word) => explicitSymbol(word.toUpperCase()));
  if (marked) text = text.replace(marked, " ");
  const [fees, date, quantity] = [take(FEES), take(DAY_PATTERN), take(QUANTITY)];
  const all = kind === "sold" && !quantity && take(/\b(all|semua|semuanya)\b/i);
  const bare = !quantity && !all && take(BARE_QUANTITY);
  const [average, priced] = [take(new RegExp(`\\b(?:${AVERAGE})(?![a-z])`, "i")), take(PRICE)];
  const rest = text.split(/[\s,@:=]+|[.!](?= |$)/).filter((word) => word && !BETWEEN.has(word.toLowerCase()));
  // Alone, `USD` is what was traded. Beside a symbol it is the currency of the price.
  const said = priced && rest.length + (marked ? 1 : 0) > 1 ? rest.findLast((word) => CURRENCY.test(word)) : undefined;
  const others = rest.filter((word) => word !== said);
  const words = [...(marked ? [marked] : []), ...others].join(" ");
  const [counted, digits, thousands, unit = ""] = quantity || bare || [];
  const named = readStock(words, vocabulary);
  const symbol = named && /^(gr|oz|ounce)/.test(unit) ? (TWINS.get(named) ?? named) : named;
  const hasNoLots = symbol && isForeign(symbol) && !isGold(symbol) && exchangeOf(symbol).sharesPerLot === 1;
  const isYear = !priced && /^(19|20)\d\d$/.test(digits);
  if ((!quantity && !all && !(bare && hasNoLots && !isYear)) || /(^| |@)-\d/.test(typed))
    throw unclear("trade-no-quantity", kind, "", symbol);
  if (!symbol) throw unclear(words ? "trade-no-stock" : "trade-no-quantity", kind, words);
  // An unlisted symbol may yet turn out to be American.
  const mayBeForeign =
    !vocabulary.isLocal(symbol) && (isForeign(symbol) || symbol.length !== 4 || !unit.startsWith("lot"));
  const exchange = mayBeForeign && !isForeign(symbol) ? AMERICA : exchangeOf(symbol);
  const shares = within(
    () => (all ? Infinity : readSize(thousands ? String(readFigure(`${digits}k`)) : digits, unit, symbol, exchange)),
    (fix) => typed.replace(digits, fix),
  );
  if (!all && !isShareCount(fullName(symbol, exchange), shares))
    throw new Problem("trade-unreadable", { quote: quote(counted) });
  const figure = priced && readFigure(priced[1], mayBeForeign ? 8 : 2);
  const price = figure && unit.startsWith("gr") ? Number((figure * GRAMS_PER_OUNCE).toFixed(4)) : figure;
  const currency = priced && currencyOfAmount(said ?? priced[1])?.currency;
  if (priced && !(price && price <= highestPrice(symbol) && (mayBeForeign || currency !== AMERICA.currency)))
    throw new Problem("trade-unreadable", { quote: quote(priced[0]) });
  return {
    symbol,
    shares,
    ...(!mayBeForeign && !vocabulary.isLocal(symbol) && { isInLots: true }),
    price,
    ...(mayBeForeign && currency === HOME.currency && { isInRupiah: true }),
    ...(unit.startsWith("gr") && { isInGrams: true }),
    isAverage: kind === "bought" && average !== undefined && price !== undefined,
    day: date && readPiece(date[0], (piece) => readDay(piece, vocabulary.today)),
    fees: fees && readPiece(fees[1].trim(), OPTIONS.fees.read),
  };
}

const LONGEST_ENTRY = 2000;

/** Reads what follows `/bought` or `/sold`: trades split by semicolons, or positions with their average prices. */
export function readEntry(kind: Entry["kind"], text: string, vocabulary: Vocabulary): Entry {
  if (text.includes("?")) throw unclear("trade-question", kind);
  if (text.length > LONGEST_ENTRY) throw new Problem("trade-too-long", { most: LONGEST_ENTRY });
  const [, body, ref, sure] = /^(.*?)(?: ref=(\w{1,20}))?( sure)?$/s.exec(text) ?? [];
  const parts = body.split(/;(?=.)/).flatMap((part) => part.split(AFTER_AVERAGE));
  const trades = parts.map((part) => {
    try {
      return readTrade(kind, part, vocabulary);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const readings = error.fixes.map((fix) => plainRequest(kind, body.split(part).join(fix)));
      throw new RequestProblem(error.code, { ...error.values, quote: quote(part.trim()) }, readings);
    }
  });
  return { kind, trades, ref, isSure: sure !== undefined };
}

function formatSize(symbol: string, shares: number): string {
  if (shares === Infinity) return "all";
  if (isForeign(symbol)) return formatQuantity(shares) + (isFractional(exchangeOf(symbol)) ? "unit" : "lembar");
  return Number.isInteger(inLots(symbol, shares)) ? `${inLots(symbol, shares)}lot` : `${shares}lembar`;
}

const formatPrice = (symbol: string, price: number, isInGrams?: boolean) =>
  formatQuantity(Number(isInGrams ? (price / GRAMS_PER_OUNCE).toFixed(4) : price.toFixed(isForeign(symbol) ? 8 : 2)));

/** The command that reads back as this entry. */
export function entryRequest({ kind, trades, ref, isSure }: Entry): Request {
  const texts = trades.map(({ symbol, shares, price, isInRupiah, isInGrams, isAverage, day, fees }) =>
    [
      symbol,
      isInGrams ? `${formatQuantity(gramsIn(shares))}gram` : formatSize(symbol, shares),
      price !== undefined &&
        `${isAverage ? "avg " : "@"}${isInRupiah ? "Rp" : ""}${formatPrice(symbol, price, isInGrams)}`,
      day !== undefined && toIso(day),
      fees && formatOption("fees", fees),
    ]
      .filter(Boolean)
      .join(" "),
  );
  return plainRequest(kind, [texts.join("; "), ref && `ref=${ref}`, isSure && "sure"].filter(Boolean).join(" "));
}
