import * as z from "zod/mini";
import { checksum } from "../../common/bytes.ts";
import { versioned } from "../../common/documents.ts";
import type { Store } from "../../common/store.ts";
import type { Trade } from "../../common/trade.ts";
import { writeTrades } from "../../files/trades/write-trades.ts";

const trade = z.object({
  day: z.int(),
  symbol: z.string(),
  shares: z.number(),
  price: z.number(),
  currency: z.optional(z.string()),
  fee: z.number(),
  undated: z.optional(z.boolean()),
});
const recorded = z.extend(trade, {
  /** Rises in the order of entry, and is never used again. */
  id: z.int(),
  /** The message that it came from. */
  ref: z.optional(z.string()),
});
const schema = z.object({
  trades: z.array(recorded),
  nextId: z.int(),
  /** The latest changes, oldest first, for `/undo`. */
  changes: z.array(z.object({ added: z.array(z.int()), removed: z.array(recorded) })),
  /** The weights of the last `/rebalance`. */
  target: z.optional(z.record(z.string(), z.number())),
});
const format = versioned(schema);
/** Every command needs the stocks that are held, so they are kept apart from the trades. */
const heldFormat = versioned(z.array(z.string()));
const importFormat = versioned(z.array(trade));

export type Ledger = z.infer<typeof schema>;
export type RecordedTrade = z.infer<typeof recorded>;

export const IMPORT_KEY = "import";
const UNDOABLE = 20;

export const readLedger = (store: Store): Ledger =>
  format.read(store, "ledger") ?? { trades: [], nextId: 1, changes: [] };
export const heldSymbols = (store: Store): string[] => heldFormat.read(store, "held") ?? [];

export function writeLedger(store: Store, ledger: Ledger, held?: readonly string[]): void {
  format.write(store, "ledger", ledger);
  if (held && held.join() !== heldSymbols(store).join()) heldFormat.write(store, "held", [...held]);
}

export function withChange(
  ledger: Ledger,
  added: readonly (Trade & { ref?: string })[],
  removed: RecordedTrade[] = [],
): Ledger {
  // A correction takes the place of what it corrects, among the trades of its day.
  const ids = added.map((_, i) => removed[i]?.id ?? ledger.nextId + i);
  const kept = ledger.trades.filter(({ id }) => !removed.some((one) => one.id === id));
  return {
    ...ledger,
    trades: [...kept, ...added.map((one, i) => ({ ...one, id: ids[i] }))].sort((a, b) => a.id - b.id),
    nextId: Math.max(ledger.nextId, ...ids.map((id) => id + 1)),
    changes: [...ledger.changes, { added: ids, removed }].slice(-UNDOABLE),
  };
}

export function withoutLastChange(ledger: Ledger): Ledger {
  const { added = [], removed = [] } = ledger.changes.at(-1) ?? {};
  const gone = new Set(added);
  const trades = [...ledger.trades.filter(({ id }) => !gone.has(id)), ...removed].sort((a, b) => a.id - b.id);
  return { ...ledger, trades, changes: ledger.changes.slice(0, -1) };
}

/** The trades of a file, while they wait to be confirmed. */
export const readImport = (store: Store) => importFormat.read(store, IMPORT_KEY);
export const keepImport = (store: Store, trades: Trade[]) => importFormat.write(store, IMPORT_KEY, trades);

/** Names these very trades in a button, so that it cannot act on others than those that were shown. */
export const fingerprint = (trades: readonly Trade[]) => checksum(writeTrades(trades)).toString(36);
