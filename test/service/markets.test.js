import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { fromIso, toIso } from "../../src/common/days.ts";
import { memoryStore } from "../../src/common/store.ts";
import { formatRequest } from "../../src/request/format.ts";
import { Chat } from "../../src/service/chat.ts";
import { requestsStartedBy } from "../../src/service/completions.ts";
import { pricesFor } from "../../src/service/holdings/own-record.ts";
import { readSchedule } from "../../src/service/stored/schedule.ts";
import { checkAlert } from "../../src/studies/holdings/alerts.ts";
import { readBook } from "../report/workbook-support.js";
import { foreignClose, foreignRows } from "../support/abroad.js";
import { onlineChat, onlineHost } from "../support/online.js";
import { codesOf } from "../support/study.js";
import { buttonOf } from "../support/updates.js";
import { closeOn, rupiahPerDollar, simulatedSeries, simulatedStatements, startYahoo } from "../support/yahoo.js";

let yahoo;
let chat;
beforeAll(async () => {
  yahoo = await startYahoo();
});
afterAll(() => yahoo.close());
beforeEach(() => {
  Object.assign(yahoo, {
    requests: [],
    changes: {},
    events: {},
    fault: undefined,
    seriesOf: simulatedSeries,
    statementsOf: simulatedStatements,
  });
  chat = onlineChat(yahoo);
});

const asked = () => yahoo.requests.flatMap(({ symbol }) => symbol ?? []);
const resultOf = async (command) => (await chat.ask(command)).result;
/** Multiplies the closes from one date to another. */
const scaled = (from, to, factor) => (rows) =>
  rows.map(([day, close]) => [day, day >= fromIso(from) && day <= fromIso(to) ? close * factor : close]);

describe("the home market", () => {
  it.each([
    ["AAPL MSFT", "USD", "SPX"],
    ["aapl XAU btc", "USD", "SPX"],
    ["1155.KL", "MYR", "KLCI"],
    ["7203.T", "JPY", "N225"],
    ["SHEL.L", "GBP", "FTSE"],
    ["SPX", "USD", "SPX"],
    ["XAU BTC", "IDR", "IHSG"],
    ["AAPL USD", "IDR", "IHSG"],
    ["AAPL 1155.KL", "IDR", "IHSG"],
    ["SHOP.TO", "IDR", "IHSG"],
    ["AAPL dalam rupiah", "IDR", "IHSG"],
    ["AAPL market=IHSG", "IDR", "IHSG"],
    ["BBCA market=sp500", "IDR", "SPX"],
    ["BBCA currency=USD", "USD", "SPX"],
    ["AAPL MSFT ZZZZ", "USD", "SPX"],
  ])("of %s is in %s against %s", async (stocks, currency, marketName) => {
    const { result, text } = await chat.ask(`/sharpe ${stocks} 2020-2023`);
    expect(result).toMatchObject({ currency, marketName });
    expect(text).toMatch(
      new RegExp(`In (${currency}|${currency === "IDR" ? "rupiah" : "US dollars"}).*, against ${marketName}`),
    );
  });

  it("has its own calendar and rate", async () => {
    const { period, stocks, riskFree } = await resultOf("/sharpe AAPL 2023-07 daily");
    const days = foreignRows("^IRX").filter(([day]) => toIso(day).startsWith("2023-07"));
    expect(period).toMatchObject({ base: "2023-06-30", observations: 20 });
    expect(riskFree).toBeCloseTo(days.reduce((sum, [, percent]) => sum + percent, 0) / 20 / 100 / 252, 12);
    expect(stocks.AAPL.totalReturn).toBeCloseTo(
      foreignClose("AAPL", "2023-07-31") / foreignClose("AAPL", "2023-06-30") - 1,
      12,
    );
  });

  it("takes rates of zero and less, and passes over a bill's bad tick", async () => {
    yahoo.changes["^IRX"] = (rows) =>
      rows.map(([day]) => [day, day === fromIso("2021-06-30") ? 9 : day < fromIso("2022-01-01") ? -0.03 : 0]);
    expect((await resultOf("/sharpe AAPL 2020-2023")).riskFree * 12).toBeCloseTo(-0.00015, 12);
    expect((await resultOf("/sharpe 7203.T 2020-2023")).riskFree * 12).toBeCloseTo(-0.001, 12);
  });

  it("warns of a long hole in the bill's yields, where a sample date falls in it", async () => {
    yahoo.changes["^IRX"] = (rows) => rows.filter(([day]) => !toIso(day).startsWith("2022"));
    expect((await chat.ask("/sharpe AAPL 2020-2023")).text).toContain("missing between 31 Dec 2021 and 2 Jan 2023");
    expect(codesOf((await resultOf("/sharpe AAPL 2023")).warnings)).not.toContain("warn-rates-hole");
  });

  it("asks for rf= when it has no rate, and asks BIS only once", async () => {
    yahoo.changes["^IRX"] = () => [];
    const reply = await chat.ask("/sharpe AAPL 2023");
    expect(reply.text).toContain("no risk-free rate for USD");
    expect((await chat.press(reply.buttons[1])).result.riskFree).toBeCloseTo(0.03 / 52, 12);
    for (const year of [2021, 2022, "ytd"]) await chat.ask(`/sharpe 1155.KL ${year}`);
    expect(yahoo.requests.filter(({ kind }) => kind === "rates")).toHaveLength(1);
  });

  it("costs an Indonesian request no fetch", async () => {
    const { result } = await chat.ask("/optimal BBCA TLKM 2020-2023 capital=10jt");
    expect(asked().sort()).toEqual(["BBCA", "TLKM", "^JKSE"]);
    expect([result.foreign, result.command]).toEqual([undefined, "/optimal BBCA TLKM 2020-2023 capital=10jt"]);
  });
});

