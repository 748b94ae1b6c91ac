import { Hono } from "hono";
import { version } from "../../package.json";
import { routeOf } from "../bot/routing.ts";
import { readAtMost } from "../bot/telegram.ts";
import { toBytes } from "../common/bytes.ts";
import { describeError } from "../common/log.ts";
import { chatObject, type Env, gatewayObject, log } from "./env.ts";

export { ChatObject } from "./chat-object.ts";
export { GatewayObject as DoorObject } from "./gateway-object.ts";

/** Far above any real update, even a long reply to a long message. */
const LARGEST_BODY = 256 * 1024;

function isSecret(given: string | undefined, secret: string | undefined): boolean {
  if (!given || !secret) return false;
  const [a, b] = [toBytes(given), toBytes(secret)];
  return a.length === b.length && crypto.subtle.timingSafeEqual(a, b);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const app = new Hono<{ Bindings: Env }>();

// A plain Worker has 10 ms of CPU, so this only hands the update to its chat.
app.post("/webhook", async (c) => {
  if (!isSecret(c.req.header("X-Telegram-Bot-Api-Secret-Token"), c.env.WEBHOOK_SECRET))
    return c.text("Unauthorized", 401);
  if (!c.env.BOT_TOKEN) return c.text("BOT_TOKEN is not set", 503);
  const bytes = await readAtMost(c.req.raw.body, LARGEST_BODY);
  if (!bytes) return c.text("Too large", 413);
  const body = new TextDecoder().decode(bytes);
  const route = routeOf(parseJson(body));
  if (!route) return c.text("Not a Telegram update", 400);
  if (route.chatId !== undefined) await chatObject(c.env, route.chatId).receive(route.updateId, route.lane, body);
  return c.body(null, 200);
});

app.get("/health", async (c) => {
  const missing = (["WEBHOOK_SECRET", "BOT_TOKEN"] as const).find((name) => !c.env[name]);
  if (missing) return c.json({ ok: false, error: `${missing} is not set` }, 503);
  return c.json({ ok: true, version, data: await gatewayObject(c.env).health() });
});

// Telegram sends an update again after a 500, so one that could not be stored is not lost.
app.onError((error, c) => {
  log("request-failed", describeError(error));
  return c.text("Internal error", 500);
});

export default {
  fetch: app.fetch,
  scheduled: (_controller, env) => gatewayObject(env).refresh(),
} satisfies ExportedHandler<Env>;
