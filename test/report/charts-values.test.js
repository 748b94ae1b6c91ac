import { describe, expect, it } from "vitest";
import { createDemoMarket } from "../../src/data/demo/market.ts";
import { fundamentalCharts } from "../../src/report/charts/fundamental.ts";
import { optimalCharts } from "../../src/report/charts/optimal.ts";
import { localeFor } from "../../src/report/locale.ts";
import { reference, study } from "../support/study.js";
import { barWidths, chartsOf, pixelsOf, readAxis, readDot, readLine, textsOf } from "./charts-support.js";

const { percent, decimal } = localeFor("en");
const ROOT_12 = Math.sqrt(12);
const near = (values) => values.map((value) => expect.closeTo(value, 2));
const expectGrownBy = (value, total) => expect(value / 100 / (1 + total)).toBeCloseTo(1, 2);

function rowOf(svg, name, cells) {
  const texts = textsOf(svg);
  return texts.slice(texts.lastIndexOf(name) + 1).slice(0, cells);
}

describe("the optimum", async () => {
  const outcome = await study("/optimal DEMO 2020-2023");
  const { weights, stocks, portfolio, market, afterwards, riskFree } = outcome.result;
  const charts = await chartsOf(outcome);

  it("has a bar in proportion to each weight, with the figure in the reader's format", async () => {
    const held = Object.entries(weights);
    const [full] = barWidths(charts.weights.svg, held[0][0]);
    for (const [symbol, weight] of held) {
      expect(barWidths(charts.weights.svg, symbol)[0] / full).toBeCloseTo(weight / held[0][1], 3);
    }
    expect(textsOf((await chartsOf(outcome, "id")).weights.svg)).toContain(
      `${(held[0][1] * 100).toFixed(1).replace(".", ",")}%`,
    );
  });

  it("grows through the fitted part, and on by the return afterwards", () => {
    const [own, index] = ["Portfolio", "DEMO"].map((name) => readLine(charts.growth.svg, name));
    expectGrownBy(own[0], 0);
    expectGrownBy(index[48], market.totalReturn);
    expectGrownBy((100 * index.at(-1)) / index[48], afterwards.market);
    expectGrownBy((100 * own.at(-1)) / own[48], afterwards.portfolio);
    expect(textsOf(charts.growth.svg)).toEqual(expect.arrayContaining(["← Fitted", "Afterwards →"]));
  });

  it("places every stock by its yearly figures", () => {
    for (const [name, { stdev, beta, mean }] of Object.entries({ ...stocks, Portfolio: portfolio, DEMO: market })) {
      expect(readDot(charts.frontier.svg, name)).toEqual(near([stdev * ROOT_12, mean * 12]));
      expect(readDot(charts["security-market-line"].svg, name)).toEqual(near([beta, mean * 12]));
    }
  });

  it("labels every held stock", () => {
    expect(textsOf(charts.frontier.svg)).toEqual(expect.arrayContaining([...Object.keys(weights), "Portfolio", "Rf"]));
  });

  it("draws a frontier that touches the line from Rf, whose slope is the portfolio's Sharpe", () => {
    const { svg } = charts.frontier;
    const [x, y] = [readAxis(svg, "x"), readAxis(svg, "y")];
    const slopes = (name) => pixelsOf(svg, name).map((at) => (y(at[1]) - riskFree * 12) / x(at[0]));
    expect(slopes("Line through the portfolio")[1]).toBeCloseTo(portfolio.sharpe * ROOT_12, 2);
    expect(Math.max(...slopes("Efficient frontier"))).toBeCloseTo(portfolio.sharpe * ROOT_12, 1);
  });

  it("keeps its scale when one stock made 900% a year, and points to it", () => {
    const [symbol] = Object.keys(weights);
    const result = { ...outcome.result, stocks: { ...stocks, [symbol]: { ...stocks[symbol], mean: 9 / 12 } } };
    const { svg } = optimalCharts({ ...outcome, result }, localeFor("en")).find(({ name }) => name === "frontier");
    expect(readDot(svg, symbol)[1]).toBeLessThan(1);
    expect(textsOf(svg)).toContain(`${symbol} ↑ 900%`);
  });

  it("says which series came from files", () => {
    const result = { ...outcome.result, files: { DM01: "mine.csv" } };
    for (const { svg } of optimalCharts({ ...outcome, result }, localeFor("en"))) {
      expect(textsOf(svg)).toContain("From your files: DM01.");
    }
  });
});

it("shows the largest of many holdings, and the rest as one", async () => {
  const outcome = await study("/optimal DEMO 2023 max=3%", createDemoMarket(reference.rates, 150));
  const rest = Object.values(outcome.result.weights).slice(15);
  const texts = textsOf((await chartsOf(outcome)).weights.svg);
  expect(texts).toContain(`${rest.length} others`);
  expect(texts).toContain(percent(rest.reduce((sum, weight) => sum + weight)));
});

