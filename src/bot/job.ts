import type { InlineKeyboardButton, Update } from "grammy/types";
import type { Problem } from "../common/problem.ts";
import type { CommandLine } from "../service/command-line.ts";

/** A reply as Telegram is to get it. */
export interface Outgoing {
  html?: string;
  keyboard: InlineKeyboardButton[][];
  /** A command that was waiting for this reply. */
  next?: CommandLine;
}

/** What has been done for an update so far. It is kept between the update's runs. */
export interface JobState {
  /** The progress message, which becomes the answer. */
  messageId?: number;
  /** The steps that must not be repeated. */
  done?: string[];
  /** The command has been carried out, and only this is left to do. */
  reply?: Outgoing;
  /** A command that came with a file, and is still to be run. */
  next?: CommandLine;
  /** The message is an edit whose file has been seen before. */
  fileSeen?: boolean;
  /** Of an album's files, those of higher rank are taken later. */
  album?: { id: string; rank: number };
  /** Where the page is served. */
  origin?: string;
  /** The message stands for a request from the page, and asks for this of its command. */
  fromPage?: "run" | "excel";
  /** Its reply was put off, so later ones may have overtaken it. */
  late?: boolean;
}

export interface Job {
  state: JobState;
  save(): void;
  /** Called before each outside request. It throws `TryLater` when none is left. */
  spend(): void;
  /** Earlier runs all failed: apologise, and do nothing else. */
  exhausted: boolean;
  /** The update is over a limit: say so, and do nothing else. */
  refusal?: Problem;
}

/** Handles one update. It throws nothing but `TryLater`. */
export type Handler = (update: Update, job: Job) => Promise<void>;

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

export function freshJob(): Job {
  return { state: {}, save() {}, spend() {}, exhausted: false };
}
