import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { fromIso, toIso } from "../../src/common/days.ts";
import { keepRows } from "../../src/data/series.ts";
import { readSchedule } from "../../src/service/stored/schedule.ts";
import { foreignClose, foreignRows } from "../support/abroad.js";
import { onlineChat } from "../support/online.js";
import { codesOf } from "../support/study.js";
import { buttonOf } from "../support/updates.js";
import { closeOn, rupiahPerDollar, simulatedSeries, startYahoo } from "../support/yahoo.js";

let yahoo;
let chat;
beforeAll(async () => {
  yahoo = await startYahoo();
});
afterAll(() => yahoo.close());
beforeEach(() => {
  Object.assign(yahoo, { changes: {}, seriesOf: simulatedSeries });
  chat = onlineChat(yahoo);
});

const resultOf = async (command) => (await chat.ask(command)).result;
const inRupiah = (symbol, date) => foreignClose(symbol, date) * rupiahPerDollar(date);
const endingIn2025 = (rows) => rows.filter(([day]) => day < fromIso("2026-01-01"));

function closeJakarta(from, to) {
  const index = simulatedSeries("^JKSE");
  const open = keepRows(index, (row) => toIso(index.days[row]) < from || toIso(index.days[row]) > to);
  yahoo.seriesOf = (symbol) => (symbol === "^JKSE" ? open : simulatedSeries(symbol));
}

describe("an amount with two meanings", () => {
  it.each(["AAPL:$1000 BBCA:16jt", "BBCA:Rp16jt AAPL:1000usd"])("is not added up in %s", async (holdings) => {
    const { text, buttons } = await chat.ask(`/portfolio ${holdings} 2023`);
    expect(text).toContain("Write them all in one currency");
    expect(buttons.filter(({ text }) => text.includes("%"))).toEqual([]);
  });

  it.each([
    [0, 2.345],
    [1, 2345],
  ])("is asked about in a count of shares, and answer %i gives %d", async (choice, shares) => {
    const asked = await chat.ask("/bought AAPL 2.345 2023-03-01; MSFT 2,000 2023-03-01");
    await chat.press(asked.buttons[choice]);
    expect((await resultOf("/holdings")).positions).toMatchObject({ AAPL: { shares }, MSFT: { shares: 2000 } });
    expect((await chat.ask("/portfolio AAPL:1,125shares 2023")).text).toContain("could mean 1.125 or 1125");
  });

  it.each(["1 usd", "$1", "2rb", "Rp5.000"])("is no percentage in a fee of %s", async (fee) => {
    expect((await chat.ask(`/bought AAPL 2 2023-03-01 fee ${fee}`)).text).toContain(
      `I cannot use “${fee.toLowerCase()}”`,
    );
  });

  it.each([
    ["BTC 0.01", "BTC", () => 0.01 * inRupiah("BTC-USD", "2023-03-01")],
    ["XAU 25 gram", "XAU", () => (25 / 31.1034768) * inRupiah("GC=F", "2023-03-01")],
    ["BBCA 7lot", "BBCA", () => 700 * closeOn("BBCA", "2023-03-01")],
  ])("is offered as the total that was paid for %s", async (size, symbol, worth) => {
    const total = Math.round(worth() / 7000) * 7000;
    await chat.press((await chat.ask(`/bought ${size} @${total} 2023-03-01 fee 0%`)).buttons[0]);
    expect((await resultOf("/holdings")).positions[symbol].cost).toBeCloseTo(total, 0);
  });

  it.each(["", "p", " pence"])("is in pence where that is near London's close, written with “%s”", async (unit) => {
    const pence = Math.round(foreignClose("SHEL.L", "2026-11-02"));
    await chat.ask(`/alert SHEL.L < ${pence}${unit}`);
    expect(readSchedule(chat.store).alerts).toMatchObject([{ level: expect.closeTo(pence / 100, 8), currency: "GBP" }]);
  });
});

describe("while Jakarta is closed", () => {
  it("a foreign trade still has its close, and its price is still checked", async () => {
    closeJakarta("2024-04-06", "2024-04-15");
    const close = foreignClose("AAPL", "2024-04-15");
    expect((await chat.ask(`/bought AAPL 1 @${Math.round(10 * close)} 2024-04-15`)).text).toContain("is far from");
    expect((await chat.ask("/bought AAPL 1 2024-04-15")).text).toContain(`at US$${close.toFixed(2)}`);
  });

  it("a foreign day stays one day", async () => {
    closeJakarta("2026-11-16", "2026-11-18");
    const { quotes } = (await onlineChat(yahoo, { now: () => Date.parse("2026-11-20T02:00Z") }).ask("/price AAPL BBCA"))
      .result;
    expect(quotes.AAPL.date).toBe("2026-11-19");
    expect(quotes.AAPL.change).toBeCloseTo(inRupiah("AAPL", "2026-11-19") / inRupiah("AAPL", "2026-11-18") - 1, 6);
  });
});

describe("prices that end early", () => {
  it("are no change of 0% in a digest", async () => {
    yahoo.changes.AAPL = endingIn2025;
    const { changes, change, warnings } = await resultOf("/digest now AAPL MSFT");
    expect(changes).toEqual([["MSFT", change]]);
    expect(codesOf(warnings)).toContain("warn-old-close");
  });

  it("keep their share of equal weights, and are named where a rule drops them", async () => {
    yahoo.changes.AAPL = endingIn2025;
    await chat.ask("/bought AAPL 9 2023-03-01; MSFT 9 2023-03-01; KO 9 2023-03-01");
    expect((await resultOf("/rebalance goal=equal")).stocks.AAPL.target).toBeCloseTo(1 / 3, 12);
    expect((await chat.ask("/rebalance goal=minrisk")).text).toContain("0% for AAPL only because");
  });
});

