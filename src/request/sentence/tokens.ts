import { HOME_SUFFIX } from "../../common/exchanges.ts";
import { lazy } from "../../common/memo.ts";
import { indexNamed, isStock, isWellKnown } from "../../common/symbols.ts";
import { SHORT_NAMES, symbolsByName, TWINS } from "../../common/well-known.ts";
import { Mistake } from "../mistake.ts";
import { periodPattern } from "../period.ts";
import { withPlainPeriods } from "../period-phrases.ts";
import type { Part } from "../scan.ts";
import { partAt } from "../scan.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { companyNamed, FILLERS, normalise, unknownWord } from "../words.ts";
import { doubtfulWords, fillerWords } from "./ordinary-words.ts";
import type { Intent } from "./phrases.ts";
import { intentPhrases, kindPhrases, partPhrases } from "./phrases.ts";

/** A piece of a sentence. `text` is what stands for it in a command, or else what was typed. */
export type Token = { text: string } & (
  | { kind: "part"; part: Part }
  | { kind: "intent"; intent: Intent }
  | { kind: "mistake"; mistake: Mistake }
  /** An everyday word that is also a stock's ticker or name. */
  | { kind: "doubtful"; symbol: string }
  | { kind: "filler" | "unknown" }
);

const LONGEST_PHRASE = 5;
const NOT_WORDS = /[^\p{L}\p{N}\s,;.:=%/$@#^&+<>()?!-]+/gu;

const SHARE = String.raw`(\d[\d.,]* ?(?:%|persen|percent))`;
const AT_MOST =
  "(?:maks(?:imal|imum)?|max(?:imal|imum)?|batas|cap|paling (?:banyak|besar)|at most|no more than|(?:tidak|ga|gak|jangan) lebih dari)";
const EACH = "(?:per|tiap|setiap|each|in a|in any|in each|for each|/)";

/** Limits as people say them, in the order in which they are to be tried. */
const limits = lazy(() =>
  [
    [`${AT_MOST} ${SHARE} ${EACH} ?(?:sektor|sector)`, " maxsector=$1 "],
    [`(?:${EACH} (?:sektor|sector) ${AT_MOST}|${AT_MOST} (?:${EACH} )?(?:sektor|sector)) ${SHARE}`, " maxsector=$1 "],
    [
      `${AT_MOST} (?:(?:bobot|weight|porsi) )?(?:${EACH} (?:saham|stock) )?${SHARE}(?: ${EACH}(?: ?(?:saham|stock|emiten))?)?`,
      " max=$1 ",
    ],
    [String.raw`(?:${AT_MOST}|cukup|cuma|hanya|only|just|pilih|pick) (\d{1,2}) (?:saham|stocks?|emiten)`, " top=$1 "],
    [String.raw`(\d{1,2}) (?:saham|stocks?|emiten) (?:saja|aja|only)`, " top=$1 "],
    [`(?:risk[ -]free(?: rate)?|(?:suku )?bunga(?: bebas (?:risiko|resiko))?|bi rate) ${SHARE}`, " rf=$1 "],
    [`(?:tingkat (?:keyakinan|kepercayaan)|confidence(?: level)?) ${SHARE}`, " level=$1 "],
    [String.raw`(?<=\b(?:var|cvar|value at risk) )(9\d(?:[.,]\d)? ?%)`, " level=$1 "],
    ["(?:1|satu|one) (bitcoin|btc|ethereum|eth|dolar|dollar|usd) (?:berapa|to|ke|in)(?: rupiah| idr)?", "harga $1"],
    ["se(juta|miliar|milyar)", "1 $1"],
    [
      String.raw`(?<![\w.,=@]|rp\.? |idr |di |at |avg |harga |modal )([1-9]\d{0,2}(?:[.,]000){2,}|\d{7,})(?: rupiah)?`,
      "rp$1",
    ],
    [String.raw`(?<=\d ?)(jt|juta)-?an`, "$1"],
  ].map(([pattern, into]) => [new RegExp(`(?<![a-z])(?:${pattern})(?![a-z0-9])`, "gi"), into] as const),
);

/** The word, and what it may be without Indonesian's endings or a drawn-out last letter. */
function formsOf(word: string): string[] {
  const short = word.replace(/(\p{L})\1{2,}/gu, "$1").replace(/(\p{L})\1$/u, "$1");
  const stem = word.replace(/(?<=\p{L}{3})(-?nya|kah|lah|ku|2)$|^(\p{L}+)-\2$/u, "$2");
  return [...new Set([word, stem, short])];
}

function prepared(typed: string, vocabulary: Vocabulary): string {
  const plain = normalise(normalise(typed).replace(NOT_WORDS, " "));
  // A whole sentence in capitals says nothing about which of its words are tickers.
  const shouts =
    plain === plain.toUpperCase() &&
    plain
      .split(" ")
      .some((word) => word.length !== 4 && fillerWords().has(word.toLowerCase()) && !FILLERS.has(word.toLowerCase()));
  const text = withPlainPeriods(shouts ? plain.toLowerCase() : plain, vocabulary);
  return normalise(limits().reduce((rewritten, [pattern, into]) => rewritten.replace(pattern, into), text));
}

/** The longest phrase of ours at the start of the text, and its length. */
function phraseAt(rest: string, vocabulary: Vocabulary): [Token, number] | undefined {
  const words = /^[\p{L}-]+2?(?: [\p{L}-]+){0,4}(?![\p{L}\p{N}=:])/u.exec(rest)?.[0].split(" ") ?? [];
  for (let count = Math.min(LONGEST_PHRASE, words.length); count > 0; count--) {
    const typed = words.slice(0, count).join(" ");
    const lower = typed.toLowerCase();
    for (const phrase of new Set([...formsOf(lower), lower.replace(/nya\b/g, "")])) {
      const [part, intent] = [partPhrases().get(phrase), intentPhrases().get(phrase)];
      const read = part && partAt(part, 0, vocabulary, false, periodPattern(""))[0];
      if (part && read && !(read instanceof Mistake)) return [{ kind: "part", part: read, text: part }, typed.length];
      if (kindPhrases().has(phrase))
        return [{ kind: "mistake", mistake: unknownWord(phrase, vocabulary), text: typed }, typed.length];
      if (intent) return [{ kind: "intent", intent, text: typed }, typed.length];
    }
  }
  return undefined;
}

/** A well-known foreign symbol is taken as typed. What might be a word, or is only a company's name, is asked about. */
function foreignToken(word: string): Token {
  const [upper, lower] = [word.toUpperCase(), word.toLowerCase().replace(/(?<=\p{L}{3})-?nya$/u, "")];
  const symbol = [upper, lower.toUpperCase()].find(isWellKnown) ?? symbolsByName().get(lower);
  if (!symbol || (word !== symbol && lower.length < 3)) return { kind: "unknown", text: word };
  const isPlain = word === symbol || SHORT_NAMES.has(symbol) || (lower === symbol.toLowerCase() && lower.length > 3);
  return isPlain
    ? { kind: "part", part: { kind: "symbol", name: symbol }, text: symbol }
    : { kind: "doubtful", symbol, text: word };
}

/** In a sentence, an unmarked word in capitals may be a new listing in Jakarta, and is never taken to be American. */
function withoutGuesses(tokens: Token[], vocabulary: Vocabulary): Token[] {
  const isSentence = tokens.some(({ kind, text }) => kind !== "part" && !FILLERS.has(text.toLowerCase()));
  return tokens.map((token) => {
    const part = token.kind === "part" && token.part;
    if (!part || (part.kind !== "symbol" && part.kind !== "holding") || !isStock(part.name)) return token;
    if (vocabulary.isTicker(part.name) || token.text.includes("$") || part.isLocal) return token;
    if (part.name.length !== 4) return { kind: "unknown", text: token.text };
    return isSentence
      ? { ...token, text: token.text.replace(new RegExp(part.name, "i"), part.name + HOME_SUFFIX) }
      : token;
  });
}

/** One word, which is a ticker only if it is listed and no everyday word, or is typed in capitals. */
function wordToken(word: string, vocabulary: Vocabulary): Token {
  for (const form of formsOf(word.toLowerCase())) {
    const isTicker = vocabulary.isLocal(form.toUpperCase()) && word.toLowerCase() !== form + form.at(-1);
    const symbol = isTicker ? form.toUpperCase() : (companyNamed(form, vocabulary) ?? indexNamed(form)?.symbol);
    if (fillerWords().has(form)) return { kind: "filler", text: word };
    if (symbol && (doubtfulWords().has(form) || (TWINS.has(symbol) && isTicker && word !== symbol)))
      return { kind: "doubtful", symbol, text: word };
    const name = vocabulary.universes.get(form);
    if (name) return { kind: "part", part: { kind: "universe", name }, text: name };
    if (symbol) return { kind: "part", part: { kind: "symbol", name: symbol }, text: symbol };
  }
  return foreignToken(word);
}

function tokenAt(text: string, start: number, vocabulary: Vocabulary, period: string): [Token, number] {
  const rest = text.slice(start);
  const word = /^[\p{L}\p{N}]+(?:-\p{L}+)?/u.exec(rest)?.[0] ?? "";
  const isStockWord = wordToken(word, vocabulary).kind === "part" && !intentPhrases().has(word.toLowerCase());
  const isWord = /^\p{L}/u.test(word) && !isStockWord && !/^[A-Z]{4}$/.test(word);
  let [part, end] = partAt(text, start, vocabulary, !isWord, period);
  // In `10 lot saham bbca`, the word after the amount is no stock.
  if (/^\d/.test(word) && part instanceof Mistake) [part, end] = partAt(text, start, vocabulary, false, period);
  const typed = text.slice(start, end).replace(/\.$/, "");
  const strict: Token =
    part instanceof Mistake ? { kind: "mistake", mistake: part, text: typed } : { kind: "part", part, text: typed };
  // `tanpa bank` and `10 lot saham` have an everyday word where a stock could stand.
  const named =
    strict.kind === "part" && ["removed", "holding"].includes(strict.part.kind) && "name" in strict.part
      ? strict.part.name
      : "";
  const asTyped = typed.split(" ").find((one) => one !== named && one.toUpperCase() === named);
  if (
    asTyped &&
    (kindPhrases().has(asTyped.toLowerCase()) ||
      intentPhrases().has(asTyped.toLowerCase()) ||
      wordToken(asTyped, vocabulary).kind !== "part")
  )
    return [{ kind: "unknown", text: word }, start + word.length];
  const isCapitals = /^[A-Z]{4}$/.test(typed) && vocabulary.isTicker(typed);
  if (isCapitals || (strict.kind === "part" && strict.part.kind === "list")) return [strict, end];

  const [phrase, length = 0] = phraseAt(rest, vocabulary) ?? [];
  const isSameSpan =
    length === typed.length && !(strict.kind === "part" && ["universe", "versus"].includes(strict.part.kind));
  if (phrase && (length > typed.length || isSameSpan)) return [phrase, start + length];
  const isSettled = strict.kind === "part" && strict.part.kind !== "symbol" && strict.part.kind !== "filler";
  if (typed !== word || isSettled || /^\d/.test(word)) {
    // `kalau:` and `dong/min` are only punctuation around words.
    const isNoise =
      strict.kind === "mistake" &&
      /^mistake-(unknown|misspelt|joined)$/.test(strict.mistake.code) &&
      !/^[-\d]|\s/.test(typed);
    if (!isNoise)
      return [strict.kind === "part" && strict.part.kind === "filler" ? { kind: "filler", text: "" } : strict, end];
    if (word === "") return [{ kind: "filler", text: "" }, start + 1];
  }
  const own = wordToken(word, vocabulary);
  const isNewListing = own.kind === "unknown" && /^[A-Z]{4}$/.test(word) && strict.kind === "part";
  return [isNewListing ? strict : own, start + word.length];
}

export function tokensOf(typed: string, vocabulary: Vocabulary): Token[] {
  const text = prepared(typed, vocabulary);
  const period = periodPattern(text);
  const tokens: Token[] = [];
  for (let start = 0; start < text.length; ) {
    const [token, end] = /[\s,;.:?!()]/.test(text[start])
      ? [undefined, start + 1]
      : tokenAt(text, start, vocabulary, period);
    if (token?.text) tokens.push(token);
    start = end;
  }
  return withoutGuesses(tokens, vocabulary);
}
