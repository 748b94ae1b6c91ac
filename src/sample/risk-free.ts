import type { Day } from "../common/days.ts";
import { firstDayOf, indexOnOrBefore, monthOf } from "../common/days.ts";
import type { Exchange } from "../common/exchanges.ts";
import { HOME } from "../common/exchanges.ts";
import type { Value } from "../common/note.ts";
import { dateValue } from "../common/note.ts";
import type { Market } from "../data/market.ts";
import type { RateTable } from "../data/reference/rates.ts";
import { NO_RATES, newerRates, rateOn } from "../data/reference/rates.ts";
import { withOptions, withRange } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Findings } from "./findings.ts";
import { note, warn } from "./findings.ts";
import type { Scope } from "./scope.ts";

/** Offered where no rate is known. */
const USUAL_RATES = [0, 0.03, 0.05];
/** BIS lags by weeks. A rate that is older than this may well have changed. */
const LONGEST_LAG = 90;

const isBill = ({ rate }: Exchange) => rate !== undefined && "bill" in rate;

/** What a message calls the exchange's risk-free rate. */
export const rateName = (exchange: Exchange): Value => ({
  term: exchange.rate === HOME.rate ? "rate-home" : isBill(exchange) ? "rate-bill" : "rate-policy",
});

/** A policy rate may stand for years, but a bill has a yield every day. Warns of the first long hole that a day falls in. */
function holeIn(table: RateTable, days: Int32Array, name: Value): Findings {
  for (const day of days) {
    const row = indexOnOrBefore(table.days, day);
    const [from, to] = [table.days[row], table.days[row + 1]];
    if (to !== undefined && day - from > LONGEST_LAG)
      return warn("warn-rates-hole", { name, from: dateValue(from), to: dateValue(to) });
  }
  return undefined;
}

/** The home exchange's risk-free rate, as far towards `through` as it is known. */
export async function policyRates({ exchange, reference, source }: Market, through: Day): Promise<RateTable> {
  if (exchange !== HOME) return (await source.rates(through)) ?? NO_RATES;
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
  const name = rateName(market.exchange);
  if (table.days.length === 0) {
    const typed = USUAL_RATES.map((rf) => withOptions(request, { rf }));
    throw new RequestProblem("rate-unknown", { currency: market.exchange.currency }, typed);
  }
  if (days[0] < table.days[0]) {
    const from = firstDayOf(monthOf(table.days[0]) + 1 + (needs.monthsBefore ?? 0));
    const later = range.to > from + 365 ? [withRange(request, { from, to: range.to })] : [];
    throw new RequestProblem("rate-needed", { name, date: dateValue(table.days[0]) }, [
      withOptions(request, { rf: table.rates[0] }),
      ...later,
    ]);
  }
  const tell = market.exchange !== HOME && end > table.knownTo + LONGEST_LAG ? warn : note;
  return {
    rates: Float64Array.from(days, (day) => rateOn(table, day) ?? Number.NaN),
    findings: [
      isBill(market.exchange) && holeIn(table, days, name),
      end > table.knownTo && tell("note-rates-ended", { name, date: dateValue(table.knownTo) }),
    ],
  };
}
