import { HOME } from "../common/exchanges.ts";
import type { Note } from "../common/note.ts";
import { distinct, formatArguments } from "./format.ts";
import { Mistake } from "./mistake.ts";
import { currencyOfAmount } from "./numbers.ts";
import type { OptionName } from "./options.ts";
import { formatPeriod } from "./period.ts";
import { withPlainPeriods } from "./period-phrases.ts";
import type { Options, Side } from "./request.ts";
import { emptySide, hasStocks, namedSymbols, type Period, type Request, requestOn, withOptions } from "./request.ts";
import { type Part, scan } from "./scan.ts";
import { RequestProblem } from "./suggestion.ts";
import { validate } from "./validate.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { normalise } from "./words.ts";

const LONGEST_QUOTE = 40;
/** How many further mistakes a suggestion may fix on its way to a valid command. */
const MOST_REPAIRS = 8;

const addOnce = <T>(items: T[], item: T) => items.includes(item) || items.push(item);

function joined(first: Period, second: Period): Period {
  if (first.kind !== "range" || second.kind !== "range") return second;
  return { kind: "range", from: Math.min(first.from, second.from), to: Math.max(first.to, second.to) };
}

/** Adds one part to the request, or says why it does not belong there. */
function absorb(request: Request, part: Part, { studies }: Vocabulary): Mistake | undefined {
  const side = request.sides[request.sides.length - 1];
  if ("isLocal" in part) side.local = [...new Set([...(side.local ?? []), part.name])];
  if (part.kind === "versus") request.sides.push(emptySide());
  else if (part.kind === "symbol") addOnce(side.symbols, part.name);
  else if (part.kind === "universe") addOnce(side.universes, part.name);
  else if (part.kind === "removed") addOnce(side.removed, part.name);
  else if (part.kind === "list") addOnce(side.lists, part.list);
  else if (part.kind === "period") {
    if (side.period && formatPeriod(side.period) !== formatPeriod(part.period)) {
      if (!studies[request.command].takesSides)
        return new Mistake("mistake-second-period", [""], { both: formatPeriod(joined(side.period, part.period)) });
      request.sides.push({ ...emptySide(), period: part.period });
    } else side.period = part.period;
  } else if (part.kind === "holding") {
    request.holdings ??= { unit: part.unit, amounts: {} };
    if (request.holdings.unit !== part.unit) return new Mistake("mistake-mixed-units", [part.name]);
    request.holdings.amounts[part.name] = (request.holdings.amounts[part.name] ?? 0) + part.amount;
    addOnce(side.symbols, part.name);
  } else if (part.kind === "option") {
    const commands = Object.keys(studies).filter((name) => studies[name].options.includes(part.name));
    if (!commands.includes(request.command)) {
      const values = { command: request.command, commands: { list: commands.map((command) => `/${command}`) } };
      return new Mistake("mistake-option-elsewhere", [""], values);
    }
    // A comparison's options are first noted by side, and `shareOptions` then finds those that hold for all.
    const bySide = studies[request.command].takesSides && part.name !== "source" && part.name !== "currency";
    if (bySide) side.options ??= {};
    const options = (bySide && side.options) || request.options;
    const earlier = options[part.name];
    if (earlier !== undefined && JSON.stringify(earlier) !== JSON.stringify(part.value)) {
      return new Mistake("mistake-option-twice", [""]);
    }
    Object.assign(options, { [part.name]: part.value });
  }
  return undefined;
}

const isMoney = (part: Part) =>
  (part.kind === "option" && (part.name === "capital" || part.name === "liquid")) ||
  (part.kind === "holding" && part.unit === "money");

/** Money that is written in a currency has the result measured in it, so that rupiah are never taken for dollars. */
function inCurrencyOf(request: Request, amounts: readonly string[], vocabulary: Vocabulary): Request {
  const said = amounts.flatMap((amount) => currencyOfAmount(amount) ?? []);
  if (said.some(({ currency }) => currency !== said[0].currency)) throw new RequestProblem("money-mixed", {}, []);
  const takesOne = vocabulary.studies[request.command].options.includes("currency");
  const currency = takesOne ? (request.options.currency ?? said[0]?.currency) : HOME.currency;
  const other = said.find((one) => one.isSure && one.currency !== currency);
  if (other && currency) {
    const instead = takesOne ? [withOptions(request, { currency: other.currency })] : [];
    throw new RequestProblem("money-two-currencies", { currency, other: other.currency }, instead);
  }
  const isAllLocal = request.sides.flatMap(namedSymbols).every((symbol) => vocabulary.isLocal(symbol));
  return takesOne && currency && !(isAllLocal && currency === HOME.currency)
    ? withOptions(request, { currency })
    : request;
}

const saysWhat = (side: Side) => hasStocks(side) || side.period !== undefined || side.removed.length > 0;