it.each(["currency=IDR 2023 AAPL MSFT", "AAPL matauang: rp MSFT 2023", "2023 currency=idr max=100% AAPL MSFT"])(
  "currency= may stand anywhere: %s",
  async (text) => {
    expect(await resultOf(`/optimal ${text}`)).toMatchObject({ currency: "IDR", period: { observations: 52 } });
  },
);

it("the buttons for other rules and for risk keep a study in rupiah", async () => {
  const { buttons, folded } = await chat.ask("/optimal AAPL MSFT KO 2020-2023 capital=100jt");
  for (const label of ["Other rules", "Risk"]) {
    const reply = await chat.press(buttonOf({ buttons, folded }, label));
    expect([reply.failure, reply.text]).toEqual([undefined, expect.stringContaining("In rupiah")]);
  }
  const mixed = await chat.ask("/optimal TLKM AAPL XAU -TLKM 2020-2023 currency=IDR goal=equal");
  expect((await chat.press(buttonOf(mixed, "Risk"))).result.currency).toBe("IDR");
});

it("the risk of weights stays in rupiah when Jakarta's only stock was left out", async () => {
  const tlkm = simulatedSeries("TLKM");
  const late = keepRows(tlkm, (row) => tlkm.days[row] > fromIso("2022-01-01"));
  yahoo.seriesOf = (symbol) => (symbol === "TLKM" ? late : simulatedSeries(symbol));
  const reply = await chat.ask("/optimal TLKM AAPL MSFT 2020-2023 goal=equal");
  expect([reply.result.currency, Object.keys(reply.result.weights)]).toEqual(["IDR", ["AAPL", "MSFT"]]);
  expect((await chat.press(buttonOf(reply, "Risk"))).result.currency).toBe("IDR");
});

it("offers the true covariances where IHSG hides that foreign stocks move together", async () => {
  yahoo.changes.MSFT = () => foreignRows("AAPL").map(([day, close], row) => [day, close * (1 + (row % 7) / 500)]);
  const reply = await chat.ask("/optimal AAPL MSFT 2020-2023 currency=IDR goal=minrisk");
  expect(codesOf(reply.result.warnings)).toContain("caution-index-abroad");
  expect(codesOf((await chat.press(buttonOf(reply, "With Markowitz"))).result.warnings)).not.toContain("caution-risk");
});

it("says that a sector cap cannot see foreign stocks, and offers a foreign capital in digits", async () => {
  expect((await chat.ask("/optimal AAPL MSFT KO 2020-2023 maxsector=40%")).text).toContain(
    "no sector for AAPL, MSFT, KO",
  );
  expect((await chat.ask("/optimal 1155.KL capital=RM20000")).buttons[0].text).toContain("capital=20000");
});

it("imports prices in rupiah as rupiah, and names what it leaves out", async () => {
  const [coin, share] = [inRupiah("BTC-USD", "2023-03-01"), inRupiah("AAPL", "2023-03-01")].map(Math.round);
  const dollars = foreignClose("MSFT", "2023-03-01").toFixed(2);
  const rows = [
    `BTC;0.001;Rp${coin.toLocaleString("id")};`,
    `AAPL;2;${share};`,
    `MSFT;1;${dollars};`,
    "solana;1;20;USD",
  ];
  const bytes = Buffer.from(
    ["Saham;Lembar;Harga;Mata uang;Jenis;Tanggal", ...rows.map((row) => `${row};beli;2023-03-01`)].join("\n"),
  );
  const own = onlineChat(yahoo, { caller: { attached: async () => ({ bytes }) } });
  const preview = await own.ask("/trades import");
  expect(preview.text).toMatch(/Left out.*solana/);
  await own.press(preview.buttons[0]);
  expect((await own.ask("/holdings")).result.positions).toMatchObject({
    BTC: { cost: expect.closeTo(coin / 1000, 3) },
    AAPL: { cost: 2 * share },
    MSFT: { cost: expect.closeTo(inRupiah("MSFT", "2023-03-01"), -3) },
  });
});

it("a converted index says what it is measured in", async () => {
  expect((await chat.ask("/sharpe SPX IHSG 2020-2023")).text).toContain("In rupiah at each day's exchange rate");
});

it("a backtest abroad does not claim to be after fees", async () => {
  const textOf = async (more) => (await chat.ask(`/models AAPL MSFT KO 2023-2024 ${more}`)).text;
  expect(await textOf("")).toContain("times, with no fees abroad.");
  expect(await textOf("fees=0.1%")).toContain("times, after fees.");
});

it("dollars in cash bring holdings no advice about currency=", async () => {
  await chat.ask("/bought USD 1000 2023-03-01; AAPL 1 2023-03-01");
  expect(codesOf((await resultOf("/holdings")).warnings)).not.toContain("warn-dollar-held");
});

it.each([
  ["kabari kalau bitcoin turun di bawah 900jt", { symbol: "BTC", kind: "below", level: 9e8, currency: "IDR" }],
  ["remind me when bbca goes above 9000!", { symbol: "BBCA", kind: "above", level: 9000 }],
])("“%s” offers an alert, and sets none by itself", async (sentence, alert) => {
  const { buttons } = await chat.ask(sentence);
  expect(readSchedule(chat.store)).toBeUndefined();
  await chat.press(buttons[0]);
  expect(readSchedule(chat.store).alerts).toMatchObject([alert]);
});

it.each([
  ["1 bitcoin berapa rupiah", ["BTC"]],
  ["/price XAUUSD usdidr", ["XAU", "USD"]],
])("“%s” gives prices", async (message, symbols) => {
  expect(Object.keys((await resultOf(message)).quotes)).toEqual(symbols);
});
