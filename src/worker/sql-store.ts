import type { Store } from "../common/store.ts";

/** A table of a Durable Object's SQLite. Without a rowid, a write costs one row and not two. */
export function sqlStore(sql: SqlStorage, table: "chat" | "door" | "housekeeping"): Store {
  sql.exec(`CREATE TABLE IF NOT EXISTS ${table} (key TEXT PRIMARY KEY, value BLOB NOT NULL) WITHOUT ROWID`);
  return {
    get(key) {
      const [row] = sql.exec<{ value: ArrayBuffer }>(`SELECT value FROM ${table} WHERE key = ?`, key);
      return row && new Uint8Array(row.value);
    },
    put: (key, value) => void sql.exec(`INSERT OR REPLACE INTO ${table} VALUES (?, ?)`, key, value),
    delete: (key) => void sql.exec(`DELETE FROM ${table} WHERE key = ?`, key),
    keys: (prefix) =>
      sql
        .exec<{ key: string }>(`SELECT key FROM ${table} WHERE key >= ? AND key < ?`, prefix, `${prefix}~`)
        .toArray()
        .map(({ key }) => key),
  };
}
