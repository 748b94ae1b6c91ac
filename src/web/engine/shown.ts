import type { DateRange } from "../../common/days.ts";
import type { Note } from "../../common/note.ts";
import type { fittedGrowth, holdingsGrowth } from "../../report/growth-lines.ts";
import type { Language } from "../../report/locale.ts";
import type { Message } from "../../report/message.ts";
import type { Request, SavedList } from "../../request/request.ts";
import type { Suggestion } from "../../request/suggestion.ts";
import type { Syntax } from "../../request/vocabulary.ts";
import type { ModelsOutcome, ModelsResult } from "../../studies/models.ts";
import type { OptimalResult } from "../../studies/optimal/optimal.ts";
import type { SharpeResult } from "../../studies/sharpe.ts";

// What the engine gives the page: plain data, since it crosses between threads.

export interface Company {
  symbol: string;
  name: string;
  /** Its names in lower case, for searching, as in `, bca, bank central asia,`. */
  words: string;
}

/** What the controls offer. */
export interface Choices {
  /** The user's own setting, if there is one. */
  language?: Language;
  start: Request;
  studies: Record<string, Syntax>;
  indices: string[];
  lists: SavedList[];
  /** The best known first. */
  companies: Company[];
  canSend: boolean;
  failure?: Note;
}

interface Study<Result> {
  result: Result;
  /** With its dates fixed. */
  fixed: Request;
  names: Record<string, string>;
}

export type PortfolioView = Study<OptimalResult> & {
  view: "portfolio";
  growth?: ReturnType<typeof fittedGrowth>;
  frontier: { stdev: number; mean: number }[];
};
export type StocksView = Study<SharpeResult> & { view: "stocks" };
export type RulesView = Study<ModelsResult> & Pick<ModelsOutcome, "days" | "values"> & { view: "rules" };
export type ReplyView = { view: "reply"; message: Message };
export type HoldingsView = { view: "holdings"; message: Message; marketName: string; currency: string } & ReturnType<
  typeof holdingsGrowth
>;
export type ProblemView = { view: "problem"; note: Note; details: Note[]; mayPass: boolean };

export type View = PortfolioView | StocksView | RulesView | ReplyView | HoldingsView | ProblemView | { view: "empty" };

export type Shown = View & {
  /** The command as it was read. None if it could not be. */
  request?: Request;
  suggestions?: Suggestion[];
  /** The request's period, and the days that it could cover. */
  period?: { asked: DateRange; possible: DateRange };
  currency?: string;
  hasWorkbook?: boolean;
};
