import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { send, until } from "../support/server.js";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";
import { chartBody, FAULTS, isWarmed, simulatedSeries } from "../support/yahoo.js";

const DAY = 86_400_000;
const goTo = (worker, time) => worker.probe({ clockShift: Date.parse(time) - Date.now() });
const sharpeOf = ({ text }) => /Sharpe (\S+):/.exec(text)[1];

/** Each case has a Worker of its own, so that they can sit out Yahoo's ten seconds together. */
const withWorker = (test) => async () => {
  const worker = await startWorker();
  try {
    await test(worker, person());
    expect(worker.telegram.violations).toEqual([]);
  } finally {
    await worker.stop();
  }
};

describe.concurrent("a failure", () => {
  it(
    "of any kind is retried after about a second, and never cached",
    withWorker(async (worker, user) => {
      const symbols = ["BBCA", "TLKM", "ASII", "ICBP", "UNTR", "ADRO"];
      const faults = Object.values(FAULTS);
      worker.yahoo.fault = (symbol, attempt) => attempt === 0 && faults[symbols.indexOf(symbol)];
      const answer = await worker.ask(user, `/sharpe ${symbols.join(" ")} 2020-2023`);
      expect(answer.text).toMatch(/Ranked by Sharpe/);
      expect(answer.text).not.toMatch(/Left out|⚠/);
      for (const symbol of symbols) {
        const [first, second, ...more] = worker.yahoo.asked(symbol);
        expect(second.at - first.at, symbol).toBeGreaterThan(900);
        expect(more).toEqual([]);
      }
      expect((await worker.probe()).kvWrites).toBe(7);
    }),
  );

  it(
    "that lasts is named, with buttons to retry or to go on without",
    withWorker(async (worker, user) => {
      const symbols = ["BBCA", "TLKM", "ASII", "ICBP", "UNTR", "ADRO"];
      worker.yahoo.fault = (symbol) => Object.values(FAULTS)[symbols.indexOf(symbol)];
      const refusal = await worker.ask(user, `/sharpe ITMG ${symbols.join(" ")} 2020-2023`);
      expect(refusal.text).toMatch(/^Yahoo failed to give me data for BBCA, TLKM, ASII, ICBP, UNTR, ADRO,/);
      const attempts = worker.yahoo.asked("TLKM");
      expect(attempts.length).toBeLessThanOrEqual(9);
      expect(attempts.at(-1).at - attempts[0].at).toBeGreaterThan(6500);
      expect((await worker.press(user, refusal, "Go on without them"))[0].text).toMatch(/^ITMG · /);
      worker.yahoo.fault = undefined;
      expect((await worker.press(user, refusal, "Try again"))[0].text).toMatch(/Ranked by Sharpe/);
    }),
  );

  it(
    "of everything ends one long queue, and not six symbols at a time",
    withWorker(async (worker, user) => {
      worker.yahoo.fault = (symbol) => symbol !== "^JKSE" && FAULTS.hang;
      expect((await worker.ask(user, "/optimal LQ45 2020-2023 members=any")).text).toMatch(
        /^Yahoo failed .* and 40 more/,
      );
      expect(worker.yahoo.requests.length).toBeLessThan(30);
    }),
  );

  it(
    "falls back on a dated copy that covers the period, and on no other",
    withWorker(async (worker, user) => {
      await goTo(worker, "2026-06-10T12:00Z");
      const before = await worker.ask(user, "/optimal BBCA TLKM ASII 2025");
      await goTo(worker, "2026-09-10T12:00Z");
      await worker.ask(user, "/sharpe IHSG ytd");
      worker.yahoo.fault = () => FAULTS.throttled;
      const [after, later] = await Promise.all([
        worker.ask(user, "/optimal BBCA TLKM ASII 2025"),
        worker.ask(person(), "/sharpe BBCA ytd"),
      ]);
      expect(after.text).toMatch(/Yahoo is failing, so this uses my copy from 10 Jun 2026 for BBCA, TLKM, ASII/);
      expect(after.text.split("⚠")[0]).toBe(before.text.split("⚠")[0]);
      expect(after.text).toMatch(/to 10 Jun 2026, where the prices end/);
      expect(later.text).toMatch(/^Yahoo failed to give me data for BBCA/);

      // The outage is remembered, even through a restart, and one request now and then finds its end.
      await worker.restart();
      await goTo(worker, "2026-09-10T12:05Z");
      const asked = worker.yahoo.requests.length;
      for (let i = 0; i < 3; i++)
        expect((await worker.ask(user, "/optimal BBCA TLKM ASII 2025")).text).toBe(after.text);
      expect(worker.yahoo.requests).toHaveLength(asked + 1);
      worker.yahoo.fault = undefined;
      await goTo(worker, "2026-09-10T12:06Z");
      await worker.ask(user, "/optimal BBCA TLKM ASII 2025");
      expect((await worker.ask(user, "/optimal BBCA TLKM ASII 2025")).text).not.toMatch(/Yahoo is failing/);
    }),
  );
});

