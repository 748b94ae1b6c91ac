import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { gate, until } from "../support/server.js";
import { buttonOf, person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

let worker;
beforeAll(async () => {
  worker = await startWorker();
  // A restart brings the clock back to the present.
  await worker.probe({ clockShift: Date.parse("2026-06-15") - Date.now() });
});
afterAll(() => worker.stop());
afterEach(() => expect(worker.telegram.violations).toEqual([]));

const tap = async (user, message, label) => (await worker.press(user, message, label))[0];

describe("the buttons under a result", () => {
  const user = person();
  let result;
  beforeAll(async () => {
    result = await worker.ask(user, "/optimal LQ45 2020-2023");
  });

  it("draw the charts inside the Worker", async () => {
    const photos = await worker.press(user, result, "Chart");
    expect(photos.map(({ photo }) => /2023-(.+)\.png/.exec(photo.name)[1])).toEqual([
      "weights",
      "growth",
      "frontier",
      "security-market-line",
    ]);
    for (const { text } of photos) expect(text).toContain("Not investment advice");
  });

  it("mean the same after a restart, months later, and after their list has changed", async () => {
    await worker.ask(user, "/save faves BFIN HEAL MIKA SIDO ACES MAPA ERAA JPFA SCMA MYOR ULTJ BIRD");
    const answer = await worker.ask(user, "/optimal faves 3y");
    expect(answer.text).toMatch(/^faves · Jun 2023 – May 2026\n\d+ of 12/);
    await worker.ask(user, "/save faves BBCA");
    await worker.restart();
    const steps = await tap(user, answer, "Steps");
    expect(steps.text).toMatch(/^Steps: faves · Jun 2023 – May 2026/);
    expect(steps.text).toContain(/Beta\n(\w+)/.exec(answer.text)[1]);
  });

  it("do not wait behind a long job, and nor does inline mode", async () => {
    const held = gate();
    worker.yahoo.fault = (symbol) => symbol === "ZYRX" && held.opened;
    await worker.post(user.says("/sharpe ZYRX 2023"));
    await until(() => worker.yahoo.asked("ZYRX").length > 0);
    const typing = user.types("BBCA");
    await Promise.all([worker.post(user.presses(buttonOf(result, "Lots"))), worker.post(typing)]);
    await until(() => worker.telegram.inChat(user.chatId).at(-1).text.startsWith("How much capital"));
    await until(() => worker.telegram.inlineAnswers.has(typing.inline_query.id));
    expect(worker.yahoo.asked("ZYRX").some(({ served }) => served)).toBe(false);
    held.open();
    await worker.drained(user.chatId);
  });
});

describe("lists and settings", () => {
  it("/forget leaves nothing that the chat stored", async () => {
    const user = person();
    await worker.ask(user, "/save secretlist ASII WINS");
    await worker.ask(user, "/settings period=2021");
    const answer = await worker.ask(user, "/sharpe secretlist");
    expect((await worker.probe({ dump: user.chatId })).stored).toMatch(/secretlist.*WINS/);
    const [backup] = await worker.exchange(user, user.says("/forget"));
    expect(String(backup.document.bytes)).toMatch(/secretlist.*WINS/);
    expect((await worker.probe({ dump: user.chatId })).stored).not.toMatch(/secretlist|WINS|period|button/);
    expect(await worker.press(user, answer, "Chart")).toEqual([]);
    expect(worker.telegram.calls.at(-1).payload.text).toMatch(/no longer stored/);
  });
});