/** An option is its side's own if several sides give it, or if it is a model or goal on a side with only options. */
function shareOptions(request: Request): Request {
  const options = { ...request.options };
  const sides = request.sides.map(({ options: typed = {}, ...side }): Side => {
    const own: Options = {};
    for (const name of Object.keys(typed) as OptionName[]) {
      const several = request.sides.filter((other) => other.options?.[name] !== undefined).length > 1;
      const isRule = (name === "model" || name === "goal") && request.sides.length > 1 && !saysWhat(side);
      Object.assign(several || isRule ? own : options, { [name]: typed[name] });
    }
    return Object.keys(own).length > 0 ? { ...side, options: own } : side;
  });
  return { ...request, sides, options };
}

/** A side with no stocks, or no period, takes them from the first side that has them. */
function inherit(request: Request): Request {
  const typed = request.sides.filter((side) => saysWhat(side) || side.options);
  const stocks = typed.find(hasStocks);
  const period = typed.find((side) => side.period)?.period;
  const sides = typed.map((side) => ({
    ...(hasStocks(side) || !stocks ? side : { ...stocks, removed: [...new Set([...stocks.removed, ...side.removed])] }),
    period: side.period ?? period,
    options: side.options,
  }));
  return { ...request, sides: sides.length > 0 ? sides : [emptySide()] };
}

/** A command and the text after it, which may not parse. */
type Draft = [command: string, text: string];

/** The first fault in a draft, and the drafts that might do in its place. */
interface Fault {
  note: Note;
  drafts: Draft[];
}

const toDraft = (request: Request): Draft => [request.command, formatArguments(request)];

function parseDraft([command, text]: Draft, vocabulary: Vocabulary): Request | Fault {
  const syntax = vocabulary.studies[command];
  const request: Request = { command, sides: [emptySide()], options: {} };
  const amounts: string[] = [];
  let shortWord: Fault | undefined;
  for (const [part, { start, end }] of scan(text, vocabulary, syntax.takesHoldings === true)) {
    const mistake = part instanceof Mistake ? part : absorb(request, part, vocabulary);
    if (!(part instanceof Mistake) && isMoney(part)) amounts.push(text.slice(start, end).replace(/^[^\d$]*[:=]/, ""));
    const typed = text.slice(start, end);
    if (
      !(part instanceof Mistake) &&
      part.kind === "symbol" &&
      /^[a-z]{1,2}$/i.test(typed) &&
      typed !== part.name &&
      !vocabulary.isLocal(part.name)
    ) {
      const values = { quote: typed, symbol: part.name, company: vocabulary.nameOf(part.name) };
      shortWord ??= {
        note: { code: "mistake-word-or-stock", values },
        drafts: ["", part.name].map((fix) => [command, text.slice(0, start) + fix + text.slice(end)]),
      };
    }
    if (!mistake) continue;
    const drafts = mistake.fixes.map((fix): Draft => [command, text.slice(0, start) + fix + text.slice(end)]);
    if (typeof mistake.values.both === "string") {
      request.sides[request.sides.length - 1].period = undefined;
      drafts.unshift([command, `${formatArguments(request)} ${mistake.values.both}${text.slice(end)}`]);
    }
    return {
      note: { code: mistake.code, values: { ...mistake.values, quote: quote(text.slice(start, end)) } },
      drafts,
    };
  }
  // Beside Jakarta's stocks, `v` is likelier to be a word than Visa.
  const hasLocal = request.sides.some((side) => side.universes.length > 0 || side.symbols.some(vocabulary.isLocal));
  if (shortWord && hasLocal) return shortWord;
  try {
    return validate(inCurrencyOf(inherit(shareOptions(request)), amounts, vocabulary), syntax);
  } catch (error) {
    if (!(error instanceof RequestProblem)) throw error;
    return { note: error.note, drafts: error.suggestions.map((one) => toDraft(one.request)) };
  }
}

/** One of a fault's drafts as a request, with any further faults given their first fix. Nothing if that leads nowhere. */
function repaired(fault: Fault, choice: number, vocabulary: Vocabulary): Request | undefined {
  let draft = fault.drafts[choice];
  for (let repairs = 0; draft && repairs <= MOST_REPAIRS; repairs++) {
    const next = parseDraft(draft, vocabulary);
    if ("command" in next) return next;
    // The same mistake again gets the same reading.
    draft = next.drafts[next.note.code === fault.note.code ? choice : 0] ?? next.drafts[0];
  }
  return undefined;
}

/** What someone typed, cut to a length that a message can hold. */
export function quote(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join("")}…` : text;
}

/** Reads what follows a study's command. A problem quotes the first mistake, and suggests only valid requests. */
export function parse(command: string, text: string, vocabulary: Vocabulary): Request {
  const parsed = parseDraft([command, withPlainPeriods(normalise(text), vocabulary)], vocabulary);
  if ("command" in parsed) return parsed;
  const requests = distinct(parsed.drafts.flatMap((_, choice) => repaired(parsed, choice, vocabulary) ?? []));
  throw new RequestProblem(
    parsed.note.code,
    parsed.note.values,
    requests.length > 0 ? requests : [requestOn(command, {})],
  );
}
