import { describe, expect, it } from "vitest";
import { fromIso } from "../../src/common/days.ts";
import { yearRange } from "../../src/core/measures/year-range.ts";
import { openChat } from "../support/chat.js";
import { marketWith } from "../support/series.js";
import { hasShared } from "../support/shared.js";
import { reference, sharedMarket, simulatedMarket, study } from "../support/study.js";
import { buttonOf } from "../support/updates.js";
import { simulatedSeries } from "../support/yahoo.js";

const resultOf = async (text, market = simulatedMarket) => (await study(text, market)).result;
const near = ({ low, high }) => ({ low: expect.closeTo(low, 9), high: expect.closeTo(high, 9) });

it("the range is lognormal around the risk-free rate and the premium, with a floor on the risk", () => {
  // s = 0.3 and c = 0.05 + 2 × 0.07, so the logarithms are 0.145 ∓ 0.38446548.
  expect(yearRange({ stdev: 0.3, beta: 2 }, 0.05)).toEqual(
    near({ low: Math.exp(-0.23946548) - 1, high: Math.exp(0.52946548) - 1 }),
  );
  expect(yearRange({ stdev: 0.02, beta: 1 }, 0.05, 0.03)).toEqual(yearRange({ stdev: 0.15, beta: 0 }, 0.08));
});

it("a portfolio's range comes from its realised risk, its raw beta and the last rate", async () => {
  const { range, weights, stocks, portfolio } = await resultOf("/optimal LQ45 2020-2023 beta=blume premium=5%");
  const beta = Object.entries(weights).reduce((total, [symbol, weight]) => total + weight * stocks[symbol].beta, 0);
  expect(range).toEqual(near(yearRange({ stdev: portfolio.realisedStdev * Math.sqrt(12), beta }, 0.06, 0.05)));
});

it("the lots' range is in money, from the three years up to the latest close", async () => {
  const { allocation } = await resultOf("/optimal LQ45 2021 capital=500jt");
  const held = Object.entries(allocation.lots).filter(([, lots]) => lots > 0);
  const { range, valuation } = await resultOf(
    `/portfolio ${held.map(([symbol, lots]) => `${symbol}:${lots}lot`).join(" ")} 2023-12..2026-11`,
  );
  for (const money of [allocation.range, valuation.range]) {
    expect({ low: money.low / allocation.invested, high: money.high / allocation.invested }).toEqual(near(range));
  }
});

it.each([
  [
    "/optimal JII 2022 capital=100jt",
    /80% range for these lots over Dec 2026 – Nov 2027: −Rp.*80% range for Jan 2023 – Dec 2023/s,
  ],
  ["/screen LQ45 2020-2023", /80% range for Jan 2024 – Dec 2024/],
  ["/optimal JII 2023-03-01..2023-06-15", /80% range for 16 Jun 2023 – 15 Jun 2024/],
  ["/compare JII 2022 vs 2023", /A: 80% range for Jan 2023.*\nB: 80% range for Jan 2024/],
  ["/portfolio BBCA:60% TLKM:40% 2023", /80% range for Jan 2024/],
  ["/regime JII 2020-2023", /Bullish. 80% range for Jan 2024/],
  ["/fundamental JII 2024", /80% ranges for Jan 2025/],
  ["/backtest JII 2021-2023", /held \d of 5 times/],
])("%s names the months of its range, and shows no average or bad year", async (command, expected) => {
  const { text } = await openChat({ caller: { showsAll: true } }).ask(command);
  expect(text).toMatch(expected);
  expect(text).not.toMatch(/one in twenty|average year/);
});

it("a backtest counts where the year after each rebalance fell", async () => {
  const record = { inside: 0, below: 0, above: 0 };
  const market = marketWith({
    BBCA: (price, date) => price * 0.997 ** Math.max(0, Math.min(300, fromIso(date) - fromIso("2022-01-01"))),
  });
  for (const period of ["2018-2020", "2019-2021", "2020-2022"]) {
    const { range, afterwards } = await resultOf(`/optimal BBCA ${period} rf=-10%`, market);
    if (range)
      record[afterwards.portfolio < range.low ? "below" : afterwards.portfolio > range.high ? "above" : "inside"]++;
  }
  expect(record.below).toBeGreaterThan(0);
  expect((await resultOf("/backtest BBCA 2021-2023 rebalance=12 rf=-10%", market)).rangeRecord).toEqual(record);
});

