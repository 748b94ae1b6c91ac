import { HOME, HOME_INDEX, indexNamed } from "../common/exchanges.ts";
import { nearest } from "../common/nearest.ts";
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

const DECORATION = new RegExp(`^(\\$|#|${HOME.code}:)|(\\${HOME.suffix}|:${HOME.code})$`, "gi");

/** The symbol that a word stands for. Four letters that are not listed may be a new listing. */
export function readSymbol(word: string, vocabulary: Vocabulary): string | undefined {
  const bare = word.toUpperCase().replace(DECORATION, "");
  const index = vocabulary.universes.has(bare.toLowerCase()) ? undefined : indexNamed(bare);
  if (index) return index.symbol;
  if (vocabulary.isTicker(bare)) return bare;
  const lower = word.toLowerCase();
  if (!/^[A-Z]{4}$/.test(bare)) return undefined;
  const isOurs =
    FILLERS.has(lower) || OPTION_WORDS.has(lower) || vocabulary.companies.has(lower) || kindPhrases().has(lower);
  return isOurs || (word !== bare && isOrdinary(lower)) ? undefined : bare;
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

  const bare = lower.replace(DECORATION, "");
  const names = [
    ...vocabulary.lists.map((list) => list.name),
    ...vocabulary.universes.keys(),
    ...BARE_VALUES.keys(),
    HOME_INDEX.name,
  ];
  const close = nearest(bare, [...names, ...vocabulary.tickers(), ...vocabulary.companies.keys()]);
  if (!close) return new Mistake("mistake-unknown", [""]);
  const meant = vocabulary.universes.get(close) ?? vocabulary.companies.get(close) ?? close;
  return new Mistake("mistake-misspelt", [meant], { meant });
}

export const sameName = (a: string, b: string) => normalise(a).toLowerCase() === normalise(b).toLowerCase();
