import { HOME_INDEX } from "../../common/exchanges.ts";
import { nearest } from "../../common/nearest.ts";
import type { Code, Note, Values } from "../../common/note.ts";
import { isSector } from "../../common/sectors.ts";
import { americanSymbol, isForeign } from "../../common/symbols.ts";
import { TWINS, twinValues } from "../../common/well-known.ts";
import { quote } from "../parse.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { normalise } from "../words.ts";
import { alertInSentence } from "./alert-sentence.ts";
import { isOrdinary, leadingWords, weightyWords } from "./ordinary-words.ts";
import type { Draft } from "./question.ts";
import { draftOf, namedStudy, Question } from "./question.ts";
import { tokensOf } from "./tokens.ts";

/** Longer text is somebody's paste, and no question. */
const MOST_TOKENS = 400;
const MOST_PASSED_OVER = 2;

export type Reading =
  /** `passedOver` are the words that were not understood, and that seem not to matter. */
  | { kind: "command"; draft: Draft; passedOver: string[] }
  /** Something to say, with the commands that might be wanted. It is a `question` if it needs an answer. */
  | { kind: "remark" | "question"; note: Note; drafts: Draft[] };

const remark = (code: Code, drafts: Draft[] = []): Reading => ({ kind: "remark", note: { code }, drafts });
const command = (name: string, text = ""): Reading => ({ kind: "command", draft: [name, text], passedOver: [] });

const ABROAD: Draft[] = [
  ["sharpe", "AAPL MSFT NVDA"],
  ["sharpe", "BTC ETH XAU"],
  ["optimal", "BBCA TLKM AAPL XAU"],
];

/** The sentence with one token read as this text, or with none, left out. */
function withToken({ tokens }: Question, position: number, text: string, vocabulary: Vocabulary): Question {
  return new Question(tokens.toSpliced(position, 1, ...tokensOf(text, vocabulary)));
}

/** What Bobot can show in place of advice or a forecast: the past of the stocks that were named, or of an index. */
function insteadOf(question: Question, indices: readonly string[]): Draft[] {
  const [capital = ""] = question.options("capital");
  const named = question.parts("symbol", "holding").flatMap(({ part }) => ("name" in part ? part.name : []));
  // These are only offered, so the likelier reading of `emas` or `apple` will do.
  const abroad = question.tokens
    .flatMap((token) => (token.kind === "doubtful" ? (TWINS.get(token.symbol) ?? token.symbol) : []))
    .filter(isForeign);
  const stocks = [...named, ...abroad].join(" ");
  if (stocks) return ["sharpe", "price", ...(question.stocks.length > 0 ? ["risk"] : [])].map((name) => [name, stocks]);
  const kinds = question.tokens.flatMap((token) =>
    token.kind === "mistake" && token.mistake.code === "mistake-kind" ? token.mistake.fixes.slice(0, 2) : [],
  );
  const own = question.text("universe", "list");
  const universes = own ? [own] : kinds.length > 0 ? kinds : indices;
  return [
    ...universes.map((name): Draft => ["optimal", `${name} ${capital}`]),
    ["optimal", `${universes[0]} goal=minrisk ${capital}`],
  ];
}

/** Whether an unknown word could change the answer. Only an ordinary-looking word in a full sentence is passed over. */
function mayMatter({ tokens, hasStocks }: Question, position: number): boolean {
  const [word, before] = [tokens[position].text, tokens[position - 1]?.text.toLowerCase()];
  const fillers = tokens.filter(({ kind }) => kind === "filler").length;
  const unknown = tokens.filter(({ kind }) => kind === "unknown").length;
  const looksLikeName = word.length <= 4 || /\d/.test(word) || (position > 0 && /^\p{Lu}/u.test(word));
  const isJoined = tokens.slice(position + 1, position + 2).some(({ text }) => /^(vs|dan|and|atau|or)$/i.test(text));
  return (
    !hasStocks ||
    fillers < 2 ||
    unknown > MOST_PASSED_OVER ||
    looksLikeName ||
    isJoined ||
    leadingWords().has(before) ||
    weightyWords().has(word.toLowerCase())
  );
}

