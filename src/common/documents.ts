import * as z from "zod/mini";
import { checksum, fromJsonBytes, toJsonBytes } from "./bytes.ts";
import { Problem } from "./problem.ts";
import type { Store } from "./store.ts";

/** Turns the value of one version into that of the next. */
export type Migration = (older: unknown) => unknown;

const envelope = z.object({ version: z.int().check(z.minimum(1)), value: z.unknown() });
const UNTOLD = "untold-";

/** Keeps a damaged value under another key, so that it blocks nothing and can still be mended by hand. */
function setAside(store: Store, key: string, bytes: Uint8Array): void {
  const aside = `damaged-${key}-${checksum(bytes).toString(36)}`;
  store.put(aside, bytes);
  store.put(UNTOLD + aside, Uint8Array.of(1));
  store.delete(key);
}

/** The keys of the values that have been set aside since this was last asked. */
export function takeSetAside(store: Store): string[] {
  const untold = store.keys(UNTOLD);
  for (const key of untold) store.delete(key);
  return untold.map((key) => key.slice(UNTOLD.length));
}

/**
 * A JSON value that is stored with its format's version, which is one more than the number of migrations. An older
 * value is migrated as it is read, a damaged one is set aside, and one from a later release is refused and left alone.
 */
export function versioned<Schema extends z.ZodMiniType>(schema: Schema, migrations: readonly Migration[] = []) {
  const current = migrations.length + 1;

  /** Undefined for damaged bytes. */
  function decode(bytes: Uint8Array): z.infer<Schema> | undefined {
    try {
      const { version, value } = envelope.parse(fromJsonBytes(bytes));
      if (version > current) throw new Problem("stored-later", {}, { kind: "upstream" });
      return schema.parse(migrations.slice(version - 1).reduce((older, migrate) => migrate(older), value));
    } catch (error) {
      if (error instanceof Problem) throw error;
      return undefined;
    }
  }
  const encode = (value: z.infer<Schema>) => toJsonBytes({ version: current, value });

  return {
    decode,
    encode,
    read(store: Store, key: string): z.infer<Schema> | undefined {
      const bytes = store.get(key);
      const value = bytes && decode(bytes);
      if (bytes && value === undefined) setAside(store, key, bytes);
      return value;
    },
    write: (store: Store, key: string, value: z.infer<Schema>) => store.put(key, encode(value)),
  };
}
