import { ownersFrom } from "../bot/dependencies.ts";
import { fromIso } from "../common/days.ts";
import { HOME } from "../common/exchanges.ts";
import { describeError } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import type { Store } from "../common/store.ts";
import { localDay } from "../data/clock.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import { fetchListTable } from "../data/reference/list-table.ts";
import type { Reference } from "../data/reference/reference.ts";
import { currentMembers, featuredIndices } from "../data/reference/reference.ts";
import { changeRenewals, readRenewals, renewed } from "../data/reference/renewals.ts";
import { tablesOf } from "../data/reference/reviews.ts";
import { changeUpkeep, readUpkeep } from "../data/reference/upkeep.ts";
import { limitsFrom } from "../service/stored/usage.ts";
import type { Env } from "./env.ts";
import { chatObject, log, now } from "./env.ts";

/** An index that nobody has asked for in so many days is no longer in use. */
const IN_USE_DAYS = 30;
/** With IHSG, under a third of the day's KV writes. */
const MOST_WARMED = 300;
const NOTICE_DAYS = 7;

/** Keeps the indices that are in use warm and current. It lives in the gateway, whose store all chats share. */
export class IndexUpkeep {
  readonly #env: Env;
  readonly #store: Store;

  constructor(env: Env, store: Store) {
    this.#env = env;
    this.#store = store;
  }

  get reference(): Reference {
    return renewed(builtInReference(), readRenewals(this.#store));
  }

  noteUse(indices: readonly string[]): void {
    const [state, today] = [readUpkeep(this.#store), localDay(HOME, now())];
    if (indices.every((name) => state.asked[name] === today)) return;
    changeUpkeep(this.#store, {
      asked: { ...state.asked, ...Object.fromEntries(indices.map((name) => [name, today])) },
    });
  }

  /** The current members of the indices in use, as many indices as the quota has room for. */
  toWarm(): string[] {
    const { reference } = this;
    const { maxSymbols } = limitsFrom(this.#env);
    let symbols: string[] = [];
    for (const name of this.#inUse(reference)) {
      const own = currentMembers(reference, [name]);
      const together = [...new Set([...symbols, ...own])];
      if (own.length <= maxSymbols && together.length <= MOST_WARMED) symbols = together;
    }
    return symbols;
  }

  /** Follows the table at `REFERENCE_URL`. A bad reply changes nothing. */
  async follow(): Promise<void> {
    const { REFERENCE_URL: url } = this.#env;
    if (!url) return;
    try {
      const follow = await fetchListTable(url, builtInReference(), localDay(HOME, now()));
      changeRenewals(this.#store, builtInReference(), { follow });
    } catch (error) {
      log("reference-failed", {
        ...describeError(error),
        code: error instanceof Problem ? error.note.code : undefined,
      });
    }
  }

  /** Sends each owner one message about all the reviews that are near or overdue, if any of that is news. */
  async remind(): Promise<void> {
    const { reference } = this;
    const today = localDay(HOME, now());
    const inUse = this.#inUse(reference);
    const due = Object.entries(tablesOf(reference, today).indices).filter(
      ([name, { nextReview }]) => inUse.includes(name) && fromIso(nextReview) <= today + NOTICE_DAYS,
    );
    const before = readUpkeep(this.#store).told;
    const told: string[] = [];
    for (const owner of ownersFrom(this.#env)) {
      const keys = due.map(([name, { nextReview, overdue }]) => `${owner} ${name} ${nextReview} ${overdue}`);
      const arrived =
        keys.every((key) => before.includes(key)) || (await chatObject(this.#env, owner).remind(owner, due));
      told.push(...keys.filter((key) => arrived || before.includes(key)));
    }
    if (told.join() !== before.join()) changeUpkeep(this.#store, { told });
  }

  /** The featured indices, and then those asked for lately, the latest first. */
  #inUse(reference: Reference): string[] {
    const since = localDay(HOME, now()) - IN_USE_DAYS;
    const asked = Object.entries(readUpkeep(this.#store).asked)
      .filter(([, day]) => day >= since)
      .sort((a, b) => b[1] - a[1]);
    return [...new Set([...featuredIndices(reference), ...asked.map(([name]) => name)])];
  }
}
