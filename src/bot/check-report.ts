import * as z from "zod/mini";
import { toBase64, toBytes } from "../common/bytes.ts";

// What the deploy and `doctor` ask of a running Worker, and what it answers.

export const CHECK_PATH = "/check";
export const CHECK_HEADER = "X-Bobot-Check";

export const checkReport = z.object({
  /** The first step that failed, if any did. */
  failed: z.optional(z.enum(["price", "index", "chart"])),
  reason: z.optional(z.string()),
  status: z.optional(z.number()),
  /** The symbols that were fetched afresh. */
  fetched: z.number(),
  /** How far the Worker's tables are known. */
  tables: z.optional(
    z.object({
      ratesTo: z.string(),
      listingsTo: z.string(),
      indices: z.record(z.string(), z.object({ knownTo: z.string(), nextReview: z.string(), overdue: z.boolean() })),
    }),
  ),
});
export type CheckReport = z.infer<typeof checkReport>;

/** Shows that the asker holds the bot's token, without giving it away. */
export async function checkKey(token: string): Promise<string> {
  return toBase64(new Uint8Array(await crypto.subtle.digest("SHA-256", toBytes(`bobot check ${token}`).slice())));
}
