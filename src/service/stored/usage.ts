import * as z from "zod/mini";
import { DAY_MILLISECONDS } from "../../common/days.ts";
import { versioned } from "../../common/documents.ts";
import { Problem } from "../../common/problem.ts";
import type { Store } from "../../common/store.ts";

/** What one chat may spend of the quotas that all chats share. */
export interface Limits {
  maxSymbols: number;
  commandsPerMinute: number;
  commandsPerDay: number;
  newSymbolsPerDay: number;
}

export const NO_LIMITS: Limits = {
  maxSymbols: Infinity,
  commandsPerMinute: Infinity,
  commandsPerDay: Infinity,
  newSymbolsPerDay: Infinity,
};

export type LimitSettings = Partial<
  Record<"MAX_SYMBOLS" | "COMMANDS_PER_MINUTE" | "COMMANDS_PER_DAY" | "NEW_SYMBOLS_PER_DAY", string>
>;

export function limitsFrom(settings: LimitSettings): Limits {
  const read = (text: string | undefined, fallback: number) =>
    Number(text) >= 1 ? Math.floor(Number(text)) : fallback;
  const maxSymbols = read(settings.MAX_SYMBOLS, 200);
  return {
    maxSymbols,
    commandsPerMinute: read(settings.COMMANDS_PER_MINUTE, 30),
    commandsPerDay: read(settings.COMMANDS_PER_DAY, 500),
    newSymbolsPerDay: read(settings.NEW_SYMBOLS_PER_DAY, Math.max(300, maxSymbols + 100)),
  };
}

const schema = z.object({
  /** In UTC, when Cloudflare's quotas turn over. */
  day: z.number(),
  commands: z.number(),
  minuteStart: z.number(),
  inMinute: z.number(),
  symbols: z.array(z.string()),
  /** Symbols that count, though `/forget` has erased their names. */
  forgotten: z.number(),
  /** Inline cards whose commands were too long for a button, and had to be stored. */
  cards: z.number(),
  /** The ids of the latest updates. They are not in order after a quiet week, so a highest id would not do. */
  updates: z.array(z.number()),
  /** The latest messages, and each edit of them, to tell a real edit from a reaction. */
  messages: z.array(z.tuple([z.number(), z.number(), z.number()])),
});

/** A message's id, and checksums of its text and of its file's id. */
export type MessageDigest = [id: number, text: number, file: number];

export const USAGE_KEY = "usage";
const format = versioned(schema, [(first) => ({ ...(first as object), cards: 0, updates: [], messages: [] })]);
const MINUTE = 60_000;
const REMEMBERED_UPDATES = 512;
const REMEMBERED_MESSAGES = 100;
const CARDS_PER_DAY = 100;

function read(store: Store, now: number): z.infer<typeof schema> {
  const day = Math.floor(now / DAY_MILLISECONDS);
  const today = { day, commands: 0, symbols: [], forgotten: 0, cards: 0 };
  const usage = format.read(store, USAGE_KEY) ?? { ...today, minuteStart: 0, inMinute: 0, updates: [], messages: [] };
  return {
    ...usage,
    ...(usage.day < day && today),
    ...(now >= usage.minuteStart + MINUTE && { minuteStart: now, inMinute: 0 }),
  };
}

const hoursLeft = (now: number) => Math.ceil((DAY_MILLISECONDS - (now % DAY_MILLISECONDS)) / 3_600_000);

export const latestReceived = (store: Store, now: number): { updates: number[]; messages: MessageDigest[] } =>
  read(store, now);

export interface Command {
  /** None for a call from the page. */
  updateId?: number;
  message?: MessageDigest;
  /** Files come many at once, one for each stock, so only the day's limit holds for them. */
  burst?: boolean;
}

/** Counts a command and remembers it, in one write. Over a limit it writes nothing, and says until when. */
export function countCommand(
  store: Store,
  limits: Limits,
  now: number,
  { updateId, message, burst }: Command,
): { problem: Problem; until: number } | undefined {
  const usage = read(store, now);
  if (usage.commands >= limits.commandsPerDay) {
    const problem = new Problem("limit-day", { most: limits.commandsPerDay, hours: hoursLeft(now) });
    return { problem, until: (usage.day + 1) * DAY_MILLISECONDS };
  }
  if (!burst && usage.inMinute >= limits.commandsPerMinute) {
    const until = usage.minuteStart + MINUTE;
    const seconds = Math.ceil((until - now) / 1000);
    return { problem: new Problem("limit-minute", { most: limits.commandsPerMinute, seconds }), until };
  }
  format.write(store, USAGE_KEY, {
    ...usage,
    commands: usage.commands + 1,
    inMinute: usage.inMinute + (burst ? 0 : 1),
    updates: [...usage.updates, ...(updateId === undefined ? [] : [updateId])].slice(-REMEMBERED_UPDATES),
    messages: [...usage.messages, ...(message ? [message] : [])].slice(-REMEMBERED_MESSAGES),
  });
  return undefined;
}

/** Counts inline cards that are about to be stored. False, with nothing written, if they would pass the day's limit. */
export function countCards(store: Store, now: number, count: number): boolean {
  const usage = read(store, now);
  if (usage.cards + count > CARDS_PER_DAY) return false;
  format.write(store, USAGE_KEY, { ...usage, cards: usage.cards + count });
  return true;
}

/** Counts symbols that Yahoo is about to be asked for. Asking again the same day is free, so a retry costs nothing. */
export function countNewSymbols(
  store: Store,
  { newSymbolsPerDay }: Limits,
  now: number,
  symbols: readonly string[],
): void {
  if (newSymbolsPerDay === Infinity) return;
  const usage = read(store, now);
  const all = [...new Set([...usage.symbols, ...symbols])];
  if (all.length + usage.forgotten > newSymbolsPerDay) {
    const left = Math.max(0, newSymbolsPerDay - usage.forgotten - usage.symbols.length);
    throw new Problem("limit-symbols", { count: all.length - usage.symbols.length, left, hours: hoursLeft(now) });
  }
  if (all.length > usage.symbols.length) format.write(store, USAGE_KEY, { ...usage, symbols: all });
}

/** Leaves bare counts, so that forgetting does not lift the limits. */
export function anonymiseUsage(store: Store, now: number): void {
  const usage = read(store, now);
  format.write(store, USAGE_KEY, {
    ...usage,
    symbols: [],
    forgotten: usage.forgotten + usage.symbols.length,
    messages: [],
  });
}