describe("a mixed set", () => {
  it.each([
    ["AAPL", (date) => foreignClose("AAPL", date)],
    ["1155.KL", (date) => foreignClose("1155.KL", date) / foreignClose("MYR=X", date)],
    ["SHEL.L", (date) => (foreignClose("SHEL.L", date) / 100) * foreignClose("GBPUSD=X", date)],
  ])("has %s at its last close times the last rates", async (symbol, inDollars) => {
    const { period, stocks } = await resultOf(`/sharpe BBCA ${symbol} 2020-2023`);
    const [first, last] = [period.base, period.end].map((date) => inDollars(date) * rupiahPerDollar(date));
    expect(stocks[symbol].totalReturn).toBeCloseTo(last / first - 1, 6);
    const { date, close } = (await resultOf(`/price BBCA ${symbol}`)).quotes[symbol];
    expect(close / (inDollars(date) * rupiahPerDollar(date))).toBeCloseTo(1, 6);
  });

  it("is weekly unless daily is insisted on, which is warned of", async () => {
    expect((await resultOf("/sharpe BBCA AAPL 2023-01..2023-06")).period.frequency).toBe("weekly");
    expect(codesOf((await resultOf("/sharpe BBCA AAPL 2023 daily")).warnings)).toContain("warn-mixed-daily");
    expect((await resultOf("/sharpe MSFT AAPL 2023-01..2023-06")).period.frequency).toBe("daily");
  });

  it.each(["backtest", "models", "screen", "regime", "risk", "treynor"])(
    "works in /%s, whose charts and workbook name the currency",
    async (command) => {
      const reply = await chat.ask(
        `/${command} BBCA TLKM AAPL MSFT HOOD XAU 2020-2023${command === "screen" ? " normal=off" : ""}`,
      );
      expect(reply.html).toContain("HOOD: &lt;b&gt;Hood &amp; Co");
      const [charts, workbook] = await Promise.all(
        ["Chart", "Excel"].map((label) => chat.press(buttonOf(reply, label))),
      );
      for (const { svg } of charts.attachments) expect(svg).toMatch(/In rupiah.*HOOD: &[^;]+;b&[^;]+;Hood/s);
      expect(JSON.stringify(readBook(workbook.attachments[0].bytes).Summary)).toMatch(/In rupiah.*against IHSG/);
    },
  );

  it("has lots of each exchange, fractions of gold, and fees in Jakarta alone", async () => {
    const { allocation, warnings } = await resultOf("/optimal BBCA KO 1155.KL XAU 2020-2023 goal=equal capital=100jt");
    const { lots, prices, values, fees, cash, invested } = allocation;
    const sizes = Object.keys(lots).map((symbol) => [
      symbol,
      Math.round(values[symbol] / prices[symbol] / lots[symbol]),
    ]);
    expect(Object.fromEntries(sizes)).toEqual({ BBCA: 100, KO: 1, "1155.KL": 100, XAU: 1 });
    expect(Object.keys(lots).filter((symbol) => !Number.isInteger(lots[symbol]))).toEqual(["XAU"]);
    expect(values.XAU / 25e6).toBeCloseTo(1, 3);
    expect(fees).toBeCloseTo(values.BBCA * 0.0015, 6);
    expect([cash >= 0, Math.round(cash + fees + invested)]).toEqual([true, 1e8]);
    expect(codesOf(warnings)).not.toContain("warn-thin");
  });

  it("pays fees in a backtest only where they are known or typed", async () => {
    const totalOf = async (more) =>
      (await resultOf(`/backtest AAPL MSFT KO 2021-2023 ${more}`)).equalWeight.totalReturn;
    await chat.ask("/settings fees=1%");
    expect(await totalOf("")).toBe(await totalOf("fees=0%"));
    expect(await totalOf("fees=1%")).toBeLessThan(await totalOf(""));
  });

  it.each([
    ["modal 100jt", "IDR", 1e8],
    ["capital=Rp5.000.000", "IDR", 5e6],
    ["modal 900rb", "IDR", 9e5],
    ["capital=2000000", "USD", 2e6],
    ["$1,000,000", "USD", 1e6],
  ])("reads %s on American stocks as %s, and so do its buttons", async (typed, currency, capital) => {
    const reply = await chat.ask(`/optimal NVDA XAU 2020-2023 goal=equal ${typed}`);
    for (const { result } of [reply, await chat.ask(reply.result.command)])
      expect(result).toMatchObject({ currency, allocation: { capital } });
  });
});

