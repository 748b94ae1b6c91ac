import { nearest } from "../common/nearest.ts";
import { Mistake } from "./mistake.ts";
import { MONTH_WORDS, readDecimal, readMoney, SCALE_WORDS, YEAR_WORDS } from "./numbers.ts";
import { BARE_VALUES, OPTION_WORDS, OPTIONS, type OptionName } from "./options.ts";
import { PERIOD_PATTERN, readPeriod } from "./period.ts";
import {
  type Holdings,
  type Options,
  type Period,
  type SavedList,
  SHARES_PER_LOT,
  type Vocabulary,
} from "./request.ts";
import { SECTORS, UNIVERSE_WORDS } from "./universes.ts";
import { FILLERS, readSymbol, unknownWord } from "./words.ts";

export type Part =
  | { kind: "symbol" | "universe" | "removed"; name: string }
  | { kind: "list"; list: SavedList }
  | { kind: "holding"; name: string; unit: Holdings["unit"]; amount: number }
  | { kind: "period"; period: Period }
  | { kind: "option"; name: OptionName; value: NonNullable<Options[OptionName]> }
  | { kind: "versus" | "filler" };

/** A rule gets its pattern's groups. It returns nothing to let the next rule try, or throws a Mistake. */
type Rule = [pattern: RegExp, read: (groups: string[], vocabulary: Vocabulary) => Part | undefined];

const SEPARATORS = String.raw`\s,;()?!`;
const whole = (pattern: string) => new RegExp(`(?:${pattern})(?=\\.?(?:[${SEPARATORS}]|$))\\.?`, "iy");
const WORD = `[^${SEPARATORS}]*[^${SEPARATORS}.]`;
const TICKER = String.raw`(?:\$|idx:)?[a-z][a-z0-9]*(?:\.jk)?`;
const AMOUNT = String.raw`(-?\d[\d.,]*) ?(%|persen|lots?|lembar|lbr|shares?)`;
const CHUNK = String.raw`(?:[^\s,;]|,(?=[\d-]))`;
const MONEY = String.raw`rp\.? ?\d${CHUNK}*(?: (?:${SCALE_WORDS}|m))?|\d[\d.,]* ?(?:${SCALE_WORDS})|[5-9]\d\d ?m`;
const UNIT = `%|persen|percent|45|${SCALE_WORDS}|${YEAR_WORDS}|${MONTH_WORDS}`;
const VALUE = String.raw`(?:(?:rp\.?|idr) )?${CHUNK}*(?: (?:${UNIT})(?![\w=]))?(?: ?(?:/|(?<=/)) ?\d${CHUNK}*)?`;

function option(word: string, text: string): Part {
  const name = OPTION_WORDS.get(word.toLowerCase());
  if (!name) {
    const meant = OPTION_WORDS.get(nearest(word, OPTION_WORDS.keys()) ?? "");
    throw new Mistake("mistake-option", meant ? [`${meant}=${text}`] : [""]);
  }
  try {
    return { kind: "option", name, value: OPTIONS[name].read(text.toLowerCase()) };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const fixes = error.fixes.map((fix) => `${name}=${fix}`);
    throw new Mistake(error.code, fixes, error.values);
  }
}

/** Reads the symbol inside a longer part, so that a fix for the symbol keeps the rest of the part. */
function symbolWithin(word: string, vocabulary: Vocabulary, rebuild: (symbol: string) => string): string {
  const symbol = readSymbol(word, vocabulary);
  if (symbol) return symbol;
  const { code, fixes, values } = unknownWord(word, vocabulary);
  const rebuilt = fixes.map((fix) => fix && rebuild(fix));
  throw new Mistake(code, rebuilt, values);
}

function holding(word: string, digits: string, unitWord: string, vocabulary: Vocabulary): Part | undefined {
  if (OPTION_WORDS.has(word.toLowerCase()) || UNIVERSE_WORDS.has(word.toLowerCase())) return undefined;
  const name = symbolWithin(word, vocabulary, (symbol) => `${symbol}:${digits}${unitWord}`);
  const unit = /%|persen/i.test(unitWord) ? "percent" : "lots";
  const count = readDecimal(unit === "lots" ? digits.replace(/[.,](?=\d{3}(\D|$))/g, "") : digits);
  const amount = unit === "lots" && !/lot/i.test(unitWord) ? count / SHARES_PER_LOT : count;
  if (!(amount > 0)) throw new Mistake("mistake-holding", [""]);
  if (unit === "percent") return { kind: "holding", name, unit, amount: amount / 100 };
  if (!Number.isInteger(amount)) throw new Mistake("mistake-holding", [`${name}:${Math.ceil(amount)}lot`]);
  return { kind: "holding", name, unit, amount };
}

function holdingInRupiah([, word, money]: string[], vocabulary: Vocabulary): Part | undefined {
  const name = word.toUpperCase();
  if (OPTION_WORDS.has(word.toLowerCase()) || !vocabulary.isTicker(name)) return undefined;
  try {
    return { kind: "holding", name, unit: "rupiah", amount: readMoney(money.toLowerCase()) };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    throw new Mistake(
      error.code,
      error.fixes.map((fix) => `${name}:${fix}`),
      error.values,
    );
  }
}

function savedList([word]: string[], { lists }: Vocabulary): Part | undefined {
  const list = lists.find(({ name }) => name.toLowerCase() === word.toLowerCase());
  return list && { kind: "list", list };
}

