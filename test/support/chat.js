import { createBot } from "../../src/bot/bot.ts";
import { NO_LIMITS } from "../../src/bot/chat/usage.ts";
import { freshJob } from "../../src/bot/parts.ts";
import { memoryStore } from "../../src/common/store.ts";
import { NOW, simulatedMarket } from "./study.js";
import { createTelegram, ME, TOKEN } from "./telegram.js";
import { person } from "./updates.js";

/**
 * A private chat with the bot, in this process and under Telegram's rules: far quicker than workerd, for tests of
 * what is said. An exchange throws if the bot apologised or Telegram would have refused a call.
 */
export function openChat({ language = "en", market = simulatedMarket, store = memoryStore() } = {}) {
  const telegram = createTelegram();
  const user = person({ language });
  const failures = [];
  let ending;
  const parts = {
    token: TOKEN,
    botInfo: ME,
    storeOf: () => store,
    source: () => market.source,
    online: true,
    limits: NO_LIMITS,
    now: () => NOW,
    log: (event, fields) => event === "failed" && failures.push(fields),
    ended: (how) => {
      ending = how;
    },
  };
  const handle = createBot(parts, (_call, method, payload) => telegram.call(method, payload));

  async function exchange(update, what) {
    [ending, telegram.messages.length, telegram.calls.length] = [undefined, 0, 0];
    await handle(update, freshJob());
    const faults = [...failures.splice(0), ...telegram.violations.splice(0)];
    if (faults.length > 0) throw new Error(`${what}: ${JSON.stringify(faults)}`);
    return { ...telegram.messages.at(-1), ...ending };
  }

  return {
    /** The last message sent in answer, with the study's `result` or the kind of `failure`. */
    ask: (text) => exchange(user.says(text), text),
    press: (button) => exchange(user.presses(button), button.callback_data),
  };
}
