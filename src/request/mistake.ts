import type { Code, Values } from "../common/note.ts";

/** Something typed that cannot be used. Each fix is text that could stand in its place; an empty one drops it. */
export class Mistake extends Error {
  readonly code: Code;
  readonly fixes: string[];
  readonly values: Values;

  constructor(code: Code, fixes: string[], values: Values = {}) {
    super(code);
    this.code = code;
    this.fixes = fixes;
    this.values = values;
  }
}

/** Reads a piece of a longer text, so that a fix for the piece becomes a fix for the whole. */
export function within<Result>(read: () => Result, rebuild: (fix: string) => string): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof Mistake ? new Mistake(error.code, error.fixes.map(rebuild), error.values) : error;
  }
}
