import { describe, expect, it } from "vitest";
import { fromIso, monthOf, toIso } from "../../src/common/days.ts";
import { SECTORS } from "../../src/common/sectors.ts";
import { readBisRates } from "../../src/data/bis.ts";
import { extendRates, rateOn } from "../../src/data/reference/rates.ts";
import { knownTickers } from "../../src/data/reference/reference.ts";
import { codesOf, problemOf, reference, simulatedMarket, study } from "../support/study.js";

const members = async (text) => (await study(`/members ${text}`, simulatedMarket)).result;

describe("the tables", () => {
  it.each([...reference.indices])(
    "list %s in order, without overlaps, and at its size",
    (index, { lists, size, reviews }) => {
      // The review months are those of the history: the latest list that did not start off-cycle.
      expect(lists.slice(-2).some(({ from }) => reviews.includes((monthOf(from) % 12) + 1))).toBe(true);
      for (const [i, list] of lists.entries()) {
        const count = new Set(list.members.filter((symbol) => /^[A-Z]{4}$/.test(symbol))).size;
        const wasShort = index === "KOMPAS100" && toIso(list.from).startsWith("2017-01");
        expect(count).toBe(wasShort ? 99 : (size ?? list.members.length));
        expect(list.from).toBeGreaterThan(lists[i - 1]?.to ?? 0);
        expect(list.to).toBeGreaterThanOrEqual(list.from);
      }
    },
  );

  it("give every stock a known sector, and every company's name a known ticker", () => {
    expect(new Set([...reference.listings.values()].map(({ sector }) => sector))).toEqual(new Set(SECTORS));
    expect([...reference.companies.values()].filter((symbol) => !knownTickers(reference).has(symbol))).toEqual([]);
  });

  it("have the BI rate in order, up to the day that they claim", () => {
    const { days, knownTo } = reference.rates;
    expect([...days, knownTo]).toEqual([...days, knownTo].sort((a, b) => a - b));
    const on = (date) => rateOn(reference.rates, fromIso(date));
    expect([on("2005-07-04"), on("2023-10-18"), on("2023-10-19")]).toEqual([undefined, 0.0575, 0.06]);
  });
});

describe("an index's members", () => {
  it("follow members=", async () => {
    const found = await Promise.all(
      ["always", "any", "start", "end"].map((rule) => members(`LQ45 2020-2023 members=${rule}`)),
    );
    expect(found.map((one) => one.members.length)).toEqual([23, 64, 45, 45]);
    expect(found.map((one) => one.members.includes("GOTO"))).toEqual([false, true, false, true]);
  });

  it("say when the record has a hole, has ended, or has not begun", async () => {
    expect(codesOf((await members("MNC36 2024")).notes)).toContain("note-record-hole");
    expect(codesOf((await members("LQ45 2099")).warnings)).toEqual(["warn-review-overdue"]);
    expect(await members("KOMPAS100 2027-01")).toMatchObject({ warnings: [], notes: [{ code: "note-record-ended" }] });
    expect((await members("LQ45 2021-03")).notes).toEqual([]);
    const { code, offers } = await problemOf("/members LQ45 2010", simulatedMarket);
    expect(code).toBe("record-starts-later");
    expect((await study(offers[0], simulatedMarket)).result.members.length).toBeGreaterThan(30);
  });

  it("of a sector are those listed by the period's end", async () => {
    expect((await members("technology 2021")).members).not.toContain("GOTO");
    expect((await members("technology 2022")).members).toContain("GOTO");
  });
});

describe("rates from BIS", () => {
  it("are read past quoted commas and missing days", () => {
    const csv = 'TITLE,TIME_PERIOD,OBS_VALUE\n"Rate, daily",2027-01-05,4.5\n"Rate, daily",2027-01-04,NaN\n';
    expect(readBisRates(csv)).toEqual([[fromIso("2027-01-05"), 0.045]]);
  });

  it("continue the table, without undoing a decision that BIS shows late", () => {
    const known = { days: [0, 100], rates: [0.05, 0.04], knownTo: 100 };
    const observed = [
      [99, 0.09],
      [102, 0.05],
      [105, 0.04],
      [130, 0.03],
      [131, 0.03],
    ];
    expect(extendRates(known, observed)).toEqual({ days: [0, 100, 130], rates: [0.05, 0.04, 0.03], knownTo: 131 });
  });
});
