import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Problem } from "../common/problem.ts";
import type { Locale } from "../report/locale.ts";
import { plainText, renderHtml } from "../report/message.ts";
import { shownCommand } from "../request/format.ts";
import type { Chat } from "../service/chat.ts";
import type { Attachment, Button, Reply } from "../service/reply.ts";
import { pressOf } from "../service/reply.ts";
import { respondToPress, respondToText } from "../service/respond.ts";
import { restore } from "../service/restore.ts";
import { MAX_BACKUP_BYTES } from "../service/stored/backup.ts";
import type { Arguments } from "./arguments.ts";
import { atPath } from "./own-data.ts";
import { showError, showLines, showMessage } from "./screen.ts";

export interface Terminal {
  /** The terminal's one chat, as it stands now. */
  chat(): Chat;
  args: Arguments;
  locale(): Locale;
}

export function exitStatus({ failure, incomplete }: Reply): number {
  return incomplete || failure === "input" ? 2 : failure ? 1 : 0;
}

const buttonsOf = ({ buttons = [], folded = [] }: Reply) => [...buttons, ...folded].flat();

const textOf = ({ message }: Reply, locale: Locale) =>
  message ? plainText(renderHtml(message, locale.text("notes-cut"))) : "";

/** Writes into the folder of `--out`, or else the current one. */
export async function writeAttachment({ args, locale }: Terminal, file: Attachment): Promise<void> {
  const folder = args.out ?? ".";
  const bytes = "svg" in file ? await (await import("./rasteriser.ts")).rasteriser(file.svg) : file.bytes;
  await atPath(folder, "terminal-no-write", () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, file.name), bytes);
  });
  showLines(process.stderr, locale().text("terminal-wrote", { path: join(folder, file.name) }));
}

/** Shows a reply and, with `--out`, presses its Chart and Excel buttons. Returns the exit status. */
async function present(
  terminal: Terminal,
  reply: Reply,
  stream: NodeJS.WriteStream,
  json = terminal.args.switches.has("--json"),
): Promise<number> {
  const locale = terminal.locale();
  let status = exitStatus(reply);
  for (const notice of reply.notices ?? []) showLines(process.stderr, `⚠ ${notice}`, "");
  if (json && status === 0)
    process.stdout.write(`${JSON.stringify(reply.result ?? { text: textOf(reply, locale) })}\n`);
  else if (reply.message) showMessage(stream, reply.message, locale);
  for (const file of reply.attachments ?? []) await writeAttachment(terminal, file);
  const views = terminal.args.out !== undefined && reply.result ? buttonsOf(reply) : [];
  for (const view of views.filter(({ action }) => action === "chart" || action === "excel")) {
    status ||= await present(terminal, await respondToPress(terminal.chat(), pressOf(view)), process.stderr, false);
  }
  return status;
}

/** Reads back a backup that `/forget` wrote. */
export async function runRestore(terminal: Terminal, path: string): Promise<number> {
  const reply = await atPath(path, "terminal-no-path", () => {
    if (statSync(path).size > MAX_BACKUP_BYTES) throw new Problem("backup-damaged");
    return restore(terminal.chat(), readFileSync(path));
  });
  return present(terminal, reply, process.stdout);
}

/** One command. With nothing to press, the buttons that are commands are written out. */
export async function runOnce(terminal: Terminal, text: string): Promise<number> {
  const reply = await respondToText(terminal.chat(), text);
  const stream = exitStatus(reply) === 0 ? process.stdout : process.stderr;
  const status = await present(terminal, reply, stream);
  const said = textOf(reply, terminal.locale()).split("\n");
  const commands = buttonsOf(reply).flatMap(({ label, action, request }) => {
    const command = shownCommand(request);
    const shown = action === "run" || (action === "period" && status !== 0);
    if (!shown || said.includes(command)) return [];
    return command.includes(label) ? command : `${label}: ${command}`;
  });
  if (commands.length > 0 && !(terminal.args.switches.has("--json") && status === 0))
    showLines(stream, "", ...commands);
  return status;
}

/** Commands and numbered buttons, until the input ends. */
export async function runPrompt(terminal: Terminal, opening?: Reply): Promise<number> {
  const { chat, locale } = terminal;
  const { createInterface } = await import("node:readline");
  let buttons: Button[] = [];

  async function show(pending: Reply | Promise<Reply>): Promise<void> {
    try {
      const reply = await pending;
      await present(terminal, reply, reply.failure ? process.stderr : process.stdout);
      // After a chart or a workbook, the last result's buttons still stand.
      if (reply.message) buttons = (reply.buttons ?? []).flat();
    } catch (error) {
      showError(error, locale());
    }
    if (buttons.length > 0)
      showLines(process.stdout, "", buttons.map(({ label }, i) => `[${i + 1}] ${label}`).join("  "));
  }

  if (opening) await show(opening);
  showLines(process.stderr, "", locale().text("terminal-prompt"));
  const lines = createInterface({
    input: process.stdin,
    output: process.stdin.isTTY ? process.stdout : undefined,
    prompt: "> ",
  });
  let open = true;
  lines.once("close", () => {
    open = false;
  });
  lines.prompt();
  for await (const line of lines) {
    const text = line.trim();
    if (/^\/?(exit|quit|keluar)$/i.test(text)) break;
    const pressed = buttons[Number(text) - 1];
    if (!/^\d{0,2}$/.test(text)) await show(respondToText(chat(), text));
    else if (pressed) await show(respondToPress(chat(), pressOf(pressed)));
    else if (text !== "") showLines(process.stderr, locale().text("terminal-no-button", { number: text }));
    if (open) lines.prompt();
  }
  lines.close();
  return 0;
}
