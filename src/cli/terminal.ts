import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { actionOf, decodeButton } from "../bot/chat/buttons.ts";
import type { Ending } from "../bot/parts.ts";
import type { Store } from "../common/store.ts";
import type { Writer } from "../report/language.ts";
import { plainText } from "../report/message.ts";
import type { Arguments } from "./arguments.ts";
import type { Button, Conversation, Exchange } from "./conversation.ts";
import { atPath } from "./own-data.ts";
import { show, showLines } from "./screen.ts";

export interface Terminal {
  conversation: Conversation;
  store: Store;
  args: Arguments;
  writer(): Writer;
}

export function exitStatus(ending: Ending | undefined): number {
  if (!ending || "result" in ending) return 0;
  return "incomplete" in ending || ending.failure === "input" ? 2 : 1;
}

const resultOf = ({ ending }: Exchange) => (ending && "result" in ending ? ending.result : undefined);

async function writeFiles({ args, writer }: Terminal, { files }: Exchange): Promise<void> {
  const folder = args.out ?? ".";
  for (const { name, bytes } of files) {
    await atPath(folder, "terminal-no-write", () => {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, name), bytes);
    });
    showLines(process.stderr, writer().text("terminal-wrote", { path: join(folder, name) }));
  }
}

/** Shows an exchange and, with `--out`, presses its Chart and Excel buttons. Returns the exit status. */
async function present(terminal: Terminal, exchange: Exchange, stream: NodeJS.WriteStream): Promise<number> {
  const { args, conversation } = terminal;
  let status = exitStatus(exchange.ending);
  if (args.switches.has("--json") && status === 0) {
    process.stdout.write(
      `${JSON.stringify(resultOf(exchange) ?? { text: exchange.messages.map(plainText).join("\n\n") })}\n`,
    );
  } else for (const html of exchange.messages) show(stream, html);
  await writeFiles(terminal, exchange);
  if (args.out === undefined || !resultOf(exchange)) return status;
  for (const button of exchange.buttons) {
    if (!["chart", "excel"].includes(actionOf(button.callback_data) ?? "")) continue;
    status ||= await present(
      { ...terminal, args: { ...args, switches: new Set() } },
      await conversation.press(button),
      process.stderr,
    );
  }
  return status;
}

/** One command. With nothing to press, the buttons that are commands are spelled out. */
export async function runOnce(terminal: Terminal, command: string): Promise<number> {
  const exchange = await terminal.conversation.type(command);
  const stream = exitStatus(exchange.ending) === 0 ? process.stdout : process.stderr;
  const status = await present(terminal, exchange, stream);
  const said = exchange.messages.map(plainText).join("\n").split("\n");
  const commands = exchange.buttons.flatMap(({ text, callback_data }) => {
    const press = decodeButton(terminal.store, callback_data);
    const shown = press?.action === "run" || (press?.action === "period" && status !== 0);
    if (!press || !shown || said.includes(press.command)) return [];
    return press.command.includes(text) ? press.command : `${text}: ${press.command}`;
  });
  if (commands.length > 0 && !(terminal.args.switches.has("--json") && status === 0))
    showLines(stream, "", ...commands);
  return status;
}

/** Commands and numbered buttons, until the input ends. */
export async function runPrompt(terminal: Terminal, opening?: Exchange): Promise<number> {
  const { conversation, writer } = terminal;
  let buttons: Button[] = [];

  async function step(exchange: Exchange): Promise<void> {
    await present(
      terminal,
      exchange,
      exchange.ending && "failure" in exchange.ending ? process.stderr : process.stdout,
    );
    // After a chart or a workbook, the last result's buttons still stand.
    if (exchange.buttons.length > 0 || (exchange.messages.length > 0 && exchange.files.length === 0))
      buttons = exchange.buttons;
    if (buttons.length > 0)
      showLines(process.stdout, "", buttons.map(({ text }, i) => `[${i + 1}] ${text}`).join("  "));
  }

  if (opening) await step(opening);
  showLines(process.stderr, "", writer().text("terminal-prompt"));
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
    const button = buttons[Number(text) - 1];
    if (!/^\d{0,2}$/.test(text)) await step(await conversation.type(text));
    else if (button) await step(await conversation.press(button));
    else if (text !== "") showLines(process.stderr, writer().text("terminal-no-button", { number: text }));
    if (open) lines.prompt();
  }
  lines.close();
  return 0;
}
