import { HOME } from "../common/exchanges.ts";
import { isStock } from "../common/symbols.ts";
import type { FetchHooks } from "../data/cache/cached-source.ts";
import { lastFinishedDay } from "../data/clock.ts";
import { DEMO, demoMarket, isDemoSymbol } from "../data/demo/market.ts";
import { fileSource, type UserFile } from "../data/file-source.ts";
import type { Market } from "../data/market.ts";
import { bySymbol } from "../data/market.ts";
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
import { fetchHooks } from "./fetch-hooks.ts";
import type { Home } from "./home-market.ts";
import { homeOf } from "./home-market.ts";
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
  if (simulated.length === 0) return false;
  if (simulated.length === names.length && (request.options.currency ?? HOME.currency) === HOME.currency) return true;
  throw new RequestProblem("demo-with-real", {}, [
    request.holdings
      ? plainRequest(request.command)
      : withOptions(withUniverse(request, DEMO), { currency: undefined }),
  ]);
}

const filesFor = (chat: Chat, { options }: Request) =>
  options.source === "yahoo" && chat.host.online ? [] : chat.files;

/** Without `home`, it is Jakarta, and each symbol trades where its form says. */
export function contextFor(
  chat: Chat,
  request: Request,
  hooks = fetchHooks(chat),
  home: Home = { exchange: HOME },
): StudyContext {
  const { host, profile } = chat;
  const defaultPeriod = profile.period ? readPeriod(profile.period) : DEFAULT_PERIOD;
  if (isDemo(chat, request)) return { market: demoMarket(host.reference()), files: [], defaultPeriod };
  const { exchange, exchanges } = home;
  const files = filesFor(chat, request);
  const behind = bySymbol(host.source(hooks, exchange), exchanges);
  const market = {
    ...home,
    reference: host.reference(),
    source: files.length > 0 ? fileSource(files, behind, request.options.source === "files" || !host.online) : behind,
    demo: false,
    online: host.online,
    today: lastFinishedDay(exchange, host.now()),
    maxSymbols: host.limits.maxSymbols,
    reserve: chat.caller.reserve,
  };
  return { market, files, defaultPeriod };
}

/** The context in the market that the request's symbols call for. */
export async function studyContext(chat: Chat, request: Request, hooks = fetchHooks(chat)): Promise<StudyContext> {
  if (!STUDIES[request.command].options.includes("source") || isDemo(chat, request))
    return contextFor(chat, request, hooks);
  const own = [
    ...filesFor(chat, request).flatMap((file) => (file.span ? file.symbols : [])),
    ...(chat.host.folderSymbols ?? []),
  ];
  return contextFor(chat, request, hooks, await homeOf(chat, request, own, hooks));
}

const isAbroad = ({ exchange, isMixed }: Market) => exchange !== HOME || isMixed === true;

/** Takes in any lists that have been renewed, if the request could use them. */
export async function loadIndices({ host }: Chat, { command, sides }: Request): Promise<void> {
  const names = sides.flatMap((side) => side.universes).filter((name) => host.reference().indices.has(name));
  if (names.length > 0 || command === "members") await host.renewals?.load(names);
}

export async function runStudy(chat: Chat, request: Request, hooks?: FetchHooks): Promise<Answer> {
  await loadIndices(chat, request);
  const { command, options } = request;
  const { options: taken, run } = STUDIES[command];
  const context = await studyContext(chat, request, hooks);
  const hasCapital = [request, ...request.sides].some((one) => one.options?.capital !== undefined);
  // A chat's fees are those of its Indonesian broker. Money keeps its currency, whichever stocks a button drops.
  if (isAbroad(context.market))
    return run(hasCapital ? withOptions(request, { currency: context.market.exchange.currency }) : request, context);
  const paysFees = taken.includes("fees") && (!taken.includes("capital") || hasCapital);
  return run(paysFees ? withOptions(request, { fees: options.fees ?? chat.profile.fees }) : request, context);
}
