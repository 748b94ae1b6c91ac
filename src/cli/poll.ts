import { join } from "node:path";
import { Api, GrammyError } from "grammy";
import type { Update, UserFromGetMe } from "grammy/types";
import { ALLOWED_UPDATES, createBot, type Handler } from "../bot/bot.ts";
import { freshJob, isExhausted, retryDelay } from "../bot/job.ts";
import { routeOf } from "../bot/routing.ts";
import { asTryLater, clientOptions, createApi } from "../bot/telegram.ts";
import { describeError, type Log } from "../common/log.ts";
import { sleep } from "../common/notifier.ts";
import { Problem } from "../common/problem.ts";
import type { Locale } from "../report/locale.ts";
import type { Host } from "../service/chat.ts";
import { limitsFrom } from "../service/stored/usage.ts";
import { type Environment, folderStore, homeFolder } from "./folder-store.ts";
import { rasteriser } from "./rasteriser.ts";
import { showLines } from "./screen.ts";

const LONG_POLL_SECONDS = 15;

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

/** Runs an update until it is done. `deferred` is called at its first wait, so that it holds up no other. */
async function finish(handle: Handler, update: Update, log: Log, deferred: () => void): Promise<void> {
  const job = freshJob();
  for (let failures = 1; ; failures++) {
    try {
      return await handle(update, job);
    } catch (error) {
      const later = asTryLater(error);
      const delay = later && retryDelay(later, failures);
      log(delay === undefined ? "dropped" : "deferred", { ...describeError(error), delay });
      if (delay === undefined) return;
      job.exhausted = isExhausted(failures);
      deferred();
      await sleep(delay);
    }
  }
}

/** Serves a real bot from this computer, until Ctrl+C. */
export async function poll(env: Environment, host: Host, removeWebhook: boolean, locale: Locale): Promise<number> {
  const { api, me } = await connect(env);
  const { url } = await api.getWebhookInfo();
  if (url && !removeWebhook) throw new Problem("poll-webhook-set", { url });
  if (url) await api.deleteWebhook();

  const client = clientOptions(env.TELEGRAM_API_ROOT);
  const storeOf = (chatId: number) => folderStore(join(homeFolder(env, "data"), `bot-${me.id}`, String(chatId)));
  async function moveChat(from: number, to: number): Promise<void> {
    const [source, target] = [storeOf(from), storeOf(to)];
    for (const key of from === to ? [] : source.keys("")) {
      const value = source.get(key);
      if (value && !target.get(key)) target.put(key, value);
      source.delete(key);
    }
  }
  const handle = createBot({
    ...host,
    token: api.token,
    botInfo: me,
    client,
    storeOf,
    moveChat,
    limits: limitsFrom(env),
    rasteriser,
  });

  const working = new Set<Promise<void>>();
  const lastInLine = new Map<number, Promise<void>>();
  function begin(update: Update): void {
    const route = routeOf(update);
    if (route?.chatId === undefined) return;
    const before = route.lane === "ordered" ? lastInLine.get(route.chatId) : undefined;
    const turnOver = new Promise<void>((release) => {
      const work = Promise.resolve(before).then(() => finish(handle, update, host.log, release));
      working.add(work);
      void work.finally(() => {
        working.delete(work);
        release();
      });
    });
    if (route.lane === "ordered") lastInLine.set(route.chatId, turnOver);
  }

  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
  showLines(process.stderr, locale.text("poll-started", { name: me.username }));
  const updates = new Api(api.token, client);
  let offset = 0;
  while (!stop.signal.aborted) {
    try {
      const options = { offset, timeout: LONG_POLL_SECONDS, allowed_updates: ALLOWED_UPDATES };
      for (const update of await updates.getUpdates(options, stop.signal as never)) {
        offset = update.update_id + 1;
        begin(update);
      }
    } catch (error) {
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
