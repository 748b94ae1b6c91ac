import { Problem } from "../common/problem.ts";
import { Mistake } from "./mistake.ts";
import { OPTIONS } from "./options.ts";
import { spellPeriod } from "./period.ts";
import {
  emptySide,
  hasStocks,
  type Period,
  type Request,
  STUDIES,
  type StudyName,
  type Vocabulary,
} from "./request.ts";
import { type Part, scan } from "./scan.ts";
import { spell } from "./spell.ts";
import { validate } from "./validate.ts";
import { normalise } from "./words.ts";

const LONGEST_QUOTE = 40;
/** How many further mistakes a suggestion may mend on its way to a valid command. */
const MOST_REPAIRS = 8;

const addOnce = <T>(items: T[], item: T) => items.includes(item) || items.push(item);

function joined(first: Period, second: Period): Period {
  if (first.kind !== "range" || second.kind !== "range") return second;
  return { kind: "range", from: Math.min(first.from, second.from), to: Math.max(first.to, second.to) };
}

/** Adds one part to the request, or says why it does not belong there. */
function absorb(request: Request, part: Part): Mistake | undefined {
  const side = request.sides[request.sides.length - 1];
  if (part.kind === "versus") request.sides.push(emptySide());
  else if (part.kind === "symbol") addOnce(side.symbols, part.name);
  else if (part.kind === "universe") addOnce(side.universes, part.name);
  else if (part.kind === "removed") addOnce(side.removed, part.name);
  else if (part.kind === "list") addOnce(side.lists, part.list);
  else if (part.kind === "period") {
    if (side.period && spellPeriod(side.period) !== spellPeriod(part.period)) {
      const fixes = request.command === "compare" ? [`vs ${spellPeriod(part.period)}`] : [""];
      return new Mistake("mistake-second-period", fixes, { both: spellPeriod(joined(side.period, part.period)) });
    }
    side.period = part.period;
  } else if (part.kind === "holding") {
    request.holdings ??= { unit: part.unit, amounts: {} };
    if (request.holdings.unit !== part.unit) return new Mistake("mistake-mixed-units", [part.name]);
    request.holdings.amounts[part.name] = (request.holdings.amounts[part.name] ?? 0) + part.amount;
    addOnce(side.symbols, part.name);
  } else if (part.kind === "option") {
    const { commands } = OPTIONS[part.name];
    if (!commands.includes(request.command)) {
      const values = { command: request.command, commands: { list: commands.map((command) => `/${command}`) } };
      return new Mistake("mistake-option-elsewhere", [""], values);
    }
    const earlier = request.options[part.name];
    if (earlier !== undefined && JSON.stringify(earlier) !== JSON.stringify(part.value)) {
      return new Mistake("mistake-option-twice", [""]);
    }
    Object.assign(request.options, { [part.name]: part.value });
  }
  return undefined;
}

/** A side with no stocks, or no period, takes them from the first side that has them. */
function inherit(request: Request): Request {
  const typed = request.sides.filter((side) => hasStocks(side) || side.period || side.removed.length > 0);
  const stocks = typed.find(hasStocks);
  const period = typed.find((side) => side.period)?.period;
  const sides = typed.map((side) => ({
    ...(hasStocks(side) || !stocks ? side : { ...stocks, removed: [...new Set([...stocks.removed, ...side.removed])] }),
    period: side.period ?? period,
  }));
  return { ...request, sides: sides.length > 0 ? sides : [emptySide()] };
}

/** Parses, with offers that are not yet known to be valid. */
function parseOnce(command: StudyName, text: string, vocabulary: Vocabulary): Request {
  const request: Request = { command, sides: [emptySide()], options: {} };
  for (const [part, { start, end }] of scan(text, vocabulary, command === "portfolio")) {
    const mistake = part instanceof Mistake ? part : absorb(request, part);
    if (!mistake) continue;
    const replaced = (fix: string) => `/${command} ${text.slice(0, start)}${fix}${text.slice(end)}`;
    const offers = mistake.fixes.map((fix) => ({ command: replaced(fix) }));
    if (typeof mistake.values.both === "string" && command !== "compare") {
      const before = { ...request, sides: request.sides.map((side) => ({ ...side })) };
      before.sides[before.sides.length - 1].period = undefined;
      offers.unshift({ command: `${spell(before)} ${mistake.values.both}${text.slice(end)}` });
    }
    throw new Problem(mistake.code, { ...mistake.values, quote: quote(text.slice(start, end)) }, { offers });
  }
  const whole = inherit(request);
  validate(whole);
  return whole;
}

/** One of the offers in its plainest spelling, further mistakes mended by their first fix; nothing if that leads nowhere. */
function mended(problem: Problem, choice: number, vocabulary: Vocabulary): string | undefined {
  let text: string | undefined = problem.offers[choice].command;
  for (let repairs = 0; text && repairs <= MOST_REPAIRS; repairs++) {
    const [name, ...rest]: string[] = text.slice(1).split(" ");
    const command = STUDIES.find((study) => study === name);
    try {
      return command && spell(parseOnce(command, rest.join(" "), vocabulary));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      // The same mistake again gets the same reading.
      text = (error.offers[error.note.code === problem.note.code ? choice : 0] ?? error.offers[0])?.command;
    }
  }
  return undefined;
}

/** What someone typed, cut to a length that a message can hold. */
export function quote(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join("")}…` : text;
}

/** Reads what follows a command. A Problem quotes the first mistake, and offers only commands that parse. */
export function parse(command: StudyName, text: string, vocabulary: Vocabulary): Request {
  try {
    return parseOnce(command, normalise(text), vocabulary);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const commands = new Set(error.offers.flatMap((_, choice) => mended(error, choice, vocabulary) ?? []));
    const offers = (commands.size > 0 ? [...commands] : [`/${command}`]).map((valid) => ({ command: valid }));
    throw new Problem(error.note.code, error.note.values, { offers });
  }
}

/** The command that text without one most plainly asks for; nothing if it names no stock that we know. */
export function guessCommand(text: string, vocabulary: Vocabulary): StudyName | undefined {
  const parts = [...scan(normalise(text), vocabulary, true)].map(([part]) => part);
  const kinds = new Set(parts.map((part) => (part instanceof Mistake ? part.code : part.kind)));
  const understood = parts.filter((part): part is Part => !(part instanceof Mistake));
  if (kinds.has("holding")) return "portfolio";
  const known = understood.some(
    (part) => part.kind === "symbol" && (vocabulary.isTicker(part.name) || part.name.startsWith("^")),
  );
  const misspelt = (kinds.has("mistake-company") || kinds.has("mistake-misspelt")) && text.split(/\s+/).length <= 3;
  const many = kinds.has("universe") || kinds.has("list");
  if (!known && !many && !misspelt) return undefined;
  if (kinds.has("versus")) return "compare";
  const optimising = understood.some(
    (part) => part.kind === "option" && !OPTIONS[part.name].commands.includes("sharpe"),
  );
  return many || optimising ? "optimal" : "sharpe";
}
