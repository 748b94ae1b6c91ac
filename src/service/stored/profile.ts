import * as z from "zod/mini";
import { versioned } from "../../common/documents.ts";
import { Problem } from "../../common/problem.ts";
import type { Store } from "../../common/store.ts";
import { locked } from "../../common/store.ts";

export const MOST_LISTS = 30;
export const LONGEST_LIST_NAME = 32;

export const savedList = z.object({ name: z.string(), symbols: z.array(z.string()) });

export const savedSettings = z.object({
  language: z.optional(z.enum(["en", "id"])),
  /** As it would be typed, so that `3y` keeps moving with the calendar. */
  period: z.optional(z.string()),
  fees: z.optional(z.object({ buy: z.number(), sell: z.number() })),
});

const schema = z.extend(savedSettings, {
  lists: z.array(savedList),
  /** An uploaded file that waits to be told its symbol, and the command that came with it. */
  unnamed: z.optional(z.object({ file: z.string(), command: z.optional(z.string()), asking: z.boolean() })),
});

/** A chat's settings and lists. */
export type Profile = z.infer<typeof schema>;

export const PROFILE_KEY = "profile";
const format = versioned(schema);

export const readProfile = (store: Store): Profile => format.read(store, PROFILE_KEY) ?? { lists: [] };

/** Reads afresh, since another terminal may have changed the profile while this command waited. */
export function changeProfile(store: Store, change: (profile: Profile) => Profile): Profile {
  return locked(store, () => {
    const changed = change(readProfile(store));
    format.write(store, PROFILE_KEY, changed);
    return changed;
  });
}

/** Undefined too if the profile cannot be read, since that must still be explained in some language. */
export function chosenLanguage(read: () => Profile): Profile["language"] {
  try {
    return read().language;
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}
