import { HOME } from "../common/exchanges.ts";
import { memoised } from "../common/memo.ts";
import { nearest } from "../common/nearest.ts";
import { isSector } from "../common/sectors.ts";
import {
  AMERICAN_VENUES,
  americanSymbol,
  exchangeOf,
  explicitSymbol,
  indexNamed,
  isForeign,
  isFractional,
  isStock,
} from "../common/symbols.ts";
import { symbolsByName } from "../common/well-known.ts";
import { Mistake, within } from "./mistake.ts";
import {
  CURRENCY_WORDS,
  DOLLAR_WORDS,
  MONTH_WORDS,
  readDecimal,
  readMoney,
  readQuantity,
  SCALE_WORDS,
  YEAR_WORDS,
} from "./numbers.ts";
import { BARE_VALUES, OPTION_WORDS, OPTIONS, type OptionName } from "./options.ts";
import { periodPattern, readPeriod } from "./period.ts";
import type { Holdings, Options, Period, SavedList } from "./request.ts";
import { kindPhrases } from "./sentence/phrases.ts";
import { readSize, SIZE_WORDS } from "./size.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { companyNamed, FILLERS, isMarkedLocal, readSymbol, unknownWord } from "./words.ts";

export type Part =
  | { kind: "universe" | "removed"; name: string }
  | { kind: "symbol"; name: string; isLocal?: boolean }
  | { kind: "list"; list: SavedList }
  | { kind: "holding"; name: string; unit: Holdings["unit"]; amount: number; isLocal?: boolean }
  | { kind: "period"; period: Period }
  | { kind: "option"; name: OptionName; value: NonNullable<Options[OptionName]> }
  | { kind: "versus" | "filler" };

/** `read` gets the groups of the match. It returns nothing to let the next pattern try, or throws a Mistake. */
type Pattern = [pattern: RegExp, read: (groups: string[], vocabulary: Vocabulary) => Part | undefined];

const SEPARATORS = String.raw`\s,;()?!`;
const whole = (pattern: string) => new RegExp(`(?:${pattern})(?=\\.?(?:[${SEPARATORS}]|$))\\.?`, "iy");
/** `BBCA.JK`, without the full stop that may end a sentence. */
const WORD = `[^${SEPARATORS}]*[^${SEPARATORS}.]`;
/** `bbca`, `$BBCA`, `IDX:BBCA`, `BBCA.JK`, `US:META`, `BRK-B`, `1155.KL` or `GC=F`. */
const TICKER = String.raw`(?:\$|(?:${HOME.code}|${AMERICAN_VENUES}):)?(?:[a-z][a-z0-9]*(?:&[a-z]+|-[a-z]{1,3})?(?:(?:-[a-z]+)?\.[a-z]{1,3}|=[fx])?|\d[a-z0-9]{2,}\.[a-z]{1,3})`;
/** `50%` or `10 lot`, as two groups. */
const AMOUNT = String.raw`(-?\d[\d.,]*) ?(%|persen|${SIZE_WORDS})`;
/** One character of a value. A comma counts only inside a number, as in `4,5%`. */
const CHUNK = String.raw`(?:[^\s,;]|,(?=[\d-]))`;
/** `Rp500.000`, `$500`, `1,5 miliar` or `500M`. A smaller number before `m` is months. */
const MONEY = String.raw`(?:rp\.? ?|(?:us)?\$)\d${CHUNK}*(?: (?:${SCALE_WORDS}|m))?|(?!(?:19|20)\d\d usd)\d[\d.,]* ?(?:(?:${SCALE_WORDS}) )?(?:${DOLLAR_WORDS})|\d[\d.,]* ?(?:${SCALE_WORDS})|[5-9]\d\d ?m`;
/** What may follow a value after a space: `5 %`, `500 juta`, `2 tahun`, or the end of `LQ 45`. */
const UNIT = `%|persen|percent|45|${SCALE_WORDS}|${YEAR_WORDS}|${MONTH_WORDS}`;
/** What follows the name of an option: `daily`, `Rp 500 juta` or `0.15% / 0.25%`. */
const VALUE = String.raw`(?:(?:rp\.?|idr|usd(?= \d{1,3}(?:[.,]\d{3})+| \d{5})) )?${CHUNK}*(?: (?:${UNIT})(?![\w=]))?(?:(?<=\d|k|rb|ribu|jt|juta) (?:${DOLLAR_WORDS})(?![\w=:]))?(?: ?(?:/|(?<=/)) ?\d${CHUNK}*)?`;

