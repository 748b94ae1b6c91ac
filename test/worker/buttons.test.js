import { unzipSync } from "fflate";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { gate, until } from "../support/server.js";
import { buttonOf, person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

let worker;
beforeAll(async () => {
  worker = await startWorker();
  // A restart brings the clock back to the present.
  await worker.probe({ clockShift: Date.parse("2026-06-15") - Date.now() });
});
afterAll(() => worker.stop());
afterEach(() => expect(worker.telegram.violations).toEqual([]));

const labels = (message) => message.buttons.map(({ text }) => text);
const tap = async (user, message, label) => (await worker.press(user, message, label))[0];

describe("a newcomer", () => {
  it("gets from /start to a portfolio in two taps, and to the tables in one more", async () => {
    const user = person({ language: "id" });
    const periods = await tap(user, await worker.ask(user, "/start"), "LQ45");
    const result = await tap(user, periods, "2020-2023");
    expect(result.text).toMatch(/dari 23 saham masuk portofolio/);
    expect(labels(result).slice(0, 6)).toEqual(["Grafik", "Langkah", "Excel", "Lot", "Backtest", "Periode lain"]);
    const { document } = await tap(user, result, "Excel");
    expect(document.name).toBe("bobot-optimal-LQ45-2020-2023.xlsx");
    expect(Object.keys(unzipSync(document.bytes))).toContain("xl/workbook.xml");
  });

  it("is led by buttons from a command with no stocks, through the sectors", async () => {
    const user = person();
    const sectors = await tap(user, await worker.ask(user, "/sharpe 2024"), "Sectors…");
    expect((await tap(user, sectors, "Health")).text).toMatch(/^Health · Jan 2024 – Dec 2024\nRanked by Sharpe/);
    const other = await worker.ask(user, "/compare LQ45 2022-2023");
    expect((await tap(user, other, "vs 2020-2021")).text).toMatch(
      /^Comparison\nA LQ45 · Jan 2022.*\nB LQ45 · Jan 2020/,
    );
  });

  it("can send a bare ticker or index, and edit a command", async () => {
    const user = person();
    expect((await worker.ask(user, "bbca")).text).toMatch(/^BBCA · .*95% interval/s);
    const update = user.says("LQ45 2023");
    expect((await worker.only(user, update)).text).toMatch(/^LQ45 · Jan 2023.*made the cut/s);
    expect(await worker.exchange(user, user.edits(update, "LQ45 2023"))).toEqual([]);
    expect(await worker.only(user, user.edits(update, "LQ45 2022"))).toMatchObject({
      text: expect.stringMatching(/^LQ45 · Jan 2022/),
      replyTo: update.message.message_id,
    });
  });

  it("gets each suggestion as a button", async () => {
    const user = person();
    const refusal = await worker.ask(user, "/sharpe BBCAA 2023 rf=0.05");
    expect((await tap(user, refusal, "/sharpe BBCA 2023 rf=5%")).text).toMatch(/Risk-free rate 5\.00%, as given/);
  });
});

describe("the buttons under a result", () => {
  const user = person();
  let result;
  beforeAll(async () => {
    result = await worker.ask(user, "/optimal LQ45 2020-2023");
  });

  it("draw the charts inside the Worker", async () => {
    const photos = await worker.press(user, result, "Chart");
    expect(photos.map(({ photo }) => /2023-(.+)\.png/.exec(photo.name)[1])).toEqual([
      "weights",
      "growth",
      "frontier",
      "security-market-line",
    ]);
    for (const { text } of photos) expect(text).toContain("Not investment advice");
  });

  it("explain the steps on the same weights", async () => {
    const [, symbol, weight] = /Beta\n(\w+) +([\d.]+%)/.exec(result.text);
    expect((await tap(user, result, "Steps")).text).toMatch(
      new RegExp(`ERB%.*\n${symbol} [^\n]* ${weight}\n.*── C\\* = `, "s"),
    );
  });

  it("lead to lots, a backtest, another period and a cap", async () => {
    expect((await tap(user, await tap(user, result, "Lots"), "Rp500m")).text).toMatch(/Rp500,000,000 in whole lots/);
    expect((await tap(user, result, "Backtest")).text).toMatch(/promised a Sharpe of/);
    expect((await tap(user, await tap(user, result, "Another period"), "2025")).text).toMatch(/^LQ45 · Jan 2025/);
    const concentrated = await worker.ask(
      user,
      "/optimal BBCA TLKM ASII UNTR ICBP ADRO ITMG ANTM 2020-2023 method=paper",
    );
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
  ])("give charts and a workbook for %s", async (command) => {
    const own = person();
    const answer = await worker.ask(own, command);
    const photos = await worker.press(own, answer, "Chart");
    expect(photos.length).toBeGreaterThan(0);
    expect(photos.every(({ photo }) => photo)).toBe(true);
    expect((await tap(own, answer, "Excel")).document.name).toMatch(/\.xlsx$/);
  });

  it("mean the same after a restart, months later, and after their list has changed", async () => {
    await worker.ask(user, "/save faves BFIN HEAL MIKA SIDO ACES MAPA ERAA JPFA SCMA MYOR ULTJ BIRD");
    const answer = await worker.ask(user, "/optimal faves 3y");
    expect(answer.text).toMatch(/^faves · Jun 2023 – May 2026\n\d+ of 12/);
    await worker.ask(user, "/save faves BBCA");
    await worker.restart();
    const steps = await tap(user, answer, "Steps");
    expect(steps.text).toMatch(/^Steps: faves · Jun 2023 – May 2026/);
    expect(steps.text).toContain(/Beta\n(\w+)/.exec(answer.text)[1]);
  });

  it("as first released, still work", async () => {
    for (const [data, expected] of [
      ["1:r:/sharpe BBCA 2023", /^BBCA · Jan 2023/],
      ["1:s:/optimal JII 2023", /^Steps/],
      ["1:p:/optimal JII", /which period/],
    ]) {
      expect((await worker.only(user, user.presses({ callback_data: data }))).text).toMatch(expected);
    }
  });

  it("do not wait behind a long job, and nor does inline mode", async () => {
    const held = gate();
    worker.yahoo.fault = (symbol) => symbol === "ZYRX" && held.opened;
    await worker.post(user.says("/sharpe ZYRX 2023"));
    await until(() => worker.yahoo.asked("ZYRX").length > 0);
    const typing = user.types("BBCA");
    await Promise.all([worker.post(user.presses(buttonOf(result, "Lots"))), worker.post(typing)]);
    await until(() => worker.telegram.inChat(user.chatId).at(-1).text.startsWith("How much capital"));
    await until(() => worker.telegram.inlineAnswers.has(typing.inline_query.id));
    expect(worker.yahoo.asked("ZYRX").some(({ served }) => served)).toBe(false);
    held.open();
    await worker.drained(user.chatId);
  });
});

describe("lists and settings", () => {
  it("are used, shown, and changed in place", async () => {
    const user = person();
    await worker.ask(user, "/save Banks bbca, bbri; $BMRI");
    const menu = await worker.ask(user, "/settings period=2022 fees=0.2%/0.3%");
    expect((await worker.ask(user, "/sharpe banks -BBRI TLKM")).text).toMatch(
      /^Banks, TLKM −BBRI · Jan 2022 – Dec 2022/,
    );
    expect((await worker.ask(user, "/backtest banks 2021-2023")).text).toMatch(/0\.20% going in and 0\.30% coming out/);
    expect(await worker.press(user, menu, "Bahasa Indonesia")).toEqual([]);
    expect(menu.text).toMatch(/^Pengaturan tersimpan\nBahasa: Bahasa Indonesia\nPeriode bawaan: 2022/);
    expect((await worker.ask(user, "/lists")).text).toMatch(/Daftar:\nBanks: BBCA, BBRI, BMRI/);
  });

  it.each(["=1+1", "<b>", "a&b", "x%_--"])("keep a list named %s as text", async (name) => {
    const user = person();
    const saved = await worker.ask(user, `/save ${name} BBCA TLKM`);
    const answer = await tap(user, saved, /^\/optimal/);
    expect(answer.text.startsWith(`${name} · `)).toBe(true);
    expect(await worker.press(user, answer, "Chart")).not.toEqual([]);
  });

  it("/forget leaves nothing that the chat stored", async () => {
    const user = person();
    await worker.ask(user, "/save secretlist ASII WINS");
    await worker.ask(user, "/settings period=2021");
    const answer = await worker.ask(user, "/sharpe secretlist");
    expect((await worker.probe({ dump: user.chatId })).stored).toMatch(/secretlist.*WINS/);
    expect((await worker.ask(user, "/forget")).text).toContain("/save secretlist ASII WINS");
    expect((await worker.probe({ dump: user.chatId })).stored).not.toMatch(/secretlist|WINS|period|button/);
    expect(await worker.press(user, answer, "Chart")).toEqual([]);
    expect(worker.telegram.calls.at(-1).payload.text).toMatch(/no longer stored/);
  });
});
