import { describe, expect, it } from "vitest";
import { fromIso, toIso } from "../../src/common/days.ts";
import { pricesOn } from "../../src/data/prices.ts";
import { calendarOf } from "../../src/sample/calendar.ts";
import { dropBadTicks } from "../../src/sample/checks/bad-ticks.ts";
import { checkedAsOf } from "../../src/sample/checks/check-series.ts";
import { exclusionOf } from "../../src/sample/exclusion.ts";
import { altered, weekdaySeries } from "../support/series.js";

const rising = (count, from = 100) => Array.from({ length: count }, (_, i) => from + i);
const MONDAY = "2024-01-01";

describe("sample dates", () => {
  const index = weekdaySeries(MONDAY, rising(130));
  const samples = (frequency, keep) =>
    Array.from(calendarOf(altered(index, (price, date) => (keep(date) ? price : undefined))).samples(frequency), toIso);

  it("are the last trading day of each week and month", () => {
    const open = (date) => date <= "2024-04-01" && !["2024-01-12", "2024-03-29"].includes(date);
    expect(samples("monthly", open)).toEqual(["2024-01-31", "2024-02-29", "2024-03-28"]);
    expect(samples("weekly", open).slice(0, 3)).toEqual(["2024-01-05", "2024-01-11", "2024-01-19"]);
  });

  it("include the last month only when none of its weekdays remains", () => {
    expect(samples("monthly", (date) => date <= "2024-03-29").at(-1)).toBe("2024-03-29");
    expect(samples("monthly", (date) => date <= "2024-03-28").at(-1)).toBe("2024-02-29");
  });

  it("start from a base before the period", () => {
    const days = calendarOf(index).window({ from: fromIso("2024-03-01"), to: fromIso("2024-05-15") }, "monthly", 0);
    expect(Array.from(days, toIso)).toEqual(["2024-02-29", "2024-03-29", "2024-04-30"]);
  });
});

it("a price is the last valid one on or before the date, and is never filled backwards", () => {
  const series = weekdaySeries("2024-01-02", [10, null, 0, 13]);
  expect([...pricesOn(series, "close", rising(6, fromIso(MONDAY)))]).toEqual([Number.NaN, 10, 10, 10, 13, 13]);
});

describe("bad ticks", () => {
  it.each([
    ["a spike that comes back", [100, 1000, 101], [100, 101]],
    ["a run of five that comes back", [100, 9, 9, 9, 9, 9, 124], [100, 124]],
    ["a run of six, which is kept", [100, 9, 9, 9, 9, 9, 9, 100], [100, 9, 9, 9, 9, 9, 9, 100]],
    ["exactly double, which is kept", [100, 200, 100], [100, 200, 100]],
    ["a return to over 25% away, which is kept", [100, 201, 126], [100, 201, 126]],
  ])("%s", (_, closes, kept) => expect([...dropBadTicks(weekdaySeries(MONDAY, closes)).series.close]).toEqual(kept));

  it("are not known until the price has come back", () => {
    const series = weekdaySeries(MONDAY, [100, 1000, 101]);
    const asOf = (date) => [...checkedAsOf("BBCA", series, calendarOf(series), fromIso(date)).series.close];
    expect(asOf("2024-01-02")).toEqual([100, 1000]);
    expect(asOf("2024-01-03")).toEqual([100, 101]);
  });
});

describe("a stock is left out by the first rule that fits", () => {
  const calendar = calendarOf(weekdaySeries(MONDAY, rising(100)));
  const frozenFor = (changes) => [...rising(20), ...Array(changes).fill(119), ...rising(80 - changes, 120)];

  it.each([
    ["no valid price", MONDAY, [null, 0], "no-data"],
    ["a first price after the base, and a jump", "2024-01-02", [10, ...rising(98)], "late-listing"],
    ["60 changes of zero", MONDAY, frozenFor(60), "not-trading"],
    ["59 changes of zero", MONDAY, frozenFor(59), undefined],
    ["prices that stop", MONDAY, rising(30), "not-trading"],
    ["a lasting fall by more than half", MONDAY, [...rising(50, 1000), ...rising(50, 524)], "price-jump"],
    ["a lasting fall by just under half", MONDAY, [...rising(50, 1000), ...rising(50, 525)], undefined],
  ])("%s", (_, first, closes, reason) => {
    const { from, to } = calendar.range;
    expect(exclusionOf(weekdaySeries(first, closes), "close", calendar, from, to)).toBe(reason);
  });
});
