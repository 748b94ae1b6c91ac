import { checksum, toBytes } from "../../common/bytes.ts";
import { type Day, fromIso, monthOf, toDay, toIso, weekdayOf } from "../../common/days.ts";
import { lazy, memoised } from "../../common/memo.ts";
import { uniformFrom } from "../../core/random.ts";
import { priceOn } from "../prices.ts";
import type { Series } from "../series.ts";
import type { Statement } from "../statement.ts";

export const SIMULATED = { from: fromIso("2010-01-04"), to: fromIso("2026-11-30") };

/** Seeded, so that the simulated market is the same everywhere. */
export function randomFrom(name: string) {
  const next = uniformFrom(checksum(toBytes(`bobot ${name}`)));
  const uniform = (low = 0, high = 1) => low + (high - low) * next();
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(uniform(0, 2 * Math.PI));
  return { uniform, normal };
}

const tradingDays = lazy(() => {
  const days: Day[] = [];
  for (let day = SIMULATED.from; day <= SIMULATED.to; day++) {
    if (weekdayOf(day) < 5 && !/-(01-01|08-17|12-25|12-31)$/.test(toIso(day))) days.push(day);
  }
  return Int32Array.from(days);
});

/** Daily shocks with a deviation of 1, shared by all who name them. */
const factor = memoised((name: string) => Float64Array.from(tradingDays(), randomFrom(name).normal));

const marketReturn = (shock: number) => 0.00036 + 0.0088 * shock;

/** Prices with four-byte precision, like Yahoo's, that end at `last`. */
function compounded(returns: Float64Array, last: number): Float64Array {
  let level = 1;
  const levels = returns.map((change) => {
    level *= 1 + change;
    return level;
  });
  return levels.map((value) => Math.fround((value / level) * last));
}

function oneColumn(returns: Float64Array, last: number): Series {
  const close = compounded(returns, last);
  return { days: tradingDays(), close, adjusted: close, frequency: "daily" };
}

export const simulateIndex = () => oneColumn(factor("index").map(marketReturn), 7000);

export function simulateDollar(): Series {
  const returns = factor("dollar").map((shock) => 0.0001 + 0.003 * shock);
  return oneColumn(returns, 16_000);
}

/** A stock that moves with the index and with its sector, and pays a dividend each June. None has lasting alpha. */
export function simulateStock(symbol: string, sector: string, listed: Day = SIMULATED.from): Series {
  const { uniform, normal } = randomFrom(symbol);
  const beta = uniform() < 0.06 ? uniform(-0.4, 0) : uniform(0.4, 1.7);
  const [ownRisk, dividendYield, last] = [uniform(0.009, 0.02), uniform(0, 0.05), Math.round(uniform(5, 90)) * 100];
  const [market, peers, days] = [factor("index"), factor(sector), tradingDays()];
  const total = market.map((shock, i) => 0.00012 + beta * marketReturn(shock) + 0.007 * peers[i] + ownRisk * normal());
  let year = 0;
  const plain = total.map((change, i) => {
    if (days[i] < toDay(year + 1, 6, 15)) return change;
    year = Math.floor((monthOf(days[i]) - 5) / 12);
    return (1 + change) * (1 - dividendYield) - 1;
  });
  const first = days.findIndex((day) => day >= listed);
  const [close, adjusted] = [plain, total].map((returns) => compounded(returns, last).slice(first));
  const traded = uniform(5, 200) * 1e9;
  const volume = Float32Array.from(close, (price, i) =>
    Math.round((traded * (1 + Math.abs(peers[first + i]))) / price),
  );
  return { days: days.subarray(first), close, adjusted, frequency: "daily", volume };
}

/** Yearly statements in proportion to the stock's market value. Energy firms report in dollars. */
export function simulateStatements(symbol: string, sector: string, prices: Series): Statement[] {
  const { uniform, normal } = randomFrom(`${symbol} statements`);
  const [shares, usualReturn, leverage] = [Math.round(uniform(2, 40)) * 1e9, uniform(0.02, 0.24), uniform(0.1, 1.2)];
  const [currency, unit] = sector === "energy" ? ["USD", 15_000] : ["IDR", 1];
  const statements: Statement[] = [];
  for (let year = 2010; toDay(year + 1, 4, 30) <= SIMULATED.to; year++) {
    const equity = (shares * priceOn(prices, "close", toDay(year, 12, 31))) / uniform(1.5, 2.5) / unit;
    if (!(equity > 0)) continue;
    const pretax = equity * (usualReturn + 0.05 * normal());
    const [debt, tax] = [equity * leverage, Math.max(0, 0.22 * pretax)];
    statements.push({
      fiscalYearEnd: `${year}-12-31`,
      currency,
      netIncome: pretax - tax,
      totalAssets: (equity + debt) * (sector === "finance" ? 5 : 1.2),
      totalEquity: equity,
      totalDebt: debt,
      ebit: null,
      operatingIncome: sector === "finance" ? null : pretax + 0.08 * debt,
      pretaxIncome: pretax,
      incomeTax: tax,
      interestExpense: 0.08 * debt,
      shares,
    });
  }
  return statements;
}
