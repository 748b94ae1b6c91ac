import type { DateRange } from "../common/days.ts";
import { toIso } from "../common/days.ts";
import type { Note } from "../common/note.ts";
import type { Market } from "../data/market.ts";
import type { IndexList } from "../data/reference/reference.ts";
import { formatRequest } from "../request/format.ts";
import type { Request } from "../request/request.ts";
import { byKind } from "../sample/findings.ts";
import { rangeOfPeriod } from "../sample/period.ts";
import type { StudyContext } from "../sample/scope.ts";
import { selectStocks } from "../sample/selection.ts";
import type { Outcome } from "./result.ts";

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

export type MembersOutcome = Outcome<MembersResult>;

function changesIn(index: string, lists: readonly IndexList[]): MembersResult["changes"] {
  const onlyIn = (a: IndexList, b: IndexList) => a.members.filter((symbol) => !b.members.includes(symbol));
  return lists
    .slice(1)
    .map((list, i) => ({ index, date: toIso(list.from), came: onlyIn(list, lists[i]), went: onlyIn(lists[i], list) }))
    .filter(({ came, went }) => came.length + went.length > 0);
}

function membershipsOf(symbol: string, { reference }: Market): MembersResult["spells"][string] {
  return [...reference.indices].flatMap(([index, { lists }]) => {
    const periods: DateRange[] = [];
    for (const { from, to, members } of lists) {
      if (!members.includes(symbol)) continue;
      const last = periods.at(-1);
      if (last && last.to + 1 === from) last.to = to;
      else periods.push({ from, to });
    }
    return periods.map(({ from, to }) => ({ index, from: toIso(from), to: toIso(to) }));
  });
}

/** Who was in an index, and when? It needs no prices. */
export async function members(request: Request, { market }: StudyContext): Promise<MembersOutcome> {
  const [side] = request.sides;
  const range = side.period ? rangeOfPeriod(side.period, market.today) : { from: market.today, to: market.today };
  const { symbols, universes, findings } = selectStocks(request, market, range);
  const { warnings, notes } = byKind(findings);
  const changes = [...universes].flatMap(([index, found]) => changesIn(index, found?.lists ?? []));
  const result = {
    command: formatRequest(request),
    demo: market.demo,
    from: toIso(range.from),
    to: toIso(range.to),
    members: symbols,
    changes: changes.sort((a, b) => a.date.localeCompare(b.date)),
    spells: Object.fromEntries(side.symbols.map((symbol) => [symbol, membershipsOf(symbol, market)])),
    warnings,
    notes,
  };
  return { request, result };
}
