import type { Day, Frequency } from "../common/days.ts";

export const RANKINGS = ["sharpe", "treynor", "jensen", "rvol"] as const;
export const STUDIES = [
  "optimal",
  ...RANKINGS,
  "screen",
  "regime",
  "fundamental",
  "compare",
  "backtest",
  "portfolio",
  "members",
] as const;
export type StudyName = (typeof STUDIES)[number];

export type Period =
  | { kind: "range"; from: Day; to: Day }
  | { kind: "since"; from: Day }
  | { kind: "last"; months: number }
  | { kind: "ytd" };

export const DEFAULT_PERIOD: Period = { kind: "last", months: 36 };

export interface SavedList {
  name: string;
  symbols: string[];
}

/** Which stocks, and when. Only `/compare` has more than one. */
export interface Side {
  symbols: string[];
  /** Indices, `IDX` and `DEMO` in capitals; sectors in lower case. */
  universes: string[];
  lists: SavedList[];
  /** Symbols and sectors. */
  removed: string[];
  period?: Period;
}

/** Rates are annual fractions, `capital` is rupiah, `window` and `rebalance` are months. */
export interface Options {
  freq?: Frequency;
  price?: "adjusted" | "close";
  rf?: number;
  market?: "IHSG" | "LQ45" | "JII" | "equal";
  members?: "always" | "any" | "start" | "end";
  method?: "exact" | "paper";
  max?: number;
  beta?: "raw" | "blume";
  capital?: number;
  fees?: { buy: number; sell: number };
  window?: number;
  rebalance?: number;
  split?: "mean" | "zero";
  normal?: "on" | "off";
  premium?: number;
  source?: "files" | "yahoo";
}

export const SHARES_PER_LOT = 100;
export const DEFAULT_FEES = { buy: 0.0015, sell: 0.0025 };

export interface Holdings {
  /** Rupiah never pass validation, which offers them as percentages. */
  unit: "percent" | "lots" | "rupiah";
  /** Fractions, numbers of lots, or rupiah. */
  amounts: Record<string, number>;
}

export interface Request {
  command: StudyName;
  sides: Side[];
  options: Options;
  holdings?: Holdings;
}

/** The words that depend on the market and on the chat, which this room does not know by itself. */
export interface Vocabulary {
  isTicker(word: string): boolean;
  /** Best known first. */
  tickers(): Iterable<string>;
  /** Lower-case everyday names to tickers. */
  companies: ReadonlyMap<string, string>;
  lists: readonly SavedList[];
}

export function emptySide(): Side {
  return { symbols: [], universes: [], lists: [], removed: [] };
}

export function hasStocks(side: Side): boolean {
  return side.symbols.length + side.universes.length + side.lists.length > 0;
}

export function withOptions(request: Request, options: Options): Request {
  return { ...request, options: { ...request.options, ...options } };
}

export function withPeriod(request: Request, period: Period): Request {
  return { ...request, sides: request.sides.map((side) => ({ ...side, period })) };
}

/** Typed symbols are simply dropped; those that come with a universe or a list are removed by name. */
export function withoutSymbols(request: Request, symbols: readonly string[]): Request {
  const sides = request.sides.map((side) => ({
    ...side,
    symbols: side.symbols.filter((symbol) => !symbols.includes(symbol)),
    removed: side.universes.length + side.lists.length > 0 ? [...new Set([...side.removed, ...symbols])] : side.removed,
  }));
  if (!request.holdings) return { ...request, sides };
  const kept = Object.entries(request.holdings.amounts).filter(([symbol]) => !symbols.includes(symbol));
  return { ...request, sides, holdings: rescaled({ ...request.holdings, amounts: Object.fromEntries(kept) }) };
}

export function withSymbolReplaced(request: Request, wrong: string, right: string): Request {
  const swap = (symbol: string) => (symbol === wrong ? right : symbol);
  const sides = request.sides.map((side) => ({ ...side, symbols: [...new Set(side.symbols.map(swap))] }));
  if (!request.holdings) return { ...request, sides };
  const amounts: Record<string, number> = {};
  for (const [symbol, amount] of Object.entries(request.holdings.amounts)) {
    amounts[swap(symbol)] = (amounts[swap(symbol)] ?? 0) + amount;
  }
  return { ...request, sides, holdings: { ...request.holdings, amounts } };
}

/** Percentages brought to exactly 100, in hundredths of a point, the rounding going to the largest. */
export function rescaled(holdings: Holdings): Holdings {
  const entries = Object.entries(holdings.amounts);
  if (holdings.unit === "lots" || entries.length === 0) return holdings;
  const total = entries.reduce((sum, [, amount]) => sum + amount, 0);
  const parts = entries.map(([, amount]) => Math.max(1, Math.round((amount / total) * 10_000)));
  parts[parts.indexOf(Math.max(...parts))] += 10_000 - parts.reduce((sum, part) => sum + part, 0);
  return { ...holdings, amounts: Object.fromEntries(entries.map(([symbol], i) => [symbol, parts[i] / 10_000])) };
}
