// Deploys the Worker and points the bot at it. Every step sets a state, so running it again is safe.

import { type StdioOptions, spawnSync } from "node:child_process";
import { createHmac } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { type Api, GrammyError } from "grammy";
import { ALLOWED_UPDATES } from "../src/bot/bot.ts";
import { says } from "../src/bot/telegram.ts";
import { connect } from "../src/cli/poll.ts";
import { describeError } from "../src/common/log.ts";
import { sleep } from "../src/common/notifier.ts";
import { Problem } from "../src/common/problem.ts";
import { languageOf, localeFor } from "../src/report/locale.ts";
import { MENU } from "../src/service/command-line.ts";

const { env, stdin } = process;
const locale = localeFor(languageOf(env.LC_ALL || env.LANG));
const ADDRESS_WAITS = [2000, 10_000, 30_000];

function wrangler(args: string[], stdio: StdioOptions = "inherit", more = {}): boolean {
  const program = "node_modules/wrangler/bin/wrangler.js";
  return spawnSync(process.execPath, [program, ...args], { stdio, env: { ...env, ...more } }).status === 0;
}

async function askToken(): Promise<string | undefined> {
  if (env.BOT_TOKEN || !stdin.isTTY) return env.BOT_TOKEN;
  const lines = createInterface({ input: stdin, output: process.stderr });
  const token = await lines.question(`${locale.text("deploy-ask-token")} `);
  lines.close();
  return token.trim();
}

/** Uploads the code and its secrets together, and returns the Worker's address. Wrangler creates KV and the objects. */
function deployWorker(secrets: Record<string, string>): string {
  const loggedIn =
    env.CLOUDFLARE_API_TOKEN || wrangler(["whoami", "--json"], "ignore") || (stdin.isTTY && wrangler(["login"]));
  if (!loggedIn) throw new Problem("deploy-no-login");
  const folder = mkdtempSync(join(tmpdir(), "bobot-deploy-"));
  try {
    const [secretsFile, report] = [join(folder, "secrets.json"), join(folder, "report.ndjson")];
    writeFileSync(secretsFile, JSON.stringify(secrets), { mode: 0o600 });
    if (!wrangler(["deploy", "--secrets-file", secretsFile], "inherit", { WRANGLER_OUTPUT_FILE_PATH: report }))
      throw new Problem("deploy-failed");
    const entries = (existsSync(report) ? readFileSync(report, "utf8").trim().split("\n") : []).map((line) =>
      JSON.parse(line),
    );
    const targets: string[] = entries.findLast((entry) => entry.type === "deploy")?.targets ?? [];
    const address = env.WORKER_URL || targets.find((target) => target.startsWith("https://"));
    if (!address) throw new Problem("deploy-no-address");
    return address.replace(/\/+$/, "");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function setUpTelegram(api: Api, address: string, secret: string): Promise<void> {
  for (const wait of [...ADDRESS_WAITS, undefined]) {
    try {
      await api.setWebhook(`${address}/webhook`, { secret_token: secret, allowed_updates: ALLOWED_UPDATES });
      break;
    } catch (error) {
      // A new workers.dev name takes a moment to exist.
      if (wait === undefined || !says(error, /resolve host/i)) throw error;
      await sleep(wait);
    }
  }
  for (const language of ["en", "id"] as const) {
    const commands = MENU.map((command) => ({ command, description: localeFor(language).text(`about-${command}`) }));
    await api.setMyCommands(commands, language === "en" ? {} : { language_code: language });
  }
}

async function deploy(): Promise<string> {
  if (process.argv.includes("--dry-run")) {
    if (!wrangler(["deploy", "--dry-run"])) throw new Problem("deploy-failed");
    return locale.text("deploy-dry-run");
  }
  const { api, me } = await connect({ ...env, BOT_TOKEN: await askToken() });
  // Derived from the token, so that a second run keeps the secret and no update is refused in between.
  const secret = env.WEBHOOK_SECRET || createHmac("sha256", api.token).update("bobot webhook").digest("base64url");
  if (!/^[\w-]{1,256}$/.test(secret)) throw new Problem("deploy-bad-secret");
  const url = deployWorker({ BOT_TOKEN: api.token, WEBHOOK_SECRET: secret });
  await setUpTelegram(api, url, secret).catch((error) => {
    throw error instanceof GrammyError
      ? new Problem("deploy-telegram-failed", { error: error.description })
      : new Problem("poll-no-telegram");
  });
  return locale.text("deploy-done", { name: me.username, url });
}

try {
  console.log(`\n${await deploy()}`);
} catch (error) {
  // Never the error itself, which may hold the token.
  console.error(error instanceof Problem ? locale.note(error.note) : JSON.stringify(describeError(error)));
  process.exitCode = 1;
}