describe("symbols", () => {
  it("are tried in Jakarta first, and a new listing there wins", async () => {
    expect((await resultOf("/sharpe HOOD 2023")).foreign).toEqual({ HOOD: { name: "<b>Hood & Co", currency: "USD" } });
    expect(asked().slice(0, 2)).toEqual(["HOOD", "US:HOOD"]);
    yahoo.seriesOf = (symbol) => simulatedSeries(symbol === "HOOD" ? "BBCA" : symbol);
    const { result } = await onlineChat(yahoo).ask("/sharpe HOOD 2023");
    expect([result.currency, result.foreign]).toEqual(["IDR", undefined]);
  });

  it("that are listed are Jakarta's, and the other reading is offered", async () => {
    const reply = await chat.ask("/sharpe META 2023");
    expect([reply.result.currency, asked().includes("US:META")]).toEqual(["IDR", false]);
    for (const { result } of [
      await chat.press(buttonOf(reply, "US:META for META")),
      await chat.ask("/sharpe nasdaq:meta 2023"),
    ])
      expect(result.foreign["US:META"].name).toBe("Meta Platforms, Inc.");
    expect((await chat.ask("harga emas")).buttons.map(({ text }) => text)).toEqual(["/price XAU", "/price EMAS"]);
  });

  it("never turn foreign by a slip without a word", async () => {
    const reply = await chat.ask("/sharpe BBRI BBCX 2023");
    expect(reply.text).toContain(
      "BBCX is not listed in Jakarta, so this is the American Some Canada Fund. Did you mean BBCA?",
    );
    expect((await chat.press(buttonOf(reply, "BBCA for BBCX"))).result.foreign).toBeUndefined();
  });

  it.each([
    "/sharpe BBRI BBCX.JK 2023",
    "gimana kinerja BBRI dan BBCX tahun 2023",
    "is TXN or BBRI better",
    "is it all a spy thing for bbri",
  ])("are not looked for abroad in “%s”", async (text) => {
    await chat.ask(text);
    expect(asked().filter((symbol) => symbol.startsWith("US:"))).toEqual([]);
  });

  it("in a list are settled when it is saved", async () => {
    await chat.ask("/save btc HOOD TXN AAPL BBRI");
    expect(Object.keys((await resultOf("/sharpe btc 2023")).stocks)).toEqual(
      expect.arrayContaining(["US:HOOD", "US:TXN", "AAPL", "BBRI"]),
    );
  });

  it("of a file stay the file's", async () => {
    const table = [
      "Date,BTC",
      ...foreignRows("KO")
        .slice(1000, 2100)
        .map(([day, close]) => `${toIso(day)},${close}`),
    ].join("\n");
    const { result } = await chat.upload("mine.csv", table, "/sharpe BTC 2021-2023");
    expect([result.files, result.foreign, asked()]).toEqual([{ BTC: "mine.csv" }, undefined, ["^JKSE"]]);
  });

  it.each([
    ["/sharpe XAU GC=F", "are the same thing"],
    ["/optimal SPX AAPL", "SPX is an index"],
    ["/optimal AAPL KO capital=Rp5jt currency=USD", "Use one currency for both"],
    ["/optimal DEMO currency=USD", "DEMO"],
  ])("are refused in %s", async (command, words) => {
    expect(await chat.ask(command)).toMatchObject({ failure: "input", text: expect.stringContaining(words) });
  });
});

