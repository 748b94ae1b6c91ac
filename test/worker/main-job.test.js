import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { gate, until } from "../support/server.js";
import { hasShared } from "../support/shared.js";
import { sharedSeries } from "../support/study.js";
import { TOKEN } from "../support/telegram.js";
import { person } from "../support/updates.js";
import { SECRET, startWorker } from "../support/worker.js";

let worker;
beforeAll(async () => {
  worker = await startWorker();
});
afterAll(() => worker.stop());
afterEach(() => expect(worker.telegram.violations).toEqual([]));

describe("the webhook", () => {
  it.each([["wrong"], [`${SECRET}x`], [SECRET.replace(/.$/, "X")], [null]])(
    "answers 401 to the secret %s",
    async (secret) => {
      expect(await worker.post(person().says("/help"), secret)).toBe(401);
      expect(worker.telegram.calls).toEqual([]);
    },
  );

  it.each([
    ["text", "not json", 400],
    ["an empty object", "{}", 400],
    ["null", "null", 400],
    ["a message without a chat", '{"update_id":1,"message":{"message_id":1,"text":"/help"}}', 400],
    ["text that is a number", '{"update_id":1,"message":{"message_id":1,"chat":{"id":1},"text":5}}', 400],
    ["a huge body", JSON.stringify(person().says("x".repeat(300_000))), 200],
    ["a kind of update that we do not use", '{"update_id":1,"poll":{}}', 200],
  ])("does no work for %s", async (_, body, status) => {
    expect(await worker.post(body)).toBe(status);
    expect((await worker.probe()).objectRequests).toBe(0);
  });

  it("acknowledges an update before any work", async () => {
    const [user, held] = [person(), gate()];
    worker.telegram.fault = () => held.opened;
    expect(await worker.post(user.says("/help"))).toBe(200);
    expect(worker.telegram.inChat(user.chatId)).toEqual([]);
    held.open();
    await until(() => worker.telegram.inChat(user.chatId).length === 1);
  });

  it("answers a repeated update once, and a lower id all the same", async () => {
    const user = person();
    const [earlier, later] = [user.says("/lists"), user.says("/help")];
    await Promise.all([worker.post(later), worker.post(later)]);
    await worker.drained(user.chatId);
    expect(await worker.exchange(user, later)).toEqual([]);
    expect(await worker.exchange(user, earlier)).toHaveLength(1);
    expect(worker.telegram.inChat(user.chatId)).toHaveLength(2);
  });

  it("refuses everything without a secret of its own", async () => {
    const bare = await startWorker({ vars: { WEBHOOK_SECRET: "" } });
    for (const secret of [null, "undefined", SECRET]) expect(await bare.post(person().says("/help"), secret)).toBe(401);
    expect((await bare.request("/health")).status).toBe(503);
    await bare.stop();
  });
});

describe("the main job", () => {
  it("takes 24 Yahoo requests when cold, in one message that becomes the answer, and none for a second chat", async () => {
    const answer = await worker.ask(person(), "/optimal LQ45 2020-2023");
    expect(answer.text).toMatch(/^LQ45 · Jan 2020 – Dec 2023\n\d+ of 23 stocks made the cut/);
    expect(answer.edits).toBeGreaterThan(0);
    expect(worker.yahoo.requests).toHaveLength(24);

    const second = await worker.ask(person({ language: "id" }), "/optimal LQ45 2020-2023");
    expect(second.text).toMatch(/Des 2023\n\d+ dari 23 saham.*\d,\d%/s);
    expect(second.edits).toBe(0);
    expect(worker.yahoo.requests).toHaveLength(24);
  });

  it("serves a restarted Worker from KV", async () => {
    await worker.restart();
    await worker.ask(person(), "/optimal LQ45 2020-2023");
    expect(await worker.probe()).toMatchObject({ kvReads: 24, kvWrites: 0, objectRequests: 3 });
    expect(worker.yahoo.requests).toHaveLength(24);
  });

  it("fetches 65 cold symbols six at a time, with no invocation above 45 outside requests", async () => {
    const cold = await startWorker();
    const answer = await cold.ask(person(), "/optimal LQ45 2020-2023 members=any");
    expect(answer.text).toMatch(/made the cut.*priced too late: BUKA, GOTO/s);
    expect(cold.yahoo.requests).toHaveLength(65);
    expect(cold.yahoo.mostAtOnce).toBeLessThanOrEqual(6);
    expect(cold.busiestInvocation()).toBeGreaterThan(30);
    expect(cold.busiestInvocation()).toBeLessThanOrEqual(45);
    await cold.stop();
  });

  it("refuses more than MAX_SYMBOLS before it asks Yahoo, and suggests narrower commands", async () => {
    const before = worker.yahoo.requests.length;
    const refusal = await worker.ask(person(), "/optimal IDX 2024");
    expect(refusal.text).toMatch(/at most 200 at a time. Narrow it/);
    expect(refusal.buttons.map(({ text }) => text)).toContain("/optimal energy 2024");
    expect(worker.yahoo.requests).toHaveLength(before);
  });

  it("takes statements through the same gateway and cache, and says when they do not reach back", async () => {
    const user = person();
    const refusal = await worker.ask(user, "/fundamental JII 2021-2024");
    expect(refusal.text).toMatch(/needs statements for 2019.*Mine cover 2022 to 2025/s);
    const [answer] = await worker.press(user, refusal, "/fundamental JII 2023-06..2024-12");
    expect(answer.text).toMatch(/of 9 portfolios beat IHSG/);
    expect(worker.yahoo.asked("TLKM").filter(({ kind }) => kind === "timeseries")).toHaveLength(1);
  });

  it("tells its version and the age of its data", async () => {
    const health = await (await worker.request("/health")).json();
    expect(health).toMatchObject({
      ok: true,
      version: expect.stringMatching(/^\d+\.\d+\.\d+$/),
      data: { pricesTo: "2026-11-30" },
    });
    expect(health.data.ageSeconds).toBeLessThan(600);
  });

  it("logs JSON, without the token or what anyone typed", async () => {
    await worker.ask(person(), "/optimal confidential");
    worker.telegram.fault = (method) =>
      method === "sendMessage" && Promise.reject({ status: 400, description: `Bad Request: ${TOKEN}` });
    const user = person();
    await worker.exchange(user, user.says("/save confidential BBCA"));
    worker.telegram.fault = undefined;
    await until(() => worker.logs.some((line) => line.includes('"failed"')));
    expect(worker.logs.map((line) => JSON.parse(line).event)).toContain("refused");
    expect(worker.logs.join()).not.toMatch(new RegExp(`confidential|${TOKEN.split(":")[1]}|${SECRET}`));
  });

  it.skipIf(!hasShared)("gives the known weights on real prices", async () => {
    const real = await startWorker({ seriesOf: sharedSeries, probed: false });
    const { text } = await real.ask(person(), "/optimal LQ45 2020-2023");
    await real.stop();
    expect(text).toMatch(
      /ITMG +35\.7%.*ADRO +26\.5%.*PTBA +17\.4%.*BMRI +8\.8%.*UNTR +7\.4%.*ANTM +4\.2%.*Sharpe +1\.02 /s,
    );
  });
});
