import { type Day, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import type { Found, Lookup, Market } from "../../data/market.ts";
import { displayName, isStock } from "../../data/series.ts";
import { hasStocks, type Request, withOptions, withoutSymbols } from "../../request/request.ts";
import { offer, type Remarks } from "./context.ts";

export function sourceFailure(request: Request, market: Market, symbols: readonly string[]): Problem {
  const offers = [offer(request, "offer-retry")];
  const rest = withoutSymbols(request, symbols);
  if (symbols.every(isStock) && rest.sides.every(hasStocks)) offers.push(offer(rest, "offer-without"));
  else if (!market.demo && request.command !== "portfolio") {
    const sides = request.sides.map(({ period }) => ({
      universes: ["DEMO"],
      symbols: [],
      lists: [],
      removed: [],
      period,
    }));
    offers.push(offer(withOptions({ ...request, sides }, { market: undefined }), "offer-demo"));
  }
  return new Problem("yahoo-failed", { symbols: { list: symbols.map(displayName) } }, { kind: "upstream", offers });
}

/**
 * Splits off what was found. A symbol that failed, or whose old copy stops before `needed`, stops the study:
 * going on over the rest would hide a gap.
 */
export function requireLoaded<Value>(
  lookups: ReadonlyMap<string, Lookup<Value>>,
  needed: Day,
  { request, market, remarks }: { request: Request; market: Market; remarks: Remarks },
): Map<string, Found<Value>> {
  const found = new Map<string, Found<Value>>();
  const failed: string[] = [];
  for (const [symbol, lookup] of lookups) {
    if (lookup === "unknown") continue;
    if (lookup === "failed" || (lookup.oldBecause === "failed" && lookup.knownThrough < needed)) failed.push(symbol);
    else found.set(symbol, lookup);
  }
  if (failed.length > 0) throw sourceFailure(request, market, failed);

  for (const [cause, code] of [
    ["failed", "warn-old-copy"],
    ["withdrawn", "warn-withdrawn"],
  ]) {
    const old = [...found].filter(([, { oldBecause }]) => oldBecause === cause);
    if (old.length === 0) continue;
    const date = toIso(Math.min(...old.map(([, { knownThrough }]) => knownThrough)));
    remarks.warn(code, { symbols: { list: old.map(([symbol]) => displayName(symbol)) }, date: { date } });
  }
  return found;
}
