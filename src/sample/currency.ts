import type { DateRange, Day } from "../common/days.ts";
import { indexOnOrBefore } from "../common/days.ts";
import { Problem } from "../common/problem.ts";
import { dollarRate } from "../common/symbols.ts";
import type { Found, Market } from "../data/market.ts";
import { pricesOn } from "../data/prices.ts";
import type { Series } from "../data/series.ts";
import type { Request } from "../request/request.ts";
import type { Calendar } from "./calendar.ts";
import type { CheckedSeries } from "./checks/check-series.ts";
import { checkSeries } from "./checks/check-series.ts";
import type { Findings } from "./findings.ts";
import { requireLoaded } from "./load.ts";

const DOLLAR = "USD";

/** A currency against the dollar, either way up. */
interface Pair extends CheckedSeries {
  symbol: string;
  /** Whether it is dollars for one unit, and not units for one dollar. */
  isInDollars: boolean;
}

/** From one currency into another, through the dollar. */
export interface ExchangeRate {
  pairs: Pair[];
  /** What one unit was worth on each of the ascending days, by the last rates up to it. NaN before the first. */
  on(days: ArrayLike<Day>): Float64Array;
}

/** What loading prices needs of a scope. */
interface Loading {
  request: Request;
  market: Market;
  range: DateRange;
  through: Day;
  tradingDays: Calendar;
  needs?: { mayLackRates?: boolean };
}

/** The rates of these currencies in the home one. Nothing is fetched if there are no others. */
export async function loadExchangeRates(scope: Loading, currencies: Iterable<string>) {
  const { market, range, through, tradingDays } = scope;
  const home = market.exchange.currency;
  const others = [...new Set(currencies)].filter((currency) => currency !== home);
  const pairs = new Map<string, Pair>();
  const findings: Findings[] = [];
  const wanted = others.length > 0 ? [...others, home].filter((currency) => currency !== DOLLAR) : [];
  for (const isInDollars of [false, true]) {
    const lacking = wanted.filter((currency) => !pairs.has(currency));
    if (lacking.length === 0) break;
    const symbols = lacking.map((currency) => dollarRate(isInDollars ? currency + DOLLAR : currency));
    const loaded = requireLoaded(
      await market.source.prices(symbols, range, through),
      Math.min(range.to, market.today) - 7,
      scope,
    );
    findings.push(loaded.findings);
    for (const [i, symbol] of symbols.entries()) {
      const found: Found<Series> | undefined = loaded.found.get(symbol);
      if (found) pairs.set(lacking[i], { symbol, isInDollars, ...checkSeries(symbol, found.value, tradingDays) });
    }
  }
  const missing = wanted.filter((currency) => !pairs.has(currency));
  if (missing.length > 0 && !scope.needs?.mayLackRates) throw new Problem("no-exchange-rate", { currency: missing[0] });
  const known = others.filter((currency) => !missing.includes(currency) && !missing.includes(home));

  function perDollar(currency: string, days: ArrayLike<Day>): Float64Array {
    const pair = pairs.get(currency);
    if (!pair) return new Float64Array(days.length).fill(1);
    const closes = pricesOn(pair.series, "close", days);
    return pair.isInDollars ? closes.map((close) => 1 / close) : closes;
  }
  const rateOf = (currency: string): ExchangeRate => ({
    pairs: [currency, home].flatMap((one) => pairs.get(one) ?? []),
    on(days) {
      const own = perDollar(currency, days);
      return perDollar(home, days).map((rate, i) => rate / own[i]);
    },
  });
  return { rates: new Map(known.map((currency) => [currency, rateOf(currency)])), findings };
}

/**
 * A foreign series on home's trading days: its last close up to each, times the last rate up to each. With `lag`, both
 * are those of so many days before.
 */
export function converted(native: Series, rate: ExchangeRate | undefined, calendar: Calendar, lag = 0): Series {
  const isDaily = native.frequency === "daily";
  const days = isDaily ? calendar.between(native.days[0] + lag, calendar.range.to) : native.days;
  const pricedOn = days.map((day) => day - lag);
  const rates = rate?.on(pricedOn);
  const inHome = (column: "close" | "adjusted") =>
    pricesOn(native, column, pricedOn).map((price, i) => price * (rates?.[i] ?? 1));
  const close = inHome("close");
  const { volume, events } = native;
  const paidAt = events && rate?.on(events.dividends.map(([day]) => day));
  return {
    ...native,
    days,
    close,
    adjusted: native.adjusted === native.close ? close : inHome("adjusted"),
    frequency: isDaily ? calendar.resolution : native.frequency,
    volume: volume && Float32Array.from(pricedOn, (day) => volume[indexOnOrBefore(native.days, day)] ?? 0),
    events: events && {
      ...events,
      dividends: events.dividends.flatMap(([day, amount], i): [Day, number][] => {
        const paid = amount * (paidAt?.[i] ?? 1);
        return paid > 0 ? [[day, paid]] : [];
      }),
    },
  };
}
