import type { Day } from "../common/days.ts";
import type { Note } from "../common/note.ts";
import { dateValue } from "../common/note.ts";
import type { Market } from "../data/market.ts";
import type { Reference } from "../data/reference/reference.ts";
import type { Request } from "../request/request.ts";
import { namedSymbols, withSymbolReplaced } from "../request/request.ts";
import type { Findings } from "./findings.ts";
import { suggest } from "./findings.ts";

export function departureNote({ departures }: Reference, symbol: string): Note | undefined {
  const departure = departures.get(symbol);
  if (!departure) return undefined;
  const { day, successor } = departure;
  return {
    code: successor ? "departed-merged" : "departed-delisted",
    values: { symbol, date: dateValue(day), ...(successor && { successor }) },
  };
}

/** Says which of the named stocks have left the exchange: as a warning where that is why they cannot be measured. */
export function departureFindings(
  request: Request,
  { reference }: Market,
  end: Day,
  priced?: ReadonlyMap<string, unknown>,
): Findings {
  const [side] = request.sides;
  return namedSymbols(side).map((symbol) => {
    const [departure, said] = [reference.departures.get(symbol), departureNote(reference, symbol)];
    if (!departure || !said || side.removed.includes(symbol)) return [];
    if (priced?.has(symbol) && end < departure.day) return { note: said };
    const { successor: meant } = departure;
    const swaps = meant !== undefined && side.symbols.includes(symbol) && !request.holdings;
    return [
      { warning: said },
      swaps && suggest(withSymbolReplaced(request, symbol, meant), "offer-meant", { meant, typed: symbol }),
    ];
  });
}
