import { expect, it } from "vitest";
import { randomFrom } from "../../src/data/demo/simulate.ts";
import { until } from "../support/server.js";
import { refuse } from "../support/telegram-rules.js";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";
import { FAULTS } from "../support/yahoo.js";

it("gives 500 cold chats one answer each, while a tenth of all outside calls fail", { timeout: 600_000 }, async () => {
  const worker = await startWorker();
  const { telegram, yahoo } = worker;
  const faults = [FAULTS.throttled, FAULTS.server, FAULTS.page, FAULTS.cutOff, FAULTS.monthly];
  // Seeded by the symbol and attempt, so that the order of arrival does not matter.
  yahoo.fault = (symbol, attempt) =>
    faults[Math.floor(randomFrom(`${symbol} ${attempt}`).uniform(0, 10 * faults.length))];
  const { uniform } = randomFrom("telegram");
  telegram.fault = () => {
    const draw = uniform();
    if (draw < 0.05) refuse("Internal Server Error", 500);
    if (draw < 0.1) refuse("Too Many Requests: retry after 1", 429, { retry_after: 1 });
  };

  try {
    const commands = [
      "/optimal LQ45 2020-2023",
      "/optimal JII 2021-2023",
      "/sharpe BBCA GOTO 2023",
      "/optimal IDX30 2024",
    ];
    const users = Array.from({ length: 500 }, () => person());
    const statuses = await Promise.all(users.map((user, i) => worker.post(user.says(commands[i % commands.length]))));
    expect(new Set(statuses)).toEqual(new Set([200]));
    const answered = () => telegram.messages.filter(({ text }) => !text.startsWith("Fetching"));
    await until(async () => answered().length >= 500 && (await worker.probe()).running === 0, "500 answers", 500_000);

    expect(telegram.messages.map(({ chatId }) => chatId).sort()).toEqual(users.map(({ chatId }) => chatId).sort());
    expect(new Set(telegram.messages.map(({ text }) => text)).size).toBe(commands.length);
    for (const { text } of telegram.messages) expect(text).toMatch(/made the cut|Ranked by/);
    const served = yahoo.requests.filter((request) => request.served).map(({ symbol }) => symbol);
    expect(new Set(served)).toEqual(new Set(yahoo.requests.map(({ symbol }) => symbol)));
    // A symbol is asked for again only after a failure. On a busy machine, an answer that comes too late is one.
    const failures = (symbol) => worker.logs.filter((line) => line.includes(`"yahoo-failed","key":"prices:${symbol}"`));
    expect(served.filter((symbol) => yahoo.asked(symbol).length > failures(symbol).length + 1)).toEqual([]);
    expect(yahoo.requests.length).toBeGreaterThan(served.length);
    expect(worker.busiestInvocation()).toBeLessThanOrEqual(45);
    expect(telegram.violations).toEqual([]);
  } finally {
    await worker.stop();
  }
});
