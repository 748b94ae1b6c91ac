import { unzipSync } from "fflate";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { startBot } from "../support/bot.js";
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

const labels = (message) => message.buttons.map(({ text }) => text);
const tap = async (user, message, label) => (await bot.press(user, message, label))[0];
const user = person();

describe("a newcomer", () => {
  it("gets from /start to a portfolio in two taps, and from there to the tables", async () => {
    const user = person({ language: "id" });
    const periods = await tap(user, await bot.ask(user, "/start"), "LQ45");
    const result = await tap(user, periods, "2020-2023");
    expect(result.text).toMatch(/dari 23 saham masuk portofolio/);
    expect(labels(result).slice(0, 4)).toEqual(["Grafik", "Lot", "Backtest", "Lainnya…"]);
    const { document } = await tap(user, result, "Excel");
    expect(document.name).toBe("bobot-optimal-LQ45-2020-2023.xlsx");
    expect(Object.keys(unzipSync(document.bytes))).toContain("xl/workbook.xml");
  });

  it("is led by buttons from a command with no stocks, through the sectors", async () => {
    const user = person();
    const sectors = await tap(user, await bot.ask(user, "/sharpe 2024"), "Sectors…");
    expect((await tap(user, sectors, "Health")).text).toMatch(/^Health · Jan 2024 – Dec 2024\n.*\nRanked by Sharpe/);
    const other = await bot.ask(user, "/compare LQ45 2022-2023");
    expect((await tap(user, other, "vs 2020-2021")).text).toMatch(
      /^Comparison\nA LQ45 · Jan 2022.*\nB LQ45 · Jan 2020/,
    );
  });

  it("can send a bare ticker or index, and edit a command", async () => {
    const user = person();
    expect((await bot.ask(user, "bbca")).text).toMatch(/^BBCA · .*95% interval/s);
    const update = user.says("LQ45 2023");
    expect((await bot.only(user, update)).text).toMatch(/^LQ45 · Jan 2023.*made the cut/s);
    expect(await bot.exchange(user, user.edits(update, "LQ45 2023"))).toEqual([]);
    expect(await bot.only(user, user.edits(update, "LQ45 2022"))).toMatchObject({
      text: expect.stringMatching(/^LQ45 · Jan 2022/),
      replyTo: update.message.message_id,
    });
  });

  it("gets each suggestion as a button", async () => {
    const user = person();
    const refusal = await bot.ask(user, "/sharpe BBCAA 2023 rf=0.05");
    expect((await tap(user, refusal, "/sharpe BBCA 2023 rf=5%")).text).toMatch(/Risk-free rate 5\.00%, as given/);
  });
});

it("Steps explains the same weights", async () => {
  const result = await bot.ask(user, "/optimal LQ45 2020-2023");
  const [, symbol, weight] = /Beta\n(\w+) +([\d.]+%)/.exec(result.text);
  expect((await tap(user, result, "Steps")).text).toMatch(
    new RegExp(`ERB%.*\n${symbol} [^\n]* ${weight}\n.*── C\\* = `, "s"),
  );
});

it("a result leads to lots, a backtest, another period and a cap", async () => {
  const result = await bot.ask(user, "/optimal LQ45 2020-2023");
  expect((await tap(user, await tap(user, result, "Lots"), "Rp500m")).text).toMatch(/Rp500,000,000 in whole lots/);
  expect((await tap(user, result, "Backtest")).text).toMatch(/promised a Sharpe of/);
  expect((await tap(user, await tap(user, result, "Another period"), "2025")).text).toMatch(/^LQ45 · Jan 2025/);
  const concentrated = await bot.ask(user, "/optimal BBCA TLKM ASII UNTR ICBP ADRO ITMG ANTM 2020-2023 method=paper");
  expect(concentrated.text).toMatch(/alone is/);
  expect((await tap(user, concentrated, /At most|with a cap/)).text).not.toMatch(/alone is/);
});

it.each([
  "/sharpe BBCA TLKM 2023",
  "/screen LQ45 2020-2023",
  "/regime LQ45 2020-2023",
  "/fundamental JII 2024-2025",
  "/compare LQ45 2022 vs 2023",
  "/backtest LQ45 2021-2023",
  "/portfolio BBCA:60% TLKM:40% 2023",
])("buttons give charts and a workbook for %s", async (command) => {
  const own = person();
  const answer = await bot.ask(own, command);
  const photos = await bot.press(own, answer, "Chart");
  expect(photos.length).toBeGreaterThan(0);
  expect(photos.every(({ photo }) => photo)).toBe(true);
  expect((await tap(own, answer, "Excel")).document.name).toMatch(/\.xlsx$/);
});

it("buttons as first released still work", async () => {
  for (const [data, expected] of [
    ["1:r:/sharpe BBCA 2023", /^BBCA · Jan 2023/],
    ["1:s:/optimal JII 2023", /^Steps/],
    ["1:p:/optimal JII", /which period/],
  ]) {
    expect((await bot.only(user, user.presses({ callback_data: data }))).text).toMatch(expected);
  }
});

it("lists and settings are used, shown, and changed in place", async () => {
  const user = person();
  await bot.ask(user, "/save Banks bbca, bbri; $BMRI");
  const menu = await bot.ask(user, "/settings period=2022 fees=0.2%/0.3%");
  expect((await bot.ask(user, "/sharpe banks -BBRI TLKM")).text).toMatch(/^Banks, TLKM −BBRI · Jan 2022 – Dec 2022/);
  expect((await bot.ask(user, "/backtest banks 2021-2023")).text).toMatch(/0\.20% going in and 0\.30% coming out/);
  expect(await bot.press(user, menu, "Bahasa Indonesia")).toEqual([]);
  expect(menu.text).toMatch(/^Pengaturan tersimpan\nBahasa: Bahasa Indonesia\nPeriode bawaan: 2022/);
  expect((await bot.ask(user, "/lists")).text).toMatch(/Daftar:\nBanks: BBCA, BBRI, BMRI/);
});

it.each(["=1+1", "<b>", "a&b", "x%_--"])("replies keep a list named %s as text", async (name) => {
  const user = person();
  const saved = await bot.ask(user, `/save ${name} BBCA TLKM`);
  const answer = await tap(user, saved, /^\/optimal/);
  expect(answer.text.startsWith(`${name} · `)).toBe(true);
  expect(await bot.press(user, answer, "Chart")).not.toEqual([]);
});
