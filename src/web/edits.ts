// What the controls do to a request, beyond the one thing that each of them sets.
import { HOME } from "../common/exchanges.ts";
import { isForeign } from "../common/symbols.ts";
import type { Options, Request } from "../request/request.ts";
import { namedSymbols, withOptions } from "../request/request.ts";
import { ruleConflict } from "../request/rule-conflict.ts";

/** The request with these options, where whatever else is in conflict with them gives way. */
export function withChoice(request: Request, choice: Options): Request {
  const changed = withOptions(request, choice);
  const fix = ruleConflict(changed.options)?.fixes.find((one) => Object.keys(one).every((name) => !(name in choice)));
  return fix ? withChoice(withOptions(changed, fix), choice) : changed;
}

function hasLocal({ sides: [side] }: Request): boolean {
  return side.universes.length > 0 || namedSymbols(side).some((symbol) => !isForeign(symbol));
}

/**
 * A capital that was shown in `currency` never turns into the same number of another. Rupiah stay rupiah when foreign
 * stocks come in, and a foreign capital is dropped when Jakarta's do.
 */
export function withCapitalKept(earlier: Request, request: Request, currency: string): Request {
  if (!request.options.capital || !earlier.sides[0] || !request.sides[0]) return request;
  if (currency === HOME.currency)
    return namedSymbols(request.sides[0]).some(isForeign) ? withOptions(request, { currency }) : request;
  return hasLocal(request) && !hasLocal(earlier)
    ? withOptions(request, { capital: undefined, currency: undefined })
    : request;
}
