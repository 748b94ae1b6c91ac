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
import { checkWorker } from "../src/cli/check-worker.ts";
import { connect } from "../src/cli/poll.ts";
import { describeError } from "../src/common/log.ts";
import type { Code, Note } from "../src/common/note.ts";
import { sleep } from "../src/common/notifier.ts";
import { Problem } from "../src/common/problem.ts";
import { languageOf, localeFor } from "../src/report/locale.ts";
import { MENU } from "../src/service/command-line.ts";

const { env, stdin } = process;
const locale = localeFor(languageOf(env.LC_ALL || env.LANG));
const ADDRESS_WAITS = [2000, 10_000, 30_000];
const VERSION_WAITS = [2000, 8000];
const WRANGLER = "node_modules/wrangler/bin/wrangler.js";
/** Beside the real one, since its paths are relative. */
const CONFIG_COPY = "wrangler.deploy.toml";

function wrangler(args: string[], stdio: StdioOptions = "inherit", more = {}): boolean {
  return spawnSync(process.execPath, [WRANGLER, ...args], { stdio, env: { ...env, ...more } }).status === 0;
}

/**
 * Wrangler creates the KV namespace before it uploads. If that upload failed, the namespace exists and nothing points
 * to it, so its id is found by its title and given in a copy of the configuration.
 */
function configWithNamespace(): string | undefined {
  const config = readFileSync("wrangler.toml", "utf8");
  if (/^id *=/m.test(config)) return undefined;
  const { stdout } = spawnSync(process.execPath, [WRANGLER, "kv", "namespace", "list"], {
    encoding: "utf8",
    stdio: ["inherit", "pipe", "ignore"],
  });
  const namespaces: { id: string; title: string }[] = JSON.parse(/^\[\s*\{.*^\]/ms.exec(stdout)?.[0] ?? "[]");
  const found = namespaces.find(({ title }) => title === `${/^name = "(.+)"/m.exec(config)?.[1]}-cache`);
  return found && config.replace('binding = "CACHE"', `$&\nid = "${found.id}"`);
}

/** The setting from the environment or, at a terminal, from its user. */
async function ask(name: string, question: Code): Promise<string | undefined> {
  if (env[name] || !stdin.isTTY) return env[name];
  const lines = createInterface({ input: stdin, output: process.stderr });
  const answer = await lines.question(`${locale.text(question)} `);
  lines.close();
  return answer.trim();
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
    const config = configWithNamespace();
    if (config) writeFileSync(CONFIG_COPY, config);
    if (
      !wrangler(["deploy", "--secrets-file", secretsFile, ...(config ? ["--config", CONFIG_COPY] : [])], "inherit", {
        WRANGLER_OUTPUT_FILE_PATH: report,
      })
    )
      throw new Problem("deploy-failed");
    const entries = (existsSync(report) ? readFileSync(report, "utf8").trim().split("\n") : []).map((line) =>
      JSON.parse(line),
    );
    const deployed = entries.findLast((entry) => entry.type === "deploy");
    // Wrangler exits with 0 when its question is answered with no.
    if (!deployed?.version_id) throw new Problem("deploy-declined");
    const targets: string[] = deployed.targets ?? [];
    const address = env.WORKER_URL || targets.find((target) => target.startsWith("https://"));
    if (!address) throw new Problem("deploy-no-address");
    return address.replace(/\/+$/, "");
  } finally {
    for (const path of [folder, CONFIG_COPY]) rmSync(path, { recursive: true, force: true });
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

/** The new version takes a moment to reach every part of Cloudflare. */
async function checkDeployed(url: string, token: string): Promise<Note> {
  console.error(locale.text("deploy-checking"));
  for (let tries = 0; ; tries++) {
    const [mark, note] = await checkWorker(url, token);
    if (mark === "✓") return note;
    const tooEarly = note.code === "check-unreachable" || note.code === "check-outdated";
    if (!tooEarly || tries === VERSION_WAITS.length)
      throw new Problem("deploy-check-failed", { url, cause: locale.note(note) });
    await sleep(VERSION_WAITS[tries]);
  }
}

async function deploy(): Promise<string> {
  if (process.argv.includes("--dry-run")) {
    if (!wrangler(["deploy", "--dry-run"])) throw new Problem("deploy-failed");
    return locale.text("deploy-dry-run");
  }
  const { api, me } = await connect({ ...env, BOT_TOKEN: await ask("BOT_TOKEN", "deploy-ask-token") });
  // Derived from the token, so that a second run keeps the secret and no update is refused in between.
  const secret = env.WEBHOOK_SECRET || createHmac("sha256", api.token).update("bobot webhook").digest("base64url");
  if (!/^[\w-]{1,256}$/.test(secret)) throw new Problem("deploy-bad-secret");
  const owners = await ask("ADMIN_IDS", "deploy-ask-owners");
  if (owners && !/^[1-9]\d*([\s,;]+[1-9]\d*)*$/.test(owners.trim())) throw new Problem("deploy-bad-owners");
  // A secret that is left out keeps its value.
  const url = deployWorker({ BOT_TOKEN: api.token, WEBHOOK_SECRET: secret, ...(owners && { ADMIN_IDS: owners }) });
  await setUpTelegram(api, url, secret).catch((error) => {
    throw error instanceof GrammyError
      ? new Problem("deploy-telegram-failed", { error: error.description })
      : new Problem("poll-no-telegram");
  });
  const passed = await checkDeployed(url, api.token);
  return `${locale.note(passed)}\n${locale.text("deploy-done", { name: me.username, url })}`;
}

try {
  console.log(`\n${await deploy()}`);
} catch (error) {
  // Never the error itself, which may hold the token.
  console.error(error instanceof Problem ? locale.note(error.note) : JSON.stringify(describeError(error)));
  process.exitCode = 1;
}