/** What an unknown word may be a slip for. In a sentence, no ticker is guessed by its spelling. */
function meantBy(word: string, { tokens }: Question, vocabulary: Vocabulary): string | undefined {
  if (word.length <= 4 && !/\d/.test(word)) return undefined;
  if (isOrdinary(word.toLowerCase())) return undefined;
  const isSentence = tokens.some(({ kind }) => kind === "filler");
  const names = [
    ...vocabulary.lists.map(({ name }) => name),
    ...vocabulary.universes.keys(),
    ...Object.keys(vocabulary.studies),
    "portofolio",
    "markowitz",
  ];
  const close = nearest(word, [
    ...names,
    ...(isSentence ? [] : [HOME_INDEX.name, ...vocabulary.tickers()]),
    ...vocabulary.companies.keys(),
  ]);
  return close && (vocabulary.universes.get(close) ?? vocabulary.companies.get(close) ?? close);
}

/** Asks about the first token that has several readings or none, with buttons that keep the rest of the sentence. */
function doubtIn(question: Question, vocabulary: Vocabulary, indices: readonly string[]): Reading | undefined {
  for (const [position, token] of question.tokens.entries()) {
    const ask = (code: Code, readings: string[], values?: Values): Reading => {
      const all = readings.map((text) => withToken(question, position, text, vocabulary));
      const drafts = all.flatMap((one) => (one.hasStocks || namedStudy(one) ? [draftOf(one)] : []));
      const note = { code, values: { ...values, quote: quote(token.text) } };
      return {
        kind: "question",
        note,
        drafts:
          drafts.length > 0
            ? drafts
            : [
                ["optimal", question.text("period", "option")],
                ["help", ""],
              ],
      };
    };
    if (token.kind === "mistake") {
      const { code, fixes, values } = token.mistake;
      const isRemoved = /^(tanpa|kecuali|selain|without|except|excluding|non)$/i.test(
        question.tokens[position - 1]?.text ?? "",
      );
      if (code === "mistake-kind" && question.stocks.length > 0 && !isRemoved && fixes.includes("JII"))
        return command("members", question.stocks.join(" "));
      if (code === "mistake-kind" && !isRemoved && question.stocks.length > (/^banks?$/i.test(token.text) ? 0 : 1))
        continue;
      return ask(
        code,
        isRemoved && code === "mistake-kind" ? fixes.filter(isSector).map((name) => `-${name}`) : [...fixes],
        values,
      );
    }
    if (token.kind === "doubtful") {
      const isNamed =
        /^(saham|emiten|bank|kode|ticker)$/i.test(question.tokens[position - 1]?.text ?? "") && token.text.length > 4;
      if (isNamed) return readTokens(withToken(question, position, token.symbol, vocabulary), vocabulary, indices);
      const twin = TWINS.get(token.symbol);
      const readings = [...(twin ? [twin] : []), token.symbol, ...(question.hasStocks ? [""] : [])];
      const values = { symbol: token.symbol, company: vocabulary.nameOf(token.symbol) };
      return twin
        ? ask("mistake-twin", readings, { ...values, ...twinValues(twin) })
        : ask("mistake-word-or-stock", readings, values);
    }
    const isTakenUp = question.tokens[position + 1]?.kind === "mistake" && leadingWords().has(token.text.toLowerCase());
    if (token.kind === "unknown" && !isTakenUp && mayMatter(question, position)) {
      const meant = meantBy(token.text, question, vocabulary);
      const american =
        /^[A-Z]{1,5}$/.test(token.text) && !isOrdinary(token.text.toLowerCase()) ? [americanSymbol(token.text)] : [];
      return meant ? ask("mistake-misspelt", [meant, ""], { meant }) : ask("mistake-unknown-word", ["", ...american]);
    }
  }
  return undefined;
}

/** A sentence without stocks or a study. */
function smallTalk(question: Question, vocabulary: Vocabulary): Reading | undefined {
  if (question.has("help")) return command("help");
  if (question.has("settings")) return command("settings");
  if (question.has("thanks")) return remark("remark-thanks");
  if (question.has("greeting")) return command("start");
  if (question.has("within")) return command(question.tokens.length === 1 ? "lists" : "members");
  // `cuan` or `laba`, with nothing else, may be the stock after all.
  const word =
    question.tokens.length <= 2 && question.tokens.find(({ text }) => vocabulary.isLocal(text.toUpperCase()))?.text;
  if (!word) return undefined;
  const symbol = word.toUpperCase();
  const note: Note = {
    code: "mistake-word-or-stock",
    values: { quote: word, symbol, company: vocabulary.nameOf(symbol) },
  };
  return { kind: "question", note, drafts: [["sharpe", symbol]] };
}

