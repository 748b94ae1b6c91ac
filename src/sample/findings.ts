import type { Code, Note, Values } from "../common/note.ts";
import { formatRequest } from "../request/format.ts";
import type { Request } from "../request/request.ts";
import type { Suggestion } from "../request/suggestion.ts";

type Finding = { warning: Note } | { note: Note } | { suggestion: Suggestion };

/** What a reply says besides its figures, in order. Lists may nest, and what does not apply may be left false. */
export type Findings = Finding | false | undefined | readonly Findings[];

/** A warning stands in the open. */
export const warn = (code: Code, values?: Values): Findings => ({ warning: { code, values } });

/** A note is folded away. */
export const note = (code: Code, values?: Values): Findings => ({ note: { code, values } });

export const suggest = (request: Request, code?: Code, values?: Values): Findings => ({
  suggestion: code ? { request, label: { code, values } } : { request },
});

/** A warning or a note that names these symbols, if there are any. */
export const naming = (tell: typeof warn, code: Code, symbols: readonly string[]): Findings =>
  symbols.length > 0 && tell(code, { symbols: { list: symbols } });

const flatten = (findings: Findings): Finding[] =>
  !findings ? [] : "length" in findings ? findings.flatMap(flatten) : [findings];

/** The findings by kind. A request that is suggested twice keeps its first label. */
export function byKind(findings: Findings): { warnings: Note[]; notes: Note[]; suggestions: Suggestion[] } {
  const all = flatten(findings);
  const suggestions = all.flatMap((one) => ("suggestion" in one ? one.suggestion : []));
  const commands = suggestions.map(({ request }) => formatRequest(request));
  return {
    warnings: all.flatMap((one) => ("warning" in one ? one.warning : [])),
    notes: all.flatMap((one) => ("note" in one ? one.note : [])),
    suggestions: suggestions.filter((_, i) => commands.indexOf(commands[i]) === i),
  };
}