function option(word: string, text: string): Part {
  const name = OPTION_WORDS.get(word.toLowerCase());
  if (!name) {
    const meant = OPTION_WORDS.get(nearest(word, OPTION_WORDS.keys()) ?? "");
    throw new Mistake("mistake-option", meant ? [`${meant}=${text}`] : [""]);
  }
  const value = within(
    () => OPTIONS[name].read(text.toLowerCase()),
    (fix) => `${name}=${fix}`,
  );
  return { kind: "option", name, value };
}

const symbolOrName = (word: string, vocabulary: Vocabulary) =>
  readSymbol(word, vocabulary) ?? companyNamed(word, vocabulary) ?? symbolsByName().get(word.toLowerCase());

const locality = (word: string, name: string, vocabulary: Vocabulary) =>
  isMarkedLocal(word) && isStock(name) && !vocabulary.isLocal(name) && { isLocal: true };

/** Reads the symbol inside a longer part, so that a fix for the symbol keeps the rest of the part. */
function symbolWithin(word: string, vocabulary: Vocabulary, rebuild: (symbol: string) => string): string {
  const symbol = symbolOrName(word, vocabulary);
  if (symbol) return symbol;
  const { code, fixes, values } = unknownWord(word, vocabulary);
  const rebuilt = fixes.map((fix) => fix && rebuild(fix));
  throw new Mistake(code, rebuilt, values);
}

function holding(word: string, digits: string, unitWord: string, vocabulary: Vocabulary): Part | undefined {
  if (OPTION_WORDS.has(word.toLowerCase()) || vocabulary.universes.has(word.toLowerCase())) return undefined;
  const typed = symbolWithin(word, vocabulary, (symbol) => `${symbol}:${digits}${unitWord}`);
  const marked = locality(word, typed, vocabulary);
  if (/%|persen/i.test(unitWord)) {
    if (!(readDecimal(digits) > 0)) throw new Mistake("mistake-holding", [""]);
    return { kind: "holding", name: typed, unit: "percent", amount: readDecimal(digits) / 100, ...marked };
  }
  // A count of shares is one of lots only once it is known where they trade, so an unlisted symbol is settled here.
  const isOpen = !marked && !vocabulary.isTicker(typed) && !/lot/i.test(unitWord);
  const isAmerican = isOpen && (typed.length !== 4 || readQuantity(digits) % HOME.sharesPerLot !== 0);
  const name = isAmerican ? americanSymbol(typed) : typed;
  const exchange = marked || vocabulary.isLocal(name) ? HOME : exchangeOf(name);
  const shares = within(
    () => readSize(digits, unitWord, name, exchange),
    (fix) => `${name}:${fix}${unitWord}`,
  );
  const amount = shares / exchange.sharesPerLot;
  if (!(amount > 0)) throw new Mistake("mistake-holding", [""]);
  if (exchange === HOME && !Number.isInteger(amount))
    throw new Mistake("mistake-holding", [`${name}:${Math.ceil(amount)}lot`]);
  return { kind: "holding", name, unit: "lots", amount, ...((marked || (isOpen && !isAmerican)) && { isLocal: true }) };
}

function holdingInMoney([, word, money]: string[], vocabulary: Vocabulary): Part | undefined {
  const name = companyNamed(word, vocabulary) ?? readSymbol(word, vocabulary);
  if (!name || OPTION_WORDS.has(word.toLowerCase()) || !vocabulary.isTicker(name) || !isStock(name)) return undefined;
  const amount = within(
    () => readMoney(money.toLowerCase()),
    (fix) => `${name}:${fix}`,
  );
  return { kind: "holding", name, unit: "money", amount };
}

function savedList([word]: string[], { lists }: Vocabulary): Part | undefined {
  const list = lists.find(({ name }) => name.toLowerCase() === word.toLowerCase());
  return list && { kind: "list", list };
}

function unitless([, word, digits]: string[], vocabulary: Vocabulary): undefined {
  const symbol = readSymbol(word, vocabulary);
  if (!symbol || OPTION_WORDS.has(word.toLowerCase()) || !vocabulary.isTicker(symbol)) return;
  const share = readDecimal(digits) < 1 ? readDecimal(digits) * 100 : digits;
  throw new Mistake("mistake-holding-unit", [
    `${symbol}:${share}%`,
    `${symbol}:${digits}${isFractional(exchangeOf(symbol)) ? "unit" : "lot"}`,
  ]);
}

function removal([, word]: string[], vocabulary: Vocabulary): Part {
  const universe = vocabulary.universes.get(word.toLowerCase());
  if (isSector(universe)) return { kind: "removed", name: universe };
  if (universe) throw new Mistake("mistake-remove-index", [""]);
  return { kind: "removed", name: symbolWithin(word, vocabulary, (symbol) => `-${symbol}`) };
}

