import { createBot } from "../../src/bot/bot.ts";
import { freshJob } from "../../src/bot/job.ts";
import { clientOptions } from "../../src/bot/telegram.ts";
import { rasteriser } from "../../src/cli/rasteriser.ts";
import { memoised } from "../../src/common/memo.ts";
import { memoryStore } from "../../src/common/store.ts";
import { hostOf } from "./chat.js";
import { ME, startTelegram, TOKEN } from "./telegram.js";
import { buttonOf } from "./updates.js";

/** Shorter ways to talk, given the `exchange` that delivers an update and returns the messages that it added. */
export function talking(exchange) {
  async function only(user, update) {
    const messages = await exchange(user, update);
    if (messages.length !== 1)
      throw new Error(`Expected one message, got ${JSON.stringify(messages.map(({ text }) => text))}`);
    return messages[0];
  }
  return {
    exchange,
    only,
    ask: (user, text, fields) => only(user, user.says(text, fields)),
    press: (user, message, label) => exchange(user, user.presses(buttonOf(message, label), message)),
  };
}

/** The bot in this process, against the stand-in for Telegram: for all that does not depend on workerd. */
export async function startBot(more = {}) {
  const telegram = await startTelegram();
  const storeOf = memoised(() => memoryStore());
  const handle = createBot({
    ...hostOf(),
    token: TOKEN,
    botInfo: ME,
    client: clientOptions(telegram.root),
    storeOf,
    rasteriser,
    log: (event, fields) => event === "failed" && telegram.violations.push(fields),
    ...more,
  });

  async function exchange(user, update) {
    const before = telegram.messages.length;
    await handle(update, freshJob());
    return telegram.messages.slice(before).filter(({ chatId }) => chatId === user.chatId);
  }
  return { telegram, storeOf, stop: telegram.close, ...talking(exchange) };
}
