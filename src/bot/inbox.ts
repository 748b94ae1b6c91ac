import type { Lane } from "./routing.ts";

export type Entry = {
  id: number;
  lane: Lane;
  body: string;
  /** The job's state, as JSON. */
  state: string;
  /** Runs in a row that began and never ended: the host was restarted, or the update crashed it. */
  interrupted: number;
  failures: number;
  notBefore: number;
};

/** One chat's updates that have been acknowledged and not yet answered. */
export interface Inbox {
  /** Returns the entry's id, which is above that of every other entry. */
  add(entry: Pick<Entry, "lane" | "body" | "state" | "notBefore">): number;
  /** Oldest first. */
  pending(): Entry[];
  save(entry: Entry): void;
  remove(entry: Entry): void;
}

export function memoryInbox(): Inbox {
  const entries = new Map<number, Entry>();
  let id = 0;
  return {
    add(entry) {
      entries.set(++id, { ...entry, id, interrupted: 0, failures: 0 });
      return id;
    },
    pending: () => [...entries.values()].map((entry) => ({ ...entry })),
    save: (entry) => void entries.set(entry.id, { ...entry }),
    remove: (entry) => void entries.delete(entry.id),
  };
}
