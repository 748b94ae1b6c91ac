import { AMERICA, EXCHANGES, HOME } from "../common/exchanges.ts";
import { nearest } from "../common/nearest.ts";
import { marketIndices } from "../common/symbols.ts";
import type { Fees } from "../core/rebalance.ts";
import { Mistake } from "./mistake.ts";
import { formatMoney, formatPercent, readMoney, readMonths, readPercent } from "./numbers.ts";
import type { Options } from "./request.ts";
import { GOALS, MODELS } from "./rules.ts";

export type OptionName = keyof Options;

interface OptionRow<Value> {
  /** Other names for the option. */
  aliases: string[];
  /** Values shown in the help. */
  examples: string[];
  /** Gets lower-case text; throws a Mistake whose fixes are values. */
  read(text: string): Value;
  format(value: Value): string;
}

/** An option with a few fixed values, each with its other spellings. */
function choice<Value extends string>(spellings: Record<Value, string>) {
  const examples = Object.keys(spellings) as Value[];
  const values = new Map(
    examples.flatMap((value) => `${value.toLowerCase()} ${spellings[value]}`.split(" ").map((word) => [word, value])),
  );
  return {
    examples,
    format: (value: Value) => value,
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
    format: formatPercent,
    read: (text: string) => readPercent(text, lowest, highest, example),
  };
}

function months(lowest: number, highest: number, example: string) {
  return { examples: [example], format: String, read: (text: string) => readMonths(text, lowest, highest, example) };
}

function count(lowest: number, highest: number, example: string) {
  function read(text: string): number {
    if (!/^\d+([.,]\d{3})*$/.test(text)) throw new Mistake("mistake-count", [example]);
    const number = Number(text.replace(/\D/g, ""));
    const closest = Math.min(highest, Math.max(lowest, number));
    if (number !== closest) throw new Mistake("mistake-out-of-range", [String(closest)], { lowest, highest });
    return number;
  }
  return { examples: [example], format: String, read };
}

const formatFees = ({ buy, sell }: Fees) => `${formatPercent(buy)}/${formatPercent(sell)}`;
const USUAL_FEES = formatFees(HOME.fees);

function readFees(text: string): Fees {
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

const MARKETS = marketIndices().map(({ name, symbol, aliases }) => [
  name,
  [...aliases, symbol.toLowerCase()].join(" "),
]);
const rowChoice = <Name extends string>(rows: Record<Name, { aliases: string }>) =>
  choice(
    Object.fromEntries(
      Object.entries<{ aliases: string }>(rows).map(([name, { aliases }]) => [name, aliases]),
    ) as Record<Name, string>,
  );

/** The one table behind parsing, help and suggestions. */
export const OPTIONS: { [Name in OptionName]-?: OptionRow<NonNullable<Options[Name]>> } = {
  freq: {
    aliases: ["frequency", "frekuensi", "frek", "interval"],
    ...choice({ daily: "harian day hari d", weekly: "mingguan week minggu w", monthly: "bulanan month bulan m" }),
  },
  price: {
    aliases: ["harga", "prices"],
    ...choice({ adjusted: "adj adjclose adj_close disesuaikan dividen", close: "closing penutupan tutup" }),
  },
  rf: { aliases: ["riskfree", "bunga"], ...percent(-0.1, 1, "5%") },
  market: {
    aliases: ["pasar", "benchmark", "acuan"],
    ...choice({ ...Object.fromEntries(MARKETS), equal: "rata ratarata sama setara" }),
    examples: [...HOME.indices.map(({ name }) => name), AMERICA.indices[0].name, "equal"],
  },
  members: {
    aliases: ["member", "anggota"],
    ...choice({ always: "selalu konsisten", any: "pernah ever", start: "awal first", end: "akhir last" }),
  },
  model: { aliases: [], ...rowChoice(MODELS) },
  goal: { aliases: ["tujuan", "objective"], ...rowChoice(GOALS) },
  method: { aliases: ["metode"], ...choice({ exact: "eksak tepat", paper: "papers jurnal makalah" }) },
  max: { aliases: ["maks", "maksimum", "maximum", "cap", "batas"], ...percent(0.001, 1, "15%") },
  maxsector: { aliases: ["makssektor", "maksektor", "maxsektor", "batassektor"], ...percent(0.001, 1, "30%") },
  top: { aliases: ["teratas", "jumlah"], ...count(1, 1000, "5") },
  resample: { aliases: ["sampelulang", "bootstrap"], ...count(1, 2000, "500") },
  level: { aliases: ["tingkat", "keyakinan", "confidence"], ...percent(0.5, 0.999, "95%") },
  beta: { aliases: [], ...choice({ raw: "ols mentah historis", blume: "adjusted disesuaikan" }) },
  capital: { aliases: ["modal", "dana"], examples: ["500jt"], read: readMoney, format: formatMoney },
  fees: { aliases: ["fee", "biaya", "komisi"], examples: [USUAL_FEES], read: readFees, format: formatFees },
  window: { aliases: ["jendela"], ...months(12, 240, "36") },
  rebalance: { aliases: ["rebalancing", "rebalans", "ulang"], ...months(1, 120, "6") },
  split: { aliases: ["pisah", "pemisah"], ...choice({ mean: "rata ratarata", zero: "0 nol" }) },
  normal: { aliases: ["normalitas", "normality"], ...choice({ on: "yes ya aktif", off: "no tidak mati" }) },
  premium: { aliases: ["premi"], ...percent(0, 0.5, "7%") },
  liquid: {
    aliases: ["likuid", "likuiditas", "liquidity"],
    examples: ["1miliar"],
    read: readMoney,
    format: formatMoney,
  },
  currency: {
    aliases: ["matauang", "valuta"],
    ...choice<string>({
      ...Object.fromEntries(EXCHANGES.map(({ currency }) => [currency, ""])),
      IDR: "rupiah rp",
      USD: "dolar dollar dollars $",
    }),
    examples: [AMERICA.currency, HOME.currency],
  },
  source: { aliases: ["sumber"], ...choice({ files: "file berkas", yahoo: "online" }) },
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
  ...["correlation", "korelasi", "markowitz", "shrunk", "susut"].map((word) => [word, "model"] as const),
  ...["minrisk", "minvar", "minrisiko", "parity", "paritas", "equal"].map((word) => [word, "goal"] as const),
]);

export function formatOption(name: OptionName, value: NonNullable<Options[OptionName]>): string {
  const rule: OptionRow<typeof value> = OPTIONS[name];
  return `${name}=${rule.format(value)}`;
}
