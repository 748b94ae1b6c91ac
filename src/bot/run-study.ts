import { Problem } from "../common/problem.ts";
import type { Fetching } from "../data/cache/cached-source.ts";
import { DEMO, demoMarket, isDemoSymbol } from "../data/demo/market.ts";
import { fileSource, type HeldFile } from "../data/file-source.ts";
import { realMarket } from "../data/real-market.ts";
import { isStock } from "../data/series.ts";
import { OPTIONS } from "../request/options.ts";
import { readPeriod } from "../request/period.ts";
import { DEFAULT_PERIOD, emptySide, hasStocks, RANKINGS, type Request, withOptions } from "../request/request.ts";
import { spell } from "../request/spell.ts";
import type { StudyContext } from "../studies/steps/context.ts";
import { namedSymbols } from "../studies/steps/selection.ts";
import { countNewSymbols } from "./chat/usage.ts";
import { type Answer, STUDY_TABLE } from "./studies.ts";
import type { Turn } from "./turn.ts";

/** A folder larger than this is a market to choose from, not a list of stocks. */
const LARGEST_FOLDER_AS_LIST = 100;

/** The newest file's stocks if it has several; otherwise those of all the files that came one stock at a time. */
function stocksInFiles(files: readonly HeldFile[], all: boolean): string[] {
  const lists = files.map((file) => file.symbols.filter(isStock)).filter((symbols) => symbols.length > 0);
  const newest = lists.at(-1) ?? [];
  return all ? lists.flat() : newest.length > 1 ? newest : lists.filter((symbols) => symbols.length === 1).flat();
}

/** With no stocks typed, the files' are used. */
export function withStocksOfFiles(turn: Turn, request: Request): Request {
  const { command, sides, options } = request;
  if (sides.some(hasStocks) || command === "portfolio" || command === "members" || options.source === "yahoo")
    return request;
  const { folderSymbols = [], files: given } = turn.parts;
  const priced = turn.files.filter((file) => file.span);
  const statements = command === "fundamental" ? turn.files.filter((file) => !file.span) : [];
  const choices = [
    stocksInFiles(statements, given !== undefined),
    stocksInFiles(priced, given !== undefined),
    folderSymbols.length <= LARGEST_FOLDER_AS_LIST ? folderSymbols.filter(isStock) : [],
    RANKINGS.some((ranking) => ranking === command)
      ? priced.flatMap((file) => file.symbols.filter((symbol) => symbol.startsWith("^")))
      : [],
  ];
  const symbols = [...new Set(choices.find((choice) => choice.length > 0))];
  return { ...request, sides: sides.map((side) => ({ ...side, symbols })) };
}

function isDemo(turn: Turn, request: Request): boolean {
  const inFiles = (symbol: string) =>
    turn.files.some((file) => file.symbols.includes(symbol)) || turn.parts.folderSymbols?.includes(symbol);
  const names = request.sides.flatMap((side) => [...side.universes, ...namedSymbols(side).filter(isStock)]);
  const simulated = names.filter((name) => name === DEMO || (isDemoSymbol(name) && !inFiles(name)));
  if (simulated.length === 0 || simulated.length === names.length) return simulated.length > 0;
  const sides = request.sides.map(({ period }) => ({ ...emptySide(), universes: [DEMO], period }));
  const instead = request.holdings ? "/portfolio" : spell({ ...request, sides });
  throw new Problem("demo-with-real", {}, { offers: [{ command: instead }] });
}

/** Counts new symbols against the chat, and shows progress in the message that will become the answer. */
function fetchingFor(turn: Turn): Fetching {
  const { store, parts, responder, writer } = turn;
  return {
    admit: (symbols) => countNewSymbols(store, parts.limits, parts.now(), symbols),
    progress: (done, total) =>
      responder.progress(total > 2 ? writer.text("progress-count", { done, total }) : writer.text("progress")),
  };
}

export function contextFor(turn: Turn, request: Request, fetching = fetchingFor(turn)): StudyContext {
  const { parts, profile } = turn;
  const defaultPeriod = profile.period ? readPeriod(profile.period) : DEFAULT_PERIOD;
  if (isDemo(turn, request)) return { market: demoMarket(), files: [], defaultPeriod };
  const files = request.options.source === "yahoo" && parts.online ? [] : turn.files;
  const behind = parts.source(fetching);
  const source =
    files.length > 0 ? fileSource(files, behind, request.options.source === "files" || !parts.online) : behind;
  return { market: realMarket(source, parts.now(), parts.online, parts.limits.maxSymbols), files, defaultPeriod };
}

export function runStudy(turn: Turn, request: Request, fetching?: Fetching): Promise<Answer> {
  const { command, options } = request;
  const paysFees = OPTIONS.fees.commands.includes(command) && (command === "backtest" || options.capital !== undefined);
  const whole = paysFees ? withOptions(request, { fees: options.fees ?? turn.profile.fees }) : request;
  return STUDY_TABLE[command](whole, contextFor(turn, whole, fetching));
}
