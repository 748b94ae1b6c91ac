import { expect, it } from "vitest";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

it("a digest goes out from the alarm, once across a restart, at the cost that the quota assumes", async () => {
  const worker = await startWorker();
  try {
    const users = [person(), person()];
    const goTo = (time) => worker.probe({ clockShift: Date.parse(time) - Date.now() });
    const digests = () => worker.telegram.messages.filter(({ text }) => text.startsWith("DM01 DM02 ·"));
    await goTo("2024-03-04T03:00Z");
    for (const user of users) await worker.ask(user, "/digest weekly DM01 DM02");
    expect(digests()).toEqual([]);
    // Any update wakes the chat, whose alarm was set by the old clock.
    async function wake(user) {
      const before = await goTo("2024-03-08T12:00Z");
      await worker.exchange(user, user.says("/help"));
      const after = await worker.probe();
      return ["rowsWritten", "objectRequests"].map((name) => after[name] - before[name]);
    }
    // The day's first run also starts the day's count.
    await wake(users[0]);
    const withDigest = await wake(users[1]);
    await worker.restart();
    const without = await wake(users[1]);
    expect(digests().map(({ buttons }) => buttons[0].text)).toEqual(["Stop digests", "Stop digests"]);
    // The alarm, a row and a request, is the same in both.
    expect(withDigest.map((count, i) => count - without[i] + 1)).toEqual([3, 2]);
  } finally {
    await worker.stop();
  }
});
