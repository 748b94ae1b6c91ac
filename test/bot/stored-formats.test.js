import { describe, expect, it } from "vitest";
import * as z from "zod/mini";
import { actionOf } from "../../src/bot/button-data.ts";
import { scheduledAt } from "../../src/bot/scheduled.ts";
import { scheduledQuota } from "../../src/bot/scheduled-quota.ts";
import { fromJsonBytes } from "../../src/common/bytes.ts";
import { toIso } from "../../src/common/days.ts";
import { versioned } from "../../src/common/documents.ts";
import { memoryStore } from "../../src/common/store.ts";
import { decodeCopy } from "../../src/data/cache/copy.ts";
import { PRICES, RATES, STATEMENTS } from "../../src/data/cache/feeds.ts";
import { SourceStatus } from "../../src/data/cache/source-status.ts";
import { readRenewals } from "../../src/data/reference/renewals.ts";
import { readUpkeep } from "../../src/data/reference/upkeep.ts";
import { listFiles, openFile } from "../../src/service/stored/files.ts";
import { readProfile } from "../../src/service/stored/profile.ts";
import { countCommand, latestReceived, NO_LIMITS } from "../../src/service/stored/usage.ts";
import { openChat } from "../support/chat.js";
import { handMadeHost } from "../support/holdings.js";
import { NOW } from "../support/study.js";
import stored from "./stored/version-1.json";
import holdings from "./stored/version-1-holdings.json";
import later from "./stored/version-1-later.json";
import second from "./stored/version-2.json";

// The sample is what a release wrote. It is never regenerated: if this fails, the code needs a migration.

function storeOf(rows) {
  const store = memoryStore();
  for (const [key, text] of Object.entries(rows)) store.put(key, Buffer.from(text, "base64"));
  return store;
}

const plain = ({ days, close, adjusted, frequency }) => [frequency, [...days].map(toIso), [...close], [...adjusted]];

