import type { CommandLine } from "../service/command-line.ts";

/** What has been done for an update so far. A host that may run one twice keeps this between the runs. */
export interface JobState {
  /** It has passed the rate limit, and is not to be counted again. */
  admitted?: boolean;
  /** The progress message, which becomes the answer. */
  messageId?: number;
  /** The steps that must not be repeated. */
  done?: string[];
  /** The command that came with a file that has been kept. */
  next?: CommandLine;
}

export interface Job {
  state: JobState;
  save(): void;
  /** Called before each outside request. It throws `TryLater` when none is left. */
  spend(): void;
  /** Earlier runs all failed: apologise, and do nothing else. */
  exhausted: boolean;
}

/** The update is sound, but Telegram cannot take its answer just now. */
export class TryLater extends Error {
  /** Undefined when the host should choose. */
  readonly seconds?: number;

  constructor(seconds?: number) {
    super("try later");
    this.name = "TryLater";
    this.seconds = seconds;
  }
}

const RETRIES_SECONDS = [1, 4, 16, 64, 256];

/** After so many failed runs, an update gets an apology in place of an answer. */
export const isExhausted = (failures: number) => failures > RETRIES_SECONDS.length;

/** Milliseconds until the next run, or undefined when not even the apology gets through. */
export function retryDelay({ seconds }: TryLater, failures: number): number | undefined {
  if (failures > 2 * RETRIES_SECONDS.length) return undefined;
  return 1000 * (seconds ?? RETRIES_SECONDS[Math.min(failures, RETRIES_SECONDS.length) - 1]);
}

export function freshJob(): Job {
  return { state: {}, save() {}, spend() {}, exhausted: false };
}
