import * as z from "zod/mini";
import type { Store } from "../../common/store.ts";
import { versioned } from "./documents.ts";

export const savedList = z.object({ name: z.string(), symbols: z.array(z.string()) });

const schema = z.object({
  language: z.optional(z.enum(["en", "id"])),
  /** As it would be typed, so that `3y` keeps moving with the calendar. */
  period: z.optional(z.string()),
  fees: z.optional(z.object({ buy: z.number(), sell: z.number() })),
  lists: z.array(savedList),
  /** An uploaded file that waits to be told its symbol, and the command that came with it. */
  unnamed: z.optional(z.object({ file: z.string(), command: z.optional(z.string()), asking: z.boolean() })),
});

/** A chat's settings and lists. */
export type Profile = z.infer<typeof schema>;

export const PROFILE_KEY = "profile";
const format = versioned(schema);

export const readProfile = (store: Store): Profile => format.read(store, PROFILE_KEY) ?? { lists: [] };

/** Reads afresh, since a button press may have changed the profile while this command waited. */
export function changeProfile(store: Store, change: (profile: Profile) => Profile): Profile {
  const changed = change(readProfile(store));
  format.write(store, PROFILE_KEY, changed);
  return changed;
}
