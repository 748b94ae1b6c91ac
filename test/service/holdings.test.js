import { describe, expect, it } from "vitest";
import { MOST_TRADES } from "../../src/common/trade.ts";
import { EMPTY_SOURCE } from "../../src/data/file-source.ts";
import { readLedger, withChange, writeLedger } from "../../src/service/stored/ledger.ts";
import { openChat } from "../support/chat.js";
import { handMadeHost } from "../support/holdings.js";

async function chatWith(...commands) {
  const chat = openChat({ host: handMadeHost() });
  for (const command of commands) expect((await chat.ask(command)).failure, command).toBeUndefined();
  return { ...chat, trades: () => readLedger(chat.store).trades };
}

const BOUGHT = "/bought BBCA 2lot @10000 2023-01-03 fees=0%";
const SOLD = "/sold BBCA 6lot @2400 2024-03-06 fees=0%";

describe("/holdings", () => {
  it("follows a dividend, a split and a sale", async () => {
    const chat = await chatWith(BOUGHT, SOLD);
    const { result, text } = await chat.ask("/holdings");
    expect(result).toMatchObject({
      date: "2024-03-08",
      positions: { BBCA: { shares: 400, averagePrice: 2000, price: 2400, value: 960_000 } },
      realised: 240_000,
      dividends: 40_000,
      gain: 440_000,
      warnings: [],
    });
    expect(result.timeWeighted).toBeCloseTo(1.02 * 1.2 - 1, 10);
    expect(result.sameInMarket).toBeCloseTo((1_960_000 / 6000) * 6666 - 1_440_000, 4);
    expect(text).toMatch(/Gain so far: Rp440,000.*a year.*flatters you.*an estimate before tax/s);
    expect((await chat.ask("/porto")).result).toEqual(result);
  });

  it("gives a year's end in the shares of the time, with costs, and no yearly rate for under a year", async () => {
    const { result, text } = await (await chatWith(BOUGHT)).ask("/holdings 2023");
    expect(result.positions.BBCA).toMatchObject({ shares: 200, price: 10_000, cost: 2_000_000 });
    expect(text).toMatch(/\+2\.0% in all.*tax return.*BBCA +2 +2,000,000/s);
  });

  it("keeps a stock without prices at its cost, and names it", async () => {
    const { result, text } = await (await chatWith("/bought BMRI 1lot @5000 2024-01-03 fees=0%")).ask("/holdings");
    expect([result.value, result.gain]).toEqual([500_000, 0]);
    expect(text).toMatch(/⚠ No prices for BMRI/);
  });

  it("leaves out the returns that need a date", async () => {
    const chat = await chatWith();
    await chat.press((await chat.ask("porto saya bbca 10 lot avg 2.000, tlkm 5 lot avg 4rb")).buttons[0]);
    expect((await chat.ask("/holdings")).result).toMatchObject({
      gain: 300_000,
      moneyWeighted: null,
      timeWeighted: null,
      sameInMarket: null,
    });
    expect((await chat.ask("/digest now")).result.change).toBeCloseTo(
      (2_400_000 + 1_900_000 + 50_000) / 4_200_000 - 1,
      2,
    );
  });

  it("is a universe, unless a list has the name, and a bare /risk takes its lots", async () => {
    const chat = openChat();
    for (const symbol of ["DM01", "DM02"]) await chat.ask(`/bought ${symbol} 3lot @1000 2024-01-03 sure`);
    expect(Object.keys((await chat.ask("/sharpe porto 2023")).result.stocks).sort()).toEqual(["DM01", "DM02"]);
    expect((await chat.ask("/risk")).result.command).toMatch(/^\/risk( DM0[12]:3lot){2}$/);
    await chat.ask("/save holdings DM05");
    expect(Object.keys((await chat.ask("/sharpe holdings 2023")).result.stocks)).toEqual(["DM05"]);
  });
});

