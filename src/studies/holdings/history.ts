import type { Day } from "../../common/days.ts";
import type { Trade } from "../../common/trade.ts";
import { amountOf, byDate, symbolsOf, tidyShares } from "../../common/trade.ts";
import type { CostBasis, DayValue } from "../../core/measures/cash-flows.ts";
import { afterTrade } from "../../core/measures/cash-flows.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import type { Quote } from "../../sample/latest.ts";

export interface Payment {
  day: Day;
  symbol: string;
  kind: "purchase" | "sale" | "dividend";
  /** Received, or paid if negative. */
  amount: number;
}

/** What a record of trades comes to, day by day. Shares are the latest ones, after every split. */
export interface History {
  days: Day[];
  valuations: DayValue[];
  payments: Payment[];
  bases: Map<string, CostBasis>;
  quotes: Map<string, Quote>;
}

const NOTHING: CostBasis = { shares: 0, cost: 0, realised: 0 };

/** The first sale of more than was held, with the shares held then, or else the stocks that are still held. */
export function checkShares(trades: readonly Trade[], prices: Pick<HeldPrices, "splitFactor">) {
  const held = new Map<string, number>();
  for (const trade of byDate(trades)) {
    const factor = prices.splitFactor(trade.symbol, trade.day);
    const before = held.get(trade.symbol) ?? 0;
    if (tidyShares(trade.symbol, before / factor + trade.shares) < 0)
      return { held, short: { trade, held: before / factor } };
    held.set(trade.symbol, before + trade.shares * factor);
  }
  return { held: new Map([...held].filter(([symbol, shares]) => tidyShares(symbol, shares) > 0)) };
}

/** Follows the trades up to the close of `last`. Any later ones are valued at that close, on a day of their own. */
export function historyOf(trades: readonly Trade[], prices: HeldPrices, last: Day): History {
  const ordered = byDate(trades);
  const latestTrade = ordered[ordered.length - 1].day;
  const days = [
    ...prices.scope.tradingDays.between(ordered[0].day, last),
    ...(latestTrade > last ? [latestTrade] : []),
  ];
  const pricedDays = days.map((day) => Math.min(day, last));
  const valuations = days.map(() => ({ value: 0, paidIn: 0, takenOut: 0 }));
  const history: History = { days, valuations, payments: [], bases: new Map(), quotes: new Map() };
  const bySymbol = new Map(symbolsOf(ordered).map((symbol) => [symbol, [] as Trade[]]));
  for (const trade of ordered) bySymbol.get(trade.symbol)?.push(trade);

  for (const [symbol, own] of bySymbol) {
    const closes = prices.closes(symbol, pricedDays);
    const quote = prices.quote(symbol, last);
    const { dividends } = prices.events(symbol);
    const pay = (row: number, day: Day, kind: Payment["kind"], amount: number) => {
      valuations[row][kind === "purchase" ? "paidIn" : "takenOut"] += amount;
      history.payments.push({ day, symbol, kind, amount: kind === "purchase" ? -amount : amount });
    };
    let [basis, nextTrade, nextDividend] = [NOTHING, 0, 0];
    for (let row = 0; row < days.length; row++) {
      for (;;) {
        const tradeDay = nextTrade < own.length ? own[nextTrade].day : Infinity;
        const exDate = nextDividend < dividends.length ? dividends[nextDividend][0] : Infinity;
        // A dividend goes to the shares held before its ex-date, so it comes before that day's trades.
        if (exDate <= pricedDays[row] && exDate <= tradeDay) {
          const amount = dividends[nextDividend++][1] * basis.shares;
          if (amount > 0) pay(row, exDate, "dividend", amount);
        } else if (tradeDay <= days[row]) {
          const trade = own[nextTrade++];
          const amount = amountOf(trade) * prices.rateOn(trade.currency, tradeDay);
          basis = afterTrade(basis, trade.shares * prices.splitFactor(symbol, tradeDay), amount);
          pay(row, tradeDay, trade.shares > 0 ? "purchase" : "sale", amount);
        } else break;
      }
      const close =
        quote && days[row] >= (quote.doubt?.day ?? last) && (days[row] >= last || quote.doubt?.isPassedOver)
          ? quote.close
          : closes[row];
      valuations[row].value += close > 0 ? basis.shares * close : basis.cost;
    }
    history.bases.set(symbol, basis);
    if (quote) history.quotes.set(symbol, quote);
  }
  history.payments.sort((a, b) => a.day - b.day);
  return history;
}

/** What would be left on each day had every payment gone into or come out of the market. */
export function inMarket({ days, payments }: History, prices: HeldPrices): number[] {
  const [closes, paidAt] = [days, payments.map(({ day }) => day)].map((own) => prices.marketCloses(own));
  let [units, next] = [0, 0];
  return days.map((day, row) => {
    for (; next < payments.length && payments[next].day <= day; next++) units -= payments[next].amount / paidAt[next];
    return units * closes[row];
  });
}
