import type { Exchange } from "../common/exchanges.ts";
import { exchangeOf, HOME, isStock } from "../common/exchanges.ts";
import { Problem } from "../common/problem.ts";
import type { FetchHooks } from "../data/cache/cached-source.ts";
import { lastFinishedDay } from "../data/clock.ts";
import { DEMO, demoMarket, isDemoSymbol } from "../data/demo/market.ts";
import { fileSource, type UserFile } from "../data/file-source.ts";
import { EMPTY_REFERENCE } from "../data/reference/reference.ts";
import { readPeriod } from "../request/period.ts";
import {
  DEFAULT_PERIOD,
  hasStocks,
  namedSymbols,
  plainRequest,
  type Request,
  withOptions,
  withUniverse,
} from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { StudyContext } from "../sample/scope.ts";
import type { Answer } from "./answer.ts";
import type { Chat } from "./chat.ts";
import { countNewSymbols } from "./stored/usage.ts";
import { STUDIES } from "./studies.ts";

/** A folder larger than this is a market to choose from, not a list of stocks. */
const LARGEST_FOLDER_AS_LIST = 100;

/** The newest file's stocks if it has several; otherwise those of all the files that came one stock at a time. */
function stocksInFiles(files: readonly UserFile[], all: boolean): string[] {
  const lists = files.map((file) => file.symbols.filter(isStock)).filter((symbols) => symbols.length > 0);
  const newest = lists.at(-1) ?? [];
  return all ? lists.flat() : newest.length > 1 ? newest : lists.filter((symbols) => symbols.length === 1).flat();
}

/** With no stocks typed, the files' are used. */
export function withStocksOfFiles(chat: Chat, request: Request): Request {
  const { command, sides, options } = request;
  const study = STUDIES[command];
  if (
    sides.some(hasStocks) ||
    study.takesHoldings ||
    study.latestOnly ||
    !study.options.includes("source") ||
    options.source === "yahoo"
  )
    return request;
  const { folderSymbols = [], filesGiven = false } = chat.host;
  const priced = chat.files.filter((file) => file.span);
  const statements = study.usesStatements ? chat.files.filter((file) => !file.span) : [];
  const choices = [
    stocksInFiles(statements, filesGiven),
    stocksInFiles(priced, filesGiven),
    folderSymbols.length <= LARGEST_FOLDER_AS_LIST ? folderSymbols.filter(isStock) : [],
    study.takesIndices ? priced.flatMap((file) => file.symbols.filter((symbol) => symbol.startsWith("^"))) : [],
  ];
  const symbols = [...new Set(choices.find((choice) => choice.length > 0))];
  return { ...request, sides: sides.map((side) => ({ ...side, symbols })) };
}

function isDemo(chat: Chat, request: Request): boolean {
  const inFiles = (symbol: string) =>
    chat.files.some((file) => file.symbols.includes(symbol)) || chat.host.folderSymbols?.includes(symbol);
  const names = request.sides.flatMap((side) => [...side.universes, ...namedSymbols(side).filter(isStock)]);
  const simulated = names.filter((name) => name === DEMO || (isDemoSymbol(name) && !inFiles(name)));
  if (simulated.length === 0 || simulated.length === names.length) return simulated.length > 0;
  throw new RequestProblem("demo-with-real", {}, [
    request.holdings ? plainRequest(request.command) : withUniverse(request, DEMO),
  ]);
}

/** The one exchange of the request's stocks. Indices and sectors are the home exchange's. */
export function exchangeFor({ sides }: Request): Exchange {
  const exchanges = new Set(sides.flatMap((side) => [...side.universes, ...namedSymbols(side)].map(exchangeOf)));
  if (exchanges.size > 1) throw new Problem("exchanges-mixed");
  return [...exchanges][0] ?? HOME;
}

/** Counts new symbols against the chat, and shows progress. */
export function fetchHooks({ store, host, caller, locale }: Chat): FetchHooks {
  return {
    admit: (symbols) => countNewSymbols(store, host.limits, host.now(), symbols),
    progress: async (done, total) =>
      caller.progress?.(total > 2 ? locale.text("progress-count", { done, total }) : locale.text("progress")),
  };
}

export function contextFor(chat: Chat, request: Request, hooks = fetchHooks(chat)): StudyContext {
  const { host, profile } = chat;
  const defaultPeriod = profile.period ? readPeriod(profile.period) : DEFAULT_PERIOD;
  if (isDemo(chat, request)) return { market: demoMarket(host.reference()), files: [], defaultPeriod };
  const exchange = exchangeFor(request);
  const files = request.options.source === "yahoo" && host.online ? [] : chat.files;
  const behind = host.source(hooks, exchange);
  const market = {
    exchange,
    reference: exchange === HOME ? host.reference() : EMPTY_REFERENCE,
    source: files.length > 0 ? fileSource(files, behind, request.options.source === "files" || !host.online) : behind,
    demo: false,
    online: host.online,
    today: lastFinishedDay(exchange, host.now()),
    maxSymbols: host.limits.maxSymbols,
    reserve: chat.caller.reserve,
  };
  return { market, files, defaultPeriod };
}

/** Takes in any lists that have been renewed, if the request could use them. */
export async function loadIndices({ host }: Chat, { command, sides }: Request): Promise<void> {
  const names = sides.flatMap((side) => side.universes).filter((name) => host.reference().indices.has(name));
  if (names.length > 0 || command === "members") await host.renewals?.load(names);
}

export async function runStudy(chat: Chat, request: Request, hooks?: FetchHooks): Promise<Answer> {
  await loadIndices(chat, request);
  const { command, options } = request;
  const { options: taken, run } = STUDIES[command];
  const paysFees =
    taken.includes("fees") &&
    (!taken.includes("capital") || [request, ...request.sides].some((one) => one.options?.capital !== undefined));
  const whole = paysFees ? withOptions(request, { fees: options.fees ?? chat.profile.fees }) : request;
  return run(whole, contextFor(chat, whole, hooks));
}
