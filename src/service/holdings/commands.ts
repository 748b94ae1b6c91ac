import { readTradeSentence } from "../../request/trades/trade-sentence.ts";
import type { Chat } from "../chat.ts";
import type { Action, Reply } from "../reply.ts";
import { alert } from "./alerts.ts";
import { digest } from "./digest.ts";
import { rebalanceHoldings } from "./rebalance.ts";
import { record, recordEntry } from "./record.ts";
import { showHoldings } from "./show-holdings.ts";
import { trades, undo } from "./trades.ts";

/** Holdings, digests and alerts. They are loaded together, on first use. */
export const HOLDINGS_COMMANDS = {
  holdings: showHoldings,
  bought: (chat: Chat, text: string, action?: Action) => record(chat, "bought", text, action),
  sold: (chat: Chat, text: string, action?: Action) => record(chat, "sold", text, action),
  trades,
  undo,
  rebalance: rebalanceHoldings,
  digest,
  alert,
} satisfies Record<string, (chat: Chat, text: string, action?: Action) => Promise<Reply>>;

/** The reply to a sentence that reports a trade, if this is one. */
export function answerTradeSentence(chat: Chat, text: string): Promise<Reply> | undefined {
  const entry = readTradeSentence(text, chat.vocabulary);
  return entry && recordEntry(chat, entry, false);
}
