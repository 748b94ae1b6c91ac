import { type Day, fromIso, monthOf } from "../../common/days.ts";
import { DEFAULT_PREMIUM } from "../../core/measures/year-range.ts";
import { mean } from "../../core/statistics.ts";
import type { Statement } from "../../data/statement.ts";
import type { Request } from "../../request/request.ts";
import type { SampleAccounts } from "../../sample/accounts.ts";
import type { Sample } from "../../sample/sample.ts";
import { pricesOf } from "../../sample/sample.ts";
import { FACTORS, type Factor, factorValue, statementInForce, valueAdded } from "./factors.ts";

const APRIL = 3;

export interface Candidate {
  symbol: string;
  value: number;
  /** 1 for every stock where they weigh the same. */
  marketValue: number;
  /** For EVA, what it is made of. */
  parts?: { nopat: number; capital: number; wacc: number };
}

/** On one date, the stocks that have each measure, from high to low. */
export interface Formation {
  day: Day;
  ranked: Record<Factor, Candidate[]>;
}

/** The papers sort once, on each measure's mean over the whole period. */
export const sortsOnce = ({ options }: Request) => options.method === "paper";

/** The base, and the last trading day of each April before the end. */
export function formationDays({ scope, panel }: Sample): Day[] {
  const [base, end] = [panel.days[0], panel.days[panel.days.length - 1]];
  const months = sortsOnce(scope.request) ? [] : scope.calendar.samples("monthly");
  return [base, ...months.filter((day) => day > base && day < end && monthOf(day) % 12 === APRIL)];
}

/** Market values take share counts and real prices. Where most stocks lack either, all weigh the same. */
export function weighsEqually({ stocks }: Sample, { statements }: SampleAccounts): boolean {
  const reported = [...stocks].filter(([symbol]) => statements.has(symbol));
  const valued = reported.filter(
    ([symbol, { series }]) => !series.isFromReturns && statements.get(symbol)?.value.some(({ shares }) => shares),
  );
  return valued.length < reported.length / 2;
}

export function formPortfolios(sample: Sample, accounts: SampleAccounts, days: Day[]): Formation[] {
  const isEqual = weighsEqually(sample, accounts);
  const { request, market, range, asked } = sample.scope;
  const { premium: equityPremium = DEFAULT_PREMIUM } = request.options;
  const endsInside = ({ fiscalYearEnd }: Statement) =>
    fromIso(fiscalYearEnd) >= range.from && fromIso(fiscalYearEnd) <= asked.to;

  return days.map((day) => {
    const ranked: Formation["ranked"] = { roa: [], roe: [], eva: [] };
    for (const symbol of sample.stocks.keys()) {
      const all = accounts.statements.get(symbol)?.value ?? [];
      const inForce = statementInForce(all, day);
      const used = sortsOnce(request) ? all.filter(endsInside) : inForce ? [inForce] : [];
      const shares = inForce?.shares ?? used.find((statement) => statement.shares)?.shares;
      const price = sample.stocks.get(symbol)?.series.isFromReturns ? 0 : pricesOf(sample, symbol, [day], "close")[0];
      const marketValue = isEqual ? 1 : (shares ?? 0) * price;
      if (!(marketValue > 0)) continue;
      const sector = market.reference.listings.get(symbol)?.sector;
      const inputs = { sector, beta: accounts.betaOn(symbol, day), riskFree: accounts.rateOn(day), equityPremium };
      const inputsOf = (statement: Statement) => ({ ...inputs, exchangeRate: accounts.exchangeRate(statement) });
      const added = used.flatMap((statement) => valueAdded(statement, inputsOf(statement)) ?? []);
      const [nopat, capital, charge] = (["nopat", "capital", "charge"] as const).map((part) =>
        mean(added.map((one) => one[part])),
      );
      for (const factor of FACTORS) {
        const values = used.flatMap((statement) => factorValue(factor, statement, inputsOf(statement)) ?? []);
        const parts = factor === "eva" ? { nopat, capital, wacc: charge / capital } : undefined;
        if (values.length > 0) ranked[factor].push({ symbol, value: mean(values), marketValue, parts });
      }
    }
    for (const factor of FACTORS) ranked[factor].sort((a, b) => b.value - a.value);
    return { day, ranked };
  });
}