describe("bad data", () => {
  const meanOf = async (command, symbol) => (await onlineChat(yahoo).ask(command)).result.stocks[symbol].mean;

  it.each([
    ["a stretch in pounds", "SHEL.L", scaled("2022-03-01", "2022-09-30", 0.01), "note-unit-mended"],
    ["the latest rows in pounds", "SHEL.L", scaled("2023-06-01", "2030-01-01", 0.01), "note-unit-mended"],
    ["a split that was not applied", "AAPL", scaled("2000-01-01", "2022-06-05", 1.5), "note-split-applied"],
  ])("is mended: %s", async (_, symbol, change, code) => {
    const command = `/sharpe ${symbol} 2020-2023 rf=1%`;
    const sound = await meanOf(command, symbol);
    yahoo.changes[symbol] = change;
    yahoo.events.AAPL = { splits: [["2022-06-06", 1.5]] };
    const { stocks, notes } = await resultOf(command);
    expect(stocks[symbol].mean).toBeCloseTo(sound, 10);
    expect(codesOf(notes)).toContain(code);
  });

  it("is not seen in a large move where no limit forbids it", async () => {
    yahoo.changes.AAPL = scaled("2022-06-06", "2030-01-01", 1.45);
    expect((await resultOf("/sharpe BBCA AAPL 2020-2023")).warnings).toEqual([]);
  });

  it.each([
    ["a wrong close", scaled("2022-06-29", "2022-06-30", 0.1), "note-bad-ticks"],
    ["a leap", scaled("2022-06-30", "2030-01-01", 1.3), "warn-rate-move"],
    ["a hole", (rows) => rows.filter(([day]) => !/^2022-0[678]/.test(toIso(day))), "warn-rate-holes"],
    ["an early end", (rows) => rows.filter(([day]) => day < fromIso("2023-06-01")), "warn-rate-holes"],
    ["a late start", (rows) => rows.filter(([day]) => day > fromIso("2021-06-01")), "left-out-late-listing"],
  ])("in an exchange rate is told: %s", async (_, change, code) => {
    yahoo.changes["MYR=X"] = change;
    const { warnings, notes } = await resultOf("/sharpe BBCA 1155.KL 2020-2023");
    expect(codesOf([...warnings, ...notes])).toContain(code);
  });

  it("stops the study when there is no exchange rate", async () => {
    yahoo.changes["MYR=X"] = () => [];
    expect((await chat.ask("/sharpe BBCA 1155.KL")).text).toContain("no exchange rate for MYR");
  });
});

