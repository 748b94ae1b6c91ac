import type { Options } from "../../request/request.ts";
import type { OptimalOutcome, OptimalResult } from "../../studies/optimal/optimal.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Block, Line, Message } from "../message.ts";
import { bar, formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { lotsBlocks } from "./lots.ts";
import {
  type Content,
  figureRows,
  fittedLegend,
  frame,
  MOST_HOLDINGS,
  treynorLegend,
  warning,
  weightRows,
  weightsTable,
  whyNoPortfolio,
} from "./parts.ts";
import { rangeText } from "./year-ahead.ts";

export function afterwardsLine({ afterwards, marketName }: OptimalResult, locale: Locale): string {
  if (!afterwards) return locale.text("afterwards-none");
  return locale.text(afterwards.complete ? "afterwards-complete" : "afterwards-partial", {
    date: { date: afterwards.end },
    month: { month: afterwards.end },
    portfolio: locale.change(afterwards.portfolio),
    market: marketName,
    index: locale.change(afterwards.market),
  });
}

/** A published variant's Sharpe ratio beside the exact optimum's. */
export function paperText(
  { portfolio, exactSharpe }: Pick<OptimalResult, "portfolio" | "exactSharpe">,
  scale: (figure: number | null | undefined) => number | null,
  locale: Locale,
): string | undefined {
  if (typeof exactSharpe !== "number") return undefined;
  const [sharpe, exact] = [portfolio?.sharpe, exactSharpe].map((ratio) => locale.decimal(scale(ratio)));
  return locale.text("paper-not-optimal", { sharpe, exact });
}

export const leadText = ({ goal = "sharpe" }: Options, { weights, stocks }: OptimalResult, locale: Locale) =>
  locale.text(`lead-${goal}`, { held: Object.keys(weights).length, total: Object.keys(stocks).length });

function stabilityBlocks(
  { weights, stability = {} }: OptimalResult,
  { resample = 0 }: Options,
  locale: Locale,
): Block[] {
  const stays = (symbol: string) => [locale.percent(stability[symbol], 0), bar(stability[symbol], 8)];
  const rows = weightRows([weights], Object.keys(weights), MOST_HOLDINGS, locale, stays);
  const heads = [locale.text("column-stock"), locale.text("column-weight"), locale.text("column-stays"), ""];
  return [{ table: formatTable([heads, ...rows], [3]) }, [stabilityText(stability, resample, locale)]];
}

export const stabilityText = (stability: Record<string, number>, draws: number, locale: Locale) =>
  locale.text("stability", {
    draws,
    total: Object.keys(stability).length,
    count: Object.values(stability).filter((share) => share >= 0.8).length,
  });

export function optimalContent({ request, result }: OptimalOutcome, locale: Locale): Content {
  const { weights, stocks, portfolio, market, why } = result;
  const title = headingOf({ request, result }, locale);
  const scale = perYear(result.period.frequency);
  const paper = paperText(result, scale.root, locale);
  const paperLine: Line | undefined = paper && warning(paper);
  if (why)
    return { title, lead: [whyNoPortfolio(why, result, request.options, locale)], body: [], closing: [paperLine] };

  const header = [locale.text("column-per-year"), locale.text("column-portfolio"), result.marketName];
  const held = result.stability
    ? stabilityBlocks(result, request.options, locale)
    : [weightsTable(weights, stocks, locale)];
  const figures = [
    { table: formatTable([header, ...figureRows([portfolio, market], scale, locale)]), isWhole: true },
    [fittedLegend(request.options, locale), ...treynorLegend([portfolio], locale)],
  ];
  return {
    title,
    lead: [leadText(request.options, result, locale), { bold: afterwardsLine(result, locale) }],
    sharpe: scale.root(portfolio?.sharpe),
    body: [...held, ...figures, ...lotsBlocks(result, locale)],
    // The lots name the same stocks as the weights do.
    details: result.allocation ? [held, figures] : [],
    closing: [paperLine, rangeText(result.range, result.period, locale)],
  };
}

export function optimalReply(outcome: OptimalOutcome, locale: Locale): Message {
  return frame(outcome.result, optimalContent(outcome, locale), locale);
}
