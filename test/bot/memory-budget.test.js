import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { MemoryBudget } from "../../src/bot/memory-budget.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const stocks = (prefix, count) => Array.from({ length: count }, (_, i) => prefix + i);

function start(budget, symbols, prices = 0) {
  const job = Object.assign(budget.open(), { running: false });
  job.reserve(symbols, prices).then(() => Object.assign(job, { running: true }));
  return job;
}

async function running(jobs, milliseconds = 100) {
  await vi.advanceTimersByTimeAsync(milliseconds);
  return jobs.map((job) => Number(job.running)).join("");
}

it("heavy jobs run one at a time and in order, and light ones pass them", async () => {
  const budget = new MemoryBudget(Date.now);
  const jobs = [
    start(budget, stocks("A", 200)),
    start(budget, ["B"], 1e6),
    start(budget, stocks("C", 200)),
    start(budget, ["D"]),
  ];
  expect(await running(jobs, 120_000)).toBe("1001");
  jobs[0].release();
  expect(await running(jobs)).toBe("1101");
});

it("light jobs count a stock once between them", async () => {
  const budget = new MemoryBudget(Date.now);
  const jobs = [..."AAAABCD"].map((prefix) => start(budget, stocks(prefix, 45), 2000));
  expect(await running(jobs)).toBe("1111100");
});

it("a job whose object was reset does not hold its share for ever", async () => {
  const budget = new MemoryBudget(Date.now);
  start(budget, stocks("A", 200));
  vi.clearAllTimers();
  expect(await running([start(budget, stocks("B", 200))], 50_000)).toBe("1");
});
