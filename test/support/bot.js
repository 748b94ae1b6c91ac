import { createBot } from "../../src/bot/bot.ts";
import { memoryInbox } from "../../src/bot/inbox.ts";
import { Intake } from "../../src/bot/intake.ts";
import { routeOf } from "../../src/bot/routing.ts";
import { Runner } from "../../src/bot/runner.ts";
import { clientOptions } from "../../src/bot/telegram.ts";
import { rasteriser } from "../../src/cli/rasteriser.ts";
import { memoised } from "../../src/common/memo.ts";
import { memoryStore } from "../../src/common/store.ts";
import { hostOf } from "./chat.js";
import { NOW } from "./study.js";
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
    /** Opens the folded buttons first, if the label is not among those shown. */
    async press(user, message, label) {
      const more =
        !message.buttons.some(({ text }) => text.match(label)) &&
        message.buttons.find(({ callback_data: data }) => data?.startsWith("1:m:"));
      const holder = more ? await only(user, user.presses(more, message)) : message;
      return exchange(user, user.presses(buttonOf(holder, label), holder));
    },
  };
}

/** The bot in this process, against the stand-in for Telegram: for all that does not depend on workerd. */
export async function startBot({ origin, ...more } = {}) {
  const telegram = await startTelegram();
  const storeOf = memoised(() => memoryStore());
  // Waits are skipped by moving the clock.
  let skipped = 0;
  const host = {
    ...hostOf(),
    now: () => NOW + skipped,
    token: TOKEN,
    botInfo: ME,
    client: clientOptions(telegram.root),
    storeOf,
    rasteriser,
    log: (event, fields) => event === "failed" && telegram.violations.push(fields),
    ...more,
  };
  const handle = createBot(host);
  const chatOf = memoised((chatId) => ({
    intake: new Intake(host, storeOf(chatId)),
    runner: new Runner({ ...host, inbox: memoryInbox(), handle, requests: Infinity }),
  }));

  async function exchange(user, ...updates) {
    const before = telegram.messages.length;
    const { intake, runner } = chatOf(routeOf(updates[0]).chatId);
    for (const update of updates)
      await runner.accept(intake.admit(update, ME).map((one) => ({ ...one, state: { ...one.state, origin } })))();
    for (let next = await runner.run(); next !== undefined; next = await runner.run()) skipped += next - host.now();
    return telegram.messages.slice(before).filter(({ chatId }) => chatId === user.chatId);
  }
  return { telegram, storeOf, stop: telegram.close, ...talking(exchange) };
}
