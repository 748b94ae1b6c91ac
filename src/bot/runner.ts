import type { Log } from "../common/log.ts";
import { describeError } from "../common/log.ts";
import { Notifier } from "../common/notifier.ts";
import type { Clock } from "../data/clock.ts";
import type { Entry, Inbox } from "./inbox.ts";
import type { Admitted } from "./intake.ts";
import type { Handler, JobState } from "./job.ts";
import { freshJob, TryLater } from "./job.ts";
import { asTryLater } from "./telegram.ts";

/** A job is started only with enough requests left for an ordinary answer. */
const REQUESTS_TO_START = 15;
/** Each job may read KV for every symbol, and an invocation has 1,000 such calls. */
const JOBS_PER_RUN = 4;
/** Counted from the second run, since the first is not written down. */
const MOST_INTERRUPTIONS = 3;
const RETRIES_SECONDS = [1, 4, 16, 64, 256];

export interface RunnerDependencies {
  inbox: Inbox;
  handle: Handler;
  /** The outside requests that one run may make. */
  requests: number;
  now: Clock;
  log: Log;
}

/** The next message that may start. One whose command is still to be carried out holds back all that follow it. */
function nextInOrder(entries: readonly Entry[], now: number): Entry | undefined {
  const messages = entries.map((entry) => ({ entry, state: JSON.parse(entry.state) as JobState }));
  for (const { entry, state } of messages) {
    if (state.reply && !state.reply.next) {
      if (entry.notBefore <= now) return entry;
      continue;
    }
    // An album is taken once it has all come, with its caption last.
    const rank = (one: JobState) => one.album?.rank ?? 0;
    const parts = messages
      .filter(
        (other) =>
          other.entry === entry || (state.album && !other.state.reply && other.state.album?.id === state.album.id),
      )
      .sort((a, b) => rank(a.state) - rank(b.state));
    return parts.every((part) => part.entry.notBefore <= now) ? parts[0].entry : undefined;
  }
  return undefined;
}

/** Works through a chat's inbox: messages one at a time and in order, and presses beside them. */
export class Runner {
  readonly #dependencies: RunnerDependencies;
  readonly #notifier = new Notifier();
  /** Entries that are known not to have been interrupted, because this runner saw them come or saw them put off. */
  readonly #unstarted = new Set<number>();
  #running = false;

  constructor(dependencies: RunnerDependencies) {
    this.#dependencies = dependencies;
  }

  /** Stores what is to be kept. The function that it returns answers the rest, which gets one try. */
  accept(admitted: readonly Admitted[]): () => Promise<unknown> {
    const { inbox, handle, log } = this.#dependencies;
    for (const { update, lane, state, notBefore = 0 } of admitted) {
      if (lane === "fleeting") continue;
      this.#unstarted.add(inbox.add({ lane, body: JSON.stringify(update), state: JSON.stringify(state), notBefore }));
    }
    const answer = ({ update, refusal }: Admitted) =>
      handle(update, { ...freshJob(), refusal }).catch((error) => log("dropped", describeError(error)));
    return () => Promise.all(admitted.filter(({ lane }) => lane === "fleeting").map(answer));
  }

  /** Tells a run under way that the inbox has changed. False if there is none. */
  nudge(): boolean {
    this.#notifier.notifyAll();
    return this.#running;
  }

  /** Returns when to run next, if anything is left. */
  async run(): Promise<number | undefined> {
    const { inbox, now, requests: allowed } = this.#dependencies;
    const active = new Map<number, Entry>();
    let [requests, jobs] = [0, 0];
    const spend = () => {
      if (++requests > allowed) throw new TryLater(0);
    };
    this.#running = true;
    try {
      for (;;) {
        const pending = inbox.pending();
        const time = now();
        const inLine = nextInOrder(
          pending.filter(({ lane }) => lane === "ordered"),
          time,
        );
        const due = pending.filter((entry) => (entry.lane === "ordered" ? entry === inLine : entry.notBefore <= time));
        for (const entry of due) {
          const behind = entry.lane === "ordered" && [...active.values()].some(({ lane }) => lane === "ordered");
          const spent = requests > allowed - REQUESTS_TO_START || (entry.lane === "ordered" && jobs >= JOBS_PER_RUN);
          if (active.has(entry.id) || behind || spent || active.size > JOBS_PER_RUN) continue;
          jobs++;
          active.set(entry.id, entry);
          void this.#work(entry, spend).finally(() => {
            active.delete(entry.id);
            this.#notifier.notifyAll();
          });
        }
        const waits = pending.map(({ notBefore }) => notBefore).filter((notBefore) => notBefore > time);
        if (active.size === 0) return pending.length === 0 ? undefined : due.length > 0 ? time : Math.min(...waits);
        await this.#notifier.wait(Math.min(time + 5000, ...waits) - time);
      }
    } finally {
      this.#running = false;
    }
  }

  async #work(entry: Entry, spend: () => void): Promise<void> {
    const { inbox, handle, now, log } = this.#dependencies;
    const state: JobState = JSON.parse(entry.state);
    const save = () => inbox.save(Object.assign(entry, { state: JSON.stringify(state) }));
    const exhausted = entry.interrupted >= MOST_INTERRUPTIONS || entry.failures > RETRIES_SECONDS.length;
    if (entry.interrupted >= 2 * MOST_INTERRUPTIONS) return inbox.remove(entry);
    if (!this.#unstarted.delete(entry.id)) {
      // Noted first, so that an update that kills the host cannot do so for ever.
      entry.interrupted++;
      save();
    }
    try {
      await handle(JSON.parse(entry.body), { state, save, spend, exhausted });
    } catch (error) {
      const later = asTryLater(error);
      // A wait that Telegram asks for is no failure, however often it asks.
      if (!later?.seconds) entry.failures++;
      const retried = later && entry.failures <= 2 * RETRIES_SECONDS.length;
      const seconds = later?.seconds ?? RETRIES_SECONDS[Math.min(entry.failures, RETRIES_SECONDS.length) - 1];
      log(retried ? "deferred" : "dropped", { ...describeError(error), delay: 1000 * seconds });
      if (retried) {
        state.late ||= seconds > 0;
        Object.assign(entry, { interrupted: exhausted ? entry.interrupted : 0, notBefore: now() + 1000 * seconds });
        this.#unstarted.add(entry.id);
        return save();
      }
    }
    inbox.remove(entry);
  }
}