/** `LQ45 - GOTO` may take GOTO out, or be a list with dashes. */
function looseDash([, word]: string[], vocabulary: Vocabulary): undefined {
  const universe = vocabulary.universes.get(word.toLowerCase());
  const name = isSector(universe) ? universe : readSymbol(word, vocabulary);
  if (name) throw new Mistake("mistake-loose-dash", [`-${name}`, name], { name });
}

function universe([, phrase, unit]: string[], vocabulary: Vocabulary): Part | undefined {
  // In `JII 70 juta`, the number is the capital's.
  if (unit && / \d+$/.test(phrase) && vocabulary.universes.has(phrase.toLowerCase().replace(/ \d+$/, "")))
    return undefined;
  const name = vocabulary.universes.get(phrase.toLowerCase());
  return name ? { kind: "universe", name } : undefined;
}

function companyName([phrase]: string[], vocabulary: Vocabulary): Part | undefined {
  const words = phrase.replace(/\.$/, "").split(" ");
  // `BANK MEGA` is two stocks, as a list of tickers always is.
  const name =
    !words.every((word) => vocabulary.isTicker(word.toUpperCase())) && companyNamed(words.join(" "), vocabulary);
  return name ? { kind: "symbol", name } : undefined;
}

function kindOfStock([phrase]: string[], vocabulary: Vocabulary): undefined {
  const isTickers = phrase.split(" ").every((word) => vocabulary.isTicker(word.toUpperCase()));
  if (!isTickers && kindPhrases().has(phrase.toLowerCase())) throw unknownWord(phrase, vocabulary);
}

/** The pandemic had no agreed end, so its periods are offered and not assumed. */
function pandemic([, when = ""]: string[]): never {
  const periods = /sebelum|before|pra|pre/i.test(when)
    ? ["2017-2019"]
    : /se[ts]|after|pasca|post/i.test(when)
      ? ["since 2023", "since 2022"]
      : /sejak|since/i.test(when)
        ? ["since 2020-03"]
        : ["2020-03..2021-12", "2020", "2020-2022"];
  throw new Mistake("mistake-event", periods);
}

/** Read early, since `GC=F` looks like an option and `7203.T` like an amount. */
function foreignSymbol([, word]: string[]): Part | undefined {
  const name = OPTION_WORDS.has(word.toLowerCase().split("=")[0]) ? undefined : explicitSymbol(word.toUpperCase());
  return name ? { kind: "symbol", name } : undefined;
}

function foreignIndex([words]: string[]): Part | undefined {
  const name = indexNamed(words.replace(/[ .]/g, ""))?.symbol;
  return name && isForeign(name) ? { kind: "symbol", name } : undefined;
}

function plainWord([word]: string[], vocabulary: Vocabulary): Part {
  const name = symbolOrName(word, vocabulary);
  if (name) return { kind: "symbol", name, ...locality(word, name, vocabulary) };
  const lower = word.toLowerCase();
  const bare = BARE_VALUES.get(lower);
  if (bare) return option(bare, lower);
  if (FILLERS.has(lower) || lower === "-") return { kind: "filler" };
  throw unknownWord(word, vocabulary);
}

const byLength = (words: Iterable<string>) => [...words].sort((a, b) => b.length - a.length).join("|");

/** Without a colon, an amount belongs to a stock only where the command takes holdings. */
const HOLDING_PATTERNS: Pattern[] = [
  // BBCA 50%
  [whole(`(${TICKER}) ${AMOUNT}`), ([, word, digits, unit], known) => holding(word, digits, unit, known)],
  // BBCA 5jt, where another such pair shows that it is no capital
  [
    whole(
      `([a-z0-9]+) (${MONEY})(?:(?=,? (?:dan |and )?[a-z]{3,} (?:${MONEY})\\b)|(?<=(?:${MONEY}),? (?:dan |and )?[a-z0-9]+ (?:${MONEY})))`,
    ),
    holdingInMoney,
  ],
  // 10 lot BBCA
  [whole(`${AMOUNT} (${TICKER})`), ([, digits, unit, word], known) => holding(word, digits, unit, known)],
];