describe("holdings", () => {
  it("are valued in rupiah at each day's rate, with their dividends", async () => {
    yahoo.events.AAPL = { dividends: [["2023-08-11", 0.5]] };
    const price = foreignClose("AAPL", "2023-03-01");
    await chat.ask(`/bought AAPL 2.5 @$${price.toFixed(2)} 2023-03-01`);
    const { date, positions, dividends } = await resultOf("/holdings 2024");
    expect(positions.AAPL.cost).toBeCloseTo(2.5 * price.toFixed(2) * rupiahPerDollar("2023-03-01"), 0);
    expect(positions.AAPL.value).toBeCloseTo(2.5 * foreignClose("AAPL", date) * rupiahPerDollar(date), 0);
    expect(dividends).toBeCloseTo(2.5 * 0.5 * rupiahPerDollar("2023-08-11"), 1);
  });

  it("keep a price in rupiah as it was paid, take grams, and come back from their export", async () => {
    const inRupiah = (symbol, per = 1) =>
      Math.round((foreignClose(symbol, "2023-03-04") * rupiahPerDollar("2023-03-04")) / per / 1000) * 1000;
    const [coin, gram] = [inRupiah("BTC-USD"), inRupiah("GC=F", 31.1034768)];
    await chat.ask(`/bought 0.00012345 BTC @${coin} 2023-03-04`);
    await chat.press(buttonOf(await chat.ask(`beli emas 10 gram di ${gram} 2023-03-04`), "Yes, record"));
    await chat.ask("/bought 1155.KL 2lot 2023-03-01; SHEL.L 7 shares 2023-03-01");
    const { positions } = await resultOf("/holdings");
    expect([positions.BTC.shares, positions["1155.KL"].shares]).toEqual([0.00012345, 200]);
    expect(positions.BTC.cost).toBeCloseTo(0.00012345 * coin, 6);
    expect(positions.XAU.cost).toBeCloseTo(10 * gram, 0);

    const { bytes } = (await chat.ask("/trades export")).attachments[0];
    const other = onlineChat(yahoo, { caller: { attached: async () => ({ bytes }) } });
    await other.press(buttonOf(await other.ask("/trades import"), "Yes, record"));
    expect((await other.ask("/holdings")).result.positions).toEqual(positions);
    await chat.ask("/sold BTC all 2024-01-02");
    expect((await resultOf("/holdings")).positions.BTC).toBeUndefined();
  });

  it("show a symbol that turned out to be American before recording it", async () => {
    const reply = await chat.ask("/bought BBCX 100 shares 2023-03-01");
    expect([reply.text, (await chat.ask("/holdings")).failure]).toEqual([
      expect.stringContaining("US:BBCX: Some Canada Fund"),
      "input",
    ]);
    await chat.press(buttonOf(reply, "Yes, record"));
    expect((await resultOf("/holdings")).positions["US:BBCX"].shares).toBe(100);
    expect((await chat.ask("/bought BBCX 1lot @9000")).text).toContain("not a ticker that I know");
  });

  it("move towards a target in shares and fractions, within the money", async () => {
    await chat.ask(`/bought BBCA 500lot @${closeOn("BBCA", "2023-03-01")} 2023-03-01`);
    const { stocks, cash } = await resultOf("/rebalance BBCA:50% TXN:25% BTC:25%");
    expect([Number.isInteger(stocks["US:TXN"].lots), Number.isInteger(stocks.BTC.lots), cash >= 0]).toEqual([
      true,
      false,
      true,
    ]);
    expect(Math.abs(stocks.BTC.after - 0.25)).toBeLessThan(0.05);
  });

  it("leave no fraction of a share that the target has no place for", async () => {
    await chat.ask("/bought AAPL 2.5 2023-03-01");
    expect((await resultOf("/rebalance BTC:100%")).stocks.AAPL).toMatchObject({ lots: -2.5, after: 0 });
  });

  it("have a daily digest that shows the close that New York last had", async () => {
    const [before, last] = ["2026-11-17", "2026-11-18"].map(
      (date) => foreignClose("AAPL", date) * rupiahPerDollar(date),
    );
    const thursday = await onlineChat(yahoo, { now: () => Date.parse("2026-11-19T10:00Z") }).ask(
      "/digest daily now AAPL",
    );
    expect(thursday.result.changes[0][1]).toBeCloseTo(last / before - 1, 6);
    expect(thursday.result.to).toBe("2026-11-19");
  });
});

it("an alert on a coin goes by its own closes, weekends included, and in its own currency", async () => {
  const level = foreignClose("BTC-USD", "2026-11-12") * 1.3;
  yahoo.changes["BTC-USD"] = scaled("2026-11-14", "2026-11-14", 1.6);
  const store = memoryStore();
  const at = (time) => ({ store, now: () => Date.parse(time) });
  await onlineChat(yahoo, at("2026-11-13T03:00Z")).ask(`/alert BTC > ${Math.round(level)}`);
  const { alerts } = readSchedule(store);
  const noteOn = async (date) => {
    const own = new Chat(onlineHost(yahoo, at(`${date}T10:00Z`).now), store, {});
    return checkAlert(alerts[0], await pricesFor(own, ["BTC"]), fromIso(date), { trades: [] });
  };
  expect(await noteOn("2026-11-13")).toBeUndefined();
  expect((await noteOn("2026-11-16")).values).toMatchObject({
    date: { date: "2026-11-14" },
    level: { currency: "USD" },
  });
});

