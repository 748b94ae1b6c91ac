import { describe, expect, it } from "vitest";
import { holmAdjusted } from "../../src/core/measures/sharpe-test.ts";
import { sum } from "../../src/core/statistics.ts";
import { localeFor } from "../../src/report/locale.ts";
import { formatArguments } from "../../src/request/format.ts";
import { parse } from "../../src/request/parse.ts";
import { readPeriod } from "../../src/request/period.ts";
import { requestOfSide } from "../../src/request/request.ts";
import { vocabularyOf } from "../../src/service/vocabulary.ts";
import { verdictOn } from "../../src/studies/models.ts";
import { openChat } from "../support/chat.js";
import { problemOf, reference, simulatedMarket, study } from "../support/study.js";
import { buttonOf } from "../support/updates.js";

const resultOf = async (text, market = simulatedMarket) => (await study(text, market)).result;
const read = (text) => parse("compare", text, vocabularyOf(reference));

describe("an option in /compare", () => {
  it.each([
    ["LQ45 2023 vs markowitz vs minrisk", [{}, { model: "markowitz" }, { goal: "minrisk" }]],
    ["LQ45 2022 vs 2023 markowitz", [{ model: "markowitz" }, { model: "markowitz" }]],
    ["LQ45 2023 max=10% vs max=20% vs 2022", [{ max: 0.1 }, { max: 0.2 }, {}]],
    ["LQ45 2023 vs markowitz max=10%", [{ max: 0.1 }, { model: "markowitz", max: 0.1 }]],
    ["LQ45 2023 susut vs risiko terkecil", [{ model: "shrunk" }, { model: "shrunk", goal: "minrisk" }]],
    ["LQ45 2023 shrunk vs JII correlation", [{ model: "shrunk" }, { model: "correlation" }]],
  ])("%s", (text, options) => {
    const request = read(text);
    expect(request.sides.map((_, side) => requestOfSide(request, side).options)).toEqual(options);
    expect(read(formatArguments(request))).toEqual(request);
  });

  it("stays its side's own when the sides' periods come to differ", () => {
    const request = read("LQ45 2023 vs markowitz");
    request.sides[1].period = readPeriod("2022");
    expect(read(formatArguments(request)).sides.map(({ options }) => options.model)).toEqual(["index", "markowitz"]);
  });
});

it.each([
  ["markowitz paper", "rule-with-paper", "model=markowitz"],
  ["shrunk blume", "blume-with-model", "model=shrunk"],
  ["parity maxsector=30%", "constraint-with-goal", "goal=parity"],
  ["minrisk top=5", "constraint-with-goal", "goal=minrisk"],
  ["top=3 max=20%", "top-with-cap", "max=20% top=5"],
  ["resample=5000", "mistake-out-of-range", "resample=2000"],
])("%s is refused with the nearest request that has a meaning", async (options, code, nearest) => {
  const problem = await problemOf(`/optimal LQ45 2023 ${options}`, simulatedMarket);
  expect([problem.code, problem.offers[0]]).toEqual([code, `/optimal LQ45 2023 ${nearest}`]);
});

it.each([
  ["UNVR HMSP 2023 rf=90%", "no-stock-beats-risk-free", "goal=minrisk"],
  ["BBCA BBRI TLKM 2023 minrisk maxsector=30%", "sector-cap-cannot-be-met", "maxsector=50%"],
  [
    "IDX 2023 freq=monthly -finance -cyclicals -staples -industrials -materials -property markowitz minrisk",
    "riskless-mix",
    "model=shrunk",
  ],
])("without a portfolio, %s is offered a way to one", async (text, why, cure) => {
  const result = await resultOf(`/optimal ${text}`);
  const offer = result.offers.find(({ command }) => command.includes(cure));
  expect([result.why, (await resultOf(offer.command)).portfolio === null]).toEqual([why, false]);
});

it("a dense model is refused before anything is fetched, and long work before it starts", async () => {
  const unreachable = { ...simulatedMarket, online: true, source: undefined };
  expect(await problemOf("/optimal IDX 2023 markowitz", unreachable)).toMatchObject({
    code: "too-many-pairs",
    offers: expect.arrayContaining(["/optimal IDX 2023 model=correlation"]),
  });
  const { code, offers } = await problemOf(
    "/optimal finance energy 2019-2025 freq=daily markowitz resample=2000",
    simulatedMarket,
  );
  expect([code, offers[0]]).toEqual(["too-much-work", expect.stringMatching(/resample=\d{2,3}$/)]);
});

