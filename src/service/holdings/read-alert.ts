import type { Day } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { dateValue } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { displayName, indexNamed, isForeign, isGold } from "../../common/symbols.ts";
import { highestPrice } from "../../common/trade.ts";
import { GRAMS_PER_OUNCE, TWINS, twinValues } from "../../common/well-known.ts";
import { lastFinishedDay } from "../../data/clock.ts";
import { lastDay } from "../../data/series.ts";
import type { Line } from "../../report/message.ts";
import { warning } from "../../report/replies/parts.ts";
import { priceValue } from "../../report/replies/trades.ts";
import { currencyOfAmount, DOLLAR_WORDS, readFigure, readPercent } from "../../request/numbers.ts";
import { quote } from "../../request/parse.ts";
import type { Request } from "../../request/request.ts";
import { plainRequest } from "../../request/request.ts";
import { ABOVE, BELOW } from "../../request/sentence/alert-sentence.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import { FIGURE, readPiece, readStock } from "../../request/trades/read-trades.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import type { Stock } from "../../sample/stock.ts";
import type { Alert } from "../../studies/holdings/alerts.ts";
import type { Chat } from "../chat.ts";
import { settledSymbols } from "../home-market.ts";
import { readLedger } from "../stored/ledger.ts";
import { pricesFor, requirePrivate } from "./own-record.ts";
import { timesApart } from "./trade-price.ts";

const CONDITION = new RegExp(
  `^(.+?) ?(?:(${BELOW})|(${ABOVE})|[±@ ]) ?(${FIGURE}(?: ?(?:%|persen|${DOLLAR_WORDS}))?)(?: ?p| pence|( ?(?:/|per) ?(?:gram|gr|g)))?$`,
  "i",
);

/** A foreign level so many times from the close is in some other unit. */
const FARTHEST_LEVEL = 10;

export interface TypedAlert {
  alert: Alert;
  /** What to say of it: the latest close, and what the symbol was taken for. */
  remarks: Line[];
  /** The same alert on what else the symbol may mean. */
  instead?: Request;
}

const latestText = ({ locale }: Chat, alert: Alert, close: number, day: Day, currency?: string) =>
  locale.text("alert-latest", {
    close: priceValue(currency ? close : Math.round(close), currency),
    date: dateValue(day),
    past: String(alert.kind === "below" ? close < alert.level : alert.kind === "above" && close > alert.level),
  });

/** A level's currency, and the level for one unit. Gold is asked about by the gram, and London's stocks in pence. */
function levelAbroad(
  prices: HeldPrices,
  stock: Stock,
  symbol: string,
  typed: number,
  figure: string,
  isPerGram: boolean,
) {
  const day = lastDay(stock.native);
  const said = currencyOfAmount(figure)?.currency;
  const currencies =
    said === HOME.currency ? [said] : said || !stock.rate ? [stock.currency] : [stock.currency, HOME.currency];
  const ofGold = isPerGram ? [GRAMS_PER_OUNCE] : [1, GRAMS_PER_OUNCE];
  const ofOthers = stock.currency === "GBP" && !said ? [1, 0.01] : [1];
  const sizes = isGold(symbol) ? ofGold : ofOthers;
  const readings = currencies.flatMap((currency) =>
    sizes.map((size) => ({
      currency,
      level: typed * size,
      distance: timesApart(typed * size, prices.quotedClose(symbol, day, currency)),
    })),
  );
  const nearest = readings.reduce((a, b) => (b.distance < a.distance ? b : a));
  if (nearest.distance <= FARTHEST_LEVEL) return nearest;
  const close = priceValue(prices.quotedClose(symbol, day, stock.currency), stock.currency);
  throw new Problem("alert-level-far", { quote: quote(figure), symbol: displayName(symbol), close });
}

/** The alert that the text asks for. */
export async function readAlert(chat: Chat, text: string): Promise<TypedAlert> {
  const { locale, host, vocabulary } = chat;
  const usage = () => new RequestProblem("alert-usage", { quote: quote(text) }, [plainRequest("alert")]);
  const [, subject, below, above, figure, perGram] = (text.length < 200 && CONDITION.exec(text)) || [];
  if (!subject) throw usage();
  const since = lastFinishedDay(HOME, host.now());
  const share = () => readPiece(figure.toLowerCase(), (piece) => readPercent(piece, 0.001, 1, "5%"));
  if (/^(drift|geser|pergeseran)$/i.test(subject)) {
    requirePrivate(chat);
    if (!readLedger(chat.store).target) throw new RequestProblem("alert-no-target", {}, [plainRequest("rebalance")]);
    return { alert: { kind: "drift", level: share(), since }, remarks: [] };
  }
  const named = indexNamed(subject)?.symbol ?? readStock(subject, vocabulary);
  const [symbol] = named ? await settledSymbols(chat, [named]) : [];
  const isMove = /%|persen/i.test(figure);
  if (!symbol || (isMove && (below || above))) throw usage();
  const twin = TWINS.get(symbol);
  const instead = twin ? plainRequest("alert", twin + text.slice(subject.length)) : undefined;
  const twins = twin && { symbol, company: vocabulary.nameOf(symbol), ...twinValues(twin) };
  if (twins && instead && (subject !== symbol || perGram))
    throw new RequestProblem("mistake-twin", { ...twins, quote: subject }, [
      instead,
      plainRequest("alert", symbol + text.slice(subject.length, text.length - (perGram?.length ?? 0))),
    ]);
  const typed = isMove ? share() : readFigure(figure.toLowerCase(), isForeign(symbol) ? 8 : 2);
  if (!(typed > 0 && typed <= highestPrice(symbol)) || (perGram && !isGold(symbol))) throw usage();

  const prices = await pricesFor(chat, [symbol], undefined, { mayLackRates: true });
  const stock = prices.stocks.get(symbol);
  const quoted = prices.quote(symbol, prices.lastDayUpTo(since));
  if (!stock || !quoted)
    throw new RequestProblem("rebalance-unpriced", { symbols: { list: [symbol] } }, instead ? [instead] : []);
  const kindAt = (level: number, close: number) =>
    isMove ? "move" : below || (!above && level < close) ? "below" : "above";
  if (!isForeign(symbol)) {
    const alert = { kind: kindAt(typed, quoted.close), symbol, level: typed, since } as const;
    const remarks = [
      latestText(chat, alert, quoted.close, prices.lastDayUpTo(since)),
      ...(twins ? [warning(locale.text("warn-twin", twins))] : []),
    ];
    return { alert, remarks, instead };
  }
  const { currency, level } = isMove
    ? { currency: stock.currency, level: typed }
    : levelAbroad(prices, stock, symbol, typed, figure, Boolean(perGram));
  const day = lastDay(stock.native);
  const close = prices.quotedClose(symbol, day, currency);
  const alert = {
    kind: kindAt(level, close),
    symbol,
    level,
    currency,
    since: lastFinishedDay(stock.exchange, host.now()),
  } as const;
  const remarks = [
    latestText(chat, alert, close, day, currency),
    ...(isGold(symbol) && !isMove
      ? [locale.text("alert-gold", { gram: priceValue(level / GRAMS_PER_OUNCE, currency) })]
      : []),
    locale.text("alert-abroad", { symbol: displayName(symbol), name: stock.value.name || symbol }),
  ];
  return { alert, remarks };
}
