import type { UserFromGetMe } from "grammy/types";
import { toBase64, toBytes } from "../common/bytes.ts";

const LONGEST_START_PARAMETER = 512;
const LONGEST_ADDRESS = 2000;

/** For a private chat's `web_app` button. Telegram refuses a whole message whose button is not HTTPS. */
export function ownPageLink(origin: string, command?: string): string | undefined {
  const link = `${origin}/app/${command ? `?q=${encodeURIComponent(command)}` : ""}`;
  return origin.startsWith("https://") && link.length <= LONGEST_ADDRESS ? link : undefined;
}

/** For a group, through the main app that the owner has set up in BotFather. The command travels as base64url. */
export function sharedPageLink(me: UserFromGetMe, command = ""): string | undefined {
  const parameter = toBase64(toBytes(command)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const fits = me.has_main_web_app && parameter.length <= LONGEST_START_PARAMETER;
  return fits ? `https://t.me/${me.username}?startapp${parameter && `=${parameter}`}` : undefined;
}
