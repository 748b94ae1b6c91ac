import type { Code, Note, Values } from "./note.ts";

/** Who is at fault: what was typed or sent, or a service we depend on. */
export type ProblemKind = "input" | "upstream";

export interface ProblemDetails {
  kind?: ProblemKind;
  details?: Note[];
}

/** A failure that the user should read about. Any other error is a bug of ours. */
export class Problem extends Error {
  readonly kind: ProblemKind;
  readonly note: Note;
  readonly details: Note[];
  /** The name of the file that it is about. */
  file?: string;

  constructor(code: Code, values: Values = {}, { kind = "input", details = [] }: ProblemDetails = {}) {
    // The message is the code alone, so that logging the error cannot leak what someone typed.
    super(code);
    this.name = "Problem";
    this.kind = kind;
    this.note = { code, values };
    this.details = details;
  }
}