function readTokens(question: Question, vocabulary: Vocabulary, indices: readonly string[]): Reading | undefined {
  const { hasStocks, tokens } = question;
  const study = namedStudy(question);
  const hasCapital = question.options("capital").length > 0;
  const isDoubted = tokens.some(({ kind }) => kind === "mistake" || kind === "doubtful");
  if (question.has("unsupported")) return remark("remark-unsupported", insteadOf(question, indices));
  if (question.has("abroad") && !hasStocks) return remark("remark-abroad", ABROAD);
  if (question.has("forecast")) return remark("remark-forecast", insteadOf(question, indices));
  const asksWhatIs = /^what is$/i.test(
    tokens
      .slice(0, -1)
      .map(({ text }) => text)
      .join(" "),
  );
  if ((question.has("define") || asksWhatIs) && question.stocks.length === 0 && !question.has("members")) {
    const term = tokens
      .find((token) => token.kind === "intent" && /^(beta|treynor|jensen|alfa|alpha)/i.test(token.text))
      ?.text.toLowerCase();
    if (study || !hasStocks) return command("help", term?.startsWith("beta") ? "beta" : (study ?? ""));
    if (question.parts("universe").length > 0) return command("members");
  }
  const asksWhatToHold =
    !hasStocks &&
    !study &&
    (hasCapital ||
      (question.has("verdict") && !isDoubted && tokens.some(({ text }) => /^(saham|stock|invest)/i.test(text))));
  const asksOfThePast =
    study !== undefined &&
    study !== "price" &&
    study !== "portfolio" &&
    (hasStocks || study !== "optimal" || !hasCapital);
  if (asksWhatToHold || (question.has("advice") && !asksOfThePast))
    return remark("remark-no-advice", insteadOf(question, indices));
  if (
    !hasStocks &&
    !study &&
    !isDoubted &&
    question.parts("period", "option").length === 0 &&
    !question.has("compare")
  ) {
    const talk = smallTalk(question, vocabulary);
    if (talk || !tokens.some(({ kind }) => kind === "unknown")) return talk;
  }
  const doubt = doubtIn(question, vocabulary, indices);
  if (doubt) return doubt;

  const draft = draftOf(question);
  // `kalau beli BBCA 2020` means since then more often than in that year alone.
  const [period] = question.parts("period");
  if (question.has("advice") && period && /^\d{4}$/.test(period.text))
    return {
      kind: "question",
      note: { code: "mistake-since-or-in", values: { quote: period.text } },
      drafts: [[draft[0], draft[1].replace(period.text, `since ${period.text}`)], draft],
    };
  return {
    kind: "command",
    draft: hasStocks || study || question.has("compare") ? draft : ["optimal", draft[1]],
    passedOver: tokens.flatMap(({ kind, text }) => (kind === "unknown" ? text : [])),
  };
}

/** Finds the question in a message without a slash. `indices` are those to offer. Undefined if nothing in it is understood. */
export function readSentence(text: string, vocabulary: Vocabulary, indices: readonly string[]): Reading | undefined {
  const alert = alertInSentence(normalise(text));
  if (alert) return remark("remark-alert", [["alert", alert]]);
  const tokens = tokensOf(text, vocabulary);
  return tokens.length > 0 && tokens.length <= MOST_TOKENS
    ? readTokens(new Question(tokens), vocabulary, indices)
    : undefined;
}

/** The text as the part of a command that a question asked for. Undefined if it is anything else, such as a new question. */
export function readAnswer(
  text: string,
  asked: "capital" | "period" | "stocks" | "side",
  vocabulary: Vocabulary,
): string | undefined {
  const question = new Question(
    tokensOf(asked === "capital" && /^\d[\d.,]{5,}$/.test(text.trim()) ? `rp${text.trim()}` : text, vocabulary),
  );
  const isAnswer = {
    capital: !question.hasStocks && question.parts("period").length === 0,
    period: !question.hasStocks && question.options("capital").length === 0,
    stocks: question.hasStocks,
    side: true,
  }[asked];
  const said = question.tokens.flatMap((token) =>
    token.kind === "part" || token.kind === "mistake" ? token.text : [],
  );
  const isPlain = question.tokens.every((token) =>
    token.kind === "intent"
      ? token.intent === "thanks" || token.intent === "compare"
      : token.kind !== "unknown" && token.kind !== "doubtful",
  );
  const hasMistakenKind = question.tokens.some(
    (token) => token.kind === "mistake" && token.mistake.code === "mistake-kind",
  );
  return isAnswer && isPlain && said.length > 0 && !(hasMistakenKind && asked !== "stocks")
    ? said.join(" ")
    : undefined;
}
