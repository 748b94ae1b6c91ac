import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { folderStore, homeFolder } from "../../src/cli/folder-store.ts";
import { simulateIndex } from "../../src/data/demo/simulate.ts";
import { changeSchedule } from "../../src/service/stored/schedule.ts";
import { bobot, NOWHERE, scratch } from "../support/program.js";
import { send, serve, until } from "../support/server.js";
import { ME, startTelegram, TOKEN } from "../support/telegram.js";
import { person } from "../support/updates.js";
import { chartBody, FAULTS, startYahoo } from "../support/yahoo.js";

let telegram;
let yahoo;
beforeAll(async () => {
  [telegram, yahoo] = await Promise.all([startTelegram(), startYahoo()]);
});
afterAll(() => Promise.all([telegram.close(), yahoo.close()]));
beforeEach(() => {
  yahoo.fault = undefined;
  telegram.webhook = { url: "https://bobot.example.workers.dev/webhook", pending_update_count: 0 };
});

const options = (more) => ({
  env: { BOT_TOKEN: TOKEN, TELEGRAM_API_ROOT: telegram.root, YAHOO_API_ROOT: yahoo.root, ...more },
});

describe("bobot poll", () => {
  it("refuses to start while a webhook is set", async () => {
    expect(await bobot(["poll"], options())).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/already gets its updates at https.*--remove-webhook/),
    });
    expect(telegram.webhook.url).not.toBe("");
  });

  it("serves chats in order, keeps their lists apart and across runs, and logs no token or text", async () => {
    const [first, second, home] = [person(), person(), scratch()];
    async function serve(updates, total) {
      telegram.updates.push(...updates);
      const running = bobot(["poll", "--remove-webhook"], options({ BOBOT_HOME: home }));
      await until(() => telegram.messages.length === total);
      running.child.kill("SIGINT");
      return running;
    }
    const outcome = await serve(
      [first.says("/save faves BBCA TLKM"), first.says("/sharpe faves 2023"), second.says("/lists")],
      3,
    );
    expect(outcome.status).toBe(0);
    expect(outcome.stderr).not.toMatch(new RegExp(`faves|${TOKEN}`));
    await serve([first.says("/lists")], 4);
    expect(telegram.inChat(first.chatId).map(({ text }) => text.slice(0, 12))).toEqual([
      "Saved “faves",
      "faves · Jan ",
      "Lists:\nfaves",
    ]);
    expect(telegram.inChat(second.chatId)[0].text).toMatch(/Nothing is saved/);
    expect(telegram.violations).toEqual([]);
  });

  it("sends a digest that is due, once", async () => {
    const [user, home] = [person(), scratch()];
    const store = folderStore(join(homeFolder({ BOBOT_HOME: home }, "data"), `bot-${ME.id}`, String(user.chatId)));
    const digest = { every: "daily", stocks: "DM01 DM02", since: 0 };
    const schedule = { address: { chatId: user.chatId }, digest, alerts: [], nextId: 1, checked: 0 };
    changeSchedule(store, () => schedule, schedule);
    // The clock is set to a day that the simulated market has.
    const clock = `--import=data:text/javascript,Date.now=()=>${Date.parse("2024-03-08T12:00Z")}`;
    for (const total of [2, 3]) {
      telegram.updates.push(user.says("/lists"));
      const running = bobot(["poll", "--remove-webhook"], options({ BOBOT_HOME: home, NODE_OPTIONS: clock }));
      await until(() => telegram.inChat(user.chatId).length >= total);
      running.child.kill("SIGINT");
      await running;
    }
    expect(telegram.inChat(user.chatId).filter(({ text }) => text.startsWith("DM01 DM02 ·"))).toHaveLength(1);
  });
});

describe("bobot doctor", () => {
  it("passes a sound set-up", async () => {
    yahoo.fault = () => (response) => send(response, 200, chartBody(simulateIndex()));
    const worker = await serve(({ url, response }) =>
      send(response, url.pathname === "/check" ? 200 : 404, { fetched: 54 }),
    );
    const { status, stdout } = await bobot(["doctor"], options({ WORKER_URL: worker.root }));
    await worker.close();
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(
        /^✓ The token is @BobotBot's.\n✓ The webhook is https.*\n✓ The Worker fetched 54.*\n✓ Yahoo answers, with IHSG up to 30 Nov 2026/,
      ),
    ]);
  });

  it("says what to do about each fault", async () => {
    Object.assign(telegram.webhook, {
      pending_update_count: 3,
      last_error_message: "401 Unauthorized",
      allowed_updates: ["message"],
    });
    yahoo.fault = () => FAULTS.throttled;
    expect(await bobot(["doctor"], options())).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /✗.*401 Unauthorized.*npm run deploy.*\n✗.*does not get edited_message.*\n✗.*cannot be reached.*\n✗.*YAHOO_USER_AGENT/,
      ),
    });
    const { stdout } = await bobot(["doctor"], options({ BOT_TOKEN: "1:wrong", YAHOO_API_ROOT: NOWHERE }));
    expect(stdout).toMatch(/✗ Telegram refused BOT_TOKEN.*\n✗ Yahoo gave no usable answer \(network\)/);
    const unreachable = await bobot(["doctor"], options({ TELEGRAM_API_ROOT: NOWHERE }));
    expect(unreachable.stdout).toMatch(/Telegram cannot be reached/);
    expect(unreachable.stdout + unreachable.stderr).not.toContain(TOKEN);
  });
});
