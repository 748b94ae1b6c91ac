import * as z from "zod/mini";
import { versioned } from "../../common/documents.ts";
import { Problem } from "../../common/problem.ts";
import type { Store } from "../../common/store.ts";

const schema = z.object({
  asked: z.enum(["capital", "period", "stocks", "side"]),
  /** The command that waits for the answer. */
  command: z.string(),
  at: z.number(),
});
const format = versioned(schema);

export const QUESTION_KEY = "question";
const REMEMBERED = 30 * 60_000;

/** What the bot has just asked, so that a typed answer is understood. */
export type OpenQuestion = z.infer<typeof schema>;

export function readQuestion(store: Store, now: number): OpenQuestion | undefined {
  const question = format.read(store, QUESTION_KEY);
  return question && now < question.at + REMEMBERED ? question : undefined;
}

/** A home that cannot be written only costs the typed answer: the buttons still work. */
export function keepQuestion(store: Store, question: OpenQuestion | undefined): void {
  try {
    if (question) format.write(store, QUESTION_KEY, question);
    else if (store.get(QUESTION_KEY)) store.delete(QUESTION_KEY);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
}
