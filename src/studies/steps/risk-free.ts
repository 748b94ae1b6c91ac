import { type Day, firstDayOf, monthOf, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { rateOn } from "../../data/reference/rates.ts";
import { withOptions, withPeriod } from "../../request/request.ts";
import { offer } from "./context.ts";
import type { Scope } from "./scope.ts";

/** The annual risk-free rate on each of the ascending days: `rf=`, or else the BI rate in force. */
export async function annualRates(scope: Scope, days: Int32Array, leadMonths = 0): Promise<Float64Array> {
  const { request, market, remarks, span } = scope;
  if (request.options.rf !== undefined) return new Float64Array(days.length).fill(request.options.rf);
  const end: Day = days[days.length - 1];
  const table = await market.source.rates(end);
  if (days[0] < table.days[0]) {
    const from = firstDayOf(monthOf(table.days[0]) + 1 + leadMonths);
    const later = span.to > from + 365 ? [offer(withPeriod(request, { kind: "range", from, to: span.to }))] : [];
    const offers = [offer(withOptions(request, { rf: table.rates[0] })), ...later];
    throw new Problem("rate-needed", { date: { date: toIso(table.days[0]) } }, { offers });
  }
  if (end > table.knownTo) remarks.note("note-rates-ended", { date: { date: toIso(table.knownTo) } });
  return Float64Array.from(days, (day) => rateOn(table, day) ?? Number.NaN);
}