describe("version 1", () => {
  it("of a chat's settings and lists opens whole", () => {
    expect(readProfile(storeOf(stored.chat))).toEqual({
      language: "id",
      period: "5y",
      fees: { buy: 0.001, sell: 0.002 },
      lists: [{ name: "banks", symbols: ["BBCA", "BBRI", "BMRI"] }],
    });
  });

  it("of its files opens whole", () => {
    const store = storeOf(stored.chat);
    const [prices, statements] = listFiles(store).map((entry) => openFile(store, entry));
    const closes = [2490.1, 2410, 2460];
    expect([prices.name, prices.symbols]).toEqual(["prices.csv", ["ADRO", "ITMG"]]);
    expect(plain(prices.series("ADRO"))).toEqual(["daily", ["2024-01-02", "2024-01-03", "2024-01-04"], closes, closes]);
    expect([...prices.series("ITMG").close]).toEqual([26500, 26000, 26325]);
    expect(statements.statements("ADRO")).toMatchObject([
      { fiscalYearEnd: "2023-12-31", currency: "USD", netIncome: 1500, totalAssets: 10000, shares: null },
    ]);
  });

  it("of its counts still counts", () => {
    const store = storeOf(stored.chat);
    const limits = { ...NO_LIMITS, commandsPerDay: 5 };
    expect(countCommand(store, limits, NOW, { updateId: 1 })).toBeUndefined();
    expect(countCommand(store, limits, NOW, { updateId: 1 }).problem.note.code).toBe("limit-day");
  });

  it("of a button still works, with the list as it was", async () => {
    const chat = openChat({ store: storeOf(stored.chat) });
    await chat.ask("/save banks TLKM");
    expect((await chat.press({ callback_data: stored.buttons.withList })).text).toMatch(/banks.*BBRI/s);
    expect((await chat.press({ callback_data: stored.buttons.plain })).text).toMatch(/JII.*2023.*ERB/s);
    expect([..."rwcsxlpui"].map((letter) => actionOf(`1:${letter}:/help`)).join(" ")).toBe(
      "run replace chart steps excel lots period sectors fill",
    );
  });

  it("of a backup is restored", async () => {
    const chat = openChat();
    expect((await chat.restore(Buffer.from(later.backup, "base64"))).text).toMatch(
      /banks: BBCA, BBRI.*prices.csv: ADRO, ITMG/s,
    );
    expect([...openFile(chat.store, listFiles(chat.store)[0]).series("ADRO").close]).toEqual([2490.1, 2410, 2460]);
    expect(readProfile(chat.store).period).toBe("5y");
  });

  it("of a record of trades, a waiting import and a schedule opens whole", async () => {
    const chat = openChat({ store: storeOf(holdings.chat), host: handMadeHost() });
    expect(chat.store.keys("").sort()).toEqual(["held", "import", "ledger", "schedule"]);
    expect((await chat.ask("/holdings")).result).toMatchObject({
      positions: { BBCA: { shares: 400 }, TLKM: { shares: 500 } },
      realised: 240_000,
    });
    expect((await chat.ask("/rebalance")).result.stocks.BBCA.target).toBe(0.6);
    expect((await chat.ask("/alert")).text).toMatch(/1. BBCA closes below 2,000\n2. A weight is 5.0% off/);
    expect((await chat.ask("/digest")).text).toMatch(/your holdings comes after the close every Friday/);
    expect(new Date(scheduledAt(chat.store)).toISOString()).toMatch(/^2024-03-11/);
    expect((await chat.ask("/undo")).text).toMatch(/Held: TLKM/);
    expect((await chat.press({ callback_data: holdings.add })).text).toMatch(/Trades added: 1/);
  });

  it("of the count of scheduled runs still counts", () => {
    const store = storeOf(holdings.gateway);
    expect([NOW, NOW + 86_400_000].map((time) => scheduledQuota(store, () => time)())).toEqual([false, true]);
  });

  it("of an open question takes its answer", async () => {
    expect((await openChat({ store: storeOf(later.chat) }).ask("50jt")).result.command).toBe(
      "/optimal JII 2023 capital=50jt",
    );
  });

  it("of an outage is remembered", () => {
    expect(new SourceStatus(storeOf(later.gateway), "yahoo").outage).toMatchObject({ since: NOW, status: 403 });
  });

  it("of the owner's lists opens whole", () => {
    expect(readRenewals(storeOf(later.gateway)).entered).toMatchObject([
      { index: "INFOBANK15", from: 20636, members: ["BBCA", "BBRI"] },
    ]);
  });

  it("of the indices in use opens whole", () => {
    expect(readUpkeep(storeOf(later.gateway))).toEqual({ asked: { MNC36: 20800 }, told: ["1 JII 2026-12-01 true"] });
  });

  it("of the cache opens whole", () => {
    const store = storeOf(stored.cache);
    const times = { fetchedAt: 1704400000000, checkedAt: 1704500000000 };
    const { value, ...rest } = decodeCopy(store.get("prices:BBCA"), PRICES);
    expect([rest, plain(value)]).toEqual([times, ["daily", ["2024-01-02", "2024-01-03"], [9425, 9350], [9000.5, NaN]]]);
    expect(decodeCopy(store.get("prices:ZZZZ"), PRICES)).toEqual({ ...times, value: null });
    expect(decodeCopy(store.get("statements:BBCA"), STATEMENTS).value).toMatchObject([{ netIncome: 48e12 }]);
    expect(decodeCopy(store.get("rates:BI"), RATES).value).toEqual({ days: [19649], rates: [0.06], knownTo: 19725 });
  });
});

it("version 2 of the counts opens whole", () => {
  expect(latestReceived(storeOf(second.chat), NOW)).toMatchObject({ commands: 1, updates: [7], messages: [[3, 4, 5]] });
});

it("a profile from a later version is never overwritten", async () => {
  const store = memoryStore();
  const later = Buffer.from(JSON.stringify({ version: 99, value: {} }));
  store.put("profile", later);
  for (const command of ["/save banks BBCA", "/forget"])
    expect((await openChat({ store }).ask(command)).text).toMatch(/later release/);
  expect(store.get("profile")).toBe(later);
});

it("a format's next version takes one migration, and opens every earlier version", () => {
  const store = memoryStore();
  const toList = (text) => text.split(" ");
  versioned(z.string()).write(store, "first", "BBCA TLKM");
  versioned(z.array(z.string()), [toList]).write(store, "second", ["ASII"]);
  const third = versioned(z.object({ symbols: z.array(z.string()) }), [toList, (symbols) => ({ symbols })]);
  expect([third.read(store, "first"), third.read(store, "second")]).toEqual([
    { symbols: ["BBCA", "TLKM"] },
    { symbols: ["ASII"] },
  ]);
  third.write(store, "third", { symbols: [] });
  expect(fromJsonBytes(store.get("third")).version).toBe(3);
});
