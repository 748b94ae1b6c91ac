import { describe, expect, it } from "vitest";
import paper from "../published/lq45-2020.json";
import { hasShared } from "../support/shared.js";
import { codesOf, sharedMarket, study } from "../support/study.js";

const resultOf = async (text) => (await study(text)).result;

describe("/screen", () => {
  it.skipIf(!hasShared)("gives the paper's 14 normal stocks and its five holdings, from real prices", async () => {
    const { result } = await study(
      "/screen LQ45 2020-02-26..2020-07-24 price=close rf=3.0732% method=paper",
      sharedMarket,
    );
    expect(Object.keys(result.stocks).filter((symbol) => result.stocks[symbol].normal)).toEqual(
      Object.keys(paper.normal),
    );
    expect(Object.keys(result.weights)).toEqual(Object.keys(paper.weights));
    for (const [symbol, weight] of Object.entries(paper.weights))
      expect(Math.abs(result.weights[symbol] - weight)).toBeLessThan(0.0065);
    // The paper has five positive, since it misprints CPIN's Sharpe as negative.
    expect(result.funnel).toEqual({ tested: 45, normal: 14, positive: 6, held: 5 });
    expect(result.stocks.CPIN).toMatchObject({ sharpe: expect.closeTo(0.00583, 5), fellOut: "below-cutoff" });
    expect(result.exactSharpe).toBeGreaterThan(result.portfolio.sharpe);
  });

  it("gives every stock a weight or the first reason that it fell out", async () => {
    const { stocks, weights } = await resultOf("/screen DEMO 2020-2023 members=any");
    for (const [symbol, { normal, sharpe, beta, jensen, fellOut }] of Object.entries(stocks)) {
      const sieves = {
        "not-normal": normal,
        "below-risk-free": sharpe > 0,
        "negative-beta": beta > 0,
        "negative-jensen": jensen > 0,
        "below-cutoff": weights[symbol],
      };
      expect(fellOut).toBe(Object.keys(sieves).find((failedTest) => !sieves[failedTest]) ?? null);
    }
    expect(new Set(Object.values(stocks).map(({ fellOut }) => fellOut)).size).toBeGreaterThan(3);
  });
});

describe("/regime", () => {
  it("splits the periods at the market's mean, or at zero", async () => {
    for (const split of ["mean", "zero"]) {
      const { result, panel } = await study(`/regime DEMO 2020-2023 split=${split}`);
      const above = panel.market.filter((change) => change > (split === "mean" ? result.market.mean : 0));
      expect([result.bull.observations, result.bear.observations]).toEqual([above.length, 48 - above.length]);
      const mean = (result.bull.market.mean * above.length + result.bear.market.mean * (48 - above.length)) / 48;
      expect(mean).toBeCloseTo(result.market.mean, 12);
    }
  });

  it("measures a portfolio in the other regime, and has none when nothing beats the rate", async () => {
    const { bull, bear } = await resultOf("/regime DM03 DM15 DM35 2020-2023");
    expect(bear).toMatchObject({ weights: {}, portfolio: null, why: "no-stock-beats-risk-free" });
    const mean = Object.entries(bull.weights).reduce(
      (sum, [symbol, weight]) => sum + weight * bear.stocks[symbol].mean,
      0,
    );
    expect(bull.inOtherRegime.mean).toBeCloseTo(mean, 12);
  });
});

it("/compare is /optimal for each side, at the shortest period's frequency, with what came and went", async () => {
  const { results, changes } = await resultOf("/compare DEMO 2016-2019 vs 2023 max=20%");
  const alone = await Promise.all(
    ["2016-2019", "2023"].map((period) => resultOf(`/optimal DEMO ${period} max=20% weekly`)),
  );
  expect(results.map(({ weights }) => weights)).toEqual(alone.map(({ weights }) => weights));
  const [before, after] = alone.map(({ weights }) => Object.keys(weights));
  expect(changes).toEqual([
    { came: after.filter((one) => !before.includes(one)), went: before.filter((one) => !after.includes(one)) },
  ]);
});

it("market=equal is the mean of the stocks kept, so their betas average 1", async () => {
  const { stocks, notes } = await resultOf("/sharpe DEMO 2020-2023 market=equal");
  const betas = Object.values(stocks).map(({ beta }) => beta);
  expect(betas.reduce((sum, beta) => sum + beta) / betas.length).toBeCloseTo(1, 12);
  expect(codesOf(notes)).toContain("note-equal-market");
});

it("beta=blume changes the model's betas and not the stocks'", async () => {
  const { weights, stocks, portfolio } = await resultOf("/optimal DEMO 2020-2023 beta=blume");
  const raw = Object.entries(weights).reduce((sum, [symbol, weight]) => sum + weight * stocks[symbol].beta, 0);
  expect(portfolio.beta).toBeCloseTo((2 / 3) * raw + 1 / 3, 12);
});

it("/treynor ranks last a stock whose beta is too small to divide by", async () => {
  const { ranking, stocks } = await resultOf("/treynor DEMO 2020-2023");
  const reliable = ranking.filter((symbol) => stocks[symbol].beta > 0.1);
  expect(reliable.length).toBeLessThan(ranking.length);
  expect(ranking.slice(0, reliable.length)).toEqual(reliable.toSorted((a, b) => stocks[b].treynor - stocks[a].treynor));
});
