import { HOME, HOME_INDEX, HOME_SUFFIX } from "../common/exchanges.ts";
import { nearest } from "../common/nearest.ts";
import {
  americanSymbol,
  americanTicker,
  explicitSymbol,
  indexNamed,
  isForeign,
  isWellKnown,
} from "../common/symbols.ts";
import { symbolsByName, WELL_KNOWN } from "../common/well-known.ts";
import { Mistake } from "./mistake.ts";
import { BARE_VALUES, OPTION_WORDS, OPTIONS } from "./options.ts";
import { isOrdinary } from "./sentence/ordinary-words.ts";
import { kindPhrases } from "./sentence/phrases.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** Undoes what phones do to text: long dashes, curly quotes, no-break and invisible spaces. */
export function normalise(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/["'`“”„‘’«»\p{Cc}]/gu, " ")
    .replace(/\s+/g, " ")
    .trim();
}

/** Words that people put between the parts, and that change nothing. */
export const FILLERS = new Set(
  "and dan with dengan & + stock stocks saham sector sektor index indeks period periode year tahun for untuk in di pada selama".split(
    " ",
  ),
);

const DECORATION = new RegExp(`^(\\$|#|${HOME.code}:)|(\\${HOME_SUFFIX}|:${HOME.code})$`, "gi");

/** Whether the word says that it is Jakarta's, as `ABCD.JK` does. */
export const isMarkedLocal = (word: string) => word.replace(/^[$#]/, "").search(DECORATION) >= 0;

const isOurs = (lower: string, { companies }: Vocabulary) =>
  FILLERS.has(lower) || OPTION_WORDS.has(lower) || companies.has(lower) || kindPhrases().has(lower);

/** An unmarked American ticker: a well-known one, or one in capitals that is neither a word nor a slip for one of ours. */
function readAmerican(word: string, bare: string, vocabulary: Vocabulary): string | undefined {
  const [ticker, lower] = [americanTicker(bare), word.toLowerCase()];
  if (!ticker || isMarkedLocal(word) || isOurs(lower, vocabulary) || BARE_VALUES.has(lower)) return undefined;
  if (isWellKnown(ticker)) return word === bare || !isOrdinary(lower) ? ticker : undefined;
  if (word.startsWith("$")) return ticker;
  if (word !== bare || isOrdinary(lower) || vocabulary.universes.has(lower)) return undefined;
  return /^[A-Z]{5}$/.test(ticker) && closestName(lower, vocabulary) ? undefined : ticker;
}

/** The symbol that a word stands for. Four letters that are not listed may be a new listing, or else American. */
export function readSymbol(word: string, vocabulary: Vocabulary): string | undefined {
  const bare = word.toUpperCase().replace(DECORATION, "");
  const index = vocabulary.universes.has(bare.toLowerCase()) ? undefined : indexNamed(bare);
  const isLocal = vocabulary.isLocal(bare);
  if (index && !(isLocal && isForeign(index.symbol))) return index.symbol;
  if (isLocal) return bare;
  if (!/^[A-Z]{4}$/.test(bare)) return explicitSymbol(bare) ?? readAmerican(word, bare, vocabulary);
  const lower = word.toLowerCase();
  return isOurs(lower, vocabulary) || (word !== bare && isOrdinary(lower)) ? undefined : bare;
}

function closestName(lower: string, vocabulary: Vocabulary): string | undefined {
  const names = [
    ...vocabulary.lists.map((list) => list.name),
    ...vocabulary.universes.keys(),
    ...BARE_VALUES.keys(),
    HOME_INDEX.name,
  ];
  const abroad = lower.length > 4 ? [...WELL_KNOWN.keys(), ...symbolsByName().keys()] : [];
  return nearest(lower, [...names, ...vocabulary.tickers(), ...vocabulary.companies.keys(), ...abroad]);
}

/** The ticker of the company that has this name, or whose name alone begins with these words. */
export function companyNamed(phrase: string, { companies }: Vocabulary): string | undefined {
  const lower = phrase.toLowerCase();
  const words = lower.split(" ");
  if (companies.has(lower) || words.length < 2 || isOrdinary(words[0]) || isOrdinary(words[words.length - 1]))
    return companies.get(lower);
  const begun = new Set<string>();
  for (const [name, symbol] of companies) if (name.startsWith(`${lower} `)) begun.add(symbol);
  return begun.size === 1 ? [...begun][0] : undefined;
}

/** The best account we can give of a word that means nothing to us. */
export function unknownWord(word: string, vocabulary: Vocabulary): Mistake {
  const lower = word.toLowerCase();
  const kinds = kindPhrases().get(lower)?.split(" ");
  if (kinds) return new Mistake("mistake-kind", kinds, { choices: { list: kinds } });
  if (lower === "idr" || lower === "rupiah") return new Mistake("mistake-unknown", [`currency=${HOME.currency}`, ""]);
  if (isOrdinary(lower) && !OPTION_WORDS.has(lower)) return new Mistake("mistake-unknown", [""]);
  const option = OPTION_WORDS.get(lower);
  if (option) return new Mistake("mistake-no-value", [`${option}=${OPTIONS[option].examples.at(-1)}`]);
  if (/^[\d.,]+%$/.test(word)) return new Mistake("mistake-lone-percent", [`max=${word}`, `rf=${word}`]);
  if (/^\d[\d./-]*[a-z]?$|^q[1-4]$/.test(lower)) return new Mistake("mistake-period", [""]);

  const pieces = word.split(/[-/+&]/);
  if (pieces.length > 1 && pieces.every((piece) => piece && !/[^\w.]/.test(piece))) {
    const removal = word.includes("-") && vocabulary.universes.has(pieces[0].toLowerCase());
    return new Mistake("mistake-joined", [removal ? word.replaceAll("-", " -") : pieces.join(" "), pieces.join(" ")]);
  }

  const close = closestName(lower.replace(DECORATION, ""), vocabulary);
  const american = word.length > 1 && americanTicker(word.toUpperCase());
  if (!close) return new Mistake("mistake-unknown", american ? ["", americanSymbol(american)] : [""]);
  const meant =
    vocabulary.universes.get(close) ?? vocabulary.companies.get(close) ?? symbolsByName().get(close) ?? close;
  return new Mistake("mistake-misspelt", [meant], { meant });
}

export const sameName = (a: string, b: string) => normalise(a).toLowerCase() === normalise(b).toLowerCase();
