import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll } from "vitest";

const outsideCheckout = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));

/** Without the newer Node that the tools bring along: what a user of the package has. */
export const SYSTEM_PATH = outsideCheckout.join(delimiter);
const SYSTEM_NODE = outsideCheckout.map((folder) => join(folder, "node")).find(existsSync) ?? process.execPath;

/** A closed port on loopback, for runs that must not reach a service at all. */
export const NOWHERE = "http://127.0.0.1:1";

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function scratch() {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), "bobot-"))));
  return folders.at(-1);
}

/** Starts a program. The promise gives its status and output, and carries the process as `child`. */
export function run(program, args, { env = {}, input = "", cwd } = {}) {
  const services = {
    YAHOO_API_ROOT: NOWHERE,
    TELEGRAM_API_ROOT: NOWHERE,
    CLOUDFLARE_API_BASE_URL: NOWHERE,
    WORKER_URL: NOWHERE,
  };
  const plain = {
    LC_ALL: "C.UTF-8",
    BOT_TOKEN: "",
    WEBHOOK_SECRET: "",
    BIS_API_ROOT: "",
    BOBOT_HOME: env.BOBOT_HOME ?? scratch(),
  };
  const child = spawn(program, args, { cwd, env: { ...process.env, ...services, ...plain, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const ended = new Promise((done, fail) => {
    child.on("error", fail).on("close", (status) => done({ status, ...output }));
  });
  return Object.assign(ended, { child });
}

export const bobot = (args, options) => run(SYSTEM_NODE, [resolve("dist/bobot.js"), ...args], options);