const patternsWith = memoised((period: string): Pattern[] => [
  // banks, if the chat has a list of that name
  [/[^\s,;]+/y, savedList],
  // vs
  [whole("vs|versus|lawan"), () => ({ kind: "versus" })],
  // BBCA:50%
  [whole(`(${TICKER}) ?: ?${AMOUNT}`), ([, word, digits, unit], known) => holding(word, digits, unit, known)],
  // BBCA=10lot
  [
    whole(`(${TICKER}) ?= ?${AMOUNT}`),
    ([, word, digits, unit], known) =>
      known.isTicker(word.toUpperCase()) ? holding(word, digits, unit, known) : undefined,
  ],
  // BBCA:5jt
  [whole(`(${TICKER}|[a-z0-9]+) ?[:=] ?(${MONEY})`), holdingInMoney],
  // BBCA:50, which lacks its unit
  [whole(String.raw`(${TICKER}|[a-z0-9]+) ?[:=] ?(\d[\d.,]*)`), unitless],
  // US:META, 1155.KL or GC=F
  [whole(`(${WORD})`), foreignSymbol],
  // S&P 500
  [whole(String.raw`[a-z&]+ (?:\d{2,3}|seng|jones)`), foreignIndex],
  // in rupiah
  [whole(`(?:in|dalam) (${CURRENCY_WORDS})`), ([, currency]) => option("currency", currency)],
  // currency=IDR, whose value would otherwise be taken for the start of an amount
  [
    whole("([a-z_]+) ?[=:] ?(idr|rp|usd)"),
    ([, word, value]) => (OPTION_WORDS.get(word.toLowerCase()) === "currency" ? option(word, value) : undefined),
  ],
  // max=15%
  [new RegExp(`([a-z_]+) ?= ?(${VALUE})`, "iy"), ([, word, value]) => option(word, value)],
  // modal 500 juta, or rf: 5%
  [
    new RegExp(`(${byLength(OPTION_WORDS.keys())})(?: ?: ?| (?=[\\d$]|rp))(${VALUE})`, "iy"),
    ([, word, value]) => option(word, value),
  ],
  // model markowitz
  [whole("(model|goal|tujuan) ([a-z]+)"), ([, word, value]) => option(word, value)],
  // risk parity, or korelasi konstan
  [whole("min(?:imum)? risk|least risk|risiko (?:minimum|terkecil)"), () => option("goal", "minrisk")],
  [whole("risk parity|paritas risiko"), () => option("goal", "parity")],
  [whole("constant correlation|korelasi konstan"), () => option("model", "correlation")],
  // 500jt
  [whole(MONEY), ([text]) => option("capital", text)],
  // 2020-2023, feb 2020 - des 2021, or 3y
  [whole(`(${period})`), ([, text]) => ({ kind: "period", period: readPeriod(text.toLowerCase()) })],
  // LQ45, lq 45, or consumer staples: the most words first
  ...[2, 1, 0].map(
    (more): Pattern => [
      whole(String.raw`([\w-]+(?: [\w-]+){${more}})(?=( (?:${SCALE_WORDS}|${MONTH_WORDS})\b)?)`),
      universe,
    ],
  ),
  // -GOTO, or tanpa finance
  [whole(`(?:-|(?:tanpa|without|except|excluding|kecuali|selain) )((?=[a-z$])${WORD})`), removal],
  // - GOTO
  [whole(`- (?!${period})(${WORD})`), looseDash],
  // saat covid
  [
    whole(
      "(?:(saat|selama|waktu|masa|era|pas|ketika|during|sebelum|before|pra|pre|setelah|sesudah|after|pasca|post|sejak|since)[ -])?(?:(?:the|masa) )?(?:pandemi(?:c)?(?: covid)?|covid|corona)(?:[ -]?19)?",
    ),
    pandemic,
  ],
  // blue chip
  [whole("[a-z]+ [a-z]+(?! indonesia)"), kindOfStock],
  // Bank Central Asia
  ...[4, 3, 2, 1].map((more): Pattern => [whole(`[a-z]+(?: [a-z]+){${more}}`), companyName]),
  // BBCA, bulanan, or dan
  [whole(`(${WORD})`), ([, word], known) => plainWord([word], known)],
  // A stray bracket or question mark
  [/[^\s,;]/y, () => ({ kind: "filler" })],
]);

export interface TextRange {
  start: number;
  end: number;
}

/** The part that begins at `start`, or the mistake there, and where it ends. */
export function partAt(
  text: string,
  start: number,
  vocabulary: Vocabulary,
  loneAmounts: boolean,
  period: string,
): [Part | Mistake, number] {
  for (const [pattern, read] of [...(loneAmounts ? HOLDING_PATTERNS : []), ...patternsWith(period)]) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match) continue;
    try {
      const part = read(match, vocabulary);
      if (part) return [part, start + match[0].length];
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      return [error, start + match[0].length];
    }
  }
  return [{ kind: "filler" }, start + 1];
}

/** Cuts normalised text into parts. The first mistake ends the scan, and is yielded with its place. */
export function* scan(
  text: string,
  vocabulary: Vocabulary,
  loneAmounts: boolean,
): Generator<[Part | Mistake, TextRange]> {
  const period = periodPattern(text);
  for (let start = 0; start < text.length; ) {
    if (/[\s,;]/.test(text[start])) {
      start++;
      continue;
    }
    const [part, end] = partAt(text, start, vocabulary, loneAmounts, period);
    yield [part, { start, end }];
    if (part instanceof Mistake) return;
    start = end;
  }
}
