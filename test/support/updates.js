import { ME } from "./telegram.js";

let lastId = 0;
let lastChat = 5000;

/** Makes the updates that one person in one chat would cause. A group's id is negative. */
export function person({ language = "en", group, userId = ++lastChat, chatId = group ? -++lastChat : userId } = {}) {
  const from = { id: userId, is_bot: false, first_name: "User", language_code: language };
  const chat = { id: chatId, type: group ?? "private" };
  const message = (fields) => ({ message_id: ++lastId, date: 1, chat, from, ...fields });
  const update = (fields) => ({ update_id: ++lastId, ...fields });
  return {
    chatId,
    userId,
    says: (text, fields) => update({ message: message({ text, ...fields }) }),
    edits: ({ message }, text) => update({ edited_message: { ...message, edit_date: 2, text } }),
    presses: (button, { id, threadId } = {}) =>
      update({
        callback_query: {
          id: String(++lastId),
          from,
          chat_instance: "1",
          data: button.callback_data,
          message: message({
            message_id: id ?? 1,
            from: ME,
            message_thread_id: threadId,
            is_topic_message: threadId && true,
          }),
        },
      }),
    pressesInline: ({ callback_data: data }, id) =>
      update({ callback_query: { id: String(++lastId), from, chat_instance: "1", data, inline_message_id: id } }),
    types: (query) => update({ inline_query: { id: String(++lastId), from, query, offset: "" } }),
    chooses: (result, id) =>
      update({ chosen_inline_result: { result_id: result.id, from, query: "", inline_message_id: id } }),
    sends(telegram, name, content, caption, fields) {
      const [id, bytes] = [`file${++lastId}`, Buffer.from(content)];
      telegram.files.set(id, bytes);
      return update({
        message: message({
          caption,
          document: { file_id: id, file_unique_id: id, file_name: name, file_size: bytes.length },
          ...fields,
        }),
      });
    },
  };
}

export function buttonOf(message, label) {
  const button = [...message.buttons, ...(message.folded ?? [])].find(({ text }) =>
    label instanceof RegExp ? label.test(text) : text === label,
  );
  if (!button)
    throw new Error(`No button ${label} among ${message.buttons.map(({ text }) => text)} under: ${message.text}`);
  return button;
}
