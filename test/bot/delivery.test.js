import * as fc from "fast-check";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { createBot } from "../../src/bot/bot.ts";
import { memoryInbox } from "../../src/bot/inbox.ts";
import { Intake } from "../../src/bot/intake.ts";
import { Runner } from "../../src/bot/runner.ts";
import { memoryStore } from "../../src/common/store.ts";
import { listFiles, openFile } from "../../src/service/stored/files.ts";
import { readProfile } from "../../src/service/stored/profile.ts";
import { hostOf } from "../support/chat.js";
import { NOW } from "../support/study.js";
import { createTelegram, ME, TOKEN } from "../support/telegram.js";
import { person } from "../support/updates.js";

beforeEach(() => void vi.useFakeTimers({ now: NOW }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const never = new Promise(() => {});

/** One chat whose store and inbox outlive restarts. Each of `faults` meets one call that sends something. */
function openBot(faults = []) {
  const [telegram, store, inbox] = [createTelegram(), memoryStore(), memoryInbox()];
  const host = hostOf(undefined, { now: Date.now });
  vi.stubGlobal("fetch", async (url) => new Response(telegram.files.get(url.split("/").at(-1))));
  let current;

  function boot() {
    const isDead = () => current !== self;
    async function call(_, method, payload) {
      const fault = /^(send[MD]|editM|getFile)/.test(method) && !isDead() && faults.shift();
      if (fault === "restart") boot();
      if (isDead()) return never;
      if (fault === 502) return { ok: false, error_code: 502, description: "Bad Gateway" };
      if (fault > 0) return { ok: false, error_code: 429, description: "Later", parameters: { retry_after: fault } };
      return telegram.call(method, payload);
    }
    const handle = createBot({ ...host, token: TOKEN, botInfo: ME, storeOf: () => store }, call);
    const own = { ...inbox, pending: () => (isDead() ? [] : inbox.pending()) };
    const self = { intake: new Intake(host, store), runner: new Runner({ ...host, inbox: own, handle, requests: 45 }) };
    current = self;
  }
  boot();

  async function pass(seconds) {
    if (!current.runner.nudge()) void current.runner.run();
    await vi.advanceTimersByTimeAsync(seconds * 1000);
  }

  return {
    telegram,
    pass,
    receive: (update) => current.runner.accept(current.intake.admit(update, ME))(),
    async settle() {
      while (inbox.pending().length > 0) await pass(4);
    },
    state: () => ({
      profile: readProfile(store),
      files: listFiles(store).map((entry) => [entry.name, ...openFile(store, entry).series("ADRO").close]),
    }),
  };
}

const change = fc.oneof(
  fc.constantFrom(
    "/save a BBCA",
    "/save a TLKM ASII",
    "/save b BBRI",
    "/forget a",
    "/forget",
    "/forget one.csv",
    "/settings period=5y",
    "/settings period=1y",
    "/help",
  ),
  fc.record({ press: fc.constantFrom("1:r:/save a UNTR", "1:w:/settings period=3y") }),
  fc.record({
    file: fc.constantFrom("one.csv", "two.csv"),
    price: fc.integer({ min: 100, max: 103 }),
    caption: fc.constantFrom(undefined, "/save b ADRO"),
  }),
);
const step = fc.record({
  change,
  pause: fc.constantFrom(0, 0, 1, 20),
  repeat: fc.option(fc.nat()),
  touch: fc.option(fc.nat()),
});
// Fewer restarts than make the bot give an update up.
const faults = fc
  .array(fc.constantFrom(0, 0, 0, 12, 40, [502, 502, 502], "restart"), { maxLength: 14, size: "max" })
  .filter((all) => all.filter((one) => one === "restart").length <= 3 && all.filter(Array.isArray).length <= 5)
  .map((all) => all.flat());

function updateOf(user, telegram, one) {
  if (typeof one === "string") return user.says(one);
  if (one.press) return user.presses({ callback_data: one.press });
  return user.sends(
    telegram,
    one.file,
    `Date,ADRO,ITMG\n2024-01-02,${one.price},50\n2024-01-03,101,51\n2024-01-04,102,52`,
    one.caption,
  );
}

it("any deferrals, repeats, edits and restarts leave the state that the changes alone would", async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 8 }), faults, async (steps, injected) => {
    const user = person();
    const calm = openBot();
    for (const { change } of steps) {
      await calm.receive(updateOf(user, calm.telegram, change));
      await calm.settle();
    }

    const rough = openBot([...injected]);
    const sent = [];
    for (const { change, pause, repeat, touch } of steps) {
      sent.push(updateOf(user, rough.telegram, change));
      await rough.receive(sent.at(-1));
      await rough.pass(pause);
      if (repeat !== null) await rough.receive(sent[repeat % sent.length]);
      const touched = touch !== null && sent[touch % sent.length];
      if (touched.message) await rough.receive(user.edits(touched, touched.message.text));
    }
    await rough.settle();

    expect(rough.state()).toEqual(calm.state());
    const replies = ({ telegram }) => telegram.messages.map(({ text }) => text).sort();
    expect(replies(rough)).toEqual(replies(calm));
  });
  await fc.assert(property, { seed: 12, numRuns: 120 });
});

it("a reply is tried for as long as Telegram asks, quotes its command, and holds up no other", async () => {
  const [user, bot] = [person(), openBot([600, 0, ...Array(30).fill(600)])];
  const first = user.says("/save a BBCA");
  for (const update of [first, user.says("/save a TLKM")]) await bot.receive(update);
  await bot.pass(1);
  expect(bot.telegram.messages).toMatchObject([{ text: expect.stringMatching(/TLKM.*used to be: BBCA/s) }]);
  for (let i = 0; i < 33; i++) await bot.pass(601);
  expect(bot.telegram.messages[1]).toMatchObject({ text: "Saved “a” (1): BBCA.", replyTo: first.message.message_id });
  expect(bot.state().profile.lists).toEqual([{ name: "a", symbols: ["TLKM"] }]);
});

it("an edit changes something only when its text is known to be new", async () => {
  const [user, bot] = [person(), openBot()];
  const send = async (...updates) => {
    for (const update of updates) await bot.receive(update);
    await bot.settle();
    return bot.state().profile.lists.flatMap(({ symbols }) => symbols);
  };
  const [forget, save] = [user.says("/forget"), user.says("/save a BBCA")];
  await send(forget);
  expect(await send(save, user.edits(save, "/save a TLKM"))).toEqual(["TLKM"]);
  expect(await send(user.edits(save, "/Save  a BBCA"))).toEqual(["TLKM"]);
  for (let i = 0; i < 600; i++) await send(user.says("/lists"));
  expect(await send(user.edits(forget, "/forget"), user.edits(save, "/save a BBCA"))).toEqual(["TLKM"]);
});
