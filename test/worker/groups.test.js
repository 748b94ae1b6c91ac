import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { refuse } from "../support/telegram-rules.js";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

let worker;
beforeAll(async () => {
  worker = await startWorker();
});
afterAll(() => worker.stop());
afterEach(() => {
  worker.telegram.fault = undefined;
  expect(worker.telegram.violations).toEqual([]);
});

function group(type = "supergroup") {
  const admin = person({ group: type });
  worker.telegram.admins.add(`${admin.chatId}:${admin.userId}`);
  return { admin, member: person({ group: type, chatId: admin.chatId }) };
}

it("keeps to the topic, for slow answers and for buttons", async () => {
  const { member } = group();
  const answer = await worker.ask(member, "/sharpe ASII 2023", { message_thread_id: 77, is_topic_message: true });
  expect(answer).toMatchObject({ threadId: 77, edits: 1 });
  for (const photo of await worker.press(member, answer, "Chart"))
    expect(photo).toMatchObject({ threadId: 77, replyTo: answer.id });
  // A reply outside a forum has a thread id too, which is not a topic.
  expect((await worker.ask(member, "/help", { message_thread_id: 5 })).threadId).toBeUndefined();
});

it.each(["the old chat's notice", "the new chat's notice", "an error"])(
  "follows a move to a supergroup, told by %s",
  async (told) => {
    const { admin } = group("group");
    const moved = person({ group: "supergroup" });
    await worker.ask(admin, "/save banks BBCA BBRI");
    await worker.ask(admin, "/settings lang=id");
    if (told === "an error") {
      const description = "group chat was upgraded to a supergroup chat";
      worker.telegram.fault = (_, { chat_id }) =>
        chat_id === admin.chatId && refuse(description, 400, { migrate_to_chat_id: moved.chatId });
      await worker.exchange(admin, admin.says("/help"));
      expect(worker.telegram.inChat(moved.chatId)).toHaveLength(1);
    } else if (told.includes("old"))
      await worker.exchange(admin, admin.says(undefined, { migrate_to_chat_id: moved.chatId }));
    else await worker.exchange(moved, moved.says(undefined, { migrate_from_chat_id: admin.chatId }));
    expect((await worker.ask(moved, "/lists")).text).toMatch(/^Daftar:\nbanks: BBCA, BBRI/);
    expect((await worker.probe({ dump: admin.chatId })).stored).not.toContain("banks");
  },
);
