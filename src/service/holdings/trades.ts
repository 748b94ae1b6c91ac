import { toIso } from "../../common/days.ts";
import type { Code } from "../../common/note.ts";
import { americanSymbol } from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";
import { byDate } from "../../common/trade.ts";
import { writeTrades } from "../../files/trades/write-trades.ts";
import { firstOf } from "../../report/replies/parts.ts";
import { tradeLine, tradesReply } from "../../report/replies/trades.ts";
import { quote } from "../../request/parse.ts";
import { plainRequest } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import { readStock } from "../../request/trades/read-trades.ts";
import type { Chat } from "../chat.ts";
import type { FileAttachment, Reply } from "../reply.ts";
import { button, fileStamp, inRows } from "../reply.ts";
import type { Ledger, RecordedTrade } from "../stored/ledger.ts";
import { readLedger, withChange, withoutLastChange } from "../stored/ledger.ts";
import { confirmImport, importAttached } from "./import.ts";
import { changeRecord, holdingsButton, nothingRecorded, requirePrivate, splitsFor } from "./own-record.ts";

const PAGE = 12;
const MOST_NAMED = 8;

export function tradesFile({ locale, host }: Chat, trades: readonly Trade[]): FileAttachment {
  const stamp = fileStamp(host.now());
  return { name: `bobot-trades-${stamp}.csv`, caption: locale.text("trades-caption"), bytes: writeTrades(trades) };
}

function changeReply({ locale }: Chat, groups: [Code, readonly Trade[]][]): Reply {
  const blocks = groups.map(([code, trades]) => {
    const [shown, hidden] = firstOf(trades, MOST_NAMED);
    const more = hidden.length > 0 && locale.text("row-others", { count: hidden.length });
    return trades.length > 0 && [{ bold: locale.text(code) }, ...shown.map((trade) => tradeLine(trade, locale)), more];
  });
  return { message: { blocks }, buttons: [[holdingsButton(locale)]] };
}

async function deleteTrades(chat: Chat, ids: readonly number[]): Promise<Reply> {
  const chosen = ({ trades }: Ledger) => trades.filter(({ id }) => ids.includes(id));
  const ledger = readLedger(chat.store);
  const missing = ids.find((id) => !ledger.trades.some((trade) => trade.id === id));
  if (missing !== undefined)
    throw new RequestProblem("trades-no-such", { id: String(missing) }, [plainRequest("trades")]);
  const splits = await splitsFor(chat, withChange(ledger, [], chosen(ledger)).trades);
  changeRecord(chat, splits, (current) => withChange(current, [], chosen(current)));
  return changeReply(chat, [["trades-deleted", chosen(ledger)]]);
}

export async function undo(chat: Chat): Promise<Reply> {
  requirePrivate(chat);
  const ledger = readLedger(chat.store);
  const last = ledger.changes.at(-1);
  if (!last) throw new RequestProblem("undo-nothing", {}, [plainRequest("trades")]);
  changeRecord(chat, await splitsFor(chat, withoutLastChange(ledger).trades), withoutLastChange);
  const added = new Set(last.added);
  return changeReply(chat, [
    ["undo-removed", ledger.trades.filter(({ id }) => added.has(id))],
    ["undo-restored", last.removed],
  ]);
}

/** The record, newest first: `/trades [STOCK] [page N] [delete]`. */
function listTrades(chat: Chat, all: readonly RecordedTrade[], text: string): Reply {
  const { locale } = chat;
  const [, stock, number = "1", deleting] =
    /^(.*?) ?(?:(?:page |halaman )?(\d{1,4}))? ?(delete|hapus)?$/i.exec(text) ?? [];
  const symbol = stock ? readStock(stock, chat.vocabulary) : "";
  if (symbol === undefined) throw new RequestProblem("trades-usage", { quote: quote(text) }, [plainRequest("trades")]);
  const trades = byDate(
    all.filter(
      (trade) =>
        !symbol ||
        trade.symbol === symbol ||
        (trade.symbol === americanSymbol(symbol) && !chat.vocabulary.isLocal(symbol)),
    ),
  ).reverse();
  const pages = Math.max(1, Math.ceil(trades.length / PAGE));
  const page = Math.min(pages, Math.max(1, Number(number)));
  const shown = trades.slice((page - 1) * PAGE, page * PAGE);
  const to = (label: string, argument: string) => button(label, "run", plainRequest("trades", argument.trim()));
  const onward = [
    page < pages && to(locale.text("button-older"), `${symbol} page ${page + 1}`),
    shown.length > 0 && to(locale.text("button-delete-one"), `${symbol} page ${page} delete`),
    to(locale.text("button-export"), "export"),
  ].filter((one) => one !== false);
  return {
    message: tradesReply(shown, { count: trades.length, page, pages }, deleting !== undefined, locale),
    buttons: deleting
      ? inRows(
          shown.map(({ id, symbol }) => to(`✕ ${id} ${symbol}`, `delete ${id}`)),
          3,
        )
      : [onward],
    result: { trades: all.map(({ day, ref: _, ...trade }) => ({ ...trade, date: toIso(day) })) },
  };
}

export async function trades(chat: Chat, text: string): Promise<Reply> {
  requirePrivate(chat);
  const [, verb = "", rest] = /^(\S+) ?(.*)$/.exec(text) ?? [];
  const is = (words: string) => words.split(" ").includes(verb.toLowerCase());
  if (is("import impor")) return importAttached(chat, rest);
  if (is("add")) return confirmImport(chat, rest);
  if (is("delete hapus") && /^[#\d ,]*\d$/.test(rest))
    return deleteTrades(chat, (rest.match(/\d+/g) ?? []).map(Number));
  const all = readLedger(chat.store).trades;
  if (all.length === 0) throw nothingRecorded();
  return is("export ekspor csv") ? { attachments: [tradesFile(chat, all)] } : listTrades(chat, all, text);
}
