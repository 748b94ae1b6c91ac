import { expect, it } from "vitest";
import { EXCHANGES } from "../src/common/exchanges.ts";
import { MESSAGES } from "../src/report/locales/index.ts";
import { GOALS } from "../src/request/rules.ts";

// What docs/architecture.md says a change costs. Each row is added here as it would be in the source, and so before
// the modules that read the tables are loaded.

/** Weights in proportion to 1/variance. */
function inverseVariance({ securities }) {
  const total = securities.reduce((sum, { variance }) => sum + 1 / variance, 0);
  return { weights: securities.map(({ variance }) => 1 / variance / total) };
}
GOALS.calm = { solve: inverseVariance, aliases: "kalem", takes: [] };

EXCHANGES.push({
  code: "TEX",
  suffixes: [".TX"],
  currency: "TXD",
  timeZone: "America/Lima",
  closesAt: [16, 0],
  sharesPerLot: 10,
  fees: { buy: 0.01, sell: 0.02 },
  indices: [{ symbol: "^TX40", name: "TX40", aliases: [] }],
});

const { STUDIES } = await import("../src/service/studies.ts");
const { studyRow } = await import("../src/service/answer.ts");
const { takeSample } = await import("../src/sample/sample.ts");
const { outcomeOf } = await import("../src/studies/result.ts");
STUDIES.best = studyRow({
  aliases: "terbaik",
  options: ["freq"],
  async run(request, context) {
    const sample = await takeSample(request, context);
    return outcomeOf(sample, { best: Math.max(...sample.panel.returns[0]) });
  },
  reply: ({ result }, locale) => ({ blocks: [[locale.percent(result.best)]] }),
});
MESSAGES.en.push(
  "goal-calm = Calm\nlead-calm = Calm.\nnote-goal-calm = Calmer stocks weigh more.\nabout-best = What was the best period?",
);

const { onlineHost } = await import("./support/online.js");
const { MENU } = await import("../src/service/command-line.ts");
const { openChat } = await import("./support/chat.js");
const { reference, simulated, simulatedMarket, study } = await import("./support/study.js");
const { chartBody, simulatedSeries } = await import("./support/yahoo.js");
const { buttonOf } = await import("./support/updates.js");
const { readBook } = await import("./report/workbook-support.js");

it.each(["optimal", "screen", "regime", "compare", "backtest", "portfolio"])(
  "a rule works in /%s and its reports",
  async (command) => {
    const stocks = { compare: "JII 2022 vs 2023", portfolio: "BBCA:50% TLKM:50%" }[command] ?? "JII 2020-2023";
    const chat = openChat();
    const reply = await chat.ask(`/${command} ${stocks} tujuan=kalem`);
    expect(reply.text).toContain("Calmer stocks weigh more.");
    const [charts, workbook] = await Promise.all(["Chart", "Excel"].map((label) => chat.press(buttonOf(reply, label))));
    expect(charts.attachments[0].svg).toContain("<svg");
    expect(Object.keys(readBook(workbook.attachments[0].bytes)).join()).toMatch(/^Summary(?!.*Cut-off)/);
  },
);

it("a rule sets the weights", async () => {
  const { weights, stocks, portfolio } = (await study("/optimal DM01 DM02 2023 goal=calm")).result;
  expect(weights.DM01 / weights.DM02).toBeCloseTo((stocks.DM02.stdev / stocks.DM01.stdev) ** 2, 12);
  expect(portfolio.cutoff).toBeNull();
});

it("a study's row drives the help, the menu, its options and the tests' runner", async () => {
  const chat = openChat();
  expect(MENU).toContain("best");
  expect((await chat.ask("/help")).text).toContain("/best What was the best period?");
  expect((await chat.ask("/help best")).text).toMatch(/period\?\n\nfreq=[^\n]*$/);
  expect((await chat.ask("/best BBCA max=10%")).text).toMatch(/does nothing in \/best/);
  const { result } = await chat.ask("/terbaik BBCA 2023 freq=daily");
  expect(result.best).toBe((await study("/best BBCA 2023 freq=daily", simulatedMarket)).result.best);
  expect(result.best).toBeGreaterThan(0.02);
});

it("an exchange's row gives its stocks their own index, currency, lot, fees and clock", async () => {
  const twins = { "^TX40": "^JKSE", "AAA.TX": "BBCA", "BBB.TX": "TLKM" };
  const asked = [];
  async function yahoo(path) {
    asked.push(decodeURIComponent(/chart\/(.*)\?/.exec(path)[1]));
    const body = chartBody(simulatedSeries(twins[asked.at(-1)]));
    body.chart.result[0].meta.currency = "TXD";
    // Rows are stamped at 09:00 local time, which is twelve hours after Jakarta's.
    body.chart.result[0].timestamp = body.chart.result[0].timestamp.map((seconds) => seconds + 12 * 3600);
    return { status: 200, body: JSON.stringify(body) };
  }
  // Jakarta has closed on this Wednesday, and the test's exchange has not.
  const now = () => Date.parse("2026-06-10T15:00Z");
  const chat = openChat({ host: onlineHost({ client: yahoo }, now) });

  const { result, text } = await chat.ask("/optimal aaa.tx BBB.TX 2020-2023 rf=-5% capital=10000000");
  const { weights } = (await study("/optimal BBCA TLKM 2020-2023 rf=-5%", simulatedMarket)).result;
  expect(asked.toSorted()).toEqual(Object.keys(twins).sort());
  expect(Object.values(result.weights)).toEqual(Object.values(weights));
  expect(result).toMatchObject({ currency: "TXD", marketName: "TX40", allocation: { date: "2026-06-09" } });
  const { lots, prices, values, fees, invested } = result.allocation;
  const [first] = Object.keys(lots);
  expect([values[first], fees]).toEqual([lots[first] * (prices[first] * 10), invested * 0.01]);
  expect(text).toMatch(/TXD10,000,000 in whole lots.*A lot is 10 shares/s);
  expect(text).not.toMatch(/IHSG|Rp/);
  expect((await chat.ask("/sharpe AAA.TX")).text).toMatch(/no risk-free rate for TXD/);
});

it("an index is data alone", async () => {
  const lists = [{ from: 18_000, to: 21_000, inferred: false, members: ["BBCA", "BBRI", "BMRI"] }];
  const indices = new Map([...reference.indices, ["BANK3", { aliases: ["tiga bank"], reviews: [2], lists }]]);
  const chat = openChat({ market: { ...simulatedMarket, reference: { ...reference, indices } } });
  expect(Object.keys((await chat.ask("/optimal Tiga Bank 2023")).result.stocks)).toEqual(lists[0].members);
  expect((await chat.ask("/members BBRI")).result.spells.BBRI.at(-1).index).toBe("BANK3");
  expect((await chat.ask("/members")).buttons.map(({ text }) => text)).toContain("BANK3");
});

it("an option can belong to one side", async () => {
  const { request } = await study("/compare DEMO 2022 vs 2023");
  const sides = request.sides.with(1, { ...request.sides[1], options: { max: 0.1 } });
  const { result } = await STUDIES.compare.run({ ...request, sides }, { market: simulated, files: [] });
  expect(result.results.map(({ weights }) => Math.max(...Object.values(weights)) > 0.1)).toEqual([true, false]);
});
