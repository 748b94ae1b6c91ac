import type { Problem } from "../../common/problem.ts";
import { shownCommand } from "../../request/format.ts";
import { suggestionsOf } from "../../request/suggestion.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";

/** A longer command is suggested by its button alone. */
const LONGEST_SHOWN = 300;

export function problemReply(problem: Problem, locale: Locale): Message {
  const { note, details, file } = problem;
  const commands = suggestionsOf(problem)
    .map(({ request }) => shownCommand(request))
    .filter((command) => command.length <= LONGEST_SHOWN);
  const text = locale.note(note);
  return {
    blocks: [
      [
        file === undefined ? text : locale.text("problem-in-file", { name: file, problem: text }),
        ...details.map(locale.note),
      ],
      commands.length > 0 && [
        locale.text(commands.length > 1 ? "try-one-of" : "try-this"),
        ...commands.map((code) => ({ code })),
      ],
    ],
  };
}
