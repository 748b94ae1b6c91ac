import type { Membership, MembersOutcome } from "../../studies/members.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { WIDTH } from "../table.ts";
import { firstOf, frame } from "./parts.ts";

const MOST_MEMBERS = 240;
const MOST_CHANGES = 12;
const MOST_NAMED = 8;
const LINE = new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)`, "g");

export function membershipText({ index, from, to, fromUnknown, toUnknown, gaps }: Membership, locale: Locale): string {
  const months = (range: { from: string; to: string }) => `${locale.month(range.from)} – ${locale.month(range.to)}`;
  const ends = {
    from: locale.month(from),
    to: locale.month(to),
    start: fromUnknown ? "unknown" : "known",
    end: toUnknown ? "unknown" : "known",
  };
  const holes = gaps.length > 0 ? ` ${locale.text("members-gaps", { gaps: { list: gaps.map(months) } })}` : "";
  return locale.text("members-period", { index, ...ends }) + holes;
}

export function membersReply({ request, result }: MembersOutcome, locale: Locale): Message {
  const [side] = request.sides;
  const [shown, hidden] = firstOf(result.members, MOST_MEMBERS);
  const changes = result.changes
    .slice(-MOST_CHANGES)
    .map(({ index, date, came, went }) => [
      { bold: [locale.date(date), ...(side.universes.length > 1 ? [index] : [])].join(" ") },
      ` ${[...came.map((symbol) => `+${symbol}`), ...went.map((symbol) => `−${symbol}`)].join(" ")}`,
    ]);
  const earlier = result.changes.length - changes.length;
  const memberships = Object.entries(result.spells)
    .slice(0, MOST_NAMED)
    .map(([symbol, own]) =>
      own.length > 0
        ? [{ bold: symbol }, ...own.map((one) => membershipText(one, locale))]
        : [locale.text("members-never", { symbol })],
    );
  const listed = side.universes.length + side.lists.length > 0 || side.symbols.length > MOST_NAMED;
  const changed = changes.length > 0 && [
    locale.text("members-changes"),
    earlier > 0 && locale.text("members-earlier-changes", { count: earlier }),
    ...changes,
  ];
  return frame(
    result,
    {
      title: heading(side, result, locale),
      lead: [listed && locale.text("members-count", { count: result.members.length })],
      body: [
        listed && { table: (shown.join(" ").match(LINE) ?? []).join("\n") },
        [hidden.length > 0 && locale.text("rows-hidden", { count: hidden.length })],
        changed,
        ...memberships,
      ],
      details: [[changed]],
    },
    locale,
  );
}
