import { type Context, Hono } from "hono";
import { version } from "../../package.json";
import { CHECK_HEADER, CHECK_PATH, checkKey } from "../bot/check-report.ts";
import { userOfInitData } from "../bot/init-data.ts";
import { routeOf } from "../bot/routing.ts";
import { readAtMost, toBytes } from "../common/bytes.ts";
import { describeError } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import { LARGEST_PAGE_CALL, refusePage } from "../service/page/api.ts";
import { chatObject, type Env, gatewayObject, log, now } from "./env.ts";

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

/** Where the page is served: at the address that this request came to, unless the owner has named another. */
const originOf = ({ env, req }: Context<{ Bindings: Env }>) =>
  (env.WORKER_URL || new URL(req.url).origin).replace(/\/+$/, "");

const app = new Hono<{ Bindings: Env }>();

// A plain Worker has 10 ms of CPU, so this only hands the update to its chat.
app.post("/webhook", async (c) => {
  if (!isSecret(c.req.header("X-Telegram-Bot-Api-Secret-Token"), c.env.WEBHOOK_SECRET))
    return c.text("Unauthorized", 401);
  if (!c.env.BOT_TOKEN) return c.text("BOT_TOKEN is not set", 503);
  const bytes = await readAtMost(c.req.raw.body, LARGEST_BODY);
  if (!bytes) {
    // Any other answer would make Telegram send it again for a day, and hold back the rest of its chat.
    log("too-large");
    return c.body(null, 200);
  }
  const body = new TextDecoder().decode(bytes);
  const route = routeOf(parseJson(body));
  if (!route) return c.text("Not a Telegram update", 400);
  if (route.chatId !== undefined) await chatObject(c.env, route.chatId).deliver(body, originOf(c));
  return c.body(null, 200);
});

// The signed id alone chooses the object, so nobody can name another user's.
app.all("/api/*", async (c) => {
  const { BOT_TOKEN: token } = c.env;
  const user = token && (await userOfInitData(c.req.header("Authorization") ?? "", token, now()));
  if (!user) return refusePage(new Problem("page-expired"), 401);
  const bytes = await readAtMost(c.req.raw.body, LARGEST_PAGE_CALL);
  if (!bytes) return refusePage(new Problem("page-bad-call"), 413);
  const call = { method: c.req.method, path: c.req.path, body: new TextDecoder().decode(bytes) };
  return chatObject(c.env, user.id).page(call, user, originOf(c));
});

app.get("/health", async (c) => {
  const missing = (["WEBHOOK_SECRET", "BOT_TOKEN"] as const).find((name) => !c.env[name]);
  if (missing) return c.json({ ok: false, error: `${missing} is not set` }, 503);
  const { data, failing } = await gatewayObject(c.env).health();
  return c.json({ ok: true, version, data, failing });
});

// It spends some sixty KV writes, so only whoever holds the bot's token may ask.
app.post(CHECK_PATH, async (c) => {
  const key = c.env.BOT_TOKEN && (await checkKey(c.env.BOT_TOKEN));
  if (!isSecret(c.req.header(CHECK_HEADER), key)) return c.text("Unauthorized", 401);
  const report = await c.env.CHATS.getByName("self-check").check();
  return c.json({ ...report, tables: (await gatewayObject(c.env).health()).data });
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
