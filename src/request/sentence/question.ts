import { isForeign, isStock } from "../../common/symbols.ts";
import type { OptionName } from "../options.ts";
import type { Part } from "../scan.ts";
import type { Intent } from "./phrases.ts";
import type { Token } from "./tokens.ts";

/** A command and the text after it. */
export type Draft = [command: string, text: string];

/** What a sentence's tokens come to. */
export class Question {
  readonly tokens: readonly Token[];
  readonly #intents: Set<Intent>;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    this.#intents = new Set(tokens.flatMap((token) => (token.kind === "intent" ? token.intent : [])));
  }

  has(...intents: Intent[]): boolean {
    return intents.some((intent) => this.#intents.has(intent));
  }

  parts(...kinds: Part["kind"][]): { part: Part; text: string }[] {
    return this.tokens.flatMap((token) => (token.kind === "part" && kinds.includes(token.part.kind) ? token : []));
  }

  /** Those parts as they would stand in a command. */
  text(...kinds: Part["kind"][]): string {
    return this.parts(...kinds)
      .map(({ text }) => text)
      .join(" ");
  }

  /** The stocks that are named one by one. The market is not among them. */
  get stocks(): string[] {
    return [
      ...new Set(this.parts("symbol").flatMap(({ part }) => ("name" in part && isStock(part.name) ? part.name : []))),
    ];
  }

  get hasStocks(): boolean {
    return this.parts("symbol", "universe", "list", "holding").length > 0;
  }

  options(...names: OptionName[]): string[] {
    return this.parts("option").flatMap(({ part, text }) =>
      part.kind === "option" && names.includes(part.name) ? text : [],
    );
  }
}

/** The studies that one word is enough to ask for, the most particular first. */
const NAMED = ["models", "backtest", "regime", "screen", "fundamental", "risk"] as const;
const OF_AN_OPTIMUM: OptionName[] = ["model", "goal", "method", "max", "maxsector", "top", "resample", "beta"];

/** The study that the sentence asks for in so many words, if it does. */
export function namedStudy(question: Question): string | undefined {
  const named = NAMED.find((name) => question.has(name));
  if (named) return named;
  const isMany = question.parts("universe", "list").length > 0 || question.stocks.length > 1;
  const measures = (["sharpe", "treynor", "jensen"] as const).filter((name) => question.has(name));
  if (question.parts("holding").length > 0)
    return question.has("risky") && measures.length === 0 ? "risk" : "portfolio";
  if (
    question.has("optimal", "index") ||
    (question.options(...OF_AN_OPTIMUM).length > 0 && (isMany || measures.length === 0))
  )
    return "optimal";
  if (question.has("portfolio") && isMany) return "optimal";
  if (question.has("members") && measures.length === 0) return "members";
  // Each ranking shows all three indices, so naming several asks for the usual one.
  const isOnlyIndex = measures.length > 0 && !question.tokens.some(({ text }) => /^sharpe/i.test(text));
  if (measures.length > 0) return isOnlyIndex ? measures[measures.length - 1] : "sharpe";
  if (question.has("risky") || question.options("level").length > 0) return "risk";
  if (question.has("price")) return "price";
  return question.has("portfolio") ? "portfolio" : undefined;
}

/** The study that the stocks themselves suggest. */
function impliedStudy(question: Question): string {
  const isUniverse = question.parts("universe", "list").length > 0;
  const hasPeriod = question.parts("period").length > 0;
  const asksIfIn =
    question.stocks.length > 0 &&
    isUniverse &&
    question.tokens.some(({ text }) => /^(in|di|ada)$/i.test(text)) &&
    !question.has("verdict", "compare");
  if ((question.has("within") && (isUniverse || question.stocks.length > 0) && !question.has("verdict")) || asksIfIn)
    return "members";
  // `kalau taruh 10 juta di BBCA` asks how the stock did, and not for its weight.
  const isAboutOne =
    !isUniverse && question.stocks.length === 1 && question.tokens.some(({ kind }) => kind === "filler");
  if (question.options("capital", "fees").length > 0 && !isAboutOne) return "optimal";
  if (question.has("today") && !hasPeriod) return "price";
  const asksWhich =
    question.has("verdict") && question.tokens.some(({ text }) => /^(saham|stocks?|emiten)/i.test(text));
  return isUniverse && !asksWhich ? "optimal" : "sharpe";
}

