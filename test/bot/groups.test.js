import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { startBot } from "../support/bot.js";
import { ME } from "../support/telegram.js";
import { refuse } from "../support/telegram-rules.js";
import { person } from "../support/updates.js";

let bot;
beforeAll(async () => {
  bot = await startBot();
});
afterAll(() => bot.stop());
afterEach(() => {
  bot.telegram.fault = undefined;
  expect(bot.telegram.violations).toEqual([]);
});

function group(type = "supergroup") {
  const admin = person({ group: type });
  bot.telegram.admins.add(`${admin.chatId}:${admin.userId}`);
  return { admin, member: person({ group: type, chatId: admin.chatId }) };
}

it("answers a command addressed to it, in any letter case, as a reply", async () => {
  const { member } = group();
  const update = member.says("/Sharpe@bobotbot BBCA 2023");
  expect(await bot.only(member, update)).toMatchObject({
    text: expect.stringMatching(/^BBCA/),
    replyTo: update.message.message_id,
  });
  expect((await bot.ask(member, "/sharpe TLKM 2023")).text).toMatch(/^TLKM/);
  expect((await bot.ask(member, "/sharp@BobotBot TLKM")).text).toMatch(/no command “\/sharp”/);
});

it("is silent on what is not meant for it", async () => {
  const { member } = group();
  const before = bot.telegram.calls.length;
  for (const update of [
    member.says("BBCA"),
    member.says("/optimal@OtherBot LQ45"),
    member.says("/weather"),
    member.says("nice one", { reply_to_message: { message_id: 1, from: ME } }),
    member.says("/optimal LQ45", { via_bot: ME }),
    member.says(undefined, { new_chat_members: [{ id: 7 }] }),
    member.sends(bot.telegram, "notes.csv", "a,b"),
  ]) {
    await bot.exchange(member, update);
  }
  expect(bot.telegram.calls).toHaveLength(before);
});

it("still answers when the topic has been deleted", async () => {
  const { member } = group();
  bot.telegram.fault = (_, payload) => payload.message_thread_id && refuse("message thread not found");
  expect((await bot.ask(member, "/help", { message_thread_id: 78, is_topic_message: true })).text).toMatch(
    /Type a command/,
  );
});

it("lets only admins change settings, lists and files", async () => {
  const { admin, member } = group();
  await bot.ask(admin, "/save banks BBCA BBRI");
  for (const command of ["/save banks TLKM", "/settings lang=id", "/forget", "/forget banks", "/start lang=id"]) {
    expect((await bot.ask(member, command)).text).toMatch(/Only this group's admins/);
  }
  expect((await bot.only(member, member.sends(bot.telegram, "BBCA.csv", "x", "/sharpe"))).text).toMatch(
    /Only this group's admins/,
  );
  const menu = await bot.ask(member, "/settings");
  await bot.press(member, menu, "Bahasa Indonesia");
  expect(bot.telegram.calls.at(-1).payload.text).toMatch(/Only this group's admins/);
  expect((await bot.ask(member, "/lists")).text).toContain("banks: BBCA, BBRI");
  await bot.press(admin, menu, "Bahasa Indonesia");
  expect((await bot.ask(member, "/lists")).text).toMatch(/^Daftar/);
});

it("takes an anonymous admin for an admin, but not a channel", async () => {
  const { member } = group();
  const from = { id: 1087968824, is_bot: true, first_name: "Group" };
  const asGroup = { from, sender_chat: { id: member.chatId, type: "supergroup" } };
  expect((await bot.ask(member, "/save ours BBCA", asGroup)).text).toMatch(/^Saved/);
  const asChannel = { from, sender_chat: { id: -100999, type: "channel" } };
  expect((await bot.ask(member, "/save theirs BBCA", asChannel)).text).toMatch(/Only this group's admins/);
});

it("links a group's result to the page once the owner has set the app up", async () => {
  const own = await startBot({ botInfo: { ...ME, has_main_web_app: true }, origin: "https://bobot.example" });
  const linksIn = async (one) =>
    (await one.ask(person({ group: "supergroup" }), `/optimal@${ME.username} DEMO 2023`)).buttons.flatMap(
      ({ url }) => url ?? [],
    );
  const [without, links] = [await linksIn(bot), await linksIn(own)];
  await own.stop();
  expect([without, links]).toEqual([[], [expect.stringMatching(/^https:\/\/t\.me\/\w+\?startapp=[\w-]+$/)]]);
});