function unitless([, word, digits]: string[], vocabulary: Vocabulary): undefined {
  const symbol = word.toUpperCase();
  if (OPTION_WORDS.has(word.toLowerCase()) || !vocabulary.isTicker(symbol)) return;
  const share = readDecimal(digits) < 1 ? readDecimal(digits) * 100 : digits;
  throw new Mistake("mistake-holding-unit", [`${symbol}:${share}%`, `${symbol}:${digits}lot`]);
}

function removal([, word]: string[], vocabulary: Vocabulary): Part {
  const sector = UNIVERSE_WORDS.get(word.toLowerCase()) ?? "";
  if (SECTORS.includes(sector)) return { kind: "removed", name: sector };
  if (sector) throw new Mistake("mistake-remove-index", [""]);
  return { kind: "removed", name: symbolWithin(word, vocabulary, (symbol) => `-${symbol}`) };
}

/** `LQ45 - GOTO` may take GOTO out, or be a list with dashes. */
function looseDash([, word]: string[], vocabulary: Vocabulary): undefined {
  const name =
    SECTORS.find((sector) => sector === UNIVERSE_WORDS.get(word.toLowerCase())) ?? readSymbol(word, vocabulary);
  if (name) throw new Mistake("mistake-loose-dash", [`-${name}`, name], { name });
}

function companyName([phrase]: string[], vocabulary: Vocabulary): undefined {
  if (vocabulary.companies.has(phrase.toLowerCase())) throw unknownWord(phrase, vocabulary);
}

function plainWord([word]: string[], vocabulary: Vocabulary): Part {
  const name = readSymbol(word, vocabulary);
  if (name) return { kind: "symbol", name };
  const lower = word.toLowerCase();
  const bare = BARE_VALUES.get(lower);
  if (bare) return option(bare, lower);
  if (FILLERS.has(lower) || lower === "-") return { kind: "filler" };
  throw unknownWord(word, vocabulary);
}

const byLength = (words: Iterable<string>) => [...words].sort((a, b) => b.length - a.length).join("|");

const HOLDING_RULES: Rule[] = [
  [whole(`(${TICKER}) ${AMOUNT}`), ([, word, digits, unit], known) => holding(word, digits, unit, known)],
  [whole(`${AMOUNT} (${TICKER})`), ([, digits, unit, word], known) => holding(word, digits, unit, known)],
];

const RULES: Rule[] = [
  [/[^\s,;]+/y, savedList],
  [whole("vs|versus|lawan"), () => ({ kind: "versus" })],
  [whole(`(${TICKER}) ?: ?${AMOUNT}`), ([, word, digits, unit], known) => holding(word, digits, unit, known)],
  [
    whole(`(${TICKER}) ?= ?${AMOUNT}`),
    ([, word, digits, unit], known) =>
      known.isTicker(word.toUpperCase()) ? holding(word, digits, unit, known) : undefined,
  ],
  [whole(`([a-z0-9]+) ?[:=] ?(${MONEY})`), holdingInRupiah],
  [whole(String.raw`([a-z0-9]+) ?[:=] ?(\d[\d.,]*)`), unitless],
  [new RegExp(`([a-z_]+) ?= ?(${VALUE})`, "iy"), ([, word, value]) => option(word, value)],
  [
    new RegExp(`(${byLength(OPTION_WORDS.keys())})(?: ?: ?| (?=\\d|rp))(${VALUE})`, "iy"),
    ([, word, value]) => option(word, value),
  ],
  [whole(MONEY), ([text]) => option("capital", text)],
  [whole(`(${PERIOD_PATTERN})`), ([, text]) => ({ kind: "period", period: readPeriod(text.toLowerCase()) })],
  [
    whole(`(${byLength(UNIVERSE_WORDS.keys())})`),
    ([, word]) => ({ kind: "universe", name: UNIVERSE_WORDS.get(word.toLowerCase()) ?? word }),
  ],
  [whole(`(?:-|(?:tanpa|without|except|kecuali) )((?=[a-z$])${WORD})`), removal],
  [whole(`- (?!${PERIOD_PATTERN})(${WORD})`), looseDash],
  ...[3, 2, 1].map((more): Rule => [whole(`[a-z]+(?: [a-z]+){${more}}`), companyName]),
  [whole(`(${WORD})`), ([, word], known) => plainWord([word], known)],
  [/[^\s,;]/y, () => ({ kind: "filler" })],
];

export interface Span {
  start: number;
  end: number;
}

/** Cuts normalised text into parts. The first mistake ends the scan, and is yielded with its place. */
export function* scan(text: string, vocabulary: Vocabulary, loneAmounts: boolean): Generator<[Part | Mistake, Span]> {
  const rules = loneAmounts ? [...HOLDING_RULES, ...RULES] : RULES;
  let start = 0;
  while (start < text.length) {
    let end = start + 1;
    for (const [pattern, read] of /[\s,;]/.test(text[start]) ? [] : rules) {
      pattern.lastIndex = start;
      const match = pattern.exec(text);
      if (!match) continue;
      const span = { start, end: start + match[0].length };
      let part: Part | undefined;
      try {
        part = read(match, vocabulary);
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        return yield [error, span];
      }
      if (!part) continue;
      yield [part, span];
      end = span.end;
      break;
    }
    start = end;
  }
}
