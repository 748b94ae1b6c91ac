import type { Code, Note, Values } from "../common/note.ts";

/** A fault that recurs in every stock must not bury the other remarks. */
const MOST_OF_A_KIND = 3;

export class Remarks {
  readonly #notes: Note[] = [];
  readonly #seen = new Map<string, Set<string>>();
  #unlisted = 0;

  add(code: Code, values: Values = {}): void {
    const seen = this.#seen.get(code) ?? new Set();
    const key = JSON.stringify(values);
    if (seen.has(key)) return;
    this.#seen.set(code, seen.add(key));
    if (seen.size <= MOST_OF_A_KIND) this.#notes.push({ code, values });
    else this.#unlisted++;
  }

  addAll(other: Remarks): void {
    for (const { code, values } of other.#notes) this.add(code, values);
    this.#unlisted += other.#unlisted;
  }

  list(): Note[] {
    if (this.#unlisted === 0) return this.#notes;
    return [...this.#notes, { code: "file-more-remarks", values: { count: this.#unlisted } }];
  }
}
