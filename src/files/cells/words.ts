import { type InputCell, textOf } from "../sheet.ts";

const LONGEST_PHRASE = 200;

export const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Lower-case words and numbers, one space apart: `Adj_Close*` and `adjClose` are both `adj close`. */
export function phraseOf(cell: InputCell): string {
  const text = textOf(cell).slice(0, LONGEST_PHRASE);
  const spaced = text.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, " ").toLowerCase();
  return (spaced.match(/[\p{L}\d]+|%/gu) ?? []).join(" ");
}
