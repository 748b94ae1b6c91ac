import { type Day, fromIso, indexOnOrBefore, monthOf } from "../../common/days.ts";
import { estimate } from "../../core/estimate.ts";
import { simpleReturns } from "../../core/returns.ts";
import { sampleVariance } from "../../core/statistics.ts";
import { economicValueAdded } from "../../core/value-added.ts";
import type { Calendar } from "../../data/calendar.ts";
import { type Column, firstPriced, pricesOn } from "../../data/prices.ts";
import type { Series } from "../../data/series.ts";
import type { Statement } from "../../data/statement.ts";

export const FACTORS = ["roa", "roe", "eva"] as const;
export type Factor = (typeof FACTORS)[number];

export const DEFAULT_PREMIUM = 0.07;
const BETA_WEEKS = 156;

/** What EVA needs beyond the statement, as of the formation date. */
export interface Circumstances {
  sector?: string;
  /** Undefined when it cannot be estimated. */
  beta?: number;
  riskFree: number;
  equityPremium: number;
  /** Rupiah per dollar. */
  dollar?: Series;
}

/** The latest statement whose fiscal year ended 4 to 15 calendar months before `day`, and so is public by then. */
export function statementInForce(statements: readonly Statement[], day: Day): Statement | undefined {
  return statements.findLast(({ fiscalYearEnd }) => {
    const age = monthOf(day) - monthOf(fromIso(fiscalYearEnd));
    return age >= 4 && age <= 15;
  });
}

/** From up to 156 weekly returns that end on or before `day`. */
export function weeklyBeta(
  stock: Series,
  column: Column,
  index: Series,
  calendar: Calendar,
  day: Day,
): number | undefined {
  const first = Math.max(firstPriced(stock, column), firstPriced(index, "close"));
  const days = calendar.window({ from: first, to: day }, "weekly", first).slice(-BETA_WEEKS - 1);
  if (days.length < 4) return undefined;
  const market = simpleReturns(pricesOn(index, "close", days));
  return sampleVariance(market) > 0 ? estimate(simpleReturns(pricesOn(stock, column, days)), market).beta : undefined;
}

function rupiahPerUnit({ currency, fiscalYearEnd }: Statement, dollar: Series | undefined): number | undefined {
  if (currency === "IDR") return 1;
  if (currency !== "USD" || !dollar) return undefined;
  const day = fromIso(fiscalYearEnd);
  const before = indexOnOrBefore(dollar.days, day);
  const distance = (row: number) => Math.abs(dollar.days[row] - day);
  const near = [before, before + 1].filter((row) => distance(row) <= 7 && dollar.close[row] > 0);
  return dollar.close[near.sort((a, b) => distance(a) - distance(b))[0]];
}

/** In rupiah. Banks borrow as their trade, so the finance sector has none. */
function valueAdded(
  statement: Statement,
  { sector, beta, riskFree, equityPremium, dollar }: Circumstances,
): number | undefined {
  const { totalDebt: debt, totalEquity: equity } = statement;
  const operatingIncome = statement.operatingIncome ?? statement.ebit;
  const rate = rupiahPerUnit(statement, dollar);
  if (sector === "finance" || operatingIncome === null || debt === null || equity === null) return undefined;
  if (beta === undefined || rate === undefined) return undefined;
  const found = economicValueAdded({ ...statement, operatingIncome, debt, equity }, { riskFree, beta, equityPremium });
  return found ? found.eva * rate : undefined;
}

/** Undefined when an input is lacking. */
export function factorValue(factor: Factor, statement: Statement, circumstances: Circumstances): number | undefined {
  if (factor === "eva") return valueAdded(statement, circumstances);
  const base = factor === "roa" ? statement.totalAssets : statement.totalEquity;
  return statement.netIncome !== null && base !== null && base > 0 ? statement.netIncome / base : undefined;
}