describe("recording", () => {
  it.each([
    ["beli tlkm 10 lot di 3.800 kemarin", "2024-03-07", 1000, 3800],
    ["saya baru beli 500 lembar saham TLKM harga Rp3,8rb", "2024-03-08", 500, 3800],
    ["I bought 2 lots of telkom at 4,000 on 5 Feb", "2024-02-05", 200, 4000],
    ["bought 1 lot tlkm last friday", "2024-03-01", 100, 4000],
    ["beli tlkm 1 lot @4000 hari senin", "2024-03-04", 100, 4000],
    ["kemarin beli tlkm 1lot", "2024-03-07", 100, 3800],
  ])("confirms “%s” first, and records it once", async (sentence, date, shares, price) => {
    const chat = await chatWith();
    const { buttons } = await chat.ask(sentence);
    expect(chat.trades()).toEqual([]);
    await chat.press(buttons[0]);
    expect((await chat.press(buttons[0])).text).toMatch(/^Already recorded/);
    expect((await chat.ask("/trades")).result.trades).toEqual([
      { id: 1, symbol: "TLKM", date, shares, price, fee: 0.0015 },
    ]);
  });

  it.each([
    "beli tlkm 10 lot di 3800?",
    "mau beli tlkm 10 lot di 3800",
    "should I buy tlkm 10 lots at 3800",
    "jangan jual tlkm 1 lot",
    "/beli tlkm 10 lot?",
  ])("never offers to record “%s”", async (text) => {
    const chat = await chatWith();
    expect((await chat.ask(text)).buttons.filter(({ callback_data: data }) => /bought|sold/.test(data))).toEqual([]);
    expect(chat.trades()).toEqual([]);
  });

  it.each([
    ["/sold BBCA 3lot @11000 2024-01-03", /hold 2 lots of BBCA/],
    ["/sold BBCA 1lot @10000 2023-01-02", /hold 0 lots/],
    ["/bought TLKM 1lot @4 2024-01-03", /far from TLKM's close of 4,000/],
    ["/bought TLKM 1lot 2024-01-06", /closed on 6 Jan 2024.*2024-01-05/s],
    ["/bought TLKM 1lot @4000 2025-01-06", /has not come yet/],
    ["/bought TLKM 1lot @4000 2024-02-30", /cannot use “2024-02-30”/],
    ["/bought TLKM -1lot @4000", /give the stock/],
    ["/bought TLKM 0lot @4000", /cannot use “0lot”/],
    ["beli tlkm 1 lot di 4000 minggu lalu", /could not read “tlkm minggu lalu”/],
    ["/bought TLKM 10 4000", /lots or shares/],
    ["/bought ASII 1lot 2023-06-05", /no exact close/],
    ["/bought TLKN 1lot @4000", /not a ticker/],
  ])("does not record %s", async (command, why) => {
    const chat = await chatWith(BOUGHT);
    expect((await chat.ask(command)).text).toMatch(why);
    expect(chat.trades()).toHaveLength(1);
  });

  it("takes the unadjusted close for a missing price, and a doubted price once it is confirmed", async () => {
    const chat = await chatWith("/bought BBCA 1lot 2023-06-05");
    const { buttons } = await chat.ask("/bought TLKM 1lot @2000 2024-01-03");
    await chat.press(buttons.at(-1));
    expect(chat.trades().map(({ price }) => price)).toEqual([10_000, 2000]);
  });

  it("keeps a purchase while Yahoo is down", async () => {
    const prices = async (symbols) => new Map(symbols.map((symbol) => [symbol, "failed"]));
    const chat = openChat({ host: { ...handMadeHost(), source: () => ({ ...EMPTY_SOURCE, prices }) } });
    expect((await chat.ask(BOUGHT)).text).toMatch(/^Recorded.*no close to check/s);
  });

  it("deletes and undoes, but never to fewer than no shares", async () => {
    const chat = await chatWith(BOUGHT, SOLD);
    const before = chat.trades();
    expect((await chat.ask("/trades delete 1")).text).toMatch(/too few for a sale of 6 lots/);
    await chat.ask("/trades delete 2");
    await chat.ask("/undo");
    expect(chat.trades()).toEqual(before);
    for (const _ of before) await chat.ask("/undo");
    expect([chat.trades(), (await chat.ask("/undo")).failure]).toEqual([[], "input"]);
  });

  it("stops at its limit", async () => {
    const chat = await chatWith(BOUGHT);
    writeLedger(chat.store, withChange(readLedger(chat.store), Array(MOST_TRADES - 1).fill(chat.trades()[0])));
    expect((await chat.ask(BOUGHT)).text).toMatch(/at most 5,000 trades/);
    expect((await chat.ask("/holdings")).result.positions.BBCA.shares).toBe(5_000_000);
  });
});

it("/rebalance counts lots, and remembers its target", async () => {
  const chat = await chatWith(BOUGHT);
  const { result, text } = await chat.ask("/rebalance BBCA:50% TLKM:50%");
  expect(result.stocks).toMatchObject({ BBCA: { lots: -5 }, TLKM: { lots: 3 } });
  expect(text).toMatch(/BBCA +−5.*TLKM +\+3/s);
  expect((await chat.ask("/seimbangkan capital=1jt")).result.stocks).toMatchObject({
    BBCA: { lots: 0 },
    TLKM: { lots: 2 },
  });
});

it("/forget hands the trades over, and deletes only those that it asked about", async () => {
  const chat = await chatWith(BOUGHT);
  const first = await chat.ask("/forget");
  await chat.ask(SOLD);
  const second = await chat.press(first.buttons[0]);
  expect(chat.trades()).toHaveLength(2);
  expect(Buffer.from(chat.handed[1].bytes).toString()).toMatch(/2024-03-06,BBCA,sell,600,2400,0\r\n$/);
  await chat.press(second.buttons[0]);
  expect(chat.store.keys("").filter((key) => key !== "usage")).toEqual([]);
});
