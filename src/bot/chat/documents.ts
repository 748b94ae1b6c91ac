import * as z from "zod";
import { fromJsonBytes, toJsonBytes } from "../../common/bytes.ts";
import type { Store } from "../../common/store.ts";

/**
 * A JSON value that is stored with its format's version. One that cannot be read throws, and so is never
 * overwritten by an empty one.
 */
export function versioned<Schema extends z.ZodType>(version: number, schema: Schema) {
  const envelope = z.object({ version: z.literal(version), value: z.unknown() });
  return {
    read(store: Store, key: string): z.infer<Schema> | undefined {
      const bytes = store.get(key);
      return bytes && schema.parse(envelope.parse(fromJsonBytes(bytes)).value);
    },
    write(store: Store, key: string, value: z.infer<Schema>): void {
      store.put(key, toJsonBytes({ version, value }));
    },
  };
}
