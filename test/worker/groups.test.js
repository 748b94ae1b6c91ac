import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { ME } from "../support/telegram.js";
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

it("answers a command addressed to it, in any letter case, as a reply", async () => {
  const { member } = group();
  const update = member.says("/Sharpe@bobotbot BBCA 2023");
  expect(await worker.only(member, update)).toMatchObject({
    text: expect.stringMatching(/^BBCA/),
    replyTo: update.message.message_id,
  });
  expect((await worker.ask(member, "/sharpe TLKM 2023")).text).toMatch(/^TLKM/);
  expect((await worker.ask(member, "/sharp@BobotBot TLKM")).text).toMatch(/no command “\/sharp”/);
});

it("is silent on what is not meant for it", async () => {
  const { member } = group();
  const before = worker.telegram.calls.length;
  for (const update of [
    member.says("BBCA"),
    member.says("/optimal@OtherBot LQ45"),
    member.says("/weather"),
    member.says("nice one", { reply_to_message: { message_id: 1, from: ME } }),
    member.says("/optimal LQ45", { via_bot: ME }),
    member.says(undefined, { new_chat_members: [{ id: 7 }] }),
    member.sends(worker.telegram, "notes.csv", "a,b"),
  ]) {
    await worker.exchange(member, update);
  }
  expect(worker.telegram.calls).toHaveLength(before);
});

it("keeps to the topic, for slow answers and for buttons", async () => {
  const { member } = group();
  const answer = await worker.ask(member, "/sharpe ASII 2023", { message_thread_id: 77, is_topic_message: true });
  expect(answer).toMatchObject({ threadId: 77, edits: 1 });
  for (const photo of await worker.press(member, answer, "Chart"))
    expect(photo).toMatchObject({ threadId: 77, replyTo: answer.id });
  // A reply outside a forum has a thread id too, which is not a topic.
  expect((await worker.ask(member, "/help", { message_thread_id: 5 })).threadId).toBeUndefined();
});

it("still answers when the topic has been deleted", async () => {
  const { member } = group();
  worker.telegram.fault = (_, payload) => payload.message_thread_id && refuse("message thread not found");
  expect((await worker.ask(member, "/help", { message_thread_id: 78, is_topic_message: true })).text).toMatch(
    /Type a command/,
  );
});

it("lets only admins change settings, lists and files", async () => {
  const { admin, member } = group();
  await worker.ask(admin, "/save banks BBCA BBRI");
  for (const command of ["/save banks TLKM", "/settings lang=id", "/forget", "/forget banks", "/start lang=id"]) {
    expect((await worker.ask(member, command)).text).toMatch(/Only this group's admins/);
  }
  expect((await worker.only(member, member.sends(worker.telegram, "BBCA.csv", "x", "/sharpe"))).text).toMatch(
    /Only this group's admins/,
  );
  const menu = await worker.ask(member, "/settings");
  await worker.press(member, menu, "Bahasa Indonesia");
  expect(worker.telegram.calls.at(-1).payload.text).toMatch(/Only this group's admins/);
  expect((await worker.ask(member, "/lists")).text).toContain("banks: BBCA, BBRI");
  await worker.press(admin, menu, "Bahasa Indonesia");
  expect((await worker.ask(member, "/lists")).text).toMatch(/^Daftar/);
});

it("takes an anonymous admin for an admin, but not a channel", async () => {
  const { member } = group();
  const from = { id: 1087968824, is_bot: true, first_name: "Group" };
  const asGroup = { from, sender_chat: { id: member.chatId, type: "supergroup" } };
  expect((await worker.ask(member, "/save ours BBCA", asGroup)).text).toMatch(/^Saved/);
  const asChannel = { from, sender_chat: { id: -100999, type: "channel" } };
  expect((await worker.ask(member, "/save theirs BBCA", asChannel)).text).toMatch(/Only this group's admins/);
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
