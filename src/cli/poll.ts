import { setMaxListeners } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Api, GrammyError } from "grammy";
import type { Update, UserFromGetMe } from "grammy/types";
import type { Me } from "../bot/addressing.ts";
import { ALLOWED_UPDATES, createBot } from "../bot/bot.ts";
import { ownersFrom } from "../bot/dependencies.ts";
import { memoryInbox } from "../bot/inbox.ts";
import { Intake } from "../bot/intake.ts";
import type { Handler } from "../bot/job.ts";
import { routeOf } from "../bot/routing.ts";
import { Runner } from "../bot/runner.ts";
import { scheduledAt, sendScheduled } from "../bot/scheduled.ts";
import { asTryLater, clientOptions, createApi } from "../bot/telegram.ts";
import { describeError } from "../common/log.ts";
import { memoised } from "../common/memo.ts";
import { Notifier, sleep } from "../common/notifier.ts";
import { Problem } from "../common/problem.ts";
import type { Store } from "../common/store.ts";
import type { Locale } from "../report/locale.ts";
import type { Host } from "../service/chat.ts";
import { readdress } from "../service/stored/schedule.ts";
import { limitsFrom } from "../service/stored/usage.ts";
import { type Environment, folderStore, homeFolder } from "./folder-store.ts";
import { rasteriser } from "./rasteriser.ts";
import { showLines } from "./screen.ts";

const LONG_POLL_SECONDS = 15;
/** After Ctrl+C, a reply that Telegram has put off for longer than this is given up. */
const LAST_WAIT = 5000;

/** The bot of `BOT_TOKEN`, or a Problem that says what is wrong with it. */
export async function connect(env: Environment): Promise<{ api: Api; me: UserFromGetMe }> {
  if (!env.BOT_TOKEN) throw new Problem("poll-no-token");
  const api = createApi(env.BOT_TOKEN, env.TELEGRAM_API_ROOT);
  try {
    return { api, me: await api.getMe() };
  } catch (error) {
    throw asTryLater(error) ? new Problem("poll-no-telegram", {}, { kind: "upstream" }) : new Problem("poll-bad-token");
  }
}

/** One chat's updates, kept in memory. The function resolves when the work that it started has ended. */
function openChat(host: Host, store: Store, handle: Handler, me: Me, stopped: AbortSignal) {
  const { now, log } = host;
  const intake = new Intake(host, store);
  const runner = new Runner({ inbox: memoryInbox(), handle, requests: Infinity, now, log });
  const arrived = new Notifier();
  stopped.addEventListener("abort", () => arrived.notifyAll());
  let draining = false;

  async function drain(): Promise<void> {
    draining = true;
    for (let next = await runner.run(); next !== undefined; next = await runner.run()) {
      if (stopped.aborted && next > now() + LAST_WAIT) break;
      await arrived.wait(next - now());
    }
    draining = false;
  }

  return (update: Update): Promise<unknown> => {
    const fleeting = runner.accept(intake.admit(update, me));
    runner.nudge();
    arrived.notifyAll();
    return Promise.all([fleeting(), draining || drain()]);
  };
}

const SCHEDULES_EVERY = 60_000;
/** After a long stop many chats are due at once, and Telegram takes 30 messages a second. */
const BETWEEN_CHATS = 100;

/** Sends the digests and alerts of every chat in the folder as they fall due, until stopped. */
async function keepSchedules(host: Host, folder: string, api: Api, stopped: AbortSignal): Promise<void> {
  const woken = new Notifier();
  stopped.addEventListener("abort", () => woken.notifyAll());
  while (!stopped.aborted) {
    for (const name of existsSync(folder) ? readdirSync(folder) : []) {
      const store = folderStore(join(folder, name));
      if (stopped.aborted || (scheduledAt(store) ?? Infinity) > host.now()) continue;
      await sendScheduled({ host, store, api, admit: async () => true }).catch((error) =>
        host.log("scheduled-failed", describeError(error)),
      );
      await sleep(BETWEEN_CHATS);
    }
    if (!stopped.aborted) await woken.wait(SCHEDULES_EVERY);
  }
}

/** Serves a real bot from this computer, until Ctrl+C. */
export async function poll(env: Environment, host: Host, removeWebhook: boolean, locale: Locale): Promise<number> {
  const { api, me } = await connect(env);
  const { url } = await api.getWebhookInfo();
  if (url && !removeWebhook) throw new Problem("poll-webhook-set", { url });
  if (url) await api.deleteWebhook();

  const client = clientOptions(env.TELEGRAM_API_ROOT);
  const folder = join(homeFolder(env, "data"), `bot-${me.id}`);
  const storeOf = (chatId: number) => folderStore(join(folder, String(chatId)));
  async function moveChat(from: number, to: number): Promise<void> {
    const [source, target] = [storeOf(from), storeOf(to)];
    for (const key of from === to ? [] : source.keys("")) {
      const value = source.get(key);
      if (value && !target.get(key)) target.put(key, value);
      source.delete(key);
    }
    readdress(target, to);
  }
  const limits = limitsFrom(env);
  const handle = createBot({
    ...host,
    token: api.token,
    botInfo: me,
    owners: ownersFrom(env),
    client,
    storeOf,
    moveChat,
    limits,
    rasteriser,
  });

  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const working = new Set<Promise<unknown>>();
  const chatOf = memoised((chatId: number) => openChat({ ...host, limits }, storeOf(chatId), handle, me, stop.signal));
  function begin(update: Update): void {
    const chatId = routeOf(update)?.chatId;
    if (chatId === undefined) return;
    const work = chatOf(chatId)(update).finally(() => working.delete(work));
    working.add(work);
  }

  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
  showLines(process.stderr, locale.text("poll-started", { name: me.username }));
  const updates = new Api(api.token, client);
  working.add(keepSchedules({ ...host, limits }, folder, updates, stop.signal));
  let offset = 0;
  while (!stop.signal.aborted) {
    try {
      const options = { offset, timeout: LONG_POLL_SECONDS, allowed_updates: ALLOWED_UPDATES };
      for (const update of await updates.getUpdates(options, stop.signal as never)) {
        offset = update.update_id + 1;
        begin(update);
      }
    } catch (error) {
      if (error instanceof Problem) throw error;
      const later = asTryLater(error);
      const conflict = error instanceof GrammyError && error.error_code === 409;
      if (!later) throw new Problem(conflict ? "poll-conflict" : "poll-bad-token", {}, { kind: "upstream" });
      if (!stop.signal.aborted) await sleep((later.seconds ?? 3) * 1000);
    }
  }
  // Confirms the last updates, so that the next start does not answer them again.
  await Promise.all([...working, updates.getUpdates({ offset, limit: 1, timeout: 0 }).catch(() => {})]);
  return 0;
}
