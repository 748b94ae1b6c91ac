/** A value inside a message. The wrappers say how to write it in the reader's language. */
export type Value =
  | string
  | number
  | { date: string }
  | { percent: number; digits?: number }
  | { decimal: number; digits?: number }
  | { rupiah: number }
  | { list: readonly string[]; most?: number }
  | { term: string };

export type Values = Record<string, Value>;

/** Something to tell the reader, not yet in any language: `code` is a message in `src/report/locales`. */
export interface Note {
  code: string;
  values?: Values;
}

/** A command that leads on from a problem. Without a label, the command itself is the label. */
export interface Offer {
  command: string;
  label?: Note;
}

/** Who is at fault: what was typed or sent, or a service we depend on. */
export type ProblemKind = "input" | "upstream";

/** A failure that the user should read about. Any other error is a bug of ours. */
export class Problem extends Error {
  readonly kind: ProblemKind;
  readonly note: Note;
  readonly details: Note[];
  readonly offers: Offer[];
  /** The name of the file that it is about. */
  file?: string;

  constructor(
    code: string,
    values: Values = {},
    more: { kind?: ProblemKind; details?: Note[]; offers?: Offer[] } = {},
  ) {
    // The message is the code alone, so that logging the error cannot leak what someone typed.
    super(code);
    this.name = "Problem";
    this.kind = more.kind ?? "input";
    this.note = { code, values };
    this.details = more.details ?? [];
    this.offers = more.offers ?? [];
  }
}
