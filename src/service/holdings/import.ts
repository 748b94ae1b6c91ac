import { HOME } from "../../common/exchanges.ts";
import { Problem } from "../../common/problem.ts";
import { exchangeOf, isForeign } from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";
import { symbolsOf } from "../../common/trade.ts";
import { readSheets } from "../../files/formats/sheets.ts";
import type { InputSheet } from "../../files/sheet.ts";
import { readTradesFile, type TradesFile } from "../../files/trades/read-trades.ts";
import { namesLine } from "../../report/abroad.ts";
import { firstOf, warning } from "../../report/replies/parts.ts";
import { tradeLine } from "../../report/replies/trades.ts";
import { plainRequest } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import { byKind, naming, warn } from "../../sample/findings.ts";
import { foreignOf } from "../../sample/foreign.ts";
import type { Chat } from "../chat.ts";
import type { Reply } from "../reply.ts";
import { button } from "../reply.ts";
import { fingerprint, IMPORT_KEY, keepImport, readImport, readLedger, withChange } from "../stored/ledger.ts";
import {
  changeRecord,
  checkRecord,
  holdingsButton,
  pricesFor,
  requirePrivate,
  splitsFor,
  todayOf,
} from "./own-record.ts";
import { currencyOfPrice, isFarFrom } from "./trade-price.ts";

const SHOWN = 8;

/** Those that the record lacks. Two like trades in one file are two trades. */
function notYetIn(recorded: readonly Trade[], trades: readonly Trade[]): Trade[] {
  const keyOf = ({ day, symbol, shares, price, undated }: Trade) =>
    `${undated ? "" : day} ${symbol} ${shares} ${price}`;
  const counts = new Map<string, number>();
  for (const key of recorded.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return trades.filter((trade) => {
    const left = counts.get(keyOf(trade)) ?? 0;
    counts.set(keyOf(trade), left - 1);
    return left <= 0;
  });
}

const lacksRate = (error: unknown) => error instanceof Problem && error.note.code === "no-exchange-rate";

/**
 * The file's trades, each in the currency that its price fits if none was given. Those in a currency that cannot be
 * turned into rupiah are left out, since they would stop every later valuation.
 */
async function convertible(chat: Chat, { trades, assumed }: TradesFile): Promise<Trade[]> {
  const kindOf = ({ symbol, currency }: Trade) => (isForeign(symbol) ? `${exchangeOf(symbol).code} ${currency}` : "");
  const lacking = new Set<string>();
  const inRupiah = new Set<Trade>();
  for (const kind of new Set(trades.map(kindOf).filter(Boolean))) {
    const own = trades.filter((trade) => kindOf(trade) === kind);
    try {
      const prices = await pricesFor(chat, symbolsOf(own));
      for (const trade of own) {
        const { symbol, currency, day, price } = trade;
        prices.rateOn(currency, day);
        const isQuoted = assumed.has(trade) && prices.stocks.has(symbol);
        if (isQuoted && currencyOfPrice(prices, symbol, day, price) === HOME.currency) inRupiah.add(trade);
      }
    } catch (error) {
      if (!lacksRate(error)) throw error;
      lacking.add(kind);
    }
  }
  const withoutCurrency = ({ currency: _, ...trade }: Trade): Trade => trade;
  return trades
    .filter((trade) => !lacking.has(kindOf(trade)))
    .map((trade) => (inRupiah.has(trade) ? withoutCurrency(trade) : trade));
}

/** Shows the trades in a file, with a button that adds them. Undefined for a file of another kind. */
export async function offerImport(chat: Chat, sheets: readonly InputSheet[]): Promise<Reply | undefined> {
  const { locale, store, host } = chat;
  const file = readTradesFile(sheets, host.reference().listings, todayOf(chat), chat.profile.fees ?? HOME.fees);
  if (!file) return undefined;
  requirePrivate(chat);
  const recorded = readLedger(store).trades;
  const trades = await convertible(chat, file);
  const fresh = notYetIn(recorded, trades);
  const counts = locale.text("import-counts", {
    count: fresh.length,
    known: trades.length - fresh.length,
    others: file.passedOver + file.trades.length - trades.length,
  });
  const kept = new Set(symbolsOf(trades));
  const lost = [...file.unknown, ...symbolsOf(file.trades).filter((symbol) => !kept.has(symbol))];
  const leftOut = lost.length > 0 && warning(locale.text("import-left-out", { symbols: { list: lost } }));
  if (fresh.length === 0) return { message: { blocks: [[{ bold: locale.text("import-nothing") }, counts, leftOut]] } };
  const all = [...recorded, ...fresh];
  const prices = await pricesFor(chat, symbolsOf(all));
  checkRecord(all, prices);

  const far = symbolsOf(
    fresh.filter(
      ({ symbol, day, price, currency, undated }) =>
        !undated && isFarFrom(price, prices.quotedClose(symbol, day, currency)),
    ),
  );
  const { warnings } = byKind([
    naming(warn, "import-far", far),
    naming(
      warn,
      "holdings-unpriced",
      symbolsOf(fresh).filter((symbol) => !prices.stocks.has(symbol)),
    ),
  ]);
  keepImport(store, trades);
  const [shown, hidden] = firstOf(fresh, SHOWN);
  const blocks = [
    [{ bold: locale.text("import-title") }, counts, leftOut],
    [
      ...shown.map((trade) => tradeLine(trade, locale)),
      hidden.length > 0 && locale.text("row-others", { count: hidden.length }),
    ],
    [
      namesLine(foreignOf(prices.scope, prices.stocks, symbolsOf(fresh)), locale),
      ...warnings.map((one) => warning(locale.note(one))),
    ],
  ];
  const add = button(locale.text("button-record"), "run", plainRequest("trades", `add ${fingerprint(trades)}`));
  return { message: { blocks }, buttons: [[add]] };
}

export async function importAttached(chat: Chat, path: string): Promise<Reply> {
  const file = await chat.caller.attached?.(path);
  const reply = file && (await offerImport(chat, readSheets(file.bytes)));
  if (!reply) throw new Problem("import-how");
  return reply;
}

export async function confirmImport(chat: Chat, name: string): Promise<Reply> {
  const { store, locale } = chat;
  const trades = readImport(store);
  if (!trades || fingerprint(trades) !== name) throw new RequestProblem("import-gone", {}, [plainRequest("trades")]);
  const splits = await splitsFor(chat, [...readLedger(store).trades, ...trades]);
  const { changes } = changeRecord(chat, splits, (ledger) => withChange(ledger, notYetIn(ledger.trades, trades)));
  store.delete(IMPORT_KEY);
  return {
    message: { blocks: [[locale.text("import-done", { count: changes[changes.length - 1].added.length })]] },
    buttons: [[holdingsButton(locale)]],
  };
}
