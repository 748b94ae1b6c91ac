import type { Problem } from "../../common/problem.ts";
import type { Writer } from "../language.ts";
import type { Message } from "../message.ts";

/** A longer command is offered by its button alone. */
const LONGEST_SHOWN = 300;

export function problemReply({ note, details, offers, file }: Problem, writer: Writer): Message {
  const commands = offers.map(({ command }) => command).filter((command) => command.length <= LONGEST_SHOWN);
  const text = writer.note(note);
  return {
    blocks: [
      [
        file === undefined ? text : writer.text("problem-in-file", { name: file, problem: text }),
        ...details.map(writer.note),
      ],
      commands.length > 0 && [
        writer.text(commands.length > 1 ? "try-one-of" : "try-this"),
        ...commands.map((code) => ({ code })),
      ],
    ],
  };
}
