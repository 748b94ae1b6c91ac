import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fromIso } from "../../src/common/days.ts";
import { Problem } from "../../src/common/problem.ts";
import { memoryStore } from "../../src/common/store.ts";
import { toSeries } from "../../src/data/series.ts";
import { formatRequest } from "../../src/request/format.ts";
import { parse } from "../../src/request/parse.ts";
import { Chat } from "../../src/service/chat.ts";
import { readCommandLine } from "../../src/service/command-line.ts";
import { understand } from "../../src/service/sentences.ts";
import { isStudy } from "../../src/service/studies.ts";
import { startBot } from "../support/bot.js";
import { hostOf, openChat } from "../support/chat.js";
import { marketOf, study } from "../support/study.js";
import { ME } from "../support/telegram.js";
import { buttonOf, person } from "../support/updates.js";
import { simulatedSeries } from "../support/yahoo.js";

const groups = readFileSync("test/request/messages.txt", "utf8")
  .trim()
  .split("\n\n")
  .slice(1)
  .map((group) => group.split("\n"));
const cases = groups.flatMap(([meant, ...lines]) =>
  lines.flatMap((line) => line.split(" | ")).map((text) => [text, meant]),
);

/** The command that a message comes to, or the code of what is said in its place. */
function readingOf(text) {
  const chat = new Chat(hostOf(), memoryStore(), {});
  try {
    const { line, reply } = text.startsWith("/") ? { line: readCommandLine(text) } : understand(chat, text);
    if (reply)
      return ["remark-no-advice", "remark-forecast", "remark-unsupported", "remark-abroad", "remark-thanks"].find(
        (code) => chat.locale.text(code) === reply.message.blocks[0][0],
      );
    return isStudy(line.name)
      ? formatRequest(parse(line.name, line.rest, chat.vocabulary))
      : `/${line.name} ${line.rest}`.trim();
  } catch (error) {
    if (error instanceof Problem) return error.note.code;
    throw error;
  }
}

it("reads every message as it is meant", () => {
  expect(cases.length).toBeGreaterThan(300);
  const wrong = cases.flatMap(([text, meant]) =>
    readingOf(text) === meant ? [] : `${text}: ${readingOf(text)}, not ${meant}`,
  );
  expect(wrong).toEqual([]);
});

const linesOf = ({ html }) => html.replace(/<blockquote.*<\/blockquote>\n?/s, "").split("\n").length;

it("answers on one screen, and every button of every reply leads somewhere", async () => {
  const chat = openChat({ language: "id" });
  const [pressed, faults] = [new Set(), []];
  const texts = [
    ...groups.map(([, first]) => first.split(" | ")[0]),
    ...cases.flatMap(([text, meant]) => (meant.startsWith("/") ? [] : text)),
  ];
  const more = [
    "/simpan portoku BBCA:10lot",
    "/optimal IDX80 2019-2020",
    "/optimal BBCA TLKM 2011",
    "/optimal LQ45 2023 max=5% 1miliar",
    "/members BBCA BBRI TLKM ASII",
    "/compare LQ45 2021 vs 2022 vs 2023 vs 2024 100jt",
  ];
  for (const text of [...texts, ...more]) {
    const reply = await chat.ask(text);
    if (linesOf(reply) > 35) faults.push(`${text}: ${linesOf(reply)} lines`);
    for (const button of [...reply.buttons, ...reply.folded]) {
      // Charts and workbooks have tests of their own.
      if (pressed.has(button.callback_data) || /^1:[cx]:/.test(button.callback_data)) continue;
      pressed.add(button.callback_data);
      const next = await chat.press(button);
      if (next.failure) faults.push(`${text} → ${button.text}: ${next.text}`);
    }
  }
  expect([pressed.size > 200, faults]).toEqual([true, []]);
}, 180_000);

describe("a question", () => {
  it.each([
    ["Lots", "5jt", "capital=5jt"],
    ["Lots", "5.000.000", "capital=5jt"],
    ["Lots", "modalnya 7,5 juta kak", "capital=7500rb"],
    ["Another period", "2 tahun terakhir", "JII 2y"],
    ["Another period", "semester 2 2023", "JII 2023-07..2023-12"],
  ])("under %s takes the typed answer %s", async (label, answer, expected) => {
    const chat = openChat();
    await chat.press(buttonOf(await chat.ask("/optimal JII 2022 max=30%"), label));
    const { command } = (await chat.ask(answer)).result;
    expect([command.includes(expected), command.includes("max=30%")]).toEqual([true, true]);
  });

  it("takes stocks or another side, and gives way to a new question", async () => {
    const chat = openChat();
    const answered = async (first, second) => (await chat.ask(first)) && (await chat.ask(second)).result.command;
    expect(await answered("/treynor 2023", "bca sama bri")).toBe("/treynor BBCA BBRI 2023");
    expect(await answered("/compare JII 2023", "2022")).toBe("/compare JII 2023 vs 2022");
    expect(await answered("/treynor 2023", "harga bbca")).toBe("/price BBCA");
    expect((await chat.ask("bbca")).result.command).toBe("/sharpe BBCA");
  });

  it("in a group takes a reply to the bot, and no other chatter", async () => {
    const bot = await startBot();
    const member = person({ group: "supergroup" });
    await bot.ask(member, "/sharpe 2023");
    expect(await bot.exchange(member, member.says("bbca"))).toEqual([]);
    expect((await bot.ask(member, "bbca", { reply_to_message: { from: ME } })).text).toMatch(/^BBCA · Jan 2023/);
    await bot.stop();
  });
});

it("Show all edits the message into the whole reply, and the lots are in the first", async () => {
  const [bot, user] = [await startBot(), person()];
  const ranking = await bot.ask(user, "/sharpe LQ45 2023");
  const short = linesOf(ranking);
  expect(await bot.press(user, ranking, "Show all")).toEqual([]);
  expect([short <= 35, linesOf(ranking) > 45, ranking.edits]).toEqual([true, true, 1]);
  expect((await bot.ask(user, "/optimal LQ45 2023 100jt")).text).toMatch(/in whole lots.*Cash left/s);
  await bot.stop();
});

it("/price gives the latest close with its changes, range and yield", async () => {
  const days = ["2025-08-20", "2025-12-30", "2026-07-21", "2026-08-20", "2026-08-21"].map(fromIso);
  const series = toSeries([1000, 800, 900, 950, 1000].map((close, i) => ({ day: days[i], close })));
  const events = {
    dividends: [
      [fromIso("2025-08-01"), 99],
      [fromIso("2026-04-01"), 50],
    ],
    splits: [],
  };
  const { quotes } = (
    await study(
      "/price BBCA",
      marketOf((symbol) => (symbol === "BBCA" ? { ...series, events } : simulatedSeries(symbol))),
    )
  ).result;
  expect(quotes.BBCA).toEqual({
    name: "Bank Central Asia",
    date: "2026-08-21",
    close: 1000,
    change: 1000 / 950 - 1,
    month: 1000 / 900 - 1,
    yearToDate: 0.25,
    low: 800,
    high: 1000,
    dividendYield: 0.05,
  });
});
