import { type Day, fromIso, monthOf } from "../../common/days.ts";
import { economicValueAdded } from "../../core/measures/value-added.ts";
import type { Statement } from "../../data/statement.ts";

export const FACTORS = ["roa", "roe", "eva"] as const;
export type Factor = (typeof FACTORS)[number];

/** What EVA needs beyond the statement, as of the formation date. */
export interface EvaInputs {
  sector?: string;
  /** Undefined when it cannot be estimated. */
  beta?: number;
  riskFree: number;
  equityPremium: number;
  /** What one unit of the statement's currency is worth in the exchange's. */
  exchangeRate?: number;
}

/** The latest statement whose fiscal year ended 4 to 15 calendar months before `day`, and so is public by then. */
export function statementInForce(statements: readonly Statement[], day: Day): Statement | undefined {
  return statements.findLast(({ fiscalYearEnd }) => {
    const age = monthOf(day) - monthOf(fromIso(fiscalYearEnd));
    return age >= 4 && age <= 15;
  });
}

/** EVA is NOPAT less the charge for the capital. */
export type EvaParts = Record<"nopat" | "capital" | "charge" | "eva", number>;

/** In the exchange's currency. Banks borrow as their trade, so the finance sector has none. */
export function valueAdded(
  statement: Statement,
  { sector, beta, riskFree, equityPremium, exchangeRate: rate }: EvaInputs,
): EvaParts | undefined {
  const { totalDebt: debt, totalEquity: equity } = statement;
  const operatingIncome = statement.operatingIncome ?? statement.ebit;

  if (sector === "finance" || operatingIncome === null || debt === null || equity === null) return undefined;
  if (beta === undefined || rate === undefined) return undefined;
  const found = economicValueAdded({ ...statement, operatingIncome, debt, equity }, { riskFree, beta, equityPremium });
  if (!found) return undefined;
  const capital = (debt + equity) * rate;
  return {
    nopat: operatingIncome * (1 - found.taxRate) * rate,
    capital,
    charge: found.wacc * capital,
    eva: found.eva * rate,
  };
}

/** Undefined when an input is lacking. */
export function factorValue(factor: Factor, statement: Statement, inputs: EvaInputs): number | undefined {
  if (factor === "eva") return valueAdded(statement, inputs)?.eva;
  const base = factor === "roa" ? statement.totalAssets : statement.totalEquity;
  return statement.netIncome !== null && base !== null && base > 0 ? statement.netIncome / base : undefined;
}
