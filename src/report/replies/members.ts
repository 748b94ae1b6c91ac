import type { MembersOutcome } from "../../studies/members.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import type { Message } from "../message.ts";
import { WIDTH } from "../table.ts";
import { firstOf, frame } from "./parts.ts";

const MOST_MEMBERS = 240;
const MOST_CHANGES = 12;
const MOST_SPELLS = 8;
const LINE = new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)`, "g");

export function membersReply({ request, result }: MembersOutcome, writer: Writer): Message {
  const [side] = request.sides;
  const [shown, hidden] = firstOf(result.members, MOST_MEMBERS);
  const changes = result.changes
    .slice(-MOST_CHANGES)
    .map(({ index, date, came, went }) => [
      { bold: [writer.date(date), ...(side.universes.length > 1 ? [index] : [])].join(" ") },
      ` ${[...came.map((symbol) => `+${symbol}`), ...went.map((symbol) => `−${symbol}`)].join(" ")}`,
    ]);
  const earlier = result.changes.length - changes.length;
  const spells = Object.entries(result.spells)
    .slice(0, MOST_SPELLS)
    .map(([symbol, own]) => {
      const list = own.map(({ index, from, to }) => `${index} ${writer.month(from)} – ${writer.month(to)}`);
      return list.length > 0
        ? writer.text("members-spells", { symbol, spells: { list, most: 8 } })
        : writer.text("members-never", { symbol });
    });
  const listed = side.universes.length + side.lists.length > 0 || side.symbols.length > MOST_SPELLS;
  return frame(
    result,
    {
      title: heading(side, result, writer),
      lead: [listed && writer.text("members-count", { count: result.members.length })],
      body: [
        listed && { table: (shown.join(" ").match(LINE) ?? []).join("\n") },
        [hidden.length > 0 && writer.text("rows-hidden", { count: hidden.length })],
        changes.length > 0 && [
          writer.text("members-changes"),
          earlier > 0 && writer.text("members-earlier-changes", { count: earlier }),
          ...changes,
        ],
        spells,
      ],
    },
    writer,
  );
}