it.each([
  ["aap", "/sharpe AAPL"],
  ["bitcoin", "/sharpe BTC"],
  ["1155.kl 2023", "/sharpe 1155.KL 2023"],
  ["TXN", "/sharpe TXN"],
  ["HOOD AAPL", "/sharpe HOOD AAPL"],
])("inline, “%s” offers %s", (typed, command) => {
  const requests = requestsStartedBy(typed, new Chat(onlineHost(yahoo), memoryStore(), { isInline: true }));
  expect(requests.map(formatRequest)).toContain(command);
});

it("reads a level for gold by the gram or the ounce, in either currency, and refuses one that is neither", async () => {
  const ounce = foreignClose("GC=F", "2026-12-18");
  const gram = Math.round((ounce * rupiahPerDollar("2026-12-18") * 1.1) / 31.1034768);
  await chat.ask(`/alert XAU > ${gram}`);
  await chat.ask(`/alert XAU ${Math.round(ounce * 0.9)}`);
  expect(readSchedule(chat.store).alerts).toMatchObject([
    { kind: "above", currency: "IDR", level: gram * 31.1034768 },
    { kind: "below", currency: "USD", level: Math.round(ounce * 0.9) },
  ]);
  expect((await chat.ask("/alert AAPL > 2")).text).toContain("No alert was set");
  expect((await chat.ask("/alert emas > 2jt")).buttons.map(({ text }) => text)).toEqual([
    "/alert XAU > 2jt",
    "/alert EMAS > 2jt",
  ]);
});

it.each([
  ["/bought XAU 10 @1.200.000", "/bought XAU 10gram @Rp1.200.000"],
  ["/bought BTC 5jt", "/bought BTC 0.01 @"],
  ["/bought META 5 @480", "/bought US:META 2lembar"],
])("answers %s with an example that suits it", async (command, example) => {
  expect(await chat.ask(command)).toMatchObject({ failure: "input", text: expect.stringContaining(example) });
});

it("takes a currency that is written after the price", async () => {
  const price = Math.round(foreignClose("AAPL", "2024-01-05"));
  expect((await chat.ask(`saya beli 2 lembar AAPL di harga ${price} dolar tanggal 5 jan 2024`)).text).toContain(
    `2 shares at US$${price} on 5 Jan 2024`,
  );
});

it("says what the lots count, and doubts a capital that looks like rupiah", async () => {
  const reply = await chat.ask("/optimal AAPL TXN XAU 2020-2023 goal=equal capital=5000000");
  expect(reply.text).toMatch(
    /“Lots” counts AAPL, TXN in single shares; XAU in troy ounces.*US\$5,000,000, and not rupiah/s,
  );
  expect(codesOf((await resultOf("/sharpe AAPL USD 2023")).warnings)).toContain("warn-dollar-held");
});

it("sets an alert in a currency that has no exchange rate", async () => {
  yahoo.changes["MYR=X"] = () => [];
  expect((await chat.ask("/alert 1155.KL < 8.5")).text).toContain("1155.KL closes below MYR8.50");
  expect((await chat.ask("/alert 1155.KL < Rp30000")).text).toContain("no exchange rate for MYR");
});

it("ranks American firms by their statements, with no rate for the dollar", async () => {
  const twins = { "US:AAPL": "TLKM", "US:MSFT": "ASII", "US:KO": "UNVR" };
  yahoo.statementsOf = (name) =>
    twins[name] ? simulatedStatements(twins[name]).map((one) => ({ ...one, currency: "USD" })) : [];
  const { result, text } = await chat.ask("/fundamental AAPL MSFT KO 2025");
  expect(Object.keys(Object.values(result.eva.high.rebalances)[0].weights)).toHaveLength(1);
  expect(text).toContain("equity costs the 13-week US bill rate");
  expect(asked().filter((symbol) => symbol.endsWith("=X"))).toEqual([]);
});

it("fits a backtest on a foreign index as the optimum of the same window is fitted", async () => {
  const stocks = "BBCA TLKM AAPL MSFT market=SPX rf=0%";
  const [first] = Object.values((await resultOf(`/backtest ${stocks} 2023-2024`)).rebalances);
  const { weights } = await resultOf(`/optimal ${stocks} 2020-2022`);
  expect(Object.keys(weights).length).toBeGreaterThan(1);
  expect(first.weights).toEqual(weights);
});
