import type { Day } from "../../common/days.ts";
import { toIso } from "../../common/days.ts";
import { exchangeOf, isStock } from "../../common/exchanges.ts";
import type { Code } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { HIGHEST_PRICE, inLots, MOST_SHARES } from "../../common/trade.ts";
import type { Fees } from "../../core/rebalance.ts";
import { Mistake } from "../mistake.ts";
import { formatNumber, readFigure } from "../numbers.ts";
import { formatOption, OPTIONS } from "../options.ts";
import { quote } from "../parse.ts";
import type { Request } from "../request.ts";
import { plainRequest } from "../request.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { companyNamed, readSymbol } from "../words.ts";
import { DAY_PATTERN, readDay } from "./read-day.ts";

/** A trade as typed. What is left out is filled in when it is recorded. */
export interface TypedTrade {
  symbol: string;
  /** Infinity is all that is held. */
  shares: number;
  price?: number;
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

const FIGURE = String.raw`(?:rp\.? ?)?\d(?:[\d.,]*\d)?(?: ?(?:ribu|rb|k)(?![a-z]))?`;
const AVERAGE = "avg|average|rata-rata|rata2|modal";
const QUANTITY = new RegExp(String.raw`(?<![\w@])(${FIGURE}) ?(lots?|lembar|lbr|shares?)(?![a-z])`, "i");
const PRICE = new RegExp(String.raw`(?<![a-z\d])(${FIGURE})(?![a-z\d%/-])`, "i");
const FEES = /\b(?:fees?|biaya|komisi) ?[=:]? ?([\d.,]+ ?%?(?:\/[\d.,]+%?)?)/i;
const AFTER_AVERAGE = new RegExp(
  `(?<=(?:${AVERAGE})(?: price| harga)? ?[@:=]? ?${FIGURE})[, ]+(?=.*(?:${AVERAGE}))`,
  "i",
);
const BETWEEN = new Set(
  `at for of on price per each share shares stock and my di pada harga seharga senilai sebanyak saham tanggal tgl lembar
  dengan dan saya aku pagi siang sore lagi ya`.split(/\s+/),
);

const EXAMPLE = "BBCA 10lot @9000";
const unclear = (code: Code, kind: string, text = "") =>
  new Problem(code, { quote: quote(text), example: `/${kind} ${EXAMPLE}` });

/** The one stock that these words name. */
export function readStock(words: string, vocabulary: Vocabulary): string | undefined {
  const symbol = (words.includes(" ") ? undefined : readSymbol(words, vocabulary)) ?? companyNamed(words, vocabulary);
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
  const [fees, date, quantity] = [take(FEES), take(DAY_PATTERN), take(QUANTITY)];
  const all = kind === "sold" && !quantity && take(/\b(all|semua|semuanya)\b/i);
  const [average, priced] = [take(new RegExp(`\\b(?:${AVERAGE})(?![a-z])`, "i")), take(PRICE)];
  const words = text
    .split(/[\s,@:=]+|[.!](?= |$)/)
    .filter((word) => word && !BETWEEN.has(word.toLowerCase()))
    .join(" ");
  if ((!quantity && !all) || /(^| |@)-\d/.test(typed)) throw unclear("trade-no-quantity", kind);
  const symbol = readStock(words, vocabulary);
  if (!symbol) throw unclear(words ? "trade-no-stock" : "trade-no-quantity", kind, words);
  const size = quantity?.[2].startsWith("lot") ? exchangeOf(symbol).sharesPerLot : 1;
  const shares = quantity ? Number((readFigure(quantity[1]) * size).toFixed(4)) : Infinity;
  if (quantity && !(Number.isInteger(shares) && shares > 0 && shares <= MOST_SHARES))
    throw new Problem("trade-unreadable", { quote: quote(quantity[0]) });
  const price = priced && readFigure(priced[1]);
  if (priced && !(price && price <= HIGHEST_PRICE)) throw new Problem("trade-unreadable", { quote: quote(priced[0]) });
  return {
    symbol,
    shares,
    price,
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
  return { kind, trades: parts.map((part) => readTrade(kind, part, vocabulary)), ref, isSure: sure !== undefined };
}

/** The command that reads back as this entry. */
export function entryRequest({ kind, trades, ref, isSure }: Entry): Request {
  const texts = trades.map(({ symbol, shares, price, isAverage, day, fees }) =>
    [
      symbol,
      shares === Infinity
        ? "all"
        : Number.isInteger(inLots(symbol, shares))
          ? `${inLots(symbol, shares)}lot`
          : `${shares}lembar`,
      price !== undefined && `${isAverage ? "avg " : "@"}${formatNumber(Math.round(price * 100) / 100)}`,
      day !== undefined && toIso(day),
      fees && formatOption("fees", fees),
    ]
      .filter(Boolean)
      .join(" "),
  );
  return plainRequest(kind, [texts.join("; "), ref && `ref=${ref}`, isSure && "sure"].filter(Boolean).join(" "));
}
