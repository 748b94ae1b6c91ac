import type { Day } from "../common/days.ts";
import { firstDayOf, monthOf } from "../common/days.ts";
import type { Code } from "../common/note.ts";
import { isStock } from "../common/symbols.ts";
import type { Request } from "../request/request.ts";
import { emptySide, rescaled, withOptions, withPeriod } from "../request/request.ts";
import { ruleConflict } from "../request/rule-conflict.ts";
import type { RuleChoice } from "../request/rules.ts";
import { asCommand } from "../request/vocabulary.ts";
import type { Answer } from "./answer.ts";
import type { Chat } from "./chat.ts";
import { pageButton } from "./page/button.ts";
import type { Action, Button } from "./reply.ts";
import { button, inRows, suggestionButtons } from "./reply.ts";
import { STUDIES } from "./studies.ts";

const MOST_SHOWN = 6;
const MOST_CURES_SHOWN = 2;
const DRAWS = 500;
const MOST_IN_RISK_BUTTON = 40;

/** The request that a result leads on to. A backtest needs some years, and a window of prices before them. */
function nextStudy({ request, testableFrom = -Infinity }: Answer, command: string): Request | undefined {
  const next = asCommand(request, command, STUDIES);
  const { period } = request.sides[0];
  if (!STUDIES[command].monthlyOnly || STUDIES[request.command].monthlyOnly || period?.kind !== "range") return next;
  const months = (from: Day) => monthOf(period.to) - monthOf(from);
  const from = Math.max(testableFrom, months(period.from) >= 23 ? period.from : firstDayOf(monthOf(period.to) - 35));
  return months(from) > 12 ? withPeriod(next, { ...period, from }) : undefined;
}

/** The rule beside the nearest others that take the same options. */
function besideOtherRules(request: Request): Request | undefined {
  const { model = "index", goal = "sharpe" } = request.options;
  const compared = withOptions(asCommand(request, "compare", STUDIES), {
    model: undefined,
    goal: undefined,
    capital: undefined,
    fees: undefined,
  });
  const usual: RuleChoice[] = [
    { model: "index", goal: "sharpe" },
    { model: "markowitz", goal: "sharpe" },
    { model: "index", goal: "minrisk" },
  ];
  const others = usual.filter(
    (rule) => (rule.model !== model || rule.goal !== goal) && !ruleConflict({ ...compared.options, ...rule }),
  );
  const sides = [{ model, goal }, ...others.slice(0, 2)].map((options) => ({ ...request.sides[0], options }));
  return sides.length > 1 ? { ...compared, sides } : undefined;
}

/** It keeps the currency, which the stocks that are held might not imply. */
function riskOfWeights({ request, result }: Answer, weights: Record<string, number>): Request {
  const side = { ...emptySide(), symbols: Object.keys(weights), period: request.sides[0].period };
  const { options, ...rest } = asCommand(
    { ...request, sides: [side], holdings: rescaled({ unit: "percent", amounts: weights }) },
    "risk",
    STUDIES,
  );
  return { ...rest, options: { ...options, members: undefined, ...(result.foreign && { currency: result.currency }) } };
}

/** The page has its user's files, and not a group's. */
const isOnPage = ({ caller }: Chat, { request, result }: Answer) =>
  STUDIES[request.command].onPage && !(caller.isGroup && Object.keys(result.files ?? {}).length > 0);

/** A result's buttons, the most useful first: the chart, the cures for its first warnings, and then the rest. */
function allButtons(chat: Chat, answer: Answer): Button[] {
  const { locale } = chat;
  const { request, result, suggestions = [] } = answer;
  const { command, sides, options } = request;
  const { leadsTo, options: taken } = STUDIES[command];
  const labelled = (code: Code, action: Action, other = request) => button(locale.text(code), action, other);
  const several = (!result.stocks || Object.keys(result.stocks).length > 1) && sides[0].symbols.every(isStock);
  const chooses = several && result.portfolio && result.weights;
  const resampled = withOptions(request, { resample: DRAWS });
  const compared = chooses && command === "optimal" && besideOtherRules(request);
  const next = leadsTo && (several || leadsTo === "risk" || leadsTo === "sharpe") && nextStudy(answer, leadsTo);
  const cures = suggestionButtons(suggestions, locale).flat();
  return [
    answer.charts && labelled("button-chart", "chart"),
    isOnPage(chat, answer) && pageButton(chat, request),
    ...cures.slice(0, MOST_CURES_SHOWN),
    result.portfolio && labelled("button-lots", "lots"),
    next && labelled(`button-${leadsTo}`, "run", next),
    answer.workbook && labelled("button-excel", "excel"),
    answer.steps && labelled("button-steps", "steps"),
    sides.length === 1 && !STUDIES[command].latestOnly && labelled("button-period", "period"),
    chooses &&
      taken.includes("resample") &&
      !options.resample &&
      !ruleConflict(resampled.options) &&
      labelled("button-sure", "run", resampled),
    compared && labelled("button-rules", "run", compared),
    chooses &&
      Object.keys(chooses).length <= MOST_IN_RISK_BUTTON &&
      labelled("button-risk", "run", riskOfWeights(answer, chooses)),
    ...cures.slice(MOST_CURES_SHOWN),
  ].flatMap((one) => one || []);
}

/** Short labels share rows, above the long ones, which need a phone's whole width. */
function arranged(buttons: readonly Button[]): Button[][] {
  const isShort = ({ label }: Button) => label.length <= 15;
  const short = buttons.filter(isShort);
  return [...inRows(short, short.length === 4 ? 2 : 3), ...buttons.filter((one) => !isShort(one)).map((one) => [one])];
}

/** At most six buttons, the last of which opens those that are `folded`. */
export function resultButtons(
  chat: Chat,
  answer: Answer,
  first: Button[],
): { buttons: Button[][]; folded: Button[][] } {
  const all = [...first, ...allButtons(chat, answer)];
  if (all.length <= MOST_SHOWN) return { buttons: arranged(all), folded: [] };
  const more = button(chat.locale.text("button-more"), "more", answer.request);
  return { buttons: arranged([...all.slice(0, MOST_SHOWN - 1), more]), folded: arranged(all.slice(MOST_SHOWN - 1)) };
}
