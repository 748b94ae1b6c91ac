import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { startBot } from "../support/bot.js";
import { monthEnds, wideCsv } from "../support/tables.js";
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

const upload = (user, name, content, caption) => bot.exchange(user, user.sends(bot.telegram, name, content, caption));
const sharpeOf = ({ text }) => /Sharpe (\S+):/.exec(text)[1];

it("asks whose prices a file holds, then runs the command that came with it", async () => {
  const user = person();
  const [question] = await upload(user, "data.csv", wideCsv({ Close: "ITMG" }, "2022-12-30", "2023-12-29"), "/sharpe");
  expect(question.text).toMatch(/Whose prices are these/);
  const [receipt, answer] = await bot.exchange(user, user.says("ptba"));
  expect(receipt.text).toMatch(/prices for PTBA/);
  expect(sharpeOf(answer)).toBe(sharpeOf(await bot.ask(person(), "/sharpe ITMG 2023")));
});

it("aligns a monthly file labelled by first days, and refuses a finer frequency", async () => {
  const user = person();
  const csv = wideCsv({ BBCA: "BBCA" }, "2019-12-01", "2023-12-31", monthEnds).replace(/-\d\d,/g, "-01,");
  const [receipt] = await upload(user, "monthly.csv", csv);
  const [answer] = await bot.press(user, receipt, "/sharpe");
  expect(answer.text).toMatch(/48 monthly returns from 30 Dec 2019/);
  expect(sharpeOf(answer)).toBe(sharpeOf(await bot.ask(person(), "/sharpe BBCA 2020-2023")));
  expect((await bot.ask(user, "/sharpe freq=daily")).text).toMatch(
    /monthly prices only, so it cannot give daily returns/,
  );
});

it("takes statements from a file", async () => {
  const user = person();
  const rows = ["BBCA", "TLKM", "ASII"].map((symbol, i) => `${symbol},2016-12-31,IDR,${10 + i},100,50,1000`);
  const csv = ["symbol,fiscal_year_end,currency,net_income,total_assets,total_equity,shares", ...rows].join("\n");
  const [, answer] = await upload(user, "laporan.csv", csv, "/fundamental 2017-06..2018-03");
  expect(answer.text).toMatch(/ROA high: ASII\nROA medium: TLKM\nROA low: BBCA.*No EVA portfolios.*\(laporan.csv\)/s);
});

it("names the file and the cause of a refusal, and checks the size before it downloads", async () => {
  const user = person();
  const [bad] = await upload(user, "<b>.csv", "Date,BBCA\n2024-01-02,100\n2024-01-03,1o1\n2024-01-04,102");
  expect(bad.text).toMatch(/^<b>.csv: Cell B3 \(“1o1”\) is not a number/);
  const before = bot.telegram.calls.length;
  const large = user.sends(bot.telegram, "big.csv", Buffer.alloc(5 * 2 ** 20 + 1, "1"));
  expect((await bot.only(user, large)).text).toMatch(/larger than 5 MB/);
  expect(bot.telegram.calls.slice(before).map(({ method }) => method)).toEqual(["sendMessage"]);
  const unstated = user.says(undefined, { document: { ...large.message.document, file_size: undefined } });
  expect((await bot.only(user, unstated)).text).toMatch(/larger than 5 MB/);
});
