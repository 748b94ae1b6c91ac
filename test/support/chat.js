import { decodeButton, encodeButton } from "../../src/bot/button-data.ts";
import { HOME } from "../../src/common/exchanges.ts";
import { memoryStore } from "../../src/common/store.ts";
import { readDataFile } from "../../src/files/read.ts";
import { renderHtml } from "../../src/report/message.ts";
import { Chat } from "../../src/service/chat.ts";
import { pressOf } from "../../src/service/reply.ts";
import { orRefusal, respondToCommand, respondToPress, respondToText } from "../../src/service/respond.ts";
import { restore } from "../../src/service/restore.ts";
import { NO_LIMITS } from "../../src/service/stored/usage.ts";
import { keepFile } from "../../src/service/uploads.ts";
import { NOW, reference, simulatedMarket } from "./study.js";
import { checkKeyboard, checkText } from "./telegram-rules.js";

const FOREIGN_RATES = { days: [0], rates: [0.02], knownTo: Infinity };

/** What a host gives the service, over a market of the tests. */
export const hostOf = (market = simulatedMarket, more = {}) => ({
  reference: () => market.reference,
  source: (_, exchange = HOME) =>
    exchange === HOME ? market.source : { ...market.source, rates: async () => FOREIGN_RATES },
  online: true,
  limits: NO_LIMITS,
  now: () => NOW,
  log() {},
  ...more,
});

/**
 * A chat with the service, without Telegram or workerd. Each reply is rendered as the bot would send it, and throws if
 * Telegram would refuse it.
 */
export function openChat({ language = "en", market, store = memoryStore(), host = hostOf(market), caller } = {}) {
  const handed = [];
  const chat = () =>
    new Chat(host, store, { ...caller, languageCode: language, handOver: async (file) => void handed.push(file) });

  function shown({ message, buttons = [], folded = [], ...rest }) {
    const encode = (one) => ({ text: one.label, callback_data: encodeButton(store, pressOf(one)) });
    const html = message && renderHtml(message, chat().locale.text("notes-cut"));
    const [keyboard, more] = [buttons, folded].map((rows) =>
      checkKeyboard({ inline_keyboard: rows.map((row) => row.map(encode)) }),
    );
    return { ...rest, html, text: html && checkText(html, "HTML"), buttons: keyboard, folded: more };
  }

  return {
    store,
    /** The files that the user has been given before a deletion. */
    handed,
    restore: async (bytes) => shown(await orRefusal(chat(), async () => restore(chat(), bytes))),
    /** The reply's text and buttons, with the study's `result` or the kind of `failure`. */
    ask: async (text) => shown(await respondToText(chat(), text)),
    press: async (button) => shown(await respondToPress(chat(), decodeButton(store, button.callback_data))),
    /** Sends a file, and gives the reply to the command that came with it, or else the receipt. */
    async upload(name, content, caption = "") {
      const own = chat();
      const reply = await orRefusal(own, async () =>
        keepFile(own, await readDataFile(name, Buffer.from(content), reference), caption),
      );
      return shown(reply.next ? await respondToCommand(own, reply.next) : reply);
    },
  };
}
