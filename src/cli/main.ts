import { version } from "../../package.json";
import { readProfile } from "../bot/chat/profile.ts";
import { describeError, jsonLog, type Log } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import { holdInMemory } from "../data/held-file.ts";
import { languageOf, writerFor } from "../report/language.ts";
import { fileReceipt } from "../report/replies/file.ts";
import { noArguments, readArguments } from "./arguments.ts";
import { startConversation, terminalStore } from "./conversation.ts";
import { doctor } from "./doctor.ts";
import { openOwnData } from "./own-data.ts";
import { poll } from "./poll.ts";
import { showLines, showMessage, showProblem } from "./screen.ts";
import { exitStatus, runOnce, runPrompt, type Terminal } from "./terminal.ts";
import { probeYahoo, yahooSource } from "./yahoo-source.ts";

const { env, stdin, stdout, stderr } = process;
const args = noArguments();
const store = terminalStore(env);
const systemLanguage = languageOf(env.LC_ALL || env.LC_MESSAGES || env.LANG);
const logAll = jsonLog((line) => stderr.write(`${line}\n`));
const logFailures: Log = (event, fields) => void (event === "failed" && logAll(event, fields));

function writer() {
  try {
    return writerFor(args.language ?? readProfile(store).language ?? systemLanguage);
  } catch {
    return writerFor(systemLanguage);
  }
}

/** What `npm start` runs: the main job, on DEMO if Yahoo is out of reach, and then the prompt. */
async function tour(open: (preferDemo: boolean) => Terminal, reachable: boolean): Promise<number> {
  if (!reachable) showLines(stderr, writer().text("terminal-offline"), "");
  const terminal = open(!reachable);
  const command = `/optimal ${reachable ? "LQ45" : "DEMO"} 2020-2023`;
  showLines(stderr, `> ${command}`, "");
  const opening = stdin.isTTY ? await terminal.conversation.type(command) : undefined;
  const status = opening ? exitStatus(opening.ending) : await runOnce(terminal, command);
  if (status === 1 && reachable) return tour(open, false);
  return opening ? runPrompt(terminal, opening) : status;
}

async function main(): Promise<number> {
  const { switches, command, prices, statements, language } = readArguments(process.argv.slice(2), args);
  if (switches.has("--help") || switches.has("--version")) {
    showLines(stdout, switches.has("--help") ? writer().text("terminal-usage") : version);
    return 0;
  }
  if (command === "doctor") return doctor(env, writer());
  if (command === "" && switches.has("--json")) throw new Problem("terminal-no-command");

  const own = await openOwnData(prices, statements, (file) => {
    showMessage(stderr, fileReceipt(holdInMemory(file), file.remarks, writer()), writer());
    showLines(stderr, "");
  });
  const online = prices.length === 0;
  const log = command === "poll" ? logAll : logFailures;
  const host = { ...own, source: online ? yahooSource(env, log) : () => own.source, online, log };
  if (command === "poll") return poll(env, host, switches.has("--remove-webhook"), writer());

  const open = (preferDemo: boolean): Terminal => ({
    conversation: startConversation({ ...host, preferDemo, language }, store, systemLanguage),
    store,
    args,
    writer,
  });
  if (command === "tour")
    return tour(
      open,
      !online ||
        (await probeYahoo(env).then(
          () => true,
          () => false,
        )),
    );
  const terminal = open(false);
  if (command !== "") return runOnce(terminal, command);
  return runPrompt(terminal, stdin.isTTY ? await terminal.conversation.type("/start") : undefined);
}

// A reader such as `head` may close the pipe early.
stdout.on("error", () => process.exit(0));

process.exitCode = await main().catch((error) => {
  if (error instanceof Problem) {
    showProblem(error, writer());
    return exitStatus({ failure: error.kind });
  }
  // Never the error itself, which may hold the token.
  logAll("failed", describeError(error));
  showLines(stderr, writer().text("apology"));
  return 1;
});
