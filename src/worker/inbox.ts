import type { Lane } from "../bot/routing.ts";
import type { Store } from "../common/store.ts";
import { sqlStore } from "./sql-store.ts";

export type Entry = {
  id: number;
  lane: Lane;
  body: string;
  /** The job's state, as JSON. */
  state: string;
  /** Runs in a row that began and never ended: the object was restarted, or the update crashed it. */
  interrupted: number;
  failures: number;
  notBefore: number;
};

/** A repeat follows its original closely. Ids are not in order after a quiet week, so a highest id would not do. */
const REMEMBERED_IDS = 512;
const SEEN_KEY = "seen-v1";

/** The updates that have been acknowledged and not yet answered. */
export class Inbox {
  readonly #sql: SqlStorage;
  readonly #housekeeping: Store;
  readonly #seen: number[];

  constructor(sql: SqlStorage) {
    sql.exec(`CREATE TABLE IF NOT EXISTS inbox_v1 (
      id INTEGER PRIMARY KEY, lane TEXT NOT NULL, body TEXT NOT NULL, state TEXT NOT NULL DEFAULT '{}',
      interrupted INTEGER NOT NULL DEFAULT 0, failures INTEGER NOT NULL DEFAULT 0, notBefore REAL NOT NULL DEFAULT 0)`);
    this.#sql = sql;
    this.#housekeeping = sqlStore(sql, "housekeeping");
    this.#seen = [...new Float64Array(new Uint8Array(this.#housekeeping.get(SEEN_KEY) ?? []).buffer)];
  }

  /** Notes the id, in memory only, and says whether it is new. */
  isNew(updateId: number): boolean {
    if (this.#seen.includes(updateId)) return false;
    if (this.#seen.push(updateId) > REMEMBERED_IDS) this.#seen.shift();
    return true;
  }

  add(lane: Lane, body: string): void {
    this.#sql.exec("INSERT INTO inbox_v1 (lane, body) VALUES (?, ?)", lane, body);
    this.#housekeeping.put(SEEN_KEY, new Uint8Array(Float64Array.from(this.#seen).buffer));
  }

  /** Oldest first. A flood is read a page at a time. */
  pending(): Entry[] {
    return this.#sql.exec<Entry>("SELECT * FROM inbox_v1 ORDER BY id LIMIT 50").toArray();
  }

  save({ id, state, interrupted, failures, notBefore }: Entry): void {
    const update = "UPDATE inbox_v1 SET state = ?, interrupted = ?, failures = ?, notBefore = ? WHERE id = ?";
    this.#sql.exec(update, state, interrupted, failures, notBefore, id);
  }

  remove({ id }: Entry): void {
    this.#sql.exec("DELETE FROM inbox_v1 WHERE id = ?", id);
  }
}
