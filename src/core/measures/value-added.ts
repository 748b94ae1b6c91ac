export interface Accounts {
  operatingIncome: number;
  debt: number;
  equity: number;
  pretaxIncome: number | null;
  incomeTax: number | null;
  interestExpense: number | null;
}

/** Annual rates. */
export interface CapitalMarket {
  riskFree: number;
  beta: number;
  equityPremium: number;
}

export interface ValueAdded {
  taxRate: number;
  costOfEquity: number;
  /** Before tax. */
  costOfDebt: number;
  wacc: number;
  /** In the accounts' currency. */
  eva: number;
}

export const STATUTORY_TAX_RATE = 0.22;
export const DEBT_SPREAD = 0.03;
const HIGHEST_TAX_RATE = 0.5;
const HIGHEST_COST_OF_DEBT = 0.25;

/**
 * Operating income after tax, less the cost of debt and equity at book weights. Null unless equity is positive.
 * @example
 * const accounts = { operatingIncome: 200, debt: 0, equity: 600, pretaxIncome: 200, incomeTax: 44, interestExpense: 0 };
 * economicValueAdded(accounts, { riskFree: 0.06, beta: 1, equityPremium: 0.07 }).eva
 * // 78
 */
export function economicValueAdded(accounts: Accounts, market: CapitalMarket): ValueAdded | null {
  const { operatingIncome, debt, equity, pretaxIncome, incomeTax, interestExpense } = accounts;
  if (!(equity > 0) || debt < 0) return null;
  const taxRate =
    incomeTax !== null && pretaxIncome !== null && pretaxIncome > 0
      ? Math.min(HIGHEST_TAX_RATE, Math.max(0, incomeTax / pretaxIncome))
      : STATUTORY_TAX_RATE;
  const paid = debt > 0 ? (interestExpense ?? 0) / debt : 0;
  const costOfDebt = paid > 0 && paid <= HIGHEST_COST_OF_DEBT ? paid : market.riskFree + DEBT_SPREAD;
  const costOfEquity = market.riskFree + market.beta * market.equityPremium;
  const charge = equity * costOfEquity + debt * costOfDebt * (1 - taxRate);
  return {
    taxRate,
    costOfEquity,
    costOfDebt,
    wacc: charge / (debt + equity),
    eva: operatingIncome * (1 - taxRate) - charge,
  };
}