/** The sides of a comparison: its periods, its universes or its rules, whichever there are several of. */
function comparison(question: Question): string | undefined {
  const rules = [...(question.has("index") ? ["model=index"] : []), ...question.options("model", "goal")];
  const [periods, universes] = [question.parts("period"), question.parts("universe", "list")].map((parts) => [
    ...new Set(parts.map(({ text }) => text)),
  ]);
  const isAsked =
    question.has("compare") ||
    question.parts("versus").length > 0 ||
    question.tokens.some(({ text }) => /^(atau|or)$/i.test(text));
  const others = question
    .parts("option")
    .map(({ text }) => text)
    .filter((text) => !rules.includes(text))
    .join(" ");
  const stocks = [...question.stocks, question.text("removed")].join(" ");
  if (periods.length > 1 && universes.length > 1)
    return question.tokens.flatMap((token) => (token.kind === "part" ? token.text : [])).join(" ");
  if (periods.length > 1 && isAsked)
    return `${universes.join(" ")} ${stocks} ${rules.join(" ")} ${others} ${periods.join(" vs ")}`;
  if (universes.length > 1 && isAsked)
    return `${periods.join(" ")} ${rules.join(" ")} ${others} ${universes.map((name) => `${name} ${stocks}`).join(" vs ")}`;
  const named = `${universes.join(" ")} ${stocks} ${periods.join(" ")} ${others}`;
  const sameKind =
    rules.filter((rule) => /^model/.test(rule)).length > 1 || rules.filter((rule) => /^goal/.test(rule)).length > 1;
  if (rules.length > 0 && (isAsked || sameKind) && (rules.length > 1 || question.parts("versus").length > 0)) {
    const all = rules.length > 1 ? rules : ["model=index", ...rules];
    const sides = all.map((rule) => (/^goal/.test(rule) ? `model=index ${rule}` : `${rule} goal=sharpe`));
    return `${named} ${sides.join(" vs ")}`;
  }
  return undefined;
}

/** The command that the sentence comes to. */
export function draftOf(question: Question): Draft {
  const named = namedStudy(question);
  const sides =
    (named === undefined || named === "optimal" || question.parts("period").length > 1) && comparison(question);
  if (sides) return ["compare", sides];
  // With no other word, `BBCA vs BBRI` is the comparison as typed.
  if (
    question.parts("versus").length > 0 &&
    question.tokens.every(({ kind }) => kind === "part") &&
    question.stocks.length === question.parts("symbol").length
  )
    return ["compare", question.tokens.map(({ text }) => text).join(" ")];
  const command = named ?? (question.has("compare") && !question.hasStocks ? "compare" : impliedStudy(question));
  const isAbout = command === "members" && question.stocks.length > 0;
  // Every result has the market beside it, so a sentence that compares with it names no further stock.
  const hasOthers = question.stocks.length + question.parts("universe", "list", "holding").length > 0;
  const keepsMarket =
    !hasOthers ||
    command === "price" ||
    (command === "sharpe" &&
      !question.has("compare", "verdict") &&
      question.parts("versus").length === 0 &&
      !question.tokens.some(({ text }) => /^terhadap$/i.test(text)));
  const kept = question
    .parts("symbol", "universe", "list", "holding", "removed", "period", "option")
    .filter(({ part }) =>
      part.kind === "symbol"
        ? isStock(part.name) || isForeign(part.name) || keepsMarket
        : !(isAbout && part.kind === "universe"),
    );
  return [command, kept.map(({ text }) => text).join(" ")];
}
