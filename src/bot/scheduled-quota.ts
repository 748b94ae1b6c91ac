import * as z from "zod/mini";
import { DAY_MILLISECONDS } from "../common/days.ts";
import { versioned } from "../common/documents.ts";
import type { Store } from "../common/store.ts";
import type { Clock } from "../data/clock.ts";

/** A run writes at most four rows and makes at most four requests, so this is half of the free plan's 100,000 of each. */
export const SCHEDULED_RUNS_PER_DAY = 12_500;
/** Runs are counted ahead in blocks, so that counting takes few writes and a restart can only lose some. */
const BLOCK = 50;
const KEY = "scheduled-runs";
const format = versioned(z.object({ day: z.int(), runs: z.int() }));

/** Counts the scheduled runs of all chats. Each call takes one, or gives false if the day has none left. */
export function scheduledQuota(store: Store, now: Clock): () => boolean {
  let block = { day: 0, left: 0 };
  return () => {
    const day = Math.floor(now() / DAY_MILLISECONDS);
    if (block.day !== day || block.left === 0) {
      const counted = format.read(store, KEY);
      const runs = counted?.day === day ? counted.runs : 0;
      if (runs >= SCHEDULED_RUNS_PER_DAY) return false;
      format.write(store, KEY, { day, runs: runs + BLOCK });
      block = { day, left: BLOCK };
    }
    block.left--;
    return true;
  };
}
