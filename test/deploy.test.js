import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { OFFLINE } from "./support/build-worker.js";
import { startCloudflare } from "./support/cloudflare.js";
import { run, scratch } from "./support/program.js";
import { send } from "./support/server.js";
import { startTelegram, TOKEN } from "./support/telegram.js";
import { refuse } from "./support/telegram-rules.js";
import { startWorker } from "./support/worker.js";

// Each deploy starts wrangler twice, and has the Worker fetch an index and draw a chart.
vi.setConfig({ testTimeout: 240_000 });

let telegram;
let cloudflare;
let worker;
// A copy, since wrangler may write the namespace's id into its configuration.
const project = scratch();

beforeAll(async () => {
  [telegram, cloudflare, worker] = await Promise.all([startTelegram(), startCloudflare(), startWorker()]);
  for (const name of ["src", "scripts", "wrangler.toml", "package.json", "tsconfig.json"])
    cpSync(name, join(project, name), { recursive: true });
  symlinkSync(resolve("node_modules"), join(project, "node_modules"));
});
afterAll(() => Promise.all([telegram.close(), cloudflare.close(), worker.stop()]));

function deploy(env = {}, ...args) {
  const login = {
    CLOUDFLARE_API_BASE_URL: cloudflare.root,
    CLOUDFLARE_API_TOKEN: "stand-in",
    CLOUDFLARE_ACCOUNT_ID: "account",
    HOME: project,
    XDG_CONFIG_HOME: project,
  };
  const standIn = {
    WORKER_URL: "",
    WORKER_STAND_IN: worker.origin(),
    NODE_OPTIONS: `--import ${pathToFileURL("test/support/redirect-fetch.js")}`,
  };
  const all = { ...OFFLINE, ...login, ...standIn, BOT_TOKEN: TOKEN, TELEGRAM_API_ROOT: telegram.root, ...env };
  return run(process.execPath, ["scripts/run.js", "scripts/deploy.ts", ...args], { cwd: env.PWD ?? project, env: all });
}

it("changes nothing without a token, with a wrong one, without a login, or in a dry run", async () => {
  expect(await deploy({ BOT_TOKEN: "" })).toMatchObject({ status: 1, stderr: expect.stringMatching(/Set BOT_TOKEN/) });
  expect(await deploy({ BOT_TOKEN: "1:wrong" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Telegram refused BOT_TOKEN/),
  });
  expect(await deploy({ CLOUDFLARE_API_TOKEN: "" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not logged in/),
  });
  expect(await deploy({}, "--dry-run")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/env.CACHE.*Nothing was deployed/s),
  });
  expect([cloudflare.uploads, cloudflare.namespaces, telegram.webhook.url]).toEqual([[], [], ""]);
});

it("says so when the first upload fails, having made only the namespace", async () => {
  cloudflare.unverified = true;
  expect(await deploy()).toMatchObject({ status: 1, stderr: expect.stringMatching(/Wrangler could not deploy/) });
  cloudflare.unverified = false;
  expect([cloudflare.uploads, cloudflare.namespaces.length]).toEqual([[], 1]);
});

it("sets up KV, the objects, the secrets, the cron, the webhook and both menus, and can be run again", async () => {
  let tries = 0;
  telegram.fault = (method) =>
    method === "setWebhook" &&
    ++tries === 1 &&
    refuse("bad webhook: Failed to resolve host: Name or service not known");
  const states = [];
  for (const _ of ["first", "second"]) {
    const { status, stdout, stderr } = await deploy();
    expect(status, stderr + cloudflare.unknown).toBe(0);
    expect(stdout).toMatch(
      /fetched \d+ stocks from Yahoo and drew a chart.*@BobotBot is live at https:\/\/bobot.example.workers.dev.*\/setinline .*\/setinlinefeedback/s,
    );
    expect(stdout + stderr).not.toContain(TOKEN);
    const bindings = Object.fromEntries(cloudflare.uploads.at(-1).bindings.map((binding) => [binding.name, binding]));
    states.push({ bindings, webhook: { ...telegram.webhook } });
  }
  expect(states[1]).toEqual(states[0]);
  expect(states[0].bindings).toMatchObject({
    CACHE: { type: "kv_namespace", namespace_id: "kv0" },
    CHATS: { class_name: "ChatObject" },
    DOOR: { class_name: "DoorObject" },
    BOT_TOKEN: { type: "secret_text", text: TOKEN },
    WEBHOOK_SECRET: { type: "secret_text", text: telegram.webhook.secret_token },
  });
  expect([cloudflare.uploads.length, cloudflare.namespaces.length]).toEqual([2, 1]);
  expect(cloudflare.schedules).toEqual([{ cron: "45 9 * * MON-FRI" }]);
  expect(telegram.webhook).toMatchObject({
    url: "https://bobot.example.workers.dev/webhook",
    allowed_updates: ["message", "edited_message", "callback_query", "inline_query", "chosen_inline_result"],
  });
  expect([telegram.menus[""][0].description, telegram.menus.id[0].description]).toEqual([
    "Which weights were best?",
    "Bobot mana yang terbaik?",
  ]);
  expect(telegram.violations).toEqual([]);
});

it("does not call the bot live when Yahoo refuses the Worker", async () => {
  worker.yahoo.fault = () => (response) => send(response, 403, "Forbidden", "text/plain");
  const { status, stdout, stderr } = await deploy();
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/failed its check. Yahoo does not answer the Worker \(HTTP 403\)/),
  ]);
  expect(stdout).not.toMatch(/is live/);
});

it("does not call the bot deployed when wrangler's question is answered with no", async () => {
  // Wrangler asks only at a terminal. This does what it then does: it reports a deploy without a version, and exits 0.
  const declining = scratch();
  for (const name of ["src", "scripts", "wrangler.toml", "package.json", "tsconfig.json"])
    cpSync(name, join(declining, name), { recursive: true });
  mkdirSync(join(declining, "node_modules/wrangler/bin"), { recursive: true });
  for (const name of readdirSync("node_modules").filter((one) => one !== "wrangler"))
    symlinkSync(resolve("node_modules", name), join(declining, "node_modules", name));
  writeFileSync(
    join(declining, "node_modules/wrangler/bin/wrangler.js"),
    `const path = process.env.WRANGLER_OUTPUT_FILE_PATH;
    if (path) require("fs").writeFileSync(path, '{"type":"deploy","version":1,"version_id":null}');`,
  );
  expect(await deploy({ PWD: declining, WORKER_URL: "https://bobot.example.org" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Nothing was deployed/),
  });
  expect(telegram.webhook.url).toMatch(/workers.dev/);
});
