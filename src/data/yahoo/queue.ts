import { Notifier } from "../../common/notifier.ts";
import type { Clock } from "../clock.ts";
import { YahooFailure } from "./reply.ts";

const AT_ONCE = 6;
const FIRST_BACKOFF = 1000;
const PATIENCE = 10_000;
const TIMEOUT = { longest: 6000, shortest: 2000 };

interface Task {
  attempts: number;
  running: boolean;
  notBefore: number;
  firstTried?: number;
  /** Nobody waits for it, so it is not tried again. */
  once: boolean;
}

export interface QueueWork {
  /** Makes one outside request for the key, and throws if it failed. */
  attempt(key: string, attempt: number, timeout: number): Promise<void>;
  /** The key has left the queue. */
  settled(key: string, succeeded: boolean): void;
}

/** Paces requests to Yahoo: each key once, six at a time, backing off, and giving up after ten seconds of failures. */
export class YahooQueue {
  readonly #tasks = new Map<string, Task>();
  readonly #notifier = new Notifier();
  readonly #work: QueueWork;
  readonly #now: Clock;
  #pausedUntil = 0;
  /** When the present run of failures, unbroken by any success, began. */
  #failingSince: number | undefined;
  #lastSuccess = 0;

  constructor(work: QueueWork, now: Clock) {
    this.#work = work;
    this.#now = now;
  }

  get size(): number {
    return this.#tasks.size;
  }

  has(key: string): boolean {
    return this.#tasks.has(key);
  }

  add(key: string, once = false): void {
    if (this.#tasks.size === 0) this.#failingSince = undefined;
    const task = this.#tasks.get(key) ?? { attempts: 0, running: false, notBefore: 0, once };
    task.once &&= once;
    this.#tasks.set(key, task);
    this.#notifier.notifyAll();
  }

  /** Works until the queue is empty or `budget` requests are made, and says how many were. One call at a time. */
  async drain(budget: number): Promise<number> {
    let made = 0;
    let running = 0;
    while (running > 0 || (this.#tasks.size > 0 && made < budget)) {
      let next = Number.POSITIVE_INFINITY;
      for (const [key, task] of this.#tasks) {
        if (running === AT_ONCE || made === budget) break;
        if (task.running) continue;
        const due = Math.max(task.notBefore, this.#pausedUntil);
        if (due > this.#now()) {
          next = Math.min(next, due);
          continue;
        }
        made++;
        running++;
        void this.#run(key, task).finally(() => {
          running--;
          this.#notifier.notifyAll();
        });
      }
      await this.#notifier.wait(Math.min(PATIENCE, next - this.#now()));
    }
    return made;
  }

  async #run(key: string, task: Task): Promise<void> {
    const started = this.#now();
    task.running = true;
    task.firstTried ??= started;
    const deadline = task.firstTried + PATIENCE;
    const left = Math.min(deadline, (this.#failingSince ?? started) + PATIENCE) - started;
    try {
      await this.#work.attempt(key, task.attempts++, Math.max(TIMEOUT.shortest, Math.min(TIMEOUT.longest, left)));
      this.#failingSince = undefined;
      this.#lastSuccess = this.#now();
      this.#settle(key, true);
    } catch (error) {
      const now = this.#now();
      task.running = false;
      task.notBefore = Math.min(now + FIRST_BACKOFF * 2 ** (task.attempts - 1), deadline);
      // Throttling is about us, not about one symbol, so everyone waits.
      if (error instanceof YahooFailure && error.reason === "throttled") this.#pausedUntil = now + FIRST_BACKOFF;
      this.#failingSince ??= Math.max(started, this.#lastSuccess);
      if (task.once || (now >= deadline && task.attempts > 1)) this.#settle(key, false);
      if (now - this.#failingSince >= PATIENCE) this.#abandonWaiting(this.#failingSince);
    }
  }

  /** In an outage, a long queue must not spend ten seconds on every six symbols. */
  #abandonWaiting(failingSince: number): void {
    const tried = [...this.#tasks.values()].filter((task) => (task.firstTried ?? -1) >= failingSince);
    // A few symbols that keep failing are no outage, and say nothing of those that have only just come.
    if (tried.length < AT_ONCE) return;
    for (const [key, task] of this.#tasks) if (!task.running) this.#settle(key, false);
  }

  #settle(key: string, succeeded: boolean): void {
    if (this.#tasks.delete(key)) this.#work.settled(key, succeeded);
  }
}
