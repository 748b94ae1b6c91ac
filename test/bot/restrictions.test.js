import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { fromIso, lastDayOf, monthOf, toIso } from "../../src/common/days.ts";
import { startBot } from "../support/bot.js";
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

function admin() {
  const user = person({ group: "supergroup" });
  bot.telegram.admins.add(`${user.chatId}:${user.userId}`);
  return user;
}

const REFUSALS = {
  sendPhoto: "not enough rights to send photos to the chat",
  sendDocument: "not enough rights to send documents to the chat",
  getChatMember: "CHAT_ADMIN_REQUIRED",
  getChatAdministrators: "member list is inaccessible",
};
function forbid(...methods) {
  bot.telegram.fault = (method) => methods.includes(method) && refuse(REFUSALS[method]);
}

it("where members are hidden, admins are found in their list, or the cause is named", async () => {
  const user = admin();
  forbid("getChatMember");
  expect((await bot.ask(user, "/save banks BBCA")).text).toMatch(/^Saved/);
  expect((await bot.ask(person({ group: "supergroup", chatId: user.chatId }), "/forget")).text).toMatch(
    /^Only this group's admins/,
  );
  forbid("getChatMember", "getChatAdministrators");
  expect((await bot.ask(user, "/forget")).text).toMatch(/members are hidden. Make me an admin/);
});

it("where photos are forbidden a chart goes as a file, and where files are too the cause is named", async () => {
  const user = admin();
  const answer = await bot.ask(user, "/sharpe BBCA TLKM 2023");
  forbid("sendPhoto");
  expect((await bot.press(user, answer, "Chart"))[0].document.name).toMatch(/\.png$/);
  forbid("sendPhoto", "sendDocument");
  expect(await bot.press(user, answer, "Chart")).toMatchObject([
    { text: expect.stringMatching(/not let me send photos or files/) },
  ]);
  expect(await bot.press(user, answer, "Excel")).toMatchObject([
    { text: expect.stringMatching(/cannot give the workbook/) },
  ]);
});

it("/forget deletes only once its backup has arrived, which the bot then reads back", async () => {
  const user = admin();
  await bot.ask(user, "/save banks BBCA");
  forbid("sendDocument");
  expect((await bot.ask(user, "/forget")).text).toMatch(/^Nothing was deleted/);
  forbid();
  const [{ document }] = await bot.exchange(user, user.says("/forget"));
  expect((await bot.ask(user, "/lists")).text).toMatch(/^Nothing is saved/);
  const restored = await bot.only(user, user.sends(bot.telegram, "renamed.txt", document.bytes, "/lists"));
  expect(restored.text).toMatch(/^Restored.*banks: BBCA/s);
});

it.each([
  [undefined, 0],
  ["supergroup", 1],
])("an album's caption waits for all its files (%s, caption on file %i)", async (group, captioned) => {
  const user = group ? admin() : person();
  const parts = ["BBCA", "TLKM", "ASII"].map((symbol, i) => {
    const rows = Array.from(
      { length: 14 },
      (_, month) =>
        `${toIso(lastDayOf(monthOf(fromIso("2022-12-01")) + month))},${1000 + ((month * (i + 3) * 37) % 90)}`,
    );
    const caption = i === captioned ? "/sharpe" : undefined;
    return user.sends(bot.telegram, `${symbol}.csv`, `Date,Close\n${rows.join("\n")}`, caption, {
      media_group_id: "7",
    });
  });
  const replies = await bot.exchange(user, ...parts);
  expect(replies).toHaveLength(4);
  for (const symbol of ["BBCA", "TLKM", "ASII"]) expect(replies[3].text).toContain(symbol);
});
