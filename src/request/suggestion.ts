import type { Code, Note, Values } from "../common/note.ts";
import type { ProblemDetails } from "../common/problem.ts";
import { Problem } from "../common/problem.ts";
import type { Request } from "./request.ts";

/** A request that leads on from a problem or a warning. Without a label, its command is the label. */
export interface Suggestion {
  request: Request;
  label?: Note;
}

/** A problem that other requests would get round. */
export class RequestProblem extends Problem {
  readonly suggestions: Suggestion[];

  constructor(code: Code, values: Values | undefined, instead: (Request | Suggestion)[], more?: ProblemDetails) {
    super(code, values, more);
    this.suggestions = instead.map((one) => ("request" in one ? one : { request: one }));
  }
}

export const suggestionsOf = (problem: Problem) => (problem instanceof RequestProblem ? problem.suggestions : []);

/** The same problem, with each suggestion changed. */
export function withSuggestions(problem: Problem, change: (one: Suggestion) => Suggestion, ...more: Note[]): Problem {
  const { note, kind, details } = problem;
  return new RequestProblem(note.code, note.values, suggestionsOf(problem).map(change), {
    kind,
    details: [...details, ...more],
  });
}
