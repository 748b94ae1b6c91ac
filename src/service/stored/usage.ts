import * as z from "zod/mini";
import { DAY_MILLISECONDS } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import type { Store } from "../../common/store.ts";
import { versioned } from "./documents.ts";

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
  /** The chat has been told to wait until then, and is not told again. */
  toldUntil: z.number(),
  symbols: z.array(z.string()),
  /** Symbols that count, though `/forget` has erased their names. */
  forgotten: z.number(),
  /** Checksums of the latest commands with their message ids, to tell a real edit from a touch. */
  answered: z.array(z.number()),
});

export const USAGE_KEY = "usage";
const format = versioned(schema);
const MINUTE = 60_000;
const REMEMBERED_MESSAGES = 20;

function read(store: Store, now: number): z.infer<typeof schema> {
  const day = Math.floor(now / DAY_MILLISECONDS);
  const today = { day, commands: 0, symbols: [], forgotten: 0 };
  const usage = format.read(store, USAGE_KEY) ?? { ...today, minuteStart: 0, inMinute: 0, toldUntil: 0, answered: [] };
  return {
    ...usage,
    ...(usage.day < day && today),
    ...(now >= usage.minuteStart + MINUTE && { minuteStart: now, inMinute: 0 }),
  };
}

const hoursLeft = (now: number) => Math.ceil((DAY_MILLISECONDS - (now % DAY_MILLISECONDS)) / 3_600_000);

export const wasAnswered = (store: Store, now: number, digest: number) => read(store, now).answered.includes(digest);

/** Counts a command. Over a limit it gives the refusal, and whether the chat has had it already. */
export function countCommand(
  store: Store,
  limits: Limits,
  now: number,
  { digest, burst }: { digest?: number; burst?: boolean },
): { problem: Problem; told: boolean } | undefined {
  const usage = read(store, now);
  const overDay = usage.commands >= limits.commandsPerDay;
  if (overDay || (!burst && usage.inMinute >= limits.commandsPerMinute)) {
    const until = overDay ? (usage.day + 1) * DAY_MILLISECONDS : usage.minuteStart + MINUTE;
    const told = usage.toldUntil === until;
    if (!told) format.write(store, USAGE_KEY, { ...usage, toldUntil: until });
    const problem = overDay
      ? new Problem("limit-day", { most: limits.commandsPerDay, hours: hoursLeft(now) })
      : new Problem("limit-minute", { most: limits.commandsPerMinute, seconds: Math.ceil((until - now) / 1000) });
    return { problem, told };
  }
  const answered = [...usage.answered, ...(digest === undefined ? [] : [digest])].slice(-REMEMBERED_MESSAGES);
  format.write(store, USAGE_KEY, {
    ...usage,
    commands: usage.commands + 1,
    inMinute: usage.inMinute + (burst ? 0 : 1),
    answered,
  });
  return undefined;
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
    answered: [],
  });
}
