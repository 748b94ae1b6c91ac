import { fileURLToPath } from "node:url";
import { version } from "../../package.json";
import type { Log } from "../common/log.ts";
import { jsonLog } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import { localRenewals } from "../data/reference/renewals.ts";
import { TABLE_ENDING } from "../files/limits.ts";
import { toUserFile } from "../files/user-file.ts";
import { languageOf, localeFor } from "../report/locale.ts";
import { fileReceipt } from "../report/replies/file.ts";
import { problemReply } from "../report/replies/problem.ts";
import type { Caller, Host } from "../service/chat.ts";
import { Chat } from "../service/chat.ts";
import { start } from "../service/help.ts";
import { respondToText } from "../service/respond.ts";
import { chosenLanguage, readProfile } from "../service/stored/profile.ts";
import { NO_LIMITS } from "../service/stored/usage.ts";
import { noArguments, readArguments } from "./arguments.ts";
import { renewalsStore, terminalStore } from "./folder-store.ts";
import { openOwnData, readFile } from "./own-data.ts";
import { showError, showLines, showMessage, showProgress } from "./screen.ts";
import type { Terminal } from "./terminal.ts";
import { exitStatus, runOnce, runPrompt, runRestore, writeAttachment } from "./terminal.ts";

const { env, stdin, stdout, stderr } = process;
const args = noArguments();
const store = terminalStore(env);
const languageCode = env.LC_ALL || env.LC_MESSAGES || env.LANG;
const logAll = jsonLog((line) => stderr.write(`${line}\n`));

const locale = () => localeFor(args.language ?? chosenLanguage(() => readProfile(store)) ?? languageOf(languageCode));

async function openHost(log: Log): Promise<Host> {
  const own = await openOwnData(
    args.prices,
    args.statements,
    (file) => {
      showMessage(stderr, fileReceipt(toUserFile(file), file.remarks, locale()), locale());
      showLines(stderr, "");
    },
    (problem) => {
      showMessage(stderr, problemReply(problem, locale()), locale());
      showLines(stderr, "");
    },
  );
  const online = args.prices.length === 0;
  const source = online ? (await import("./yahoo-source.ts")).yahooSource(env, log) : () => own.source;
  return {
    ...own,
    filesGiven: true,
    source,
    online,
    ...localRenewals(renewalsStore(env), builtInReference),
    limits: NO_LIMITS,
    now: Date.now,
    log,
  };
}

function openTerminal(host: Host): Terminal {
  const caller: Caller = {
    languageCode,
    isOwner: true,
    showsAll: true,
    attached: async (path) => (TABLE_ENDING.test(path) ? { bytes: await readFile(path), isNamed: true } : undefined),
    progress: async (text) => showProgress(text),
    handOver: (file) => writeAttachment(terminal, file),
  };
  const terminal = { chat: () => new Chat({ ...host, language: args.language }, store, caller), args, locale };
  return terminal;
}

async function hasPrices({ online }: Host): Promise<boolean> {
  const { probeYahoo } = await import("./yahoo-source.ts");
  return (
    !online ||
    probeYahoo(env).then(
      () => true,
      () => false,
    )
  );
}

/** The server keeps the program running. */
async function servePage(host: Host): Promise<number> {
  const preferDemo = !(await hasPrices(host));
  if (preferDemo) showLines(stderr, locale().text("terminal-offline"), "");
  const { serve } = await import("./serve.ts");
  // This module is built into dist/chunks.
  const folder = fileURLToPath(new URL("../web", import.meta.url));
  showLines(stdout, await serve(folder, openTerminal({ ...host, preferDemo }).chat, args.port));
  showLines(stderr, locale().text("serve-started"));
  return 0;
}

/** What `npm start` runs: the main job, on DEMO if Yahoo is out of reach, and then the prompt. */
async function tour(host: Host, reachable: boolean): Promise<number> {
  if (!reachable) showLines(stderr, locale().text("terminal-offline"), "");
  const terminal = openTerminal({ ...host, preferDemo: !reachable });
  const command = `/optimal ${terminal.chat().indices[0]} 2020-2023`;
  showLines(stderr, locale().text("serve-offer"), "", `> ${command}`, "");
  const opening = stdin.isTTY ? await respondToText(terminal.chat(), command) : undefined;
  const status = opening ? exitStatus(opening) : await runOnce(terminal, command);
  if (status === 1 && reachable) return tour(host, false);
  return opening ? runPrompt(terminal, opening) : status;
}

async function main(words: string[]): Promise<number> {
  const { switches, command } = readArguments(words, args);
  if (switches.has("--help") || switches.has("--version")) {
    showLines(stdout, switches.has("--help") ? locale().text("terminal-usage") : version);
    return 0;
  }
  if (command === "refresh-rates") return (await import("./yahoo-source.ts")).refreshRates(env);
  if (command === "doctor") return (await import("./doctor.ts")).doctor(env, locale());
  if (command === "" && args.restore.length === 0 && switches.has("--json")) throw new Problem("terminal-no-command");
  if (command === "poll")
    return (await import("./poll.ts")).poll(env, await openHost(logAll), switches.has("--remove-webhook"), locale());

  const host = await openHost(() => {});
  if (command === "tour") return tour(host, await hasPrices(host));
  if (command === "serve") return servePage(host);
  const terminal = openTerminal(host);
  for (const path of args.restore) await runRestore(terminal, path);
  if (command !== "") return runOnce(terminal, command);
  if (args.restore.length > 0) return 0;
  return runPrompt(terminal, stdin.isTTY ? start(terminal.chat()) : undefined);
}

/** Runs the program on its arguments, and gives the exit status. */
export async function run(words: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early.
  stdout.on("error", () => process.exit(0));
  return main(words).catch((error) => showError(error, locale()));
}
