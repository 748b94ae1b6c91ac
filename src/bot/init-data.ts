import * as z from "zod/mini";
import { toBytes } from "../common/bytes.ts";

const OLDEST_SECONDS = 86_400;
const CLOCK_SLACK_SECONDS = 300;
const HMAC = { name: "HMAC", hash: "SHA-256" };

const user = z.object({ id: z.int().check(z.positive()), language_code: z.optional(z.string()) });
export type PageUser = z.infer<typeof user>;

const keyOf = (bytes: Uint8Array | ArrayBuffer) =>
  crypto.subtle.importKey("raw", new Uint8Array(bytes), HMAC, false, ["sign", "verify"]);

/** The user of `Authorization: tma <initData>`, if Telegram signed that for this bot within the last day. */
export async function userOfInitData(header: string, token: string, now: number): Promise<PageUser | undefined> {
  const fields = new URLSearchParams(/^tma (.+)$/i.exec(header)?.[1] ?? "");
  const hash = fields.get("hash") ?? "";
  const age = now / 1000 - Number(fields.get("auth_date"));
  if (!/^[0-9a-f]{64}$/.test(hash) || !(age <= OLDEST_SECONDS && age >= -CLOCK_SLACK_SECONDS)) return undefined;

  const lines = [...fields].flatMap(([name, value]) => (name === "hash" ? [] : `${name}=${value}`));
  const secret = await crypto.subtle.sign(HMAC, await keyOf(toBytes("WebAppData")), new Uint8Array(toBytes(token)));
  const signature = Uint8Array.from(hash.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const signed = new Uint8Array(toBytes(lines.sort().join("\n")));
  if (!(await crypto.subtle.verify(HMAC, await keyOf(secret), signature, signed))) return undefined;
  return user.safeParse(JSON.parse(fields.get("user") ?? "null")).data;
}
