import { Notifier } from "../../common/notifier.ts";
import type { Clock } from "../clock.ts";
import { YahooFailure } from "./reply.ts";

const AT_ONCE = 6;
const BACKOFF = { first: 1000, longestAlone: 2000 };
const PATIENCE = 10_000;
/** A key that fails while others succeed is probably unlucky, and many chats may be waiting for it. */
const ALONE = { attempts: 9, patience: 30_000, successWithin: 2000 };
const TIMEOUT = { longest: 6000, shortest: 2000 };

interface Task {
  attempts: number;
  running: boolean;
  notBefore: number;
  firstTried?: number;
  /** Nobody waits for it, so it is not tried again. */
  once: boolean;
  /** The lowest goes first. */
  turn: number;
  askers: Set<string>;
}

export interface QueueWork {
  /** Makes one outside request for the key, and throws if it failed. */
  attempt(key: string, attempt: number, timeout: number): Promise<void>;
  /** The key has left the queue. An outage is a failure after nothing has succeeded for ten seconds. */
  settled(key: string, outcome: "fetched" | "failed" | "outage"): void;
  /** Whether the key is covered by an outage that is already known, so that one failure is enough. */
  isDown(key: string): boolean;
}

/** Paces requests to Yahoo: each key once, six at a time, askers in turn, and backing off. */
export class YahooQueue {
  readonly #tasks = new Map<string, Task>();
  readonly #notifier = new Notifier();
  readonly #work: QueueWork;
  readonly #now: Clock;
  /** The turn of each asker's latest key, and of the latest key to be started. */
  readonly #lastTurns = new Map<string, number>();
  #turn = 0;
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

  add(key: string, { once = false, asker = "" } = {}): void {
    if (this.#tasks.size === 0) {
      this.#failingSince = undefined;
      this.#lastTurns.clear();
    }
    const task = this.#tasks.get(key) ?? {
      attempts: 0,
      running: false,
      notBefore: 0,
      once,
      turn: Infinity,
      askers: new Set(),
    };
    task.once &&= once;
    if (!task.askers.has(asker)) {
      const turn = Math.max(this.#turn, this.#lastTurns.get(asker) ?? 0) + 1;
      this.#lastTurns.set(asker, turn);
      task.turn = Math.min(task.turn, turn);
      task.askers.add(asker);
    }
    this.#tasks.set(key, task);
    this.#notifier.notifyAll();
  }

  /** Works until the queue is empty or `budget` requests are made, and says how many were. One call at a time. */
  async drain(budget: number): Promise<number> {
    let made = 0;
    let running = 0;
    while (running > 0 || (this.#tasks.size > 0 && made < budget)) {
      let next = Number.POSITIVE_INFINITY;
      for (const [key, task] of [...this.#tasks].sort(([, a], [, b]) => a.turn - b.turn)) {
        if (running === AT_ONCE || made === budget) break;
        if (task.running) continue;
        const due = Math.max(task.notBefore, this.#pausedUntil);
        if (due > this.#now()) {
          next = Math.min(next, due);
          continue;
        }
        made++;
        running++;
        this.#turn = Math.max(this.#turn, task.turn);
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
    const left = this.#work.isDown(key) ? 0 : (this.#failingSince ?? started) + PATIENCE - started;
    try {
      await this.#work.attempt(key, task.attempts++, Math.max(TIMEOUT.shortest, Math.min(TIMEOUT.longest, left)));
      this.#failingSince = undefined;
      this.#lastSuccess = this.#now();
      this.#settle(key, "fetched");
    } catch (error) {
      task.running = false;
      // Throttling is about us, not about one symbol, so everyone waits.
      if (error instanceof YahooFailure && error.reason === "throttled")
        this.#pausedUntil = this.#now() + BACKOFF.first;
      this.#failingSince ??= Math.max(started, this.#lastSuccess);
      this.#retryOrGiveUp(key, task, task.firstTried, this.#failingSince);
    }
  }

  #retryOrGiveUp(key: string, task: Task, firstTried: number, failingSince: number): void {
    const now = this.#now();
    const isOutage = now - failingSince >= PATIENCE;
    const isAlone = this.#lastSuccess >= firstTried - ALONE.successWithin;
    const backoff = BACKOFF.first * 2 ** (task.attempts - 1);
    const deadline = firstTried + (isAlone ? ALONE.patience : PATIENCE);
    task.notBefore = Math.min(now + (isAlone ? Math.min(backoff, BACKOFF.longestAlone) : backoff), deadline);
    // A few symbols that keep failing say nothing of those that have only just come.
    const failing = [...this.#tasks.values()].filter((other) => (other.firstTried ?? -1) >= failingSince);
    const isDown = this.#work.isDown(key);
    const spent = task.attempts >= ALONE.attempts || (now >= deadline && task.attempts > 1);
    if (task.once || isDown || spent) this.#settle(key, isDown || isOutage ? "outage" : "failed");
    // In an outage, a long queue must not spend ten seconds on every six symbols.
    for (const [other, { running }] of this.#tasks) {
      if (!running && (this.#work.isDown(other) || (isOutage && failing.length >= AT_ONCE)))
        this.#settle(other, "outage");
    }
  }

  #settle(key: string, outcome: "fetched" | "failed" | "outage"): void {
    if (this.#tasks.delete(key)) this.#work.settled(key, outcome);
  }
}
