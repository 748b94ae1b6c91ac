import { sleep } from "../common/notifier.ts";
import type { Clock } from "../data/clock.ts";
import { TryLater } from "./job.ts";

/** A stock's 25 daily years: dates, two prices and volumes. Jobs that study the same stock share them. */
const SERIES_BYTES = 150_000;
/** An aligned price, its return, and a working copy. */
const PRICE_BYTES = 24;
/** No one job can fill the pool, since it may hold its share while it waits for Yahoo. */
const LIGHT = { job: 12_000_000, pool: 20_000_000 };
const POLL = 50;
/** A job whose object was reset never releases its memory, and is known by its silence. */
const HEARTBEAT = { every: 5000, missed: 45_000 };

interface Claim {
  symbols: readonly string[];
  bytes: number;
  heavy: boolean;
  alive: number;
}

/** One job's share. */
export interface Reservation {
  /** Waits for room. A job that has its share already is never made to wait again. */
  reserve(symbols: readonly string[], prices: number): Promise<void>;
  release(): void;
  /** Releases for good, so that work which has outlived its update stops. */
  close(): void;
}

/**
 * Makes the jobs of all chats in one isolate take turns at its memory. Heavy jobs run one at a time, and light ones
 * share a pool beside them, so neither kind waits for the other. Waiting is by polling, since a promise cannot be
 * trusted to pass between Durable Objects.
 */
export class MemoryBudget {
  readonly #claims = new Set<Claim>();
  readonly #now: Clock;

  constructor(now: Clock) {
    this.#now = now;
  }

  open(): Reservation {
    let held: { claim: Claim; heartbeat: ReturnType<typeof setInterval> } | undefined;
    let closed = false;
    const release = () => {
      if (!held) return;
      clearInterval(held.heartbeat);
      this.#claims.delete(held.claim);
      held = undefined;
    };
    return {
      reserve: async (symbols, prices) => {
        if (!held && !closed) {
          const bytes = prices * PRICE_BYTES;
          const claim = {
            symbols,
            bytes,
            heavy: bytes + symbols.length * SERIES_BYTES > LIGHT.job,
            alive: this.#now(),
          };
          const beat = () => this.#claims.add(Object.assign(claim, { alive: this.#now() }));
          held = { claim, heartbeat: setInterval(beat, HEARTBEAT.every) };
          beat();
        }
        while (held && !this.#fits(held.claim)) await sleep(POLL);
        if (closed) throw new TryLater();
      },
      release,
      close() {
        closed = true;
        release();
      },
    };
  }

  /** Whether the claim fits together with all of its kind that came before it. */
  #fits(claim: Claim): boolean {
    const symbols = new Set<string>();
    let bytes = 0;
    for (const other of this.#claims) {
      if (other !== claim && other.alive < this.#now() - HEARTBEAT.missed) this.#claims.delete(other);
      else if (other.heavy === claim.heavy) {
        if (claim.heavy) return other === claim;
        for (const symbol of other.symbols) symbols.add(symbol);
        bytes += other.bytes;
        if (bytes + symbols.size * SERIES_BYTES > LIGHT.pool) return false;
        if (other === claim) return true;
      }
    }
    return false;
  }
}
