import { HOME } from "../../common/exchanges.ts";
import { Problem } from "../../common/problem.ts";
import { locked } from "../../common/store.ts";
import { isForeign } from "../../common/symbols.ts";
import { symbolsOf } from "../../common/trade.ts";
import { rebalanceReply } from "../../report/replies/holdings.ts";
import { parse } from "../../request/parse.ts";
import type { Request } from "../../request/request.ts";
import { hasStocks, namedSymbols, plainRequest, withOptions } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import type { Target } from "../../studies/holdings/towards-target.ts";
import { towardsTarget } from "../../studies/holdings/towards-target.ts";
import type { Chat } from "../chat.ts";
import { withSettledSymbols } from "../home-market.ts";
import { onOneScreen } from "../one-screen.ts";
import type { Action, Reply } from "../reply.ts";
import { button, commandButtons } from "../reply.ts";
import { runStudy } from "../run-study.ts";
import { heldSymbols, readLedger, writeLedger } from "../stored/ledger.ts";
import { STUDIES } from "../studies.ts";
import { nothingRecorded, pricesFor, requirePrivate } from "./own-record.ts";

const RULES = ["equal", "minrisk", "parity"] as const;

function askForTarget({ locale }: Chat, request: Request): Reply {
  const rules = RULES.map((goal) => withOptions(request, { goal }));
  const question = [locale.text("rebalance-which"), { code: "/rebalance BBCA:60% TLKM:40% capital=5jt" }];
  return { message: { blocks: [question] }, buttons: commandButtons(rules), incomplete: true };
}

function isJustEqual({ sides: [side], options: { goal, currency, ...others } }: Request): boolean {
  const isPlain = side.universes.length === 0 && !side.period && side.removed.length === 0;
  return goal === "equal" && isPlain && Object.values(others).every((value) => value === undefined);
}

async function targetOf(chat: Chat, request: Request): Promise<Target> {
  const {
    holdings,
    sides: [side],
  } = request;
  if (holdings?.unit === "percent") return { weights: holdings.amounts, unmeasured: [] };
  if (holdings) throw new Problem("rebalance-percent");
  const stocks = hasStocks(side) ? side : { ...side, symbols: heldSymbols(chat.store) };
  const study = withOptions(
    { ...request, command: "optimal", sides: [stocks] },
    { capital: undefined, fees: undefined, currency: namedSymbols(stocks).some(isForeign) ? HOME.currency : undefined },
  );
  // Equal weights need no history, so a late listing has its share too.
  if (isJustEqual(study)) {
    const symbols = namedSymbols(stocks);
    return { weights: Object.fromEntries(symbols.map((symbol) => [symbol, 1 / symbols.length])), unmeasured: [] };
  }
  const { weights = {}, excluded = {} } = (await runStudy(chat, study)).result;
  if (Object.keys(weights).length === 0) throw new RequestProblem("rebalance-no-weights", {}, [study]);
  return { weights, unmeasured: Object.keys(excluded) };
}

/** The lots towards typed weights, a rule's weights, or else the last target. */
export async function rebalanceHoldings(chat: Chat, text: string, action?: Action): Promise<Reply> {
  requirePrivate(chat);
  const { store, locale } = chat;
  const syntax = {
    options: STUDIES.optimal.options.filter((name) => name !== "currency"),
    takesHoldings: true,
    takesPlainStocks: true,
  };
  const vocabulary = { ...chat.vocabulary, studies: { ...STUDIES, rebalance: syntax } };
  const typed = await withSettledSymbols(chat, parse("rebalance", text, vocabulary));
  const { capital, fees = chat.profile.fees ?? HOME.fees, ...rule } = typed.options;
  const { trades, target: last } = readLedger(store);
  const [side] = typed.sides;
  if (heldSymbols(store).length === 0 && !(capital && hasStocks(side))) throw nothingRecorded();
  const isBare = !hasStocks(side) && !side.period && Object.values(rule).every((value) => value === undefined);
  if (isBare && !last) return askForTarget(chat, typed);
  const request: Request = isBare && last ? { ...typed, holdings: { unit: "percent", amounts: last } } : typed;
  const target = await targetOf(chat, request);
  const prices = await pricesFor(chat, [...new Set([...symbolsOf(trades), ...Object.keys(target.weights)])]);
  const result = towardsTarget(request, trades, target, prices, fees);
  if (action !== "all") locked(store, () => writeLedger(store, { ...readLedger(store), target: target.weights }));
  const { message, showAll } = onOneScreen(chat, rebalanceReply(result, locale), request, action);
  const buttons = [...showAll, button(locale.text("button-drift"), "run", plainRequest("alert", "drift 5%"))];
  return { message, buttons: [buttons], result };
}
