import { type Day, fromIso } from "../../common/days.ts";
import table from "./membership.csv";
import { lazy, rowsOf } from "./table.ts";

/** An index's members between two dates, both included. */
export interface IndexList {
  from: Day;
  to: Day;
  /** Worked out from the index's level, not announced. */
  inferred: boolean;
  members: readonly string[];
}

const allLists = lazy(() => {
  const lists = new Map<string, IndexList[]>();
  for (const [index, from, to, basis, members] of rowsOf(table)) {
    const list = {
      from: fromIso(from),
      to: fromIso(to),
      inferred: basis.startsWith("inferred"),
      members: members.split(" "),
    };
    lists.set(index, [...(lists.get(index) ?? []), list]);
  }
  return lists;
});

export function indexLists(name: string): readonly IndexList[] {
  return allLists().get(name) ?? [];
}

/** The members of the latest list of each index. */
export function currentMembers(): string[] {
  return [...new Set([...allLists().values()].flatMap((lists) => lists[lists.length - 1].members))];
}

/** Every stock that was ever in an index, current members first. Some are delisted. */
export const everMembers = lazy(
  (): ReadonlySet<string> =>
    new Set([...currentMembers(), ...[...allLists().values()].flat().flatMap((list) => list.members)]),
);
