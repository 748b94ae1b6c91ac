import { nearest } from "../common/nearest.ts";
import { Problem } from "../common/problem.ts";
import type { Language } from "../report/locale.ts";
import { quote } from "../request/parse.ts";

export interface Arguments {
  switches: Set<string>;
  prices: string[];
  statements: string[];
  restore: string[];
  language?: Language;
  out?: string;
  port?: number;
  /** All that is not a flag. */
  command: string;
}

const SWITCHES = ["--json", "--help", "--version", "--remove-webhook"];
const EXAMPLES: Record<string, string> = {
  "--prices": "prices.csv",
  "--statements": "statements.csv",
  "--restore": "bobot-backup.json",
  "--lang": "en | id",
  "--out": "results",
  "--port": "8045",
};
const CHECKS: Partial<Record<string, (value: string) => boolean>> = {
  "--lang": (value) => /^(en|id)$/i.test(value),
  "--port": (value) => /^\d+$/.test(value) && Number(value) < 65_536,
};
const SHORT: Record<string, string> = { "-h": "--help", "-v": "--version" };

/** Node's own parser would take `-GOTO`, which removes a stock, for a bundle of short flags. */
export function readArguments(words: readonly string[], into: Arguments): Arguments {
  const text: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i].startsWith("-") ? (SHORT[words[i]] ?? words[i]) : words[i];
    const [, flag, attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (!flag) {
      if (word !== "--") text.push(word);
    } else if (SWITCHES.includes(flag)) into.switches.add(flag);
    else if (EXAMPLES[flag]) {
      const value = attached ?? words[++i];
      const usable = CHECKS[flag]?.(value) ?? (value && !value.startsWith("--"));
      if (!usable) throw new Problem("terminal-flag-value", { flag, example: EXAMPLES[flag] });
      if (flag === "--lang") into.language = value.toLowerCase() === "id" ? "id" : "en";
      else if (flag === "--port") into.port = Number(value);
      else if (flag === "--out") into.out = value;
      else into[flag.slice(2) as "prices" | "statements" | "restore"].push(value);
    } else {
      const flags = [...SWITCHES, ...Object.keys(EXAMPLES)];
      const meant = nearest(flag, flags) ?? flags.find((known) => flag.startsWith(known)) ?? "--help";
      throw new Problem("terminal-bad-flag", { quote: quote(flag), meant });
    }
  }
  into.command = text.join(" ").trim();
  return into;
}

export const noArguments = (): Arguments => ({
  switches: new Set(),
  prices: [],
  statements: [],
  restore: [],
  command: "",
});