it("shows the stocks when there is no portfolio", async () => {
  const charts = await chartsOf(await study("/optimal DEMO 2023 max=1%"));
  expect(Object.keys(charts)).toEqual(["growth", "frontier", "security-market-line"]);
  expect(textsOf(charts.frontier.svg)).not.toContain("Portfolio");
});

it("plots Blume's betas where the model used them", async () => {
  const outcome = await study("/optimal DEMO 2020-2023 beta=blume");
  const [[symbol, { beta }]] = Object.entries(outcome.result.stocks).sort((a, b) => b[1].beta - a[1].beta);
  expect(readDot((await chartsOf(outcome))["security-market-line"].svg, symbol)[0]).toBeCloseTo((2 * beta + 1) / 3, 2);
});

it("thins a long daily series without losing its peak, its trough or its end", async () => {
  const outcome = await study("/sharpe DM01 2012-2023 freq=daily");
  const prices = [...outcome.panel.prices[0]];
  const drawn = readLine((await chartsOf(outcome)).growth.svg, "DM01");
  expect(drawn.length).toBeLessThan(prices.length / 5);
  for (const pick of [(all) => Math.max(...all), (all) => Math.min(...all), (all) => all.at(-1)]) {
    expectGrownBy(pick(drawn), pick(prices) / prices[0] - 1);
  }
});

it("shades as bearish exactly the periods that the result calls so", async () => {
  const outcome = await study("/regime DEMO 2020-2023");
  const { svg } = (await chartsOf(outcome)).regimes;
  const bands = [...svg.matchAll(/<rect x="([\d.]+)" y="[\d.]+" width="([\d.]+)" height="600" fill="#D55E00"/g)];
  const shaded = ([x]) => bands.some(([, left, width]) => x - 2 > +left && x - 2 < +left + +width);
  const { bull, bear } = outcome.result;
  const bearish = [...bull.dates, ...bear.dates].sort().map((date) => bear.dates.includes(date));
  expect(pixelsOf(svg, "DEMO").slice(1).map(shaded)).toEqual(bearish);
});

it("draws the nine fundamental portfolios, or names the measure that has none", async () => {
  const outcome = await study("/fundamental DEMO 2020-2023");
  const { result, tracks } = outcome;
  const { fundamental, growth } = await chartsOf(outcome);
  const risks = tracks.map(({ factor, tier }) => barWidths(fundamental.svg, `${factor.toUpperCase()} ${tier}`)[1]);
  expect(risks.map((risk) => risk / risks[0])).toEqual(
    near(tracks.map((one) => one.measures.stdev / tracks[0].measures.stdev)),
  );
  expect(textsOf(fundamental.svg)).toContain(percent(result.eva.low.measures.mean * 12));
  expectGrownBy(readLine(growth.svg, "low", { pane: 1, log: true }).at(-1), result.roe.low.measures.totalReturn);

  const lacking = { ...outcome, result: { ...result, eva: null }, tracks: tracks.slice(0, 6) };
  for (const { svg } of fundamentalCharts(lacking, localeFor("en"))) {
    expect(textsOf(svg).filter((words) => words.includes("EVA") && !words.includes("ROA"))).toEqual([
      "No portfolio for: EVA.",
    ]);
  }
});

it("compares each side's own figures", async () => {
  const outcome = await study("/compare DEMO 2020 vs 2021 vs 2022");
  const texts = textsOf((await chartsOf(outcome)).comparison.svg);
  const sharpes = outcome.result.results.flatMap((side) => [side.portfolio.sharpe, side.market.sharpe]);
  expect(texts).toContain("B: DEMO · Jan 2021 – Dec 2021");
  expect(rowOf((await chartsOf(outcome)).comparison.svg, "Sharpe", 6)).toEqual(
    sharpes.map((one) => decimal(one * Math.sqrt(52))),
  );
});

it("ends each backtest line at its total return, over its deepest drawdown", async () => {
  const outcome = await study("/backtest DEMO 2018-2023");
  const { svg } = (await chartsOf(outcome)).backtest;
  const { strategy, equalWeight, market } = outcome.result;
  for (const [name, track] of Object.entries({ Model: strategy, "Equal weight": equalWeight, DEMO: market })) {
    expectGrownBy(readLine(svg, name).at(-1), track.totalReturn);
    expect(Math.min(...readLine(svg, name, { pane: 1 }))).toBeCloseTo(-track.maxDrawdown, 2);
    expect(rowOf(svg, name, 2)[1]).toBe(localeFor("en").change(track.annualReturn));
  }
});

it("sets one's own holdings beside the optimum", async () => {
  const outcome = await study("/portfolio DM01:50% DM02:30% DM03:20% 2020-2023");
  const { weights, growth } = await chartsOf(outcome);
  expect(rowOf(weights.svg, "Mine", 3)).toEqual(["50.0%", "30.0%", "20.0%"]);
  expectGrownBy(readLine(growth.svg, "Mine").at(-1), outcome.result.measures.totalReturn);
  expectGrownBy(readLine(growth.svg, "Model").at(-1), outcome.result.optimum.measures.totalReturn);
});
