import { toDay } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { Problem } from "../../common/problem.ts";
import { DEMO } from "../../data/demo/market.ts";
import { fittedGrowth, holdingsGrowth } from "../../report/growth-lines.ts";
import { quote } from "../../request/parse.ts";
import type { Request } from "../../request/request.ts";
import { hasStocks, plainRequest, withOptions, withUniverse } from "../../request/request.ts";
import type { Suggestion } from "../../request/suggestion.ts";
import { RequestProblem, suggestionsOf } from "../../request/suggestion.ts";
import { rangeOfFiles, rangeOfPeriod } from "../../sample/period.ts";
import type { Answer } from "../../service/answer.ts";
import type { Chat } from "../../service/chat.ts";
import { readCommandLine } from "../../service/command-line.ts";
import { parseWithHoldings } from "../../service/holdings/in-studies.ts";
import { runStudy, studyContext, withStocksOfFiles } from "../../service/run-study.ts";
import { isStudy, STUDIES } from "../../service/studies.ts";
import type { ModelsOutcome } from "../../studies/models.ts";
import type { OptimalOutcome } from "../../studies/optimal/optimal.ts";
import type { SharpeOutcome } from "../../studies/sharpe.ts";
import { startOf } from "./choices.ts";
import type { Session } from "./session.ts";
import type { Shown, View } from "./shown.ts";

const EARLIEST = toDay(2010, 1, 1);

/** A study that has no view of its own is shown as the chat shows it. */
function viewOf(answer: Answer, chat: Chat): View {
  const { request: fixed, result, listingOf } = answer;
  const nameOf = (symbol: string) => listingOf?.(symbol)?.name ?? result.foreign?.[symbol]?.name ?? "";
  const names = Object.fromEntries(Object.keys(result.stocks ?? {}).map((one) => [one, nameOf(one)]));
  // An answer holds all of its study's outcome, under a type that hides it.
  const outcome: unknown = answer;
  if (fixed.command === "optimal") {
    const optimum = outcome as OptimalOutcome;
    const growth = optimum.result.portfolio ? fittedGrowth(optimum) : undefined;
    return { view: "portfolio", fixed, names, result: optimum.result, growth, frontier: optimum.fit.frontier() };
  }
  if (fixed.command === "models") {
    const { result, days, values } = outcome as ModelsOutcome;
    return { view: "rules", fixed, names, result, days, values };
  }
  if ("ranking" in result) return { view: "stocks", fixed, names, result: (outcome as SharpeOutcome).result };
  return { view: "reply", message: answer.reply(chat.locale) };
}

/** What the controls need to know of a request, whether or not it has a result. */
async function settingOf(chat: Chat, request: Request): Promise<Pick<Shown, "period" | "currency">> {
  const { market, files, defaultPeriod } = await studyContext(chat, request);
  const [{ period, universes, symbols }] = request.sides;
  const ofFiles = period ? undefined : rangeOfFiles(files, symbols, market.exchange.indices[0].symbol);
  const recorded = universes.map((name) => market.reference.indices.get(name)?.lists[0].from ?? EARLIEST);
  const from = Math.max(
    EARLIEST,
    ...recorded,
    request.options.rf === undefined && market.exchange === HOME ? (market.reference.rates.days[0] ?? 0) : 0,
  );
  const asked = ofFiles ?? rangeOfPeriod(period ?? defaultPeriod, market.today);
  return { period: { asked, possible: { from, to: market.today } }, currency: market.exchange.currency };
}

async function showHoldings(chat: Chat, text: string): Promise<Shown> {
  const [{ dayAsked, holdingsOf }, { todayOf }, { holdingsReply }] = await Promise.all([
    import("../../service/holdings/show-holdings.ts"),
    import("../../service/holdings/own-record.ts"),
    import("../../report/replies/holdings.ts"),
  ]);
  const outcome = await holdingsOf(chat, dayAsked(text, todayOf(chat)));
  const { marketName, currency } = outcome.result;
  const message = holdingsReply(outcome, chat.locale);
  return { view: "holdings", message, marketName, currency, ...holdingsGrowth(outcome), hasWorkbook: true };
}

const isOnPage = (name?: string) => name === "holdings" || (isStudy(name) && !STUDIES[name].usesStatements);

function problemView(problem: Problem, request?: Request): Shown {
  const { note, details, kind } = problem;
  const own = suggestionsOf(problem).filter(
    (one) => isOnPage(one.request.command) && one.label?.code !== "offer-retry",
  );
  const lacksHost = note.code.startsWith("page-") && request && isStudy(request.command) && !request.holdings;
  const demo: Suggestion[] = lacksHost ? [{ request: withUniverse(request, DEMO), label: { code: "offer-demo" } }] : [];
  return { view: "problem", note, details, mayPass: kind === "upstream", suggestions: [...own, ...demo] };
}

/** Runs a command as the chat would. Text without a command is taken for `/optimal`. */
export async function show(session: Session, chat: Chat, text: string): Promise<Shown> {
  const known: Pick<Shown, "request" | "period" | "currency"> = {};
  try {
    const { name, word, rest } = readCommandLine(text) ?? { name: "optimal", word: "", rest: text };
    if (!name) throw (await import("../../service/help.ts")).unknownCommand({ word, rest });
    if (!isOnPage(name)) throw new RequestProblem("page-chat-only", { quote: quote(`/${word}`) }, [startOf(chat)]);
    if (name === "holdings") known.request = plainRequest(name, rest || undefined);
    if (name === "holdings" || (STUDIES[name].takesHoldings && chat.held.length > 0)) await session.loadTrades();
    if (name === "holdings") return { ...known, ...(await showHoldings(chat, rest)) };

    const request = withStocksOfFiles(chat, await parseWithHoldings(chat, name, rest));
    known.request = request;
    Object.assign(known, await settingOf(chat, request));
    // The capital keeps its currency, whichever stocks are added.
    if (request.options.capital && known.currency !== HOME.currency)
      known.request = withOptions(request, { currency: known.currency });
    if (!request.sides.every(hasStocks)) return { ...known, view: "empty" };
    if (STUDIES[name].takesSides && request.sides.length === 1)
      throw new RequestProblem("page-chat-only", { quote: quote(text) }, [{ ...request, command: "optimal" }]);
    const answer = await runStudy(chat, request);
    // `3y` ends with the latest prices, which may be older than today.
    const used = answer.request.sides[0].period;
    if (known.period && used?.kind === "range" && request.sides[0].period?.kind !== "range") known.period.asked = used;
    return {
      ...known,
      ...viewOf(answer, chat),
      suggestions: answer.suggestions,
      hasWorkbook: Boolean(answer.workbook),
    };
  } catch (error) {
    if (error instanceof Problem) return { ...known, ...problemView(error, known.request) };
    throw error;
  }
}
