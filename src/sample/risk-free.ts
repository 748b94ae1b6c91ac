import type { Day } from "../common/days.ts";
import { firstDayOf, monthOf } from "../common/days.ts";
import { dateValue } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import type { Market } from "../data/market.ts";
import type { RateTable } from "../data/reference/rates.ts";
import { newerRates, rateOn } from "../data/reference/rates.ts";
import { withOptions, withRange } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Findings } from "./findings.ts";
import { note } from "./findings.ts";
import type { Scope } from "./scope.ts";

/** The policy rate, as far towards `through` as it is known. */
export async function policyRates({ reference, source }: Market, through: Day): Promise<RateTable> {
  return through <= reference.rates.knownTo
    ? reference.rates
    : newerRates(reference.rates, await source.rates(through));
}

/** The annual risk-free rate on each of the ascending days: `rf=`, or else the policy rate in force. */
export async function annualRates(
  scope: Scope,
  days: Int32Array,
): Promise<{ rates: Float64Array; findings?: Findings }> {
  const { request, market, range, needs } = scope;
  if (request.options.rf !== undefined) return { rates: new Float64Array(days.length).fill(request.options.rf) };
  const end = days[days.length - 1];
  const table = await policyRates(market, end);
  if (table.days.length === 0) throw new Problem("rate-unknown");
  if (days[0] < table.days[0]) {
    const from = firstDayOf(monthOf(table.days[0]) + 1 + (needs.monthsBefore ?? 0));
    const later = range.to > from + 365 ? [withRange(request, { from, to: range.to })] : [];
    throw new RequestProblem("rate-needed", { date: dateValue(table.days[0]) }, [
      withOptions(request, { rf: table.rates[0] }),
      ...later,
    ]);
  }
  return {
    rates: Float64Array.from(days, (day) => rateOn(table, day) ?? Number.NaN),
    findings: end > table.knownTo && note("note-rates-ended", { date: dateValue(table.knownTo) }),
  };
}
