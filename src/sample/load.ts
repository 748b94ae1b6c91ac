import type { Day } from "../common/days.ts";
import type { Code } from "../common/note.ts";
import { dateValue } from "../common/note.ts";
import type { Problem } from "../common/problem.ts";
import { displayName, isStock } from "../common/symbols.ts";
import { DEMO } from "../data/demo/market.ts";
import type { Found, Lookup, Market } from "../data/market.ts";
import type { Request } from "../request/request.ts";
import { hasStocks, withOptions, withoutSymbols, withUniverse } from "../request/request.ts";
import type { Suggestion } from "../request/suggestion.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Findings } from "./findings.ts";
import { warn } from "./findings.ts";

function sourceFailure(request: Request, market: Market, symbols: readonly string[], othersFound: boolean): Problem {
  const instead: Suggestion[] = [{ request, label: { code: "offer-retry" } }];
  const rest = withoutSymbols(request, symbols);
  if (othersFound && symbols.every(isStock) && rest.sides.every(hasStocks))
    instead.push({ request: rest, label: { code: "offer-without" } });
  else if (!market.demo && !request.holdings) {
    instead.push({
      request: withOptions(withUniverse(request, DEMO), { market: undefined, currency: undefined }),
      label: { code: "offer-demo" },
    });
  }
  return new RequestProblem("yahoo-failed", { symbols: { list: symbols.map(displayName) } }, instead, {
    kind: "upstream",
  });
}

/**
 * Splits off what was found. A symbol that failed, or whose old copy stops before `needed`, stops the study:
 * going on over the rest would hide a gap.
 */
export function requireLoaded<Value>(
  lookups: ReadonlyMap<string, Lookup<Value>>,
  needed: Day,
  { request, market }: { request: Request; market: Market },
): { found: Map<string, Found<Value>>; findings: Findings } {
  const found = new Map<string, Found<Value>>();
  const failed: string[] = [];
  for (const [symbol, lookup] of lookups) {
    if (lookup === "unknown") continue;
    if (lookup === "failed" || (lookup.oldBecause === "failed" && lookup.knownThrough < needed)) failed.push(symbol);
    else found.set(symbol, lookup);
  }
  if (failed.length > 0) throw sourceFailure(request, market, failed, found.size > 0);

  function oldCopies(cause: Found<Value>["oldBecause"], code: Code): Findings {
    const old = [...found].filter(([, { oldBecause }]) => oldBecause === cause);
    const day = Math.min(...old.map(([, { knownThrough }]) => knownThrough));
    return (
      old.length > 0 &&
      warn(code, { symbols: { list: old.map(([symbol]) => displayName(symbol)) }, date: dateValue(day) })
    );
  }
  return { found, findings: [oldCopies("failed", "warn-old-copy"), oldCopies("withdrawn", "warn-withdrawn")] };
}
