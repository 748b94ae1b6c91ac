import { toIso } from "../common/days.ts";
import type { Note } from "../common/problem.ts";
import type { Market } from "../data/market.ts";
import type { IndexList } from "../data/reference/membership.ts";
import type { Request } from "../request/request.ts";
import { spell } from "../request/spell.ts";
import { INDICES } from "../request/universes.ts";
import { Remarks, type StudyContext } from "./steps/context.ts";
import { selectStocks } from "./steps/selection.ts";
import { spanOfPeriod } from "./steps/span.ts";

export interface MembersResult {
  command: string;
  demo: boolean;
  from: string;
  to: string;
  members: string[];
  /** Each change to an index's list within the period, oldest first. */
  changes: { index: string; date: string; came: string[]; went: string[] }[];
  /** For each stock asked about by name: when it was in which index. */
  spells: Record<string, { index: string; from: string; to: string }[]>;
  warnings: Note[];
  notes: Note[];
}

export interface MembersOutcome {
  request: Request;
  result: MembersResult;
}

function changesIn(index: string, lists: readonly IndexList[]): MembersResult["changes"] {
  const onlyIn = (a: IndexList, b: IndexList) => a.members.filter((symbol) => !b.members.includes(symbol));
  return lists
    .slice(1)
    .map((list, i) => ({ index, date: toIso(list.from), came: onlyIn(list, lists[i]), went: onlyIn(lists[i], list) }))
    .filter(({ came, went }) => came.length + went.length > 0);
}

function spellsOf(symbol: string, market: Market): MembersResult["spells"][string] {
  return (market.demo ? ["DEMO"] : INDICES).flatMap((index) => {
    const spells: { from: number; to: number }[] = [];
    for (const { from, to, members } of market.indexLists(index)) {
      if (!members.includes(symbol)) continue;
      const last = spells.at(-1);
      if (last && last.to + 1 === from) last.to = to;
      else spells.push({ from, to });
    }
    return spells.map(({ from, to }) => ({ index, from: toIso(from), to: toIso(to) }));
  });
}

/** Who was in an index, and when? It needs no prices. */
export async function members(request: Request, { market }: StudyContext): Promise<MembersOutcome> {
  const [side] = request.sides;
  const span = side.period ? spanOfPeriod(side.period, market.today) : { from: market.today, to: market.today };
  const remarks = new Remarks();
  const { symbols, universes } = selectStocks(request, market, span, remarks);
  const changes = [...universes].flatMap(([index, found]) => changesIn(index, found?.lists ?? []));
  const result = {
    command: spell(request),
    demo: market.demo,
    from: toIso(span.from),
    to: toIso(span.to),
    members: symbols,
    changes: changes.sort((a, b) => a.date.localeCompare(b.date)),
    spells: Object.fromEntries(side.symbols.map((symbol) => [symbol, spellsOf(symbol, market)])),
    warnings: remarks.warnings,
    notes: remarks.notes,
  };
  return { request, result };
}
