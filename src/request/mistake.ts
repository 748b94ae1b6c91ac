import type { Values } from "../common/problem.ts";

/** Something typed that cannot be used. Each fix is text that could stand in its place; an empty one drops it. */
export class Mistake extends Error {
  readonly code: string;
  readonly fixes: string[];
  readonly values: Values;

  constructor(code: string, fixes: string[], values: Values = {}) {
    super(code);
    this.code = code;
    this.fixes = fixes;
    this.values = values;
  }
}
