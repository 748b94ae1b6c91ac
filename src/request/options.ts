import { nearest } from "../common/nearest.ts";
import { Mistake } from "./mistake.ts";
import { readMoney, readMonths, readPercent, spellMoney, spellPercent } from "./numbers.ts";
import { type Options, RANKINGS, STUDIES, type StudyName } from "./request.ts";

export type OptionName = keyof Options;

interface OptionRule<Value> {
  /** Other names for the option. */
  aliases: string[];
  commands: readonly StudyName[];
  /** Values shown in the help. */
  examples: string[];
  /** Gets lower-case text; throws a Mistake whose fixes are values. */
  read(text: string): Value;
  spell(value: Value): string;
}

/** An option with a few fixed values, each with its other spellings. */
function choice<Value extends string>(spellings: Record<Value, string>) {
  const examples = Object.keys(spellings) as Value[];
  const values = new Map(
    examples.flatMap((value) => `${value.toLowerCase()} ${spellings[value]}`.split(" ").map((word) => [word, value])),
  );
  return {
    examples,
    spell: (value: Value) => value,
    read(text: string): Value {
      const value = text ? values.get(text.replace(/[ -]/g, "")) : undefined;
      if (value) return value;
      const meant = values.get(nearest(text, values.keys()) ?? "?");
      throw new Mistake("mistake-choice", meant ? [meant] : examples, { choices: { list: examples } });
    },
  };
}

function percent(lowest: number, highest: number, example: string) {
  return {
    examples: [example],
    spell: spellPercent,
    read: (text: string) => readPercent(text, lowest, highest, example),
  };
}

function months(lowest: number, highest: number, example: string) {
  return { examples: [example], spell: String, read: (text: string) => readMonths(text, lowest, highest, example) };
}

const USUAL_FEES = "0.15%/0.25%";

function readFees(text: string): { buy: number; sell: number } {
  const parts = text.split(/ ?\/ ?/);
  if (parts.length > 2) throw new Mistake("mistake-fees", [USUAL_FEES]);
  // In `0.15/0.25%` the one sign serves both.
  const signed = parts.map((part) => (/\d$/.test(part) ? `${part}%` : part));
  const sure = text.endsWith("%");
  try {
    const [buy, sell = buy] = (sure ? signed : parts).map((part) => readPercent(part, 0, 0.1, USUAL_FEES));
    return { buy, sell };
  } catch {
    throw new Mistake(
      "mistake-fees",
      sure || !/^[\d.,/ ]+$/.test(text) ? [USUAL_FEES] : [signed.join("/"), USUAL_FEES],
    );
  }
}

const PRICED = STUDIES.filter((study) => study !== "members");
const OPTIMISING = ["optimal", "screen", "regime", "compare", "backtest", "portfolio"] as const;
const WITH_LOTS = ["optimal", "screen", "compare"] as const;

/** The one table behind parsing, help and suggestions. */
export const OPTIONS: { [Name in OptionName]-?: OptionRule<NonNullable<Options[Name]>> } = {
  freq: {
    aliases: ["frequency", "frekuensi", "frek", "interval"],
    commands: PRICED,
    ...choice({ daily: "harian day hari d", weekly: "mingguan week minggu w", monthly: "bulanan month bulan m" }),
  },
  price: {
    aliases: ["harga", "prices"],
    commands: PRICED,
    ...choice({ adjusted: "adj adjclose adj_close disesuaikan dividen", close: "closing penutupan tutup" }),
  },
  rf: { aliases: ["riskfree", "bunga"], commands: PRICED, ...percent(-0.1, 1, "5%") },
  market: {
    aliases: ["pasar", "benchmark", "acuan"],
    commands: PRICED,
    ...choice({ IHSG: "jkse ^jkse jci", LQ45: "^jklq45", JII: "^jkii", equal: "rata ratarata sama setara" }),
  },
  members: {
    aliases: ["member", "anggota"],
    commands: ["optimal", ...RANKINGS, "screen", "regime", "fundamental", "compare", "members"],
    ...choice({ always: "selalu konsisten", any: "pernah ever", start: "awal first", end: "akhir last" }),
  },
  method: {
    aliases: ["metode"],
    commands: [...OPTIMISING, "fundamental"],
    ...choice({ exact: "eksak tepat", paper: "papers jurnal makalah" }),
  },
  max: { aliases: ["maks", "maksimum", "maximum", "cap", "batas"], commands: OPTIMISING, ...percent(0.001, 1, "15%") },
  beta: { aliases: [], commands: OPTIMISING, ...choice({ raw: "ols mentah historis", blume: "adjusted disesuaikan" }) },
  capital: { aliases: ["modal", "dana"], commands: WITH_LOTS, examples: ["500jt"], read: readMoney, spell: spellMoney },
  fees: {
    aliases: ["fee", "biaya", "komisi"],
    commands: [...WITH_LOTS, "backtest"],
    examples: [USUAL_FEES],
    read: readFees,
    spell: ({ buy, sell }) => `${spellPercent(buy)}/${spellPercent(sell)}`,
  },
  window: { aliases: ["jendela"], commands: ["backtest"], ...months(12, 240, "36") },
  rebalance: { aliases: ["rebalancing", "rebalans", "ulang"], commands: ["backtest"], ...months(1, 120, "6") },
  split: { aliases: ["pisah", "pemisah"], commands: ["regime"], ...choice({ mean: "rata ratarata", zero: "0 nol" }) },
  normal: {
    aliases: ["normalitas", "normality"],
    commands: ["screen"],
    ...choice({ on: "yes ya aktif", off: "no tidak mati" }),
  },
  premium: { aliases: ["premi"], commands: ["fundamental"], ...percent(0, 0.5, "7%") },
  source: { aliases: ["sumber"], commands: PRICED, ...choice({ files: "file berkas", yahoo: "online" }) },
};

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

/** Every name and alias, to the option's own name. */
export const OPTION_WORDS: ReadonlyMap<string, OptionName> = new Map(
  OPTION_NAMES.flatMap((name) => [name, ...OPTIONS[name].aliases].map((word) => [word, name] as const)),
);

/** Values that are clear without their option's name. */
export const BARE_VALUES: ReadonlyMap<string, OptionName> = new Map([
  ...["daily", "weekly", "monthly", "harian", "mingguan", "bulanan"].map((word) => [word, "freq"] as const),
  ["paper", "method"],
  ["blume", "beta"],
]);

export function spellOption(name: OptionName, value: NonNullable<Options[OptionName]>): string {
  const rule: OptionRule<typeof value> = OPTIONS[name];
  return `${name}=${rule.spell(value)}`;
}
