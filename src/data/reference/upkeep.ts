import * as z from "zod/mini";
import { versioned } from "../../common/documents.ts";
import type { Store } from "../../common/store.ts";

const schema = z.object({
  /** The day on which each index was last asked for. */
  asked: z.record(z.string(), z.int()),
  /** The reminders that have been sent, as `OWNER INDEX REVIEW OVERDUE`. */
  told: z.array(z.string()),
});
const format = versioned(schema);
const KEY = "upkeep";

export const readUpkeep = (store: Store) => format.read(store, KEY) ?? { asked: {}, told: [] };
export const changeUpkeep = (store: Store, change: Partial<z.infer<typeof schema>>) =>
  format.write(store, KEY, { ...readUpkeep(store), ...change });
