import { nearest } from "../common/nearest.ts";
import type { Code } from "../common/note.ts";
import type { Problem } from "../common/problem.ts";
import type { Block, Line } from "../report/message.ts";
import { OPTION_NAMES, OPTIONS } from "../request/options.ts";
import { quote } from "../request/parse.ts";
import { plainRequest, requestOn } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Chat } from "./chat.ts";
import { COMMAND_WORDS, type CommandLine, MENU } from "./command-line.ts";
import { stocksButtons } from "./pickers.ts";
import type { Reply } from "./reply.ts";
import { button, commandButtons } from "./reply.ts";
import { isStudy, STUDIES } from "./studies.ts";

const lines = (chat: Chat, code: Code): Block => chat.locale.text(code).split("\n");

function optionLines({ locale }: Chat): Line[] {
  return OPTION_NAMES.map((name) => [
    { code: `${name}=${OPTIONS[name].examples.join("|")}` },
    ` ${locale.text(`option-${name}`)}`,
  ]);
}

/** The terms that the help explains. */
const TERMS = ["sharpe", "treynor", "jensen", "beta", "risk", "optimal"] as const;

type Topic = "holdings" | "typing" | "options" | "files";

const TOPICS: Record<Topic, { words: string[]; body(chat: Chat): Block }> = {
  holdings: {
    words:
      "porto bought sold beli jual buy sell trades transaksi undo urungkan rebalance seimbangkan digest ringkasan alert pengingat".split(
        " ",
      ),
    body: (chat) => lines(chat, "help-holdings"),
  },
  typing: {
    words: ["stocks", "saham", "period", "periods", "periode", "markets", "amerika", "crypto", "kripto"],
    body: (chat) => lines(chat, "help-typing"),
  },
  options: { words: ["option", "opsi"], body: optionLines },
  files: { words: ["file", "berkas", "excel", "csv"], body: (chat) => lines(chat, "help-files") },
};

const TOPIC_NAMES = Object.keys(TOPICS) as Topic[];

export function start(chat: Chat): Reply {
  const { text, language } = chat.locale;
  const other = language === "en" ? "id" : "en";
  const [universe] = chat.indices;
  const blocks = [
    [{ bold: "Bobot" }, text("start-pitch")],
    [text("start-pick"), [`${text("or-type")} `, { code: `/optimal ${universe} 2020-2023` }]],
  ];
  const more = [
    button(text("button-help"), "run", plainRequest("help")),
    button(text(`language-${other}`), "replace", plainRequest("start", `lang=${other}`)),
  ];
  return {
    message: { blocks, footer: text("not-advice") },
    buttons: [...stocksButtons(chat, requestOn("optimal", {})), more],
  };
}

export function help(chat: Chat, word: string): Reply {
  const { text } = chat.locale;
  const asked = word.toLowerCase().replace(/^\//, "");
  const topic = TOPIC_NAMES.find((name) => name === asked || TOPICS[name].words.includes(asked));
  const buttons = [
    TOPIC_NAMES.flatMap((name) =>
      name === topic ? [] : button(text(`topic-${name}`), "run", plainRequest("help", name)),
    ),
  ];
  if (topic) return { message: { blocks: [[{ bold: text(`topic-${topic}`) }], TOPICS[topic].body(chat)] }, buttons };

  const command = COMMAND_WORDS.get(asked);
  if (isStudy(command)) {
    const options = optionLines(chat).filter((_, i) => STUDIES[command].options.includes(OPTION_NAMES[i]));
    const term = TERMS.find((one) => one === asked) ?? TERMS.find((one) => one === command);
    const blocks = [[{ bold: `/${command}` }, text(`about-${command}`)], [term && text(`define-${term}`)], options];
    return { message: { blocks }, buttons: [...commandButtons([plainRequest(command)]), ...buttons] };
  }
  // As code, `/forget` is not a link that a stray tap could follow.
  const entry = (name: (typeof MENU)[number]): Line => [
    name === "forget" ? { code: "/forget" } : `/${name}`,
    ` ${text(`about-${name}`)}`,
  ];
  const blocks = [
    [word !== "" && !command && text("help-no-topic", { quote: quote(word) })],
    [text("help-shape"), { code: "/optimal LQ45 2020-2023 max=15%" }, { code: "/sharpe BBCA TLKM 3y" }],
    MENU.filter((name) => name !== "help").map(entry),
    [text("help-rankings"), [`${text("help-inline")} `, { code: `@${chat.caller.botName ?? "bot"} BBCA` }]],
  ];
  return { message: { blocks, footer: text("not-advice") }, buttons };
}

export function unknownCommand({ word, rest }: CommandLine): Problem {
  const typed = word.toLowerCase();
  // Deleting everything, or changing an index, is never what a typing slip should lead to.
  const words = [...COMMAND_WORDS.keys()].filter(
    (known) => !["forget", "setindex", "undo"].includes(COMMAND_WORDS.get(known) ?? ""),
  );
  const close =
    nearest(typed, words) ?? (typed.length >= 3 ? words.find((known) => known.startsWith(typed)) : undefined);
  const joined = words.find((known) => typed.startsWith(known));
  const meant = COMMAND_WORDS.get(close ?? joined ?? "");
  const remainder = close || !joined ? rest : `${word.slice(joined.length).replaceAll("_", " ")} ${rest}`;
  const instead = meant ? plainRequest(meant, remainder.trim()) : plainRequest("help");
  return new RequestProblem("unknown-command", { quote: quote(`/${word}`) }, [instead]);
}
