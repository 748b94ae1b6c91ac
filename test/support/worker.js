import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { talking } from "./bot.js";
import { WORKER_FOLDER } from "./build-worker.js";
import { until } from "./server.js";
import { startTelegram, TOKEN } from "./telegram.js";
import { startYahoo } from "./yahoo.js";

export const SECRET = "stand-in-secret";
const MODULE_TYPES = { ".js": "ESModule", ".wasm": "CompiledWasm", ".ftl": "Text", ".csv": "Text", ".ttf": "Data" };
const isProgress = ({ text }) => /^(Fetching|Mengambil) data/.test(text);

/** The built Worker in workerd, between stand-ins for Telegram and Yahoo. Without `probed`, it runs bare. */
export async function startWorker({ vars = {}, seriesOf, probed = true, inspected = false, hasPage = true } = {}) {
  const [telegram, yahoo] = await Promise.all([startTelegram(), startYahoo(seriesOf)]);
  const state = mkdtempSync(join(tmpdir(), "bobot-worker-"));
  const names = readdirSync(WORKER_FOLDER).filter(
    (name) => MODULE_TYPES[extname(name)] && name !== "probe.js" && name !== "index.js",
  );
  const bindings = {
    BOT_TOKEN: TOKEN,
    WEBHOOK_SECRET: SECRET,
    TELEGRAM_API_ROOT: telegram.root,
    YAHOO_API_ROOT: yahoo.root,
    BIS_API_ROOT: yahoo.root,
    ...vars,
  };
  const logs = [];
  let miniflare;
  let origin;

  async function boot() {
    miniflare = new Miniflare(
      convertV4MiniflareOptions({
        name: "bobot",
        modulesRoot: resolve(WORKER_FOLDER),
        modules: [...(probed ? ["probe.js"] : []), "index.js", ...names].map((name) => ({
          type: MODULE_TYPES[extname(name)],
          path: resolve(WORKER_FOLDER, name),
        })),
        compatibilityDate: /compatibility_date = "(.+)"/.exec(readFileSync("wrangler.toml", "utf8"))[1],
        compatibilityFlags: probed ? ["nodejs_als"] : [],
        bindings,
        ...(hasPage && { assets: { directory: resolve("dist/web"), routerConfig: { has_user_worker: true } } }),
        kvNamespaces: ["CACHE"],
        durableObjects: {
          CHATS: { className: "ChatObject", useSQLite: true },
          DOOR: { className: "DoorObject", useSQLite: true },
        },
        resourcePersistencePath: state,
        cf: false,
        ...(inspected && { inspectorPort: 0 }),
        handleStructuredLogs: ({ message }) => logs.push(message),
      }),
    );
    origin = (await miniflare.ready).origin;
  }
  await boot();

  const request = (path, options) => fetch(origin + path, options);
  const probe = async (changes = {}) =>
    (await request("/probe", { method: "POST", body: JSON.stringify(changes) })).json();

  async function post(update, secret = SECRET) {
    const headers = secret ? { "X-Telegram-Bot-Api-Secret-Token": secret } : {};
    const response = await request("/webhook", {
      method: "POST",
      headers,
      body: typeof update === "string" ? update : JSON.stringify(update),
    });
    await response.arrayBuffer();
    return response.status;
  }

  /** Waits until the chat's inbox is empty. */
  const drained = (chatId) =>
    until(async () => !(await probe({ dump: chatId })).stored.includes('"lane"'), `chat ${chatId}`);

  /** Sends an update, waits until the chat has dealt with it, and returns the messages that it added. */
  async function exchange(user, update) {
    const before = telegram.messages.length;
    const status = await post(update);
    if (status !== 200) throw new Error(`The webhook answered ${status}`);
    const added = () =>
      telegram.messages.slice(before).filter(({ chatId, deleted }) => chatId === user.chatId && !deleted);
    await (probed ? drained(user.chatId) : until(() => added().some((message) => !isProgress(message))));
    return added();
  }

  return {
    telegram,
    yahoo,
    logs,
    origin: () => origin,
    inspector: () => miniflare.getInspectorURL(),
    request,
    probe,
    post,
    drained,
    ...talking(exchange),

    /** The most outside requests that any one invocation made. */
    busiestInvocation() {
      const groups = Object.groupBy([...telegram.calls, ...yahoo.requests], ({ invocation }) => invocation);
      if (groups.none || groups.undefined) throw new Error("A request came from outside any invocation");
      return Math.max(...Object.values(groups).map((group) => group.length));
    },
    /** Kills workerd, and starts it again on the same storage. */
    async restart() {
      await miniflare.dispose();
      await boot();
    },
    async stop() {
      await miniflare.dispose();
      await Promise.all([telegram.close(), yahoo.close()]);
      rmSync(state, { recursive: true, force: true });
    },
  };
}
