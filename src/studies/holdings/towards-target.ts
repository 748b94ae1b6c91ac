import { toIso } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import type { Note } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { exchangeOf, isForeign, isFractional } from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";
import { tidyShares } from "../../common/trade.ts";
import { inUnits, smallLot } from "../../core/lots.ts";
import type { Fees } from "../../core/rebalance.ts";
import { lotsTowards } from "../../core/rebalance-lots.ts";
import { sum } from "../../core/statistics.ts";
import { formatRequest } from "../../request/format.ts";
import type { Request } from "../../request/request.ts";
import { rateDoubts } from "../../sample/doubts.ts";
import { byKind, naming, note, warn } from "../../sample/findings.ts";
import type { Denominated } from "../../sample/foreign.ts";
import { foreignOf } from "../../sample/foreign.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import { quoteFindings } from "../../sample/latest.ts";
import { checkShares } from "./history.ts";

export interface RebalanceResult extends Denominated {
  command: string;
  demo: boolean;
  date: string;
  capital: number | null;
  /** Weights are fractions of the stocks' value, without the cash. */
  stocks: Record<string, { price: number; target: number; before: number; lots: number; after: number }>;
  fees: number;
  cash: number;
  warnings: Note[];
  notes: Note[];
}

export interface Target {
  weights: Record<string, number>;
  /** The stocks that the rule had to leave out for their prices. */
  unmeasured: string[];
}

/** The lots between the trades' positions and the target, at the latest close. */
export function towardsTarget(
  request: Request,
  trades: readonly Trade[],
  { weights: target, unmeasured }: Target,
  prices: HeldPrices,
  fees: Fees,
): RebalanceResult {
  const { market } = prices.scope;
  const { capital } = request.options;
  const day = prices.lastDayUpTo(market.today);
  const { held } = checkShares(trades, prices);
  const symbols = [...new Set([...Object.keys(target), ...held.keys()])];
  const quotes = symbols.flatMap((symbol) => prices.quote(symbol, day) ?? []);
  const unpriced = symbols.filter((symbol) => !quotes.some((quote) => quote.symbol === symbol));
  const wanted = unpriced.filter((symbol) => target[symbol] > 0);
  if (wanted.length > 0) throw new Problem("rebalance-unpriced", { symbols: { list: wanted } });
  const total = sum(quotes.map(({ symbol, close }) => (held.get(symbol) ?? 0) * close)) + (capital ?? 0);
  const stocks = quotes.map(({ symbol, close }) => {
    const exchange = exchangeOf(symbol);
    const shares = held.get(symbol) ?? 0;
    // Whoever holds part of a foreign share has a broker who trades in fractions.
    const inFractions =
      isFractional(exchange) || (exchange.sharesPerLot === 1 && !Number.isInteger(tidyShares(symbol, shares)));
    const size = inFractions ? smallLot(close, total || close) : exchange.sharesPerLot;
    return {
      held: shares / size,
      lotPrice: close * size,
      weight: (target[symbol] ?? 0) / sum(Object.values(target)),
      fees: exchange === HOME || request.options.fees ? fees : exchange.fees,
      /** Lots as the user counts them. */
      shown: (lots: number) => (inFractions ? inUnits(lots, size) : lots),
    };
  });
  const { changes, ...money } = lotsTowards(stocks, fees, capital);
  const weightsWith = (extra: readonly number[]) => {
    const values = stocks.map((stock, i) => Math.max(0, stock.held + (extra[i] ?? 0)) * stock.lotPrice);
    return values.map((value) => value / (sum(values) || 1));
  };
  const [before, after] = [weightsWith([]), weightsWith(changes)];
  const { warnings, notes } = byKind([
    prices.findings,
    naming(warn, "rebalance-left-out", unpriced),
    naming(
      warn,
      "rebalance-unmeasured",
      unmeasured.filter((symbol) => held.has(symbol)),
    ),
    quoteFindings(prices, quotes),
    rateDoubts(prices, { from: day - 7, to: day }),
    !request.holdings && request.options.goal !== "equal" && warn("rebalance-fitted"),
    note("rebalance-note"),
    !request.options.fees && symbols.some(isForeign) && note("note-no-foreign-fees"),
  ]);
  return {
    command: formatRequest(request),
    demo: market.demo,
    currency: market.exchange.currency,
    ...foreignOf(prices.scope, prices.stocks, symbols),
    date: toIso(day),
    capital: capital ?? null,
    stocks: Object.fromEntries(
      quotes.map(({ symbol, close }, i) => [
        symbol,
        {
          price: close,
          target: stocks[i].weight,
          before: before[i],
          lots: stocks[i].shown(changes[i]),
          after: after[i],
        },
      ]),
    ),
    ...money,
    warnings,
    notes,
  };
}
