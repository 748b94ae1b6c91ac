import { afterAll, beforeAll, expect, it } from "vitest";
import { onlineChat } from "../support/online.js";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

let worker;
beforeAll(async () => {
  worker = await startWorker();
});
afterAll(async () => {
  await worker.stop();
  expect(worker.telegram.violations).toEqual([]);
});

it.each(["/sharpe AAPL HOOD BTC 2020-2023", "/sharpe 7203.T 2020-2023", "/sharpe BBCA SHEL.L XAU 2020-2023"])(
  "answers %s as the service does, and fetches nothing for the next chat",
  async (command) => {
    const { text } = await worker.ask(person(), command);
    const fetched = worker.yahoo.requests.length;
    expect((await worker.ask(person(), command)).text).toBe(text);
    expect(worker.yahoo.requests).toHaveLength(fetched);
    expect(text).toBe((await onlineChat(worker.yahoo).ask(command)).text);
  },
);
