import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { gate, until } from "../support/server.js";
import { refuse } from "../support/telegram-rules.js";
import { buttonOf, person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

let worker;
beforeAll(async () => {
  worker = await startWorker({ vars: { COMMANDS_PER_MINUTE: "5", COMMANDS_PER_DAY: "8", NEW_SYMBOLS_PER_DAY: "4" } });
});
afterAll(() => worker.stop());
afterEach(async () => {
  worker.telegram.fault = worker.yahoo.fault = undefined;
  await worker.probe({ kvRead: "", kvWrite: "", clockShift: 0 });
  expect(worker.telegram.violations).toEqual([]);
});

/** Makes the next `count` calls of a method fail, and returns the times of all its calls. */
function failing(method, count, ...refusal) {
  const times = [];
  worker.telegram.fault = (called) => called === method && times.push(Date.now()) <= count && refuse(...refusal);
  return times;
}

describe("Telegram", () => {
  it("is given the time that a 429 asks for", async () => {
    const times = failing("sendMessage", 1, "Too Many Requests: retry after 2", 429, { retry_after: 2 });
    expect((await worker.ask(person(), "/help")).text).toMatch(/Type a command/);
    expect(times[1] - times[0]).toBeGreaterThan(1900);
  });

  it("is not waited for in an invocation when it asks for long", async () => {
    const user = person();
    const times = failing("sendMessage", 1, "Too Many Requests: retry after 600", 429, { retry_after: 600 });
    await worker.post(user.says("/help"));
    await until(async () => times.length === 1 && (await worker.probe()).running === 0);
    await worker.probe({ clockShift: 601_000 });
    await worker.exchange(user, user.says("/lists"));
    expect(worker.telegram.inChat(user.chatId).map(({ text }) => text.slice(0, 7))).toEqual(["Type a ", "Nothing"]);
  });

  it("is tried again after a run of 5xx", async () => {
    failing("sendMessage", 4, "Bad Gateway", 502);
    expect((await worker.ask(person(), "/help")).text).toMatch(/Type a command/);
  });

  it("is left alone when the bot is blocked", async () => {
    const user = person();
    const times = failing("sendMessage", 1, "Forbidden: bot was blocked by the user", 403);
    expect(await worker.exchange(user, user.says("/sharpe ABBA"))).toEqual([]);
    expect(times).toHaveLength(1);
    expect((await worker.ask(user, "/help")).text).toMatch(/Type a command/);
  });

  it("gets a new message when the progress message was deleted", async () => {
    const user = person();
    worker.yahoo.fault = () => {
      for (const message of worker.telegram.inChat(user.chatId)) message.deleted = true;
    };
    expect((await worker.ask(user, "/sharpe BBCA 2023")).text).toMatch(/^BBCA/);
  });

  it("may say that a query is too old", async () => {
    const user = person();
    const menu = await worker.ask(user, "/start");
    const tooOld = "query is too old and response timeout expired or query ID is invalid";
    failing("answerCallbackQuery", 1, tooOld);
    expect((await worker.press(user, menu, "JII"))[0].text).toMatch(/which period/);
    const times = failing("answerInlineQuery", 1, tooOld);
    await worker.post(user.types("BBCA"));
    await until(() => worker.logs.some((line) => line.includes("inline-late")));
    expect(times).toHaveLength(1);
  });
});

describe("KV", () => {
  it.each([
    ["reads fail", "TLKM", { kvRead: "KV GET failed: 500" }],
    ["writes fail", "ASII", { kvWrite: "KV PUT failed: 429 Too Many Requests" }],
    ["the day's quota is spent", "ICBP", { kvWrite: "KV put() limit exceeded for the day." }],
  ])("is not needed when %s, even after a restart", async (_, symbol, fault) => {
    await worker.probe(fault);
    const { text } = await worker.ask(person(), `/sharpe ${symbol} 2023`);
    expect(text).toMatch(/95% interval/);
    await worker.restart();
    await worker.probe(fault);
    expect((await worker.ask(person(), `/sharpe ${symbol} 2023`)).text).toBe(text);
    expect(worker.yahoo.asked(symbol)).toHaveLength(1);
  });

  it("has a corrupt value passed over and repaired", async () => {
    const { text } = await worker.ask(person(), "/sharpe UNTR 2023");
    await worker.probe({
      kv: ["prices:UNTR", "\u0001\0\0\0 not what was written here, and long enough to have a header"],
    });
    for (const kvWrites of [1, 0]) {
      await worker.restart();
      expect((await worker.ask(person(), "/sharpe UNTR 2023")).text).toBe(text);
      expect(await worker.probe()).toMatchObject({ kvWrites });
    }
  });
});

describe("a restart in mid-job", () => {
  it("loses no acknowledged update, and shows each answer once", async () => {
    const [user, held] = [person(), gate()];
    worker.yahoo.fault = () => held.opened;
    const slow = user.says("/sharpe ADRO 2023");
    await worker.post(slow);
    await worker.post(user.says("/help"));
    await until(() => worker.yahoo.asked("ADRO").length > 0);
    await worker.restart();
    held.open();
    // Nothing pokes the chat: its alarm must bring it back.
    await until(() => worker.telegram.inChat(user.chatId).length === 2);
    await worker.exchange(user, slow);
    expect(worker.telegram.inChat(user.chatId).map(({ text }) => text.slice(0, 6))).toEqual(["ADRO ·", "Type a"]);
  });

  it("sends no chart twice", async () => {
    const user = person();
    const answer = await worker.ask(user, "/optimal DEMO 2020-2023");
    let photos = 0;
    worker.telegram.fault = (method) => method === "sendPhoto" && ++photos === 3 && gate().opened;
    await worker.post(user.presses(buttonOf(answer, "Chart"), answer));
    await until(() => photos === 3);
    await worker.restart();
    await worker.drained(user.chatId);
    const names = worker.telegram.inChat(user.chatId).flatMap(({ photo }) => photo?.name ?? []);
    expect([names.length, new Set(names).size]).toEqual([4, 4]);
  });
});

describe("an update that can never be answered", () => {
  it("gets one apology when it always throws, and does not block its chat", async () => {
    const user = person({ language: "id" });
    const broken = user.says(undefined, { document: { file_id: "gone", file_name: 5 } });
    await worker.post(broken);
    await worker.exchange(user, user.says("/lists"));
    await worker.exchange(user, broken);
    expect(worker.telegram.inChat(user.chatId).map(({ text }) => text.slice(0, 5))).toEqual(["Maaf,", "Belum"]);
  });

  it("gets one apology when the Worker dies on it every time", async () => {
    const user = person();
    let runs = 0;
    worker.telegram.fault = (_, { text }) => text?.startsWith("Type a command") && ++runs && gate().opened;
    await worker.post(user.says("/help"));
    await worker.post(user.says("/lists"));
    for (let run = 1; run <= 4; run++) {
      await until(() => runs === run);
      await worker.restart();
    }
    await worker.drained(user.chatId);
    expect(worker.telegram.inChat(user.chatId).map(({ text }) => text.slice(0, 5))).toEqual(["Sorry", "Nothi"]);
  });
});

describe("one chat", () => {
  const goTo = (time) => worker.probe({ clockShift: Date.parse(time) - Date.now() });

  it("is told once when to come back, by the minute and by the day, and holds up no other", async () => {
    const user = person();
    const flood = async (count) => {
      const answers = [];
      for (let i = 0; i < count; i++)
        answers.push(...(await worker.exchange(user, user.says(i === 1 ? "/forget" : "/lists"))));
      return answers.map(({ text }) => text);
    };
    await goTo("2026-12-01T10:00Z");
    expect((await flood(8)).slice(5)).toEqual([
      expect.stringMatching(/over 5 commands in a minute. Please come back in \d+ seconds/),
    ]);
    expect((await worker.ask(person(), "/lists")).text).toMatch(/Nothing is saved/);
    await goTo("2026-12-01T10:02Z");
    expect((await flood(5)).slice(3)).toEqual([expect.stringMatching(/come back after 07:00 WIB, in about 14 h/)]);
    await goTo("2026-12-02T00:01Z");
    expect(await flood(1)).toEqual([expect.stringMatching(/Nothing is saved/)]);
  });

  it("has a bound on new symbols, which cached ones do not count against", async () => {
    const user = person();
    await worker.ask(person(), "/sharpe BBCA 2023");
    await worker.ask(user, "/sharpe AALI ABDA ABMM 2023");
    const before = worker.yahoo.requests.length;
    expect((await worker.ask(user, "/sharpe BBCA ACES ACST 2023")).text).toMatch(
      /needs 2 new symbols.* has 1 left today.*07:00 WIB/,
    );
    expect(worker.yahoo.requests).toHaveLength(before);
    expect((await worker.ask(user, "/sharpe BBCA AALI ACES 2023")).text).toMatch(/Ranked by Sharpe/);
  });
});