it("one year compounded is that year, and less than a year is not compounded", async () => {
  const chat = openChat();
  const [, total, compounded] = /(\S+) in all, or (\S+) a year compounded/.exec(
    (await chat.ask("/sharpe ANTM 2023 freq=daily")).text,
  );
  expect(compounded).toBe(total);
  expect((await chat.ask("/sharpe ANTM 2023-01..2023-06")).text).toMatch(/% in all\. Beta/);
});

it("a holding that the measures leave out still has a value, and one without a price is named", async () => {
  const close = (symbol) => simulatedSeries(symbol).close.at(-1);
  const { result, text } = await openChat().ask("/portfolio BBCA:10lot GOTO:50lot QQQQ:1lot 2020-2023");
  expect(result.valuation.value).toBeCloseTo(1000 * close("BBCA") + 5000 * close("GOTO"), 3);
  expect(text).toContain("Not in the value, for lack of a price: QQQQ");
});

it("a suggested cap leaves a real choice", async () => {
  let seen = 0;
  for (const period of ["2018-2020", "2020-2023", "2021", "2022", "2023-2025"]) {
    for (const stocks of ["LQ45", "health", "BBCA TLKM ASII UNTR ICBP ADRO ITMG ANTM"]) {
      const cap = (await resultOf(`/optimal ${stocks} ${period}`)).offers.find(
        ({ label }) => label?.code === "offer-cap",
      );
      if (!cap) continue;
      const weights = Object.values((await resultOf(cap.command)).weights);
      expect(
        weights.filter((weight) => weight < cap.label.values.cap.percent - 1e-9),
        cap.command,
      ).not.toEqual([]);
      seen++;
    }
  }
  expect(seen).toBeGreaterThan(3);
});

it("membership is not cut short by the record's end or its holes", async () => {
  const list = (from, to, ...members) => ({ from: fromIso(from), to: fromIso(to), members });
  const lists = [
    list("2020-01-01", "2020-06-30", "BBCA", "TLKM"),
    list("2020-07-01", "2020-12-31", "BBCA", "ASII"),
    list("2022-01-01", "2022-06-30", "BBCA"),
  ];
  const market = {
    ...simulatedMarket,
    reference: { ...reference, indices: new Map([["LQ45", { aliases: [], lists }]]) },
  };
  const { text } = await openChat({ market }).ask("/members BBCA TLKM ASII");
  expect(text.match(/^LQ45.*/gm)).toEqual([
    "LQ45: already in it in Jan 2020, where my record starts; still in it in Jun 2022, where my record stops. I have no record for Jan 2021 – Dec 2021.",
    "LQ45: already in it in Jan 2020, where my record starts; in it until Jun 2020.",
    "LQ45: joined in Jul 2020; still in it in Dec 2020, where my record stops.",
  ]);
});

describe.skipIf(!hasShared)("on real prices", () => {
  it("small lots are described as they are, and a button gives a portfolio that the capital can hold", async () => {
    const chat = openChat({ market: sharedMarket });
    const reply = await chat.ask("/optimal LQ45 2023-08..2026-07 capital=10jt");
    expect(reply.text).toMatch(/These lots are not the weights.*17\.5% stays in cash.*Sharpe of 0\.97/);
    const { allocation } = (await chat.press(buttonOf(reply, /^Best fit/))).result;
    expect(Object.values(allocation.lots)).not.toContain(0);
    expect(allocation.cash).toBeLessThan(500_000);
  });

  it("a portfolio that beat the model's mix is told so", async () => {
    const ask = async (holdings) =>
      (await openChat({ market: sharedMarket }).ask(`/portfolio ${holdings} 2020-2023`)).text;
    expect(await ask("ITMG:45% ADRO:10% BMRI:45%")).toMatch(
      /Sharpe 0\.89.*\nYours did better than the model's mix.*0\.87/,
    );
    expect(await ask("ITMG:5% ADRO:5% BMRI:90%")).toMatch(/\nThe model's mix of the same stocks/);
  });
});
