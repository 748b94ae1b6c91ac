import { toIso, weekdayOnOrBefore } from "../common/days.ts";
import type { Note } from "../common/note.ts";
import type { Market } from "../data/market.ts";
import type { IndexList } from "../data/reference/reference.ts";
import { formatRequest } from "../request/format.ts";
import type { Request } from "../request/request.ts";
import { departureFindings } from "../sample/departures.ts";
import { byKind } from "../sample/findings.ts";
import { rangeOfPeriod } from "../sample/period.ts";
import type { StudyContext } from "../sample/scope.ts";
import { selectStocks } from "../sample/selection.ts";
import type { Outcome } from "./result.ts";

/** An unbroken time in an index, as far as the record shows. */
export interface Membership {
  index: string;
  from: string;
  to: string;
  /** Whether the record begins or ends there, so that the stock did not join or leave on that day. */
  fromUnknown: boolean;
  toUnknown: boolean;
  /** Holes in the record, with the stock a member on both sides. */
  gaps: { from: string; to: string }[];
}

export interface MembersResult {
  command: string;
  demo: boolean;
  from: string;
  to: string;
  members: string[];
  /** Each change to an index's list within the period, oldest first. */
  changes: { index: string; date: string; came: string[]; went: string[] }[];
  /** For each stock asked about by name: when it was in which index. */
  spells: Record<string, Membership[]>;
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

function membershipsOf(symbol: string, { reference }: Market): Membership[] {
  return [...reference.indices].flatMap(([index, { lists }]) => {
    const found: Membership[] = [];
    const isHoleAfter = (i: number) =>
      !lists[i] || !lists[i + 1] || weekdayOnOrBefore(lists[i + 1].from - 1) > lists[i].to;
    lists.forEach(({ from, to, members: listed }, i) => {
      if (!listed.includes(symbol)) return;
      const end = { to: toIso(to), toUnknown: isHoleAfter(i) };
      const running = lists[i - 1]?.members.includes(symbol) ? found.at(-1) : undefined;
      if (running?.toUnknown) running.gaps.push({ from: toIso(lists[i - 1].to + 1), to: toIso(from - 1) });
      if (running) Object.assign(running, end);
      else found.push({ index, from: toIso(from), fromUnknown: isHoleAfter(i - 1), gaps: [], ...end });
    });
    return found;
  });
}

/** Who was in an index, and when? It needs no prices. */
export async function members(request: Request, { market }: StudyContext): Promise<MembersOutcome> {
  const [side] = request.sides;
  const range = side.period ? rangeOfPeriod(side.period, market.today) : { from: market.today, to: market.today };
  const { symbols, universes, findings } = selectStocks(request, market, range);
  const { warnings, notes } = byKind([findings, departureFindings(request, market, range.to)]);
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
