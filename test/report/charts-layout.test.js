import { beforeAll, describe, expect, it } from "vitest";
import { createDemoMarket } from "../../src/data/demo/market.ts";
import { printable, textWidth } from "../../src/report/charts/drawing/typeset.ts";
import { createRasteriser } from "../../src/report/charts/rasteriser.ts";
import { sharpeCharts } from "../../src/report/charts/sharpe.ts";
import { localeFor } from "../../src/report/locale.ts";
import { hasShared } from "../support/shared.js";
import { reference, sharedMarket, study } from "../support/study.js";
import { assets, chartsOf, glyphBoxes, textsOf } from "./charts-support.js";

const canvas = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99" font-family="Inter">${content}</svg>`;

beforeAll(() => createRasteriser(async () => assets)(canvas("")));

function faultsOf({ name, svg }) {
  const [width, height] = svg
    .match(/viewBox="0 0 (\d+) (\d+)"/)
    .slice(1)
    .map(Number);
  const boxes = glyphBoxes(svg);
  const faults = boxes.flatMap((a, i) => [
    ...(a.size < 26 ? [`"${a.words}" is too small`] : []),
    ...(a.left < 4 || a.top < 4 || a.right > width - 4 || a.bottom > height - 4 ? [`"${a.words}" is cut`] : []),
    ...boxes
      .slice(i + 1)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `"${a.words}" overlaps "${b.words}"`),
  ]);
  return [...faults, ...(svg.match(/NaN|Infinity|undefined|null|width="-/g) ?? [])].map((fault) => `${name}: ${fault}`);
}

async function expectLegible(outcome) {
  for (const language of ["en", "id"]) {
    const locale = localeFor(language);
    const charts = Object.values(await chartsOf(outcome, language));
    expect(charts.length).toBeGreaterThan(0);
    expect(charts.flatMap(faultsOf)).toEqual([]);
    for (const { svg, caption } of charts) {
      const words = textsOf(svg).join(" ");
      expect(words).toContain(locale.text("not-advice"));
      expect(words.includes(locale.text("demo-label"))).toBe(outcome.result.demo);
      expect(caption.length).toBeLessThan(300);
    }
  }
}

describe("every label is whole and clear of the others", () => {
  it.each([
    "/optimal DEMO 2020-2023",
    "/optimal DM01 2020-2023",
    "/optimal DM01 DM02 2023-03",
    "/optimal DEMO 2012-2023 freq=daily max=10% beta=blume",
    "/optimal DEMO 2023 rf=20% max=1%",
    "/optimal DEMO 2021 market=equal method=paper",
    "/optimal DEMO 2020-2023 markowitz minrisk maxsector=30%",
    "/models DEMO 2020-2023",
    "/risk DEMO 2023",
    "/risk DM01 2023",
    "/screen DEMO 2020-2023",
    "/sharpe DM03 2023-03",
    "/treynor DEMO 2022",
    "/regime DEMO 2020-2023",
    "/fundamental DEMO 2020-2023",
    "/compare DEMO 2020 vs 2021 vs 2022 vs DM01 DM02 2023",
    "/backtest DEMO 2016-2023",
    "/portfolio DM01:50% DM02:30% DM03:20% 2020-2023",
  ])("%s", async (command) => expectLegible(await study(command)));

  it("with a crowd of stocks", async () =>
    expectLegible(await study("/optimal DEMO 2023", createDemoMarket(reference.rates, 200))));

  describe.skipIf(!hasShared)("on real prices", () => {
    it.each([
      "/optimal BBCA ADRO 2023",
      "/optimal LQ45 2020-2023",
      "/optimal cyclicals 2024",
      "/sharpe IHSG 2024",
      "/sharpe technology 2021",
      "/fundamental LQ45 2023-2024",
      "/backtest LQ45 2020-2024",
    ])("%s", async (command) => expectLegible(await study(command, sharedMarket)));
  });
});

describe("a saved list's name", () => {
  async function withLists(...names) {
    const outcome = await study("/sharpe DM01 DM02 2023");
    const lists = names.map((name) => ({ name, symbols: [] }));
    const named = {
      ...outcome,
      request: { ...outcome.request, sides: [{ ...outcome.request.sides[0], symbols: [], lists }] },
    };
    return { charts: (locale) => sharpeCharts(named, locale) };
  }

  it.each([
    ["<b>", "<b>"],
    ["=1+1", "=1+1"],
    ['a&b"', 'a&b"'],
    ["</text><g>", "</text><g>"],
    ["bank🏦👩🏽‍💻", "bank"],
    ["🏦", "□"],
    ["銀".repeat(32), "□"],
    ["a\u0000b\ud800", "ab"],
  ])("%j is drawn as %j", async (name, drawn) => {
    const { growth } = await chartsOf(await withLists(name));
    expect(textsOf(growth.svg)).toContain(`${drawn} · Jan 2023 – Dec 2023`);
    expect(faultsOf(growth)).toEqual([]);
  });

  it("is cut when it is wide, and the period stays", async () => {
    const { growth } = await chartsOf(await withLists(...["W", "Щ", "@", "m"].map((letter) => letter.repeat(32))));
    expect(faultsOf(growth)).toEqual([]);
    expect(textsOf(growth.svg).join(" ")).toMatch(/W…, Щ+…, @+…, m+… · Jan 2023 – Dec 2023/);
  });
});

it("never takes a character for narrower than it is drawn", () => {
  const characters = Array.from({ length: 0x2200 }, (_, code) => String.fromCharCode(code));
  const runs = characters.filter((one) => printable(one) === one).map((one) => one.repeat(4));
  const escaped = (run) => run.replace(/./g, (one) => `&#${one.charCodeAt(0)};`);
  for (const weight of [400, 600]) {
    const texts = runs.map((run) => `<text y="50" font-size="100" font-weight="${weight}">${escaped(run)}</text>`);
    const wider = glyphBoxes(canvas(texts.join(""))).filter((box) => box.right > textWidth(box.words, 100) + 8);
    expect(wider.map((box) => box.words)).toEqual([]);
  }
});
