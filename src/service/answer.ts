import type { Chart } from "../report/charts/drawing/frame.ts";
import type { Locale } from "../report/locale.ts";
import type { Message } from "../report/message.ts";
import type { Request } from "../request/request.ts";
import type { Syntax } from "../request/vocabulary.ts";
import type { Denominated } from "../sample/foreign.ts";
import type { StudyContext } from "../sample/scope.ts";
import type { Fit } from "../studies/fit.ts";
import type { Outcome } from "../studies/result.ts";

/** The little that every result has in common. */
interface AnyResult extends Partial<Pick<Denominated, "foreign" | "currency">> {
  demo: boolean;
  portfolio?: object | null;
  weights?: Record<string, number>;
  stocks?: object;
  excluded?: object;
  files?: object;
}

/** A finished study, and the ways to show it. */
export interface Answer extends Outcome<AnyResult> {
  reply(locale: Locale): Message;
  steps?(locale: Locale): Message;
  charts?(locale: Locale): Promise<Chart[]>;
  workbook?(locale: Locale): Promise<Uint8Array>;
}

type View<Of, Shown> = (outcome: Of, locale: Locale) => Shown;

interface Traits extends Syntax {
  /** Other words for the command, split by spaces. */
  aliases?: string;
  /** Left out of the help's list and Telegram's menu. */
  unlisted?: boolean;
  /** The study that a button under a result on several stocks goes on to. */
  leadsTo?: "backtest" | "optimal" | "models" | "risk" | "sharpe";
  /** A button under its results opens the page on them. */
  onPage?: boolean;
  /** With no stocks typed, it takes those of a file of statements. */
  usesStatements?: boolean;
}

interface Parts<Of> {
  run(request: Request, context: StudyContext): Promise<Of>;
  reply: View<Of, Message>;
  steps?: View<Of, Message>;
  /** These two are loaded on first use, since most commands need neither. */
  charts?(): Promise<View<Of, Chart[]>>;
  workbook?(): Promise<View<Of, Uint8Array>>;
}

export interface StudyRow extends Traits {
  run(request: Request, context: StudyContext): Promise<Answer>;
}

/** Binds a study to its reports, which hides the type of its outcome from the rest of the service. */
export function studyRow<Of extends Outcome<AnyResult> & { fit?: Fit }>({
  run,
  reply,
  steps,
  charts,
  workbook,
  ...traits
}: Traits & Parts<Of>): StudyRow {
  return {
    ...traits,
    async run(request, context) {
      const outcome = await run(request, context);
      return {
        ...outcome,
        reply: (locale) => reply(outcome, locale),
        steps: steps && outcome.fit?.options.goal !== "equal" ? (locale) => steps(outcome, locale) : undefined,
        charts: charts && (async (locale) => (await charts())(outcome, locale)),
        workbook: workbook && (async (locale) => (await workbook())(outcome, locale)),
      };
    },
  };
}
