import * as z from "zod/mini";
import { fromJsonBytes, toJsonBytes } from "../../common/bytes.ts";
import type { Store } from "../../common/store.ts";

/** Turns the value of one version into that of the next. */
export type Migration = (older: unknown) => unknown;

const envelope = z.object({ version: z.int().check(z.minimum(1)), value: z.unknown() });

/**
 * A JSON value that is stored with its format's version, which is one more than the number of migrations. An older
 * value is migrated as it is read. One that cannot be read throws, and so is never overwritten by an empty one.
 */
export function versioned<Schema extends z.ZodMiniType>(schema: Schema, migrations: readonly Migration[] = []) {
  const current = migrations.length + 1;
  return {
    read(store: Store, key: string): z.infer<Schema> | undefined {
      const bytes = store.get(key);
      if (!bytes) return undefined;
      const { version, value } = envelope.parse(fromJsonBytes(bytes));
      if (version > current) throw new RangeError("Stored by a later release");
      return schema.parse(migrations.slice(version - 1).reduce((older, migrate) => migrate(older), value));
    },
    write(store: Store, key: string, value: z.infer<Schema>): void {
      store.put(key, toJsonBytes({ version: current, value }));
    },
  };
}
