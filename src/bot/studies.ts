import type { Offer } from "../common/problem.ts";
import * as charts from "../report/charts/index.ts";
import type { Writer } from "../report/language.ts";
import type { Message } from "../report/message.ts";
import { backtestReply } from "../report/replies/backtest.ts";
import { compareReply } from "../report/replies/compare.ts";
import { fundamentalReply } from "../report/replies/fundamental.ts";
import { membersReply } from "../report/replies/members.ts";
import { optimalReply } from "../report/replies/optimal.ts";
import { portfolioReply } from "../report/replies/portfolio.ts";
import { regimeReply } from "../report/replies/regime.ts";
import { screenReply } from "../report/replies/screen.ts";
import { sharpeReply } from "../report/replies/sharpe.ts";
import { stepsReply } from "../report/replies/steps.ts";
import * as books from "../report/workbook/index.ts";
import type { Request, StudyName } from "../request/request.ts";
import { backtest } from "../studies/backtest.ts";
import { compare } from "../studies/compare.ts";
import { fundamental } from "../studies/fundamental.ts";
import { members } from "../studies/members.ts";
import { optimal } from "../studies/optimal.ts";
import { portfolio } from "../studies/portfolio.ts";
import { regime } from "../studies/regime.ts";
import { screen } from "../studies/screen.ts";
import { sharpe } from "../studies/sharpe.ts";
import type { StudyContext } from "../studies/steps/context.ts";

/** A finished study, and the ways to show it. */
export interface Answer {
  /** With its dates fixed. */
  request: Request;
  result: { demo: boolean; offers?: Offer[]; portfolio?: object | null; stocks?: object };
  reply(writer: Writer): Message;
  workbook(writer: Writer): Uint8Array;
  charts?(writer: Writer): charts.Chart[];
  steps?(writer: Writer): Message;
}

type View<Outcome, Shown> = (outcome: Outcome, writer: Writer) => Shown;

function study<Outcome extends Pick<Answer, "request" | "result">>(
  run: (request: Request, context: StudyContext) => Promise<Outcome>,
  reply: View<Outcome, Message>,
  workbook: View<Outcome, Uint8Array>,
  drawn?: View<Outcome, charts.Chart[]>,
  steps?: View<Outcome, Message>,
) {
  return async (request: Request, context: StudyContext): Promise<Answer> => {
    const outcome = await run(request, context);
    return {
      request: outcome.request,
      result: outcome.result,
      reply: (writer) => reply(outcome, writer),
      workbook: (writer) => workbook(outcome, writer),
      charts: drawn && ((writer) => drawn(outcome, writer)),
      steps: steps && ((writer) => steps(outcome, writer)),
    };
  };
}

const ranking = study(sharpe, sharpeReply, books.sharpeWorkbook, charts.sharpeCharts);

/** The table of commands: a study, its reply, its workbook, and its charts and steps if it has any. */
export const STUDY_TABLE: Record<StudyName, (request: Request, context: StudyContext) => Promise<Answer>> = {
  optimal: study(optimal, optimalReply, books.optimalWorkbook, charts.optimalCharts, stepsReply),
  sharpe: ranking,
  treynor: ranking,
  jensen: ranking,
  rvol: ranking,
  screen: study(screen, screenReply, books.optimalWorkbook, charts.optimalCharts, stepsReply),
  regime: study(regime, regimeReply, books.regimeWorkbook, charts.regimeCharts),
  fundamental: study(fundamental, fundamentalReply, books.fundamentalWorkbook, charts.fundamentalCharts),
  compare: study(compare, compareReply, books.compareWorkbook, charts.compareCharts),
  backtest: study(backtest, backtestReply, books.backtestWorkbook, charts.backtestCharts),
  portfolio: study(portfolio, portfolioReply, books.portfolioWorkbook, charts.portfolioCharts),
  members: study(members, membersReply, books.membersWorkbook),
};
