import { formatRequest } from "../../request/format.ts";
import type { Request } from "../../request/request.ts";
import { namedSymbols, plainRequest } from "../../request/request.ts";
import type { Chat } from "../chat.ts";
import type { Button, Reply } from "../reply.ts";
import { button } from "../reply.ts";

/** The button that opens the page on a request, if the page can be reached from this chat. */
export function pageButton({ caller, locale }: Chat, request?: Request): Button | undefined {
  // The page knows its user's lists, and not a group's.
  const sides = request?.sides.map((side) =>
    caller.isGroup ? { ...side, lists: [], symbols: namedSymbols(side) } : side,
  );
  const link = caller.pageLink?.(request && sides && formatRequest({ ...request, sides }));
  return link ? { ...button(locale.text("button-page"), "run", request ?? plainRequest("app")), link } : undefined;
}

/** `/app`, which may be followed by what `/optimal` takes. */
export function offerPage(chat: Chat, rest: string): Reply {
  const { locale, caller } = chat;
  const open = pageButton(chat, rest ? plainRequest("optimal", rest) : undefined) ?? pageButton(chat);
  const text = locale.text(open ? "page-offer" : caller.isGroup ? "page-not-in-groups" : "page-not-here");
  return { message: { blocks: [[text]] }, buttons: open && [[open]] };
}
