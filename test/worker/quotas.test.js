import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { CHECK_HEADER, checkKey } from "../../src/bot/check-report.ts";
import { checkWorker } from "../../src/cli/check-worker.ts";
import { sleep } from "../../src/common/notifier.ts";
import { localeFor } from "../../src/report/locale.ts";
import { gate, send, until } from "../support/server.js";
import { reference } from "../support/study.js";
import { TOKEN } from "../support/telegram.js";
import { person } from "../support/updates.js";
import { SECRET, startWorker } from "../support/worker.js";
import { FAULTS } from "../support/yahoo.js";

let worker;
beforeAll(async () => {
  worker = await startWorker({ vars: { COMMANDS_PER_MINUTE: "3" } });
});
afterAll(() => worker.stop());
afterEach(() => {
  worker.yahoo.fault = undefined;
  expect(worker.telegram.violations).toEqual([]);
});

async function rowsWritten(work) {
  const idle = () => until(async () => (await worker.probe()).running === 0);
  await idle();
  const before = (await worker.probe()).rowsWritten;
  await work();
  await idle();
  return (await worker.probe()).rowsWritten - before;
}

const postAll = (updates) => async () => {
  for (const update of updates) expect(await worker.post(update)).toBe(200);
};

it("a warm command writes four rows, and what is over the limit none", async () => {
  const user = person();
  const menu = await worker.ask(user, "/start");
  await worker.ask(user, "/sharpe BBCA 2023");
  expect(await rowsWritten(() => worker.ask(user, "/sharpe BBCA 2022"))).toBe(4);
  const over = [user.says("/help"), user.says("/help"), user.presses(menu.buttons[0], menu)];
  expect(await rowsWritten(postAll(over))).toBe(0);
  await until(() => worker.telegram.calls.some(({ payload }) => payload.show_alert));
  expect(worker.telegram.inChat(user.chatId).slice(3)).toMatchObject([
    { text: expect.stringMatching(/over 3 commands/) },
  ]);
});

it("what is ignored writes no row, even in a chat never seen before", async () => {
  const member = person({ group: "supergroup" });
  const old = member.says("/forget");
  const ignored = [
    member.says("good morning"),
    member.says("/help@OtherBot"),
    member.says("/ban"),
    member.edits(old, "/forget"),
    member.presses({ callback_data: "nonsense" }),
    member.sends(worker.telegram, "a.csv", "a", undefined, { media_group_id: "1" }),
    member.says("x".repeat(300_000)),
  ];
  expect(await rowsWritten(postAll(ignored))).toBe(0);
  expect(worker.telegram.inChat(member.chatId)).toEqual([]);
});

it("typing a long inline query stores only where the typing stops", async () => {
  const user = person();
  const tickers = [...reference.listings.keys()];
  const queries = Array.from({ length: 30 }, (_, i) => user.types(tickers.slice(0, 15 + i).join(" ")));
  const rows = await rowsWritten(async () => {
    await Promise.all(queries.map((query) => worker.post(query)));
    await until(() => queries.every(({ inline_query }) => worker.telegram.inlineAnswers.has(inline_query.id)));
  });
  expect(rows).toBeGreaterThan(0);
  expect(rows).toBeLessThan(30);
});

it.each(["INSERT INTO inbox", "INSERT OR REPLACE", "alarm"])(
  "a repeat is answered, once, after %s failed",
  async (sqlFault) => {
    const user = person();
    const update = user.says("/help");
    await worker.probe({ sqlFault });
    expect(await worker.post(update)).toBe(500);
    await worker.probe({ sqlFault: "" });
    expect(await worker.exchange(user, update)).toHaveLength(1);
    expect(await worker.exchange(user, update)).toHaveLength(0);
  },
);

it("chats take turns at Yahoo", async () => {
  const [greedy, other, held] = [person(), person(), gate()];
  const unknown = Array.from({ length: 199 }, (_, i) => `QQ${String.fromCharCode(65 + (i % 26), 65 + i / 26)}`);
  await worker.ask(person(), "/sharpe IHSG 2023");
  const before = worker.yahoo.requests.length;
  worker.yahoo.fault = () => held.opened;
  await worker.post(greedy.says(`/sharpe ${unknown.join(" ")} 2023`));
  await until(() => worker.yahoo.requests.length >= before + 6);
  await worker.post(other.says("/sharpe UNVR 2023"));
  await until(() => worker.telegram.inChat(other.chatId).length > 0);
  await sleep(500);
  held.open();
  await worker.drained(greedy.chatId);
  expect(worker.yahoo.requests.indexOf(worker.yahoo.asked("UNVR")[0]) - before).toBeLessThan(20);
});

it("one symbol that keeps failing while others succeed is waited for", async () => {
  worker.yahoo.fault = (symbol, attempt) => symbol === "ADRO" && attempt < 6 && Object.values(FAULTS)[1];
  expect((await worker.ask(person(), "/sharpe ADRO ITMG 2023")).text).toMatch(/Ranked by Sharpe/);
});

it("the self-check is for the holder of the token alone, and finds a Yahoo that refuses the Worker", async () => {
  const before = worker.yahoo.requests.length;
  for (const key of ["", SECRET, await checkKey("1:other")])
    expect((await worker.request("/check", { method: "POST", headers: { [CHECK_HEADER]: key } })).status).toBe(401);
  expect(worker.yahoo.requests).toHaveLength(before);

  const check = async () => {
    const [mark, note] = await checkWorker(worker.origin(), TOKEN);
    const health = await worker.request("/health");
    return [`${mark} ${localeFor("en").note(note)}`, health.status, (await health.json()).failing.yahoo];
  };
  worker.yahoo.fault = () => (response) => send(response, 403, "Forbidden", "text/plain");
  expect(await check()).toEqual([
    expect.stringMatching(/^✗ .*HTTP 403.*YAHOO_USER_AGENT/),
    200,
    expect.objectContaining({ status: 403 }),
  ]);
  expect(worker.logs.join()).toMatch(/"yahoo-failed".*"status":403/);
  worker.yahoo.fault = undefined;
  expect(await check()).toEqual([expect.stringMatching(/^✓ The Worker fetched [5-9]\d stocks/), 200, null]);
  expect(worker.busiestInvocation()).toBeLessThanOrEqual(45);
});
