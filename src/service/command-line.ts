import { normalise } from "../request/words.ts";
import type { StudyRow } from "./answer.ts";
import type { StudyName } from "./studies.ts";
import { isStudy, STUDIES } from "./studies.ts";

/** The commands that are not studies. */
const CHAT_COMMANDS = {
  holdings: { aliases: "kepemilikan" },
  digest: { aliases: "ringkasan" },
  app: { aliases: "aplikasi jelajah explore" },
  bought: { aliases: "beli buy", unlisted: true },
  sold: { aliases: "jual sell", unlisted: true },
  trades: { aliases: "transaksi", unlisted: true },
  undo: { aliases: "urungkan", unlisted: true },
  rebalance: { aliases: "seimbangkan", unlisted: true },
  alert: { aliases: "pengingat alerts", unlisted: true },
  save: { aliases: "simpan" },
  lists: { aliases: "daftar list files" },
  settings: { aliases: "pengaturan setelan setting" },
  forget: { aliases: "lupakan" },
  name: { aliases: "nama", unlisted: true },
  setindex: { aliases: "aturindeks", unlisted: true },
  start: { aliases: "mulai", unlisted: true },
  help: { aliases: "bantuan" },
};

export type CommandName = StudyName | keyof typeof CHAT_COMMANDS;
const COMMANDS = Object.entries({ ...STUDIES, ...CHAT_COMMANDS }) as [
  CommandName,
  Pick<StudyRow, "aliases" | "unlisted">,
][];

/** Every word that names a command. */
export const COMMAND_WORDS: ReadonlyMap<string, CommandName> = new Map(
  COMMANDS.flatMap(([name, { aliases }]) =>
    [name, ...(aliases?.split(" ") ?? [])].map((word) => [word, name] as const),
  ),
);

/** Whether the command may change what a chat has stored. */
export const isChange = (name: CommandName | undefined) =>
  name !== undefined && !isStudy(name) && !["help", "lists", "holdings", "app"].includes(name);

/** What most people want stands before the other studies. */
const FIRST: CommandName[] = ["optimal", "sharpe", "price", "holdings", "digest", "app"];

/** The commands of the help and of Telegram's menu. Each has an `about-` message. */
export const MENU = [
  ...new Set([...FIRST, ...COMMANDS.flatMap(([name, { unlisted }]) => (unlisted ? [] : name))]),
] as Exclude<
  CommandName,
  "name" | "setindex" | "start" | "bought" | "sold" | "trades" | "undo" | "rebalance" | "alert"
>[];

export interface CommandLine {
  /** As typed, without the slash. */
  word: string;
  /** Undefined when the word is none of ours. */
  name?: CommandName;
  /** The bot named after `@`, in lower case. */
  addressee?: string;
  rest: string;
}

/** Splits `/Optimal@bot LQ45`. grammY's own matching minds letter case and skips edits and captions. */
export function readCommandLine(text: string): CommandLine | undefined {
  const match = /^\/ ?(\w*)(?:@(\w+))?(.*)$/s.exec(normalise(text));
  if (!match) return undefined;
  const [, word, addressee, rest] = match;
  return { word, name: COMMAND_WORDS.get(word.toLowerCase()), addressee: addressee?.toLowerCase(), rest: rest.trim() };
}