it("stability is seeded, and is 1 for a stock that always wins", async () => {
  const [first, again] = await Promise.all([1, 2].map(() => resultOf("/optimal LQ45 2020-2023 resample=200")));
  expect(first.stability).toEqual(again.stability);
  expect(Object.keys(first.stability)).toEqual(Object.keys(first.weights));
  expect(Math.min(...Object.values(first.stability))).toBeLessThan(0.7);
  expect(
    (await resultOf("/optimal BBCA TLKM 2020-2023 minrisk resample=20")).stability[
      Object.keys((await resultOf("/optimal BBCA TLKM 2020-2023 minrisk")).weights)[0]
    ],
  ).toBe(1);
});

it("/models gives what /backtest gives for each rule, with Holm's adjustment", async () => {
  const { rules } = await resultOf("/models IDX30 2022-2024");
  const options = {
    index: "",
    correlation: "correlation",
    markowitz: "markowitz",
    shrunk: "shrunk",
    minrisk: "minrisk",
    parity: "parity",
  };
  const tests = await Promise.all(
    Object.values(options).map((option) => resultOf(`/backtest IDX30 2022-2024 ${option}`)),
  );
  const adjusted = holmAdjusted(tests.map(({ p }) => p));
  Object.keys(options).forEach((name, i) => {
    const { strategy: measures, promisedSharpe, promisedStdev } = tests[i];
    expect(rules[name]).toEqual({ measures, promisedSharpe, promisedStdev, p: adjusted[i] });
  });
  expect(rules.equal).toMatchObject({ measures: tests[0].equalWeight, p: null });

  const verdictWith = (changes) => localeFor("en").note(verdictOn({ ...rules, ...changes }));
  expect(verdictWith({ index: { p: 0.06, measures: { sharpe: 9 } } })).toMatch(/^No rule's Sharpe ratio differed/);
  expect(
    verdictWith({ index: { p: 0.04, measures: { sharpe: 9 } }, parity: { p: 0.01, measures: { sharpe: -9 } } }),
  ).toMatch(/beat.*Single idx.*trailed it: Parity/);
});

it("/risk takes stocks, weights or lots, and gives money where it knows the value", async () => {
  const [plain, weighed, lots] = await Promise.all(
    ["BBCA TLKM 2023", "BBCA:50% TLKM:50% 2023 modal=100jt", "BBCA:10lot TLKM:5lot 2023"].map((text) =>
      resultOf(`/var ${text}`),
    ),
  );
  expect([plain.tail, plain.losses]).toEqual([weighed.tail, undefined]);
  expect(weighed.losses.historicalCvar).toBeCloseTo(1e8 * plain.tail.historicalCvar, 4);
  expect(lots.losses.normalVar).toBeCloseTo(lots.valuation.value * lots.tail.normalVar, 4);
  expect(sum(Object.values(lots.riskShares))).toBeCloseTo(1, 12);
});

it("a result shows at most six buttons, and More opens all the rest", async () => {
  const chat = openChat();
  const reply = await chat.ask("/optimal finance -BBCA TLKM ASII ICBP 2020-2023");
  const more = await chat.press(buttonOf(reply, "More…"));
  expect([reply.buttons.length, more.buttons]).toEqual([6, reply.folded]);
  expect(Object.keys((await chat.press(buttonOf(more, "How sure?"))).result.stability)).toEqual(
    Object.keys(reply.result.weights),
  );
  expect((await chat.press(buttonOf(more, "Other rules"))).text).toMatch(
    /A .*Single index\nB .*Markowitz\nC .*Least risk/,
  );
  expect((await chat.press(buttonOf(more, "Risk"))).result.tail.historicalVar).toBeGreaterThan(0);
});

it("a list may have the name of a newer word, and wins over it", async () => {
  const chat = openChat();
  for (const name of ["parity", "risk"]) {
    await chat.ask(`/save ${name} BBCA TLKM`);
    expect(Object.keys((await chat.ask(`${name} 2023`)).result.stocks)).toEqual(["BBCA", "TLKM"]);
  }
});