describe("a copy", () => {
  let worker;
  const user = person();
  beforeAll(async () => {
    worker = await startWorker();
  });
  afterAll(() => worker.stop());

  it("is fresh until a later close is needed, and never holds a day still under way", async () => {
    await goTo(worker, "2026-06-10T09:20Z");
    expect((await worker.ask(user, "/sharpe BBCA ytd")).text).toMatch(/^BBCA · 1 Jan 2026 – 9 Jun 2026/);
    await goTo(worker, "2026-06-10T09:26Z");
    await worker.ask(user, "/sharpe BBCA 2023");
    expect(worker.yahoo.asked("BBCA")).toHaveLength(1);
    expect((await worker.ask(user, "/sharpe BBCA ytd")).text).toMatch(/^BBCA · 1 Jan 2026 – 10 Jun 2026/);
    expect(worker.yahoo.asked("BBCA")).toHaveLength(2);
  });

  it("is replaced whole when Yahoo restates the past", async () => {
    await goTo(worker, "2026-06-11T12:00Z");
    worker.yahoo.seriesOf = (symbol) => simulatedSeries(symbol === "BBCA" ? "TLKM" : symbol);
    await worker.ask(user, "/sharpe BBCA ytd");
    expect(sharpeOf(await worker.ask(user, "/sharpe BBCA 2023"))).toBe(
      sharpeOf(await worker.ask(user, "/sharpe TLKM 2023")),
    );
  });

  it("is not replaced by a one-row stub, nor carried past its date", async () => {
    const kept = sharpeOf(await worker.ask(user, "/sharpe TLKM 2023"));
    await goTo(worker, "2026-07-01T12:00Z");
    const stub = (symbol) => (response) =>
      send(
        response,
        200,
        chartBody(simulatedSeries(symbol), (day) => day === Date.parse("2026-06-30") / DAY),
      );
    worker.yahoo.fault = (symbol) => ["TLKM", "WSKT"].includes(symbol) && stub(symbol);
    const { text } = await worker.ask(user, "/sharpe TLKM WSKT ASII ytd");
    expect(text).toMatch(
      /Yahoo no longer serves TLKM.*Left out, no prices: WSKT.*Left out, the price stands still or ends early.*: TLKM/s,
    );
    expect(sharpeOf(await worker.ask(user, "/sharpe TLKM 2023"))).toBe(kept);
  });

  it("of an unknown symbol is remembered for a while", async () => {
    for (const asker of [user, person()])
      expect((await worker.ask(asker, "/sharpe QQQQ")).text).toMatch(/I know no stock called QQQQ/);
    expect(worker.yahoo.asked("QQQQ")).toHaveLength(1);
    await goTo(worker, "2026-07-01T19:00Z");
    await worker.ask(user, "/sharpe QQQQ");
    expect(worker.yahoo.asked("QQQQ")).toHaveLength(2);
  });
});

describe("the daily refresh", () => {
  it(
    "fetches the indices' members and the BI rate within the quotas, so that nobody waits",
    withWorker(async (worker, user) => {
      await goTo(worker, "2026-11-30T09:45Z");
      const refresh = async () => {
        const before = worker.yahoo.requests.length;
        await worker.probe({ cron: true });
        await until(
          async () =>
            worker.yahoo.requests.slice(before).some(({ kind }) => kind === "rates") &&
            isWarmed(worker.yahoo) &&
            (await worker.probe()).running === 0,
        );
        return (await (await worker.request("/health")).json()).data.ratesTo;
      };
      expect(await refresh()).toBe("2026-11-18");
      const fetched = worker.yahoo.requests.length;
      expect(fetched).toBeGreaterThan(46);
      expect((await worker.probe()).kvWrites).toBeLessThan(100);
      const answer = await worker.ask(user, "/sharpe LQ45 members=end 2026-11");
      expect(answer).toMatchObject({ edits: 0, text: expect.stringMatching(/The BI rate is known to 18 Nov 2026/) });
      expect(worker.yahoo.requests).toHaveLength(fetched);

      worker.yahoo.rates = [
        ["2026-11-19", 5.75],
        ["2026-11-20", "NaN"],
        ["2026-11-23", 6],
        ["2026-11-30", 27],
      ];
      expect(await refresh()).toBe("2026-11-30");
      await goTo(worker, "2026-11-30T12:00Z");
      // Twenty-one days: twelve at 5.75%, eight at 6% and the last at 27%.
      const { text } = await worker.ask(user, "/sharpe BBCA 2026-11");
      expect(text).toMatch(/BI rate 6\.86% on average/);
      expect(text).not.toMatch(/is known to/);
      expect(worker.busiestInvocation()).toBeLessThanOrEqual(45);
    }),
  );
});
