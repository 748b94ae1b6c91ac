import * as z from "zod/mini";
import { checksum, toBytes } from "../../common/bytes.ts";
import type { Day, Frequency } from "../../common/days.ts";
import { endOfPeriod, weekdayOnOrBefore } from "../../common/days.ts";
import { versioned } from "../../common/documents.ts";
import { HOME } from "../../common/exchanges.ts";
import type { Store } from "../../common/store.ts";
import { locked } from "../../common/store.ts";
import { closeOf } from "../../data/clock.ts";

const watched = { id: z.int(), level: z.number(), since: z.int() };
const schema = z.object({
  /** Absent in the terminal, which sends nothing. */
  address: z.optional(z.object({ chatId: z.number(), threadId: z.optional(z.number()) })),
  /** Of the one who asked, for a chat that has chosen none. */
  languageCode: z.optional(z.string()),
  digest: z.optional(
    z.object({
      every: z.enum(["daily", "weekly", "monthly"]),
      /** As typed in a command. Empty for the chat's holdings. */
      stocks: z.string(),
      /** Only a later close makes a digest. */
      since: z.int(),
    }),
  ),
  alerts: z.array(
    z.union([
      z.object({
        ...watched,
        kind: z.enum(["below", "above", "move"]),
        symbol: z.string(),
        currency: z.optional(z.string()),
      }),
      z.object({ ...watched, kind: z.literal("drift") }),
    ]),
  ),
  nextId: z.int(),
  /** The last day that has been dealt with. */
  checked: z.int(),
  /** After a failure, or when the day's quota is spent. */
  postponed: z.optional(z.object({ until: z.number(), failures: z.int() })),
});
const format = versioned(schema);

export type Schedule = z.infer<typeof schema>;
export const SCHEDULE_KEY = "schedule";

export const readSchedule = (store: Store) => format.read(store, SCHEDULE_KEY);

/** Changes the schedule as it stands now, if there is one. */
export function changeSchedule(store: Store, change: (schedule: Schedule) => Schedule, first?: Schedule): void {
  locked(store, () => {
    const schedule = readSchedule(store) ?? first;
    if (schedule) format.write(store, SCHEDULE_KEY, change(schedule));
  });
}

/** Yahoo is given this long after the close, and the chats are then spread out, to stay within Telegram's 30 a second. */
const FIRST_MESSAGE = 25 * 60_000;
const SPREAD = 40 * 60_000;

export const delayOf = (chatId: number) => checksum(toBytes(`chat ${chatId}`)) % SPREAD;

/** The last weekday of the day, week or month that `day` is in. */
export const lastWeekdayOf = (day: Day, every: Frequency) => weekdayOnOrBefore(endOfPeriod(day, every));

/** When the chat next has something to check. */
export function nextDue(schedule: Schedule | undefined): number | undefined {
  const every = schedule?.alerts.length ? "daily" : schedule?.digest?.every;
  if (!schedule?.address || !every) return undefined;
  let day = schedule.checked + 1;
  while (lastWeekdayOf(day, every) !== day) day++;
  return Math.max(
    closeOf(HOME, day) + FIRST_MESSAGE + delayOf(schedule.address.chatId),
    schedule.postponed?.until ?? 0,
  );
}

/** For a group that has become a supergroup. */
export const readdress = (store: Store, chatId: number) =>
  changeSchedule(store, (schedule) => ({ ...schedule, address: { chatId } }));
