import type { Entry, Inbox } from "../bot/inbox.ts";
import type { Store } from "../common/store.ts";

/** A table that is created by its first write, so that a chat whose messages are all ignored costs no rows. */
function lazyTable(sql: SqlStorage, name: string, definition: string) {
  return {
    read<Row extends Record<string, SqlStorageValue>>(query: string, ...values: unknown[]): Row[] {
      try {
        return sql.exec<Row>(query, ...values).toArray();
      } catch (error) {
        if (/no such table/.test(String(error))) return [];
        throw error;
      }
    },
    write<Row extends Record<string, SqlStorageValue>>(query: string, ...values: unknown[]): Row[] {
      sql.exec(`CREATE TABLE IF NOT EXISTS ${name} ${definition}`);
      return sql.exec<Row>(query, ...values).toArray();
    },
  };
}

/** A table of a Durable Object's SQLite. Without a rowid, a write costs one row and not two. */
export function sqlStore(sql: SqlStorage, table: "chat" | "door" | "housekeeping"): Store {
  const { read, write } = lazyTable(sql, table, "(key TEXT PRIMARY KEY, value BLOB NOT NULL) WITHOUT ROWID");
  return {
    get(key) {
      const [row] = read<{ value: ArrayBuffer }>(`SELECT value FROM ${table} WHERE key = ?`, key);
      return row && new Uint8Array(row.value);
    },
    put: (key, value) => void write(`INSERT OR REPLACE INTO ${table} VALUES (?, ?)`, key, value),
    delete: (key) => void write(`DELETE FROM ${table} WHERE key = ?`, key),
    keys: (prefix) =>
      read<{ key: string }>(`SELECT key FROM ${table} WHERE key >= ? AND key < ?`, prefix, `${prefix}~`).map(
        ({ key }) => key,
      ),
  };
}

export function sqlInbox(sql: SqlStorage): Inbox {
  const { read, write } = lazyTable(
    sql,
    "inbox_v1",
    `(id INTEGER PRIMARY KEY, lane TEXT NOT NULL, body TEXT NOT NULL, state TEXT NOT NULL DEFAULT '{}',
      interrupted INTEGER NOT NULL DEFAULT 0, failures INTEGER NOT NULL DEFAULT 0, notBefore REAL NOT NULL DEFAULT 0)`,
  );
  return {
    add({ lane, body, state, notBefore }) {
      const insert = "INSERT INTO inbox_v1 (lane, body, state, notBefore) VALUES (?, ?, ?, ?) RETURNING id";
      return write<{ id: number }>(insert, lane, body, state, notBefore)[0].id;
    },
    // A flood is read a page at a time.
    pending: () => read<Entry>("SELECT * FROM inbox_v1 ORDER BY id LIMIT 50"),
    save({ id, state, interrupted, failures, notBefore }) {
      const update = "UPDATE inbox_v1 SET state = ?, interrupted = ?, failures = ?, notBefore = ? WHERE id = ?";
      write(update, state, interrupted, failures, notBefore, id);
    },
    remove: ({ id }) => void write("DELETE FROM inbox_v1 WHERE id = ?", id),
  };
}

/** The update ids that version 1 kept apart from the chat's counts. */
export function earlierUpdateIds(sql: SqlStorage): Float64Array {
  return new Float64Array(new Uint8Array(sqlStore(sql, "housekeeping").get("seen-v1") ?? []).buffer);
}
