import { type Day, fromIso, monthOf } from "../../common/days.ts";
import { mean } from "../../core/statistics.ts";
import type { Found } from "../../data/market.ts";
import { priceOn } from "../../data/prices.ts";
import { rateOn } from "../../data/reference/rates.ts";
import { IHSG, RUPIAH_PER_DOLLAR } from "../../data/series.ts";
import type { Statement } from "../../data/statement.ts";
import { DEFAULT_PREMIUM, FACTORS, type Factor, factorValue, statementInForce, weeklyBeta } from "./factors.ts";
import { requireLoaded } from "./load.ts";
import type { Sample } from "./sample.ts";
import { columnOf } from "./stocks.ts";

const APRIL = 3;

export interface Candidate {
  symbol: string;
  value: number;
  marketValue: number;
}

/** On one date, the stocks that have each measure, from high to low. */
export interface Formation {
  day: Day;
  ranked: Record<Factor, Candidate[]>;
}

/** The base, and the last trading day of each April before the end. The papers sort once. */
export function formationDays({ scope, panel }: Sample): Day[] {
  const [base, end] = [panel.days[0], panel.days[panel.days.length - 1]];
  if (scope.request.options.method === "paper") return [base];
  const aprils = scope.calendar
    .samples("monthly")
    .filter((day) => day > base && day < end && monthOf(day) % 12 === APRIL);
  return [base, ...aprils];
}

export async function rankStocks(
  sample: Sample,
  statements: ReadonlyMap<string, Found<Statement[]>>,
): Promise<Formation[]> {
  const { scope, stocks } = sample;
  const { request, market, span, calendar } = scope;
  const { method, premium: equityPremium = DEFAULT_PREMIUM, rf } = request.options;
  const days = formationDays(sample);
  const lastDay = method === "paper" ? span.to : days[days.length - 1];
  const rates = await market.source.rates(days[days.length - 1]);
  const inDollars = [...statements.values()].some(({ value }) => value.some(({ currency }) => currency === "USD"));
  const lookups = await market.source.prices(inDollars ? [RUPIAH_PER_DOLLAR] : [], span, lastDay);
  const dollar = requireLoaded(lookups, lastDay - 120, scope).get(RUPIAH_PER_DOLLAR)?.value;
  if (inDollars && !dollar) scope.remarks.warn("warn-no-dollar");
  const ihsg = scope.indices.get(IHSG)?.value;
  const endsInside = ({ fiscalYearEnd }: Statement) =>
    fromIso(fiscalYearEnd) >= span.from && fromIso(fiscalYearEnd) <= scope.asked.to;

  return days.map((day) => {
    const ranked: Formation["ranked"] = { roa: [], roe: [], eva: [] };
    for (const [symbol, { series }] of stocks) {
      const all = statements.get(symbol)?.value ?? [];
      const inForce = statementInForce(all, day);
      const used = method === "paper" ? all.filter(endsInside) : inForce ? [inForce] : [];
      const shares = inForce?.shares ?? used.find((statement) => statement.shares)?.shares;
      const marketValue = (shares ?? 0) * priceOn(series, "close", day);
      if (!(marketValue > 0)) continue;
      const circumstances = {
        sector: market.listings().get(symbol)?.sector,
        beta: ihsg && weeklyBeta(series, columnOf(scope), ihsg, calendar, day),
        riskFree: rateOn(rates, day) ?? rf ?? rates.rates[0],
        equityPremium,
        dollar,
      };
      for (const factor of FACTORS) {
        const values = used.flatMap((statement) => factorValue(factor, statement, circumstances) ?? []);
        if (values.length > 0) ranked[factor].push({ symbol, value: mean(values), marketValue });
      }
    }
    for (const factor of FACTORS) ranked[factor].sort((a, b) => b.value - a.value);
    return { day, ranked };
  });
}
