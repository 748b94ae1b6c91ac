import { send, serve } from "./server.js";
import {
  checkCommands,
  checkInlineResults,
  checkKeyboard,
  checkPhoto,
  checkText,
  checkWebhook,
  refuse,
} from "./telegram-rules.js";

export const TOKEN = "424242:stand-in-token_for-tests";
export const ME = {
  id: 424242,
  is_bot: true,
  first_name: "Bobot",
  username: "BobotBot",
  supports_inline_queries: true,
};

/** The fields of a multipart body. A file is `{ name, bytes }`. */
export function readMultipart(body, contentType) {
  const boundary = `--${/boundary="?([^";]+)/.exec(contentType)[1]}`;
  const fields = {};
  for (const part of body.toString("latin1").split(boundary).slice(1, -1)) {
    const split = part.indexOf("\r\n\r\n");
    const bytes = Buffer.from(part.slice(split + 4, -2), "latin1");
    const name = /filename="?([^"\r]+)/.exec(part.slice(0, split))?.[1];
    fields[/\bname="([^"]+)"/.exec(part)[1]] = name ? { name, bytes } : bytes.toString();
  }
  return fields;
}

function readPayload({ request, body }) {
  const type = request.headers["content-type"] ?? "";
  if (!type.startsWith("multipart/")) return body.length > 0 ? JSON.parse(body) : {};
  const fields = readMultipart(body, type);
  const decoded = (key, value) =>
    /_id$|^reply_/.test(key) ? JSON.parse(value) : (fields[/^attach:\/\/(.+)/.exec(value)?.[1]] ?? value);
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key, typeof value === "string" ? decoded(key, value) : value]),
  );
}

/**
 * The Bot API's state and rules, apart from HTTP. A call that Telegram would refuse is refused, and noted in `violations`.
 * `fault(method, payload)` may throw a refusal of its own, or wait.
 */
export function createTelegram() {
  const telegram = {
    calls: [],
    violations: [],
    messages: [],
    inlineAnswers: new Map(),
    inlineMessages: new Map(),
    files: new Map(),
    admins: new Set(),
    webhook: { url: "", pending_update_count: 0 },
    menus: {},
    updates: [],
    fault: undefined,
    inChat: (chatId) => telegram.messages.filter((message) => message.chatId === chatId && !message.deleted),
    call,
  };
  let lastId = 1_000_000;

  function post(payload, content) {
    const { chat_id: chatId, message_thread_id: threadId, reply_parameters: reply } = payload;
    if (!Number.isInteger(chatId)) refuse("chat not found");
    const message = {
      id: ++lastId,
      chatId,
      threadId,
      replyTo: reply?.message_id,
      edits: 0,
      buttons: checkKeyboard(payload.reply_markup, payload.chat_id > 0),
      ...content,
    };
    telegram.messages.push(message);
    return { message_id: message.id, date: 1, chat: { id: chatId } };
  }

  const written = ({ text, parse_mode }) => ({ html: text, text: checkText(text, parse_mode) });
  const caption = (payload) => (payload.caption ? checkText(payload.caption, payload.parse_mode, 1024) : "");

  const methods = {
    getMe: () => ME,
    sendMessage: (payload) => post(payload, written(payload)),
    sendPhoto(payload) {
      checkPhoto(payload.photo.bytes);
      return post(payload, { photo: payload.photo, text: caption(payload) });
    },
    sendDocument: (payload) => post(payload, { document: payload.document, text: caption(payload) }),
    editMessageText(payload) {
      const content = { ...written(payload), buttons: checkKeyboard(payload.reply_markup, payload.chat_id > 0) };
      if (payload.inline_message_id) return telegram.inlineMessages.set(payload.inline_message_id, content) && true;
      const message = telegram.inChat(payload.chat_id).find(({ id }) => id === payload.message_id);
      if (!message) refuse("message to edit not found");
      if (message.html === content.html && JSON.stringify(message.buttons) === JSON.stringify(content.buttons)) {
        refuse("message is not modified: specified new message content and reply markup are exactly the same");
      }
      Object.assign(message, content, { edits: message.edits + 1 });
      return { message_id: message.id };
    },
    sendChatAction: () => true,
    answerCallbackQuery: ({ text = "" }) => text.length <= 200 || refuse("MESSAGE_TOO_LONG"),
    answerInlineQuery: ({ inline_query_id: id, results, ...rest }) =>
      telegram.inlineAnswers.set(id, { ...rest, results: checkInlineResults(results) }) && true,
    getChatMember: ({ chat_id, user_id }) => ({
      status: telegram.admins.has(`${chat_id}:${user_id}`) ? "administrator" : "member",
    }),
    getChatAdministrators: ({ chat_id }) =>
      [...telegram.admins]
        .map((pair) => pair.split(":").map(Number))
        .flatMap(([chat, id]) => (chat === chat_id ? { status: "administrator", user: { id } } : [])),
    getFile({ file_id }) {
      const { length } = telegram.files.get(file_id) ?? refuse("invalid file_id");
      return length > 20e6 ? refuse("file is too big") : { file_id, file_path: `documents/${file_id}` };
    },
    getWebhookInfo: () => ({ ...telegram.webhook, secret_token: undefined }),
    setWebhook(payload) {
      checkWebhook(payload);
      return Object.assign(telegram.webhook, payload) && true;
    },
    deleteWebhook: () => Object.assign(telegram.webhook, { url: "" }) && true,
    setMyCommands({ commands, language_code = "" }) {
      checkCommands(commands);
      telegram.menus[language_code] = commands;
      return true;
    },
    async getUpdates({ offset = 0, timeout = 0 }) {
      if (telegram.webhook.url) refuse("Conflict: can't use getUpdates method while webhook is active", 409);
      telegram.updates = telegram.updates.filter((update) => update.update_id >= offset);
      if (telegram.updates.length === 0 && timeout > 0) await new Promise((resolve) => setTimeout(resolve, 50));
      return telegram.updates;
    },
  };

  async function call(method, payload, invocation) {
    telegram.calls.push({ method, payload, invocation });
    let injected = true;
    try {
      await telegram.fault?.(method, payload);
      injected = false;
      return { ok: true, result: await (methods[method] ?? (() => refuse("Not Found", 404)))(payload) };
    } catch (error) {
      const { status = 400, description = String(error), parameters } = error;
      if (!injected && !/not modified|to edit not found|Conflict/.test(description))
        telegram.violations.push(`${method}: ${description}`);
      return { ok: false, error_code: status, description, parameters };
    }
  }

  return telegram;
}

/** The same, on loopback. */
export async function startTelegram() {
  const telegram = createTelegram();
  const server = await serve(async (incoming) => {
    const { request, response, url } = incoming;
    const [, download, token, name] = /^\/(file\/)?bot([^/]+)\/(?:documents\/)?(.+)$/.exec(url.pathname) ?? [];
    if (token !== TOKEN) return send(response, 401, { ok: false, error_code: 401, description: "Unauthorized" });
    if (download) return send(response, 200, telegram.files.get(name), "application/octet-stream");
    const reply = await telegram.call(name, readPayload(incoming), request.headers["x-invocation"]);
    send(response, reply.error_code ?? 200, reply);
  });
  return Object.assign(telegram, server);
}
