// What the Bot API refuses, and the house rule on table width. Each check throws Telegram's description.

const TAGS = new Set(
  "b strong i em u ins s strike del a code pre blockquote tg-spoiler span tg-emoji tg-time".split(" "),
);
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"' };

export function refuse(description, status = 400, parameters = undefined) {
  throw { status, description: status === 400 ? `Bad Request: ${description}` : description, parameters };
}

function parseHtml(html) {
  const open = [];
  let text = "";
  for (const [piece, closing, tag] of html.matchAll(/<(\/?)([a-z-]+)(?: [^<>]*)?>|&#?\w+;|[^<>&]+|./gs)) {
    if (tag) {
      if (!TAGS.has(tag) || (closing ? open.pop() !== tag : open.includes("pre") || open.includes(tag)))
        refuse("can't parse entities");
      if (!closing) open.push(tag);
    } else if (/^[<>&]/.test(piece)) text += ENTITIES[piece] ?? refuse("can't parse entities");
    else text += piece;
  }
  if (open.length > 0) refuse("can't parse entities");
  return text;
}

/** Returns the text that a reader sees. */
export function checkText(raw, parseMode, longest = 4096) {
  if (!raw.isWellFormed()) refuse("text must be encoded in UTF-8");
  if (Buffer.byteLength(raw) > 32_768) refuse("message is too long");
  const text = parseMode === "HTML" ? parseHtml(raw) : raw;
  if (text.trim() === "") refuse("message text is empty");
  if (text.length > longest) refuse("message is too long");
  for (const [, table] of parseMode === "HTML" ? raw.matchAll(/<pre>(.*?)<\/pre>/gs) : []) {
    if (
      parseHtml(table)
        .split("\n")
        .some((line) => line.length > 34)
    )
      refuse("a table is wider than 34 columns");
  }
  return text;
}

/** Returns the buttons in one list. */
export function checkKeyboard(markup, isPrivate = false) {
  const rows = markup?.inline_keyboard ?? [];
  if (rows.flat().length > 100 || rows.some((row) => row.length > 8)) refuse("reply markup is too long");
  for (const { text, callback_data: data, web_app: app, url } of rows.flat()) {
    if (!text?.isWellFormed() || text === "") refuse("text buttons are not allowed");
    if (app && !isPrivate) refuse("BUTTON_TYPE_INVALID");
    if (app && !app.url.startsWith("https://")) refuse("Web App URL is invalid: only HTTPS links are allowed");
    if (url && !/^https:\/\/t\.me\/\w+\?startapp(=[\w-]{1,512})?$/.test(url)) refuse("BUTTON_URL_INVALID");
    if (app || url) continue;
    if (!data || Buffer.byteLength(data) > 64) refuse("BUTTON_DATA_INVALID");
  }
  return rows.flat();
}

export function checkPhoto(bytes) {
  if (bytes.subarray(1, 4).toString() !== "PNG") refuse("IMAGE_PROCESS_FAILED");
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (bytes.length > 10e6 || width + height > 10_000 || Math.max(width / height, height / width) > 20)
    refuse("PHOTO_INVALID_DIMENSIONS");
}

export function checkInlineResults(results) {
  const ids = results.map(({ id }) => id);
  if (results.length > 50) refuse("RESULTS_TOO_MUCH");
  if (new Set(ids).size < ids.length) refuse("RESULT_ID_DUPLICATE");
  if (ids.some((id) => !id || Buffer.byteLength(id) > 64)) refuse("RESULT_ID_INVALID");
  return results.map(({ input_message_content: content, reply_markup, ...result }) => ({
    ...result,
    text: checkText(content.message_text, content.parse_mode),
    buttons: checkKeyboard(reply_markup),
  }));
}

export function checkWebhook({ url, secret_token }) {
  if (!/^https:\/\/[^/:]+(:(443|80|88|8443))?\//.test(url))
    refuse("bad webhook: An HTTPS URL must be provided for webhook");
  if (!/^[\w-]{1,256}$/.test(secret_token ?? "none")) refuse("secret token contains unallowed characters");
}

export function checkCommands(commands) {
  const valid = ({ command, description }) =>
    /^[a-z0-9_]{1,32}$/.test(command) && description && description.length <= 256;
  if (commands.length > 100 || !commands.every(valid)) refuse("BOT_COMMAND_INVALID");
}
