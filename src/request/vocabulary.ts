import type { Day } from "../common/days.ts";
import type { Options, Request, SavedList } from "./request.ts";
import { withOptions } from "./request.ts";

/** What a study's command accepts. */
export interface Syntax {
  options: readonly (keyof Options)[];
  /** Several sides, split by `vs`. */
  takesSides?: boolean;
  /** Stocks with amounts, such as `BBCA:50%`. */
  takesHoldings?: boolean;
  /** Where it takes holdings, stocks without amounts will do too, in equal weights. */
  takesPlainStocks?: boolean;
  /** An index in place of a stock. */
  takesIndices?: boolean;
  monthlyOnly?: boolean;
  /** It is about the latest close, and takes no period. */
  latestOnly?: boolean;
}

/** The same stocks and period under another command, with the options that it takes. */
export function asCommand(request: Request, command: string, studies: Readonly<Record<string, Syntax>>): Request {
  const { options: kept, monthlyOnly, takesHoldings, latestOnly } = studies[command];
  const options = Object.fromEntries(kept.map((name) => [name, request.options[name]]));
  const sides = request.sides.map((side) => (latestOnly ? { ...side, period: undefined } : side));
  const other = { command, sides, options, holdings: takesHoldings ? request.holdings : undefined };
  return monthlyOnly ? withOptions(other, { freq: undefined }) : other;
}

/** The words that depend on the commands, the reference tables and the chat. */
export interface Vocabulary {
  studies: Readonly<Record<string, Syntax>>;
  /** A ticker of Jakarta, of DEMO or of the user's files. */
  isLocal(word: string): boolean;
  /** Those, and any symbol that is plainly foreign. */
  isTicker(word: string): boolean;
  /** Best known first. */
  tickers(): Iterable<string>;
  /** Lower-case everyday names to tickers. */
  companies: ReadonlyMap<string, string>;
  /** The company's name, or else the ticker itself. */
  nameOf(symbol: string): string;
  /** Every lower-case spelling of an index, an exchange or a sector, to its own name. */
  universes: ReadonlyMap<string, string>;
  lists: readonly SavedList[];
  /** For `last year` and its kin. */
  today: Day;
}
