import * as z from "zod/mini";
import type { Day } from "../../common/days.ts";
import { versioned } from "../../common/documents.ts";
import type { Store } from "../../common/store.ts";
import { locked } from "../../common/store.ts";
import type { IndexRecord, Reference } from "./reference.ts";
import { REVIEW_SLACK, reviewAfter } from "./reviews.ts";

const renewal = z.object({
  index: z.string(),
  from: z.int(),
  /** The last day on which it is known to hold. */
  to: z.int(),
  members: z.array(z.string()),
});
const schema = z.object({
  /** What the table at `REFERENCE_URL` adds to the built-in one. */
  followed: z.array(renewal),
  /** In the order of entry. `latest` is the start of the newest list that the tables had at the time. */
  entered: z.array(z.extend(renewal, { latest: z.int() })),
});
const format = versioned(schema);
const KEY = "renewals";

/** An index's list from a date on. */
export type Renewal = z.infer<typeof renewal>;
/** The lists that a bot has beyond those that it was built with. */
export type Renewals = z.infer<typeof schema>;
export type RenewalChange =
  { enter: Renewal[] } | { takeBack: Pick<Renewal, "index" | "from"> } | { follow: Renewal[] };

export const NO_RENEWALS: Renewals = { followed: [], entered: [] };

/** One set of renewals for all chats. */
export interface SharedRenewals {
  /** Brings the host's reference up to date, and notes that these indices are in use. With `exact`, no copy will do. */
  load(indices: readonly string[], exact?: boolean): Promise<Renewals>;
  change(change: RenewalChange): Promise<void>;
}

/** Puts a list in from its date until the next list starts. The one before holds until then, unless a review lies between. */
function withList(record: IndexRecord, { from, to, members }: Renewal, byOwner: boolean): IndexRecord {
  const before = record.lists.filter((list) => list.from < from);
  const after = record.lists.filter((list) => list.from > from);
  const previous = before.pop();
  if (previous)
    before.push(reviewAfter(previous, record) >= from - REVIEW_SLACK ? { ...previous, to: from - 1 } : previous);
  const known = Math.max(to, record.lists.findLast((list) => list.from <= from)?.to ?? to);
  const holdsTo = reviewAfter({ from, to: known }, record) + REVIEW_SLACK;
  const end = after.length > 0 && after[0].from <= holdsTo ? after[0].from - 1 : known;
  return { ...record, lists: [...before, { from, to: end, inferred: false, byOwner, members }, ...after] };
}

const startsNear = (list: { from: Day }, day: Day) => Math.abs(list.from - day) <= REVIEW_SLACK;

/** Whether a followed list has anything to add: it is one that the record lacks, or takes its last one further. */
export function addsTo({ lists }: IndexRecord, { from, to }: Renewal): boolean {
  const last = lists[lists.length - 1];
  return from > last.from || (from === last.from ? to > last.to : !lists.some((list) => startsNear(list, from)));
}

/** The built-in tables, then the followed one, then the owner's lists. An owner's list gives way once the tables gain its review. */
export function renewed(builtIn: Reference, { followed, entered }: Renewals): Reference {
  if (followed.length + entered.length === 0) return builtIn;
  const indices = new Map(builtIn.indices);
  for (const list of followed) {
    const record = indices.get(list.index);
    if (record && addsTo(record, list)) indices.set(list.index, withList(record, list, false));
  }
  const tables = new Map(indices);
  for (const list of entered) {
    const record = indices.get(list.index);
    const overtaken = tables
      .get(list.index)
      ?.lists.some((other) => other.from > list.latest && startsNear(other, list.from));
    if (record && !overtaken) indices.set(list.index, withList(record, list, true));
  }
  return { ...builtIn, indices };
}

export const readRenewals = (store: Store): Renewals => format.read(store, KEY) ?? NO_RENEWALS;

export function changeRenewals(store: Store, builtIn: Reference, change: RenewalChange): Renewals {
  return locked(store, () => {
    let { followed, entered } = readRenewals(store);
    if ("follow" in change) followed = change.follow;
    else if ("enter" in change) {
      const { indices } = renewed(builtIn, { followed, entered: [] });
      entered = [
        ...entered,
        ...change.enter.map((list) => ({ ...list, latest: indices.get(list.index)?.lists.at(-1)?.from ?? 0 })),
      ];
    } else {
      const position = entered.findLastIndex(
        ({ index, from }) => index === change.takeBack.index && from === change.takeBack.from,
      );
      entered = entered.filter((_, i) => i !== position);
    }
    format.write(store, KEY, { followed, entered });
    return { followed, entered };
  });
}

/** A reference that follows the renewals that it is given, and stays the same object while they do not change. */
export function renewableReference(builtIn: () => Reference) {
  let held: { text: string; reference: Reference } | undefined;
  return {
    reference: () => held?.reference ?? builtIn(),
    take(renewals: Renewals): Renewals {
      const text = JSON.stringify(renewals);
      if (text !== held?.text) held = { text, reference: renewed(builtIn(), renewals) };
      return renewals;
    },
  };
}

/** For a host that has the store at hand. */
export function localRenewals(
  store: Store,
  builtIn: () => Reference,
): { reference(): Reference; renewals: SharedRenewals } {
  const { reference, take } = renewableReference(builtIn);
  return {
    reference,
    renewals: {
      load: async () => take(readRenewals(store)),
      change: async (change) => void take(changeRenewals(store, builtIn(), change)),
    },
  };
}
