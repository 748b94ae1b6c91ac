/** One fiscal year of one company, in whole units of `currency`. Null is unknown. */
export interface Statement {
  /** An ISO date. */
  fiscalYearEnd: string;
  /** Upper case, such as IDR or USD. */
  currency: string;
  netIncome: number | null;
  totalAssets: number | null;
  totalEquity: number | null;
  totalDebt: number | null;
  ebit: number | null;
  operatingIncome: number | null;
  pretaxIncome: number | null;
  incomeTax: number | null;
  interestExpense: number | null;
  shares: number | null;
}

export type StatementFigure = Exclude<keyof Statement, "fiscalYearEnd" | "currency">;

export const UNKNOWN_FIGURES: Readonly<Record<StatementFigure, null>> = {
  netIncome: null,
  totalAssets: null,
  totalEquity: null,
  totalDebt: null,
  ebit: null,
  operatingIncome: null,
  pretaxIncome: null,
  incomeTax: null,
  interestExpense: null,
  shares: null,
};
