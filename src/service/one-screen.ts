import type { Message } from "../report/message.ts";
import { fitScreen } from "../report/screen.ts";
import type { Request } from "../request/request.ts";
import type { Chat } from "./chat.ts";
import type { Action } from "./reply.ts";
import { button } from "./reply.ts";

/** The message cut to one screen where that is needed, and then the button that shows all of it. */
export function onOneScreen({ caller, locale }: Chat, whole: Message, request: Request, action?: Action) {
  const brief = caller.showsAll || action === "all" ? undefined : fitScreen(whole);
  return { message: brief ?? whole, showAll: brief ? [button(locale.text("button-all"), "all", request)] : [] };
}
