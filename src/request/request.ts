import type { DateRange, Day, Frequency } from "../common/days.ts";
import type { RuleChoice } from "./rules.ts";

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
  /** Indices and whole exchanges in capitals; sectors in lower case. */
  universes: string[];
  lists: SavedList[];
  /** Symbols and sectors. */
  removed: string[];
  /** Unlisted symbols that are to be looked for in Jakarta alone. */
  local?: string[];
  period?: Period;
  /** Options that hold for this side alone. */
  options?: Options;
}

/** Rates are annual fractions, `capital` and `liquid` are in the result's currency, `window` and `rebalance` are months. */
export interface Options extends RuleChoice {
  freq?: Frequency;
  price?: "adjusted" | "close";
  rf?: number;
  /** An index's name, or `equal`. */
  market?: string;
  members?: "always" | "any" | "start" | "end";
  max?: number;
  maxsector?: number;
  top?: number;
  resample?: number;
  level?: number;
  beta?: "raw" | "blume";
  capital?: number;
  fees?: { buy: number; sell: number };
  window?: number;
  rebalance?: number;
  split?: "mean" | "zero";
  normal?: "on" | "off";
  premium?: number;
  liquid?: number;
  currency?: string;
  source?: "files" | "yahoo";
}

export interface Holdings {
  /** Amounts of money never pass validation, which suggests them as percentages. */
  unit: "percent" | "lots" | "money";
  /** Fractions, numbers of lots, or money. */
  amounts: Record<string, number>;
}

export interface Request {
  command: string;
  /** What a command that is not a study takes before any stocks, such as a list's name. */
  argument?: string;
  sides: Side[];
  /** These hold for every side. */
  options: Options;
  holdings?: Holdings;
}

/** A command with no stocks, such as `/lists` or `/help files`. */
export const plainRequest = (command: string, argument?: string): Request => ({
  command,
  argument,
  sides: [],
  options: {},
});

export const requestOn = (command: string, stocks: Partial<Side>): Request => ({
  command,
  sides: [{ ...emptySide(), ...stocks }],
  options: {},
});

/** One side as a request of its own. */
export function requestOfSide(request: Request, position: number): Request {
  const { options, ...side } = request.sides[position];
  return { ...request, sides: [side], options: { ...request.options, ...options } };
}

/** The request with one side's options changed. An option stays the side's own if any side has it so. */
export function withSideOptions(request: Request, position: number, changes: Options): Request {
  const isOwn = ([name]: [string, unknown]) => request.sides.some(({ options = {} }) => name in options);
  const [own, shared] = [true, false].map((wanted) =>
    Object.fromEntries(Object.entries(changes).filter((entry) => isOwn(entry) === wanted)),
  );
  const side = request.sides[position];
  const sides =
    Object.keys(own).length > 0
      ? request.sides.with(position, { ...side, options: { ...side.options, ...own } })
      : request.sides;
  return withOptions({ ...request, sides }, shared);
}

/** The stocks that the user named, one by one or in a saved list. */
export function namedSymbols(side: Side): string[] {
  return [...new Set([...side.lists.flatMap((list) => list.symbols), ...side.symbols])];
}

/** The same request on one universe, in place of its stocks. */
export function withUniverse(request: Request, name: string): Request {
  return {
    ...request,
    sides: request.sides.map(({ period, options }) => ({ ...emptySide(), universes: [name], period, options })),
  };
}

export const withRange = (request: Request, range: DateRange) => withPeriod(request, { kind: "range", ...range });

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
  const sides = request.sides.map(({ local, ...side }) => {
    const others = local?.filter((symbol) => symbol !== wrong) ?? [];
    return { ...side, symbols: [...new Set(side.symbols.map(swap))], ...(others.length > 0 && { local: others }) };
  });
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

/** Whether the weights are bound by more than being long-only. */
export const isConstrained = ({ max, maxsector, top }: Options) => (max ?? maxsector ?? top) !== undefined;
