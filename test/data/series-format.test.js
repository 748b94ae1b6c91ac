import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HOME } from "../../src/common/exchanges.ts";
import { memoryStore } from "../../src/common/store.ts";
import { cachedSource } from "../../src/data/cache/cached-source.ts";
import { Gateway } from "../../src/data/cache/gateway.ts";
import { MemoryCache } from "../../src/data/cache/memory.ts";
import { toSeries } from "../../src/data/series.ts";
import { decodeSeries, encodeSeries } from "../../src/data/series-format.ts";
import first from "../bot/stored/version-1.json";
import second from "../bot/stored/version-2.json";
import third from "../bot/stored/version-3.json";
import { gate, until } from "../support/server.js";
import { NOW, reference } from "../support/study.js";
import { chartBody, simulatedSeries } from "../support/yahoo.js";

it("a series reads back as it was written", () => {
  const rows = fc.array(
    fc.record({
      day: fc.nat(30_000),
      close: fc.constantFrom(1, 2.5, 0.1, null),
      adjusted: fc.constantFrom(1, 0.7, null),
      volume: fc.constantFrom(0, 0, 5e6),
    }),
  );
  const events = fc.constantFrom(
    {},
    { events: { dividends: [], splits: [] } },
    { events: { dividends: [[19_000, 12.5]], splits: [[19_001, 0.2]] } },
  );
  const property = fc.property(rows, events, (own, more) => {
    const series = { ...toSeries(own), ...more };
    expect(decodeSeries(encodeSeries(series))).toEqual(series);
  });
  fc.assert(property, { seed: 1 });
});

it("version 2 of a series opens whole", () => {
  const { days, close, adjusted, volume, events } = decodeSeries(Buffer.from(second.series, "base64"));
  expect([days, close, adjusted, volume].map((column) => [...column])).toEqual([
    [19_724, 19_725],
    [9425, 9350],
    [9000.5, 9350],
    [3e7, 0],
  ]);
  expect(events).toEqual({ dividends: [[19_725, 425]], splits: [[19_724, 5]] });
});

describe("a copy of version 1", () => {
  const PERIOD = { from: 19_724, to: 19_725 };

  function open(yahoo) {
    const [store, now] = [memoryStore(), () => NOW];
    store.put("prices:BBCA", Buffer.from(first.cache["prices:BBCA"], "base64"));
    const gateway = new Gateway({
      yahoo,
      store,
      reference,
      now,
      log() {},
      startDraining: () => void gateway.queue.drain(9),
    });
    const source = cachedSource(
      { memory: new MemoryCache(1e9), gateway, now },
      { admit() {}, async progress() {} },
      HOME,
    );
    return { gateway, load: async (inFull) => (await source.prices(["BBCA"], PERIOD, PERIOD.to, inFull)).get("BBCA") };
  }
  const reply = { status: 200, body: JSON.stringify(chartBody(simulatedSeries("BBCA"))) };

  it("answers at once, and is fetched again without anyone waiting", async () => {
    const held = gate();
    const { gateway, load } = open(() => held.opened);
    expect(await load()).toMatchObject({ value: { close: Float64Array.of(9425, 9350) }, oldBecause: undefined });
    held.open(reply);
    await until(() => gateway.queue.size === 0);
    expect((await load()).value.volume).toBeDefined();
  });

  it("is fetched first when its volumes are needed", async () => {
    expect((await open(async () => reply).load(true)).value.volume).toBeDefined();
  });
});

it("version 3 opens whole", () => {
  const [foreign, ofReturns] = Object.values(third).map((text) => decodeSeries(Buffer.from(text, "base64")));
  expect(foreign).toEqual({
    days: Int32Array.of(19_724, 19_725),
    close: Float64Array.of(25.5, 26),
    adjusted: Float64Array.of(24.25, 26),
    volume: Float32Array.of(5e6, 0),
    frequency: "daily",
    events: { dividends: [[19_725, 0.25]], splits: [] },
    name: "Shell plc",
    currency: "GBP",
  });
  expect([[...ofReturns.close], ofReturns.isFromReturns]).toEqual([[100, 101.5], true]);
});
