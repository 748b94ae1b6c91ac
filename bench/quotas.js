import { until } from "../test/support/server.js";
import { buttonOf, person } from "../test/support/updates.js";
import { startWorker } from "../test/support/worker.js";
import { isWarmed } from "../test/support/yahoo.js";

const COUNTERS = ["objectRequests", "rowsWritten", "rowsRead", "kvReads", "kvWrites", "objectMilliseconds"];

/** What each kind of update spends of the free plan's daily quotas. */
export async function measureQuotas() {
  const worker = await startWorker();
  const user = person();
  const counts = {};

  async function count(name, start, isDone) {
    const [before, calls] = [await worker.probe(), worker.telegram.calls.length];
    await start();
    await until(() =>
      isDone(worker.telegram.calls.slice(calls).map(({ method, payload }) => `${method} ${payload.text}`)),
    );
    await until(async () => (await worker.probe()).running === 0);
    const after = await worker.probe();
    counts[name] = Object.fromEntries(COUNTERS.map((counter) => [counter, after[counter] - before[counter]]));
  }

  const command = (name, who = user) =>
    count(
      name,
      () => worker.post(who.says("/optimal LQ45 2020-2023")),
      (calls) => calls.some((call) => call.includes("made the cut")),
    );
  try {
    await worker.ask(user, "/help");
    await command("command, 24 symbols from Yahoo");
    await command("command, prices in memory");
    await command("a chat's first command", person());
    await worker.ask(user, "/optimal LQ45 2015-2026 members=any");
    const newcomer = person();
    await count(
      "a newcomer: /start and two taps",
      async () => {
        const [periods] = await worker.press(newcomer, await worker.ask(newcomer, "/start"), "LQ45");
        await worker.post(newcomer.presses(periods.buttons[0], periods));
      },
      (calls) => calls.some((call) => call.includes("made the cut")),
    );
    await worker.restart();
    await command("command, prices in KV");
    const chart = user.presses(buttonOf(worker.telegram.inChat(user.chatId).at(-1), "Chart"));
    await count(
      "Chart button",
      () => worker.post(chart),
      (calls) => calls.filter((call) => call.startsWith("sendPhoto")).length === 4,
    );
    await count(
      "inline keystroke",
      () => worker.post(user.types("BBCA 2023")),
      (calls) => calls.length > 0,
    );
    await count(
      "a group's chatter",
      () => worker.post(person({ group: "group" }).says("good morning")),
      () => true,
    );
    await worker.probe({ clockShift: 4 * 86_400_000 });
    const before = worker.yahoo.requests.length;
    await count(
      "daily refresh",
      () => worker.probe({ cron: true }),
      () => worker.yahoo.requests.some(({ kind }) => kind === "rates") && isWarmed(worker.yahoo, before),
    );
    return counts;
  } finally {
    await worker.stop();
  }
}
