import { nearest } from "../../common/nearest.ts";
import { Problem } from "../../common/problem.ts";
import type { Block, Line } from "../../report/message.ts";
import { OPTION_NAMES, OPTIONS } from "../../request/options.ts";
import { quote } from "../../request/parse.ts";
import { emptySide } from "../../request/request.ts";
import { COMMAND_WORDS, type CommandLine, type CommandName, isStudy } from "../command-line.ts";
import type { Turn } from "../turn.ts";
import { stocksKeyboard } from "./pickers.ts";

/** In the order of Telegram's command menu and of the help. */
export const MENU: readonly CommandName[] = [
  "optimal",
  "sharpe",
  "backtest",
  "portfolio",
  "compare",
  "screen",
  "regime",
  "fundamental",
  "members",
  "save",
  "lists",
  "settings",
  "forget",
  "help",
];

const lines = (turn: Turn, code: string): Block => turn.writer.text(code).split("\n");

function optionLines({ writer }: Turn): Line[] {
  return OPTION_NAMES.map((name) => [
    { code: `${name}=${OPTIONS[name].examples.join("|")}` },
    ` ${writer.text(`option-${name}`)}`,
  ]);
}

const TOPICS: Record<string, { words: string[]; body(turn: Turn): Block }> = {
  typing: { words: ["stocks", "saham", "period", "periods", "periode"], body: (turn) => lines(turn, "help-typing") },
  options: { words: ["option", "opsi"], body: optionLines },
  files: { words: ["file", "berkas", "excel", "csv"], body: (turn) => lines(turn, "help-files") },
};

export async function start(turn: Turn): Promise<void> {
  const { text, language } = turn.writer;
  const other = language === "en" ? "id" : "en";
  const universe = turn.parts.preferDemo ? "DEMO" : "LQ45";
  const blocks = [
    [{ bold: "Bobot" }, text("start-pitch")],
    [text("start-pick"), [`${text("or-type")} `, { code: `/optimal ${universe} 2020-2023` }]],
  ];
  await turn.say({ blocks, footer: text("not-advice") }, [
    ...stocksKeyboard(turn, { command: "optimal", sides: [emptySide()], options: {} }),
    [
      turn.button(text("button-help"), "run", "/help"),
      turn.button(text(`language-${other}`), "replace", `/start lang=${other}`),
    ],
  ]);
}

export async function help(turn: Turn, word: string): Promise<void> {
  const { text } = turn.writer;
  const asked = word.toLowerCase().replace(/^\//, "");
  const topic = Object.keys(TOPICS).find((name) => name === asked || TOPICS[name].words.includes(asked));
  const keyboard = [
    Object.keys(TOPICS).flatMap((name) =>
      name === topic ? [] : turn.button(text(`topic-${name}`), "run", `/help ${name}`),
    ),
  ];
  if (topic) return turn.say({ blocks: [[{ bold: text(`topic-${topic}`) }], TOPICS[topic].body(turn)] }, keyboard);

  const command = COMMAND_WORDS.get(asked);
  if (isStudy(command)) {
    const options = optionLines(turn).filter((_, i) => OPTIONS[OPTION_NAMES[i]].commands.includes(command));
    const run = [turn.button(`/${command}`, "run", `/${command}`)];
    return turn.say({ blocks: [[{ bold: `/${command}` }, text(`about-${command}`)], options] }, [run, ...keyboard]);
  }
  // As code, `/forget` is not a link that a stray tap could follow.
  const entry = (name: CommandName): Line => [
    name === "forget" ? { code: "/forget" } : `/${name}`,
    ` ${text(`about-${name}`)}`,
  ];
  const blocks = [
    [word !== "" && !command && text("help-no-topic", { quote: quote(word) })],
    [text("help-shape"), { code: "/optimal LQ45 2020-2023 max=15%" }, { code: "/sharpe BBCA TLKM 3y" }],
    MENU.filter((name) => name !== "help").map(entry),
    [text("help-rankings"), [`${text("help-inline")} `, { code: `@${turn.ctx.me.username} BBCA` }]],
  ];
  await turn.say({ blocks, footer: text("not-advice") }, keyboard);
}

export function unknownCommand({ word, rest }: CommandLine): Problem {
  const typed = word.toLowerCase();
  // Deleting everything is never what a typing slip should lead to.
  const words = [...COMMAND_WORDS.keys()].filter((known) => COMMAND_WORDS.get(known) !== "forget");
  const close =
    nearest(typed, words) ?? (typed.length >= 3 ? words.find((known) => known.startsWith(typed)) : undefined);
  const joined = words.find((known) => typed.startsWith(known));
  const meant = COMMAND_WORDS.get(close ?? joined ?? "");
  const remainder = close || !joined ? rest : `${word.slice(joined.length).replaceAll("_", " ")} ${rest}`;
  const command = meant ? `/${meant} ${remainder.trim()}`.trim() : "/help";
  return new Problem("unknown-command", { quote: quote(`/${word}`) }, { offers: [{ command }] });
}
