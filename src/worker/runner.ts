import type { Update } from "grammy/types";
import { isExhausted, type Job, retryDelay, TryLater } from "../bot/job.ts";
import { asTryLater } from "../bot/telegram.ts";
import { describeError } from "../common/log.ts";
import { Notifier } from "../common/notifier.ts";
import { log, now, OUTSIDE_REQUESTS } from "./env.ts";
import type { Entry, Inbox } from "./inbox.ts";

/** A job is started only with enough requests left for an ordinary answer. */
const REQUESTS_TO_START = 15;
/** Each job may read KV for every symbol, and an invocation has 1,000 such calls. */
const JOBS_PER_RUN = 4;
const MOST_INTERRUPTIONS = 4;

/** Works through a chat's inbox within the limits of one invocation. */
export class Runner {
  readonly #inbox: Inbox;
  readonly #handle: (update: Update, job: Job) => Promise<void>;
  readonly #notifier = new Notifier();
  #running = false;

  constructor(inbox: Inbox, handle: (update: Update, job: Job) => Promise<void>) {
    this.#inbox = inbox;
    this.#handle = handle;
  }

  /** Tells a run under way that the inbox has changed. False if there is none. */
  nudge(): boolean {
    this.#notifier.notifyAll();
    return this.#running;
  }

  /** Returns when to run next, if anything is left. */
  async run(): Promise<number | undefined> {
    const active = new Map<number, Entry>();
    let [requests, jobs] = [0, 0];
    const spend = () => {
      if (++requests > OUTSIDE_REQUESTS) throw new TryLater(0);
    };
    this.#running = true;
    try {
      for (;;) {
        const pending = this.#inbox.pending();
        for (const entry of pending) {
          const ordered = entry.lane === "ordered";
          const behind =
            ordered && (jobs >= JOBS_PER_RUN || [...active.values()].some(({ lane }) => lane === "ordered"));
          if (
            active.has(entry.id) ||
            entry.notBefore > now() ||
            behind ||
            requests > OUTSIDE_REQUESTS - REQUESTS_TO_START
          )
            continue;
          if (active.size > JOBS_PER_RUN) break;
          jobs++;
          active.set(entry.id, entry);
          void this.#work(entry, spend).finally(() => {
            active.delete(entry.id);
            this.#notifier.notifyAll();
          });
        }
        if (active.size === 0)
          return pending.length > 0 ? Math.max(now(), Math.min(...pending.map((entry) => entry.notBefore))) : undefined;
        await this.#notifier.wait(5000);
      }
    } finally {
      this.#running = false;
    }
  }

  async #work(entry: Entry, spend: () => void): Promise<void> {
    const inbox = this.#inbox;
    const state = JSON.parse(entry.state);
    const save = () => inbox.save(Object.assign(entry, { state: JSON.stringify(state) }));
    const exhausted = entry.interrupted >= MOST_INTERRUPTIONS || isExhausted(entry.failures);
    // Noted first, so that an update that kills the object cannot do so for ever.
    entry.interrupted++;
    save();
    try {
      await this.#handle(JSON.parse(entry.body), { state, save, spend, exhausted });
    } catch (error) {
      const later = asTryLater(error);
      const delay = later && retryDelay(later, ++entry.failures);
      log(delay === undefined ? "dropped" : "deferred", { ...describeError(error), delay });
      if (delay !== undefined) {
        Object.assign(entry, { interrupted: exhausted ? entry.interrupted : 0, notBefore: now() + delay });
        return save();
      }
    }
    inbox.remove(entry);
  }
}
