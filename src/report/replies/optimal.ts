import type { OptimalOutcome, OptimalResult } from "../../studies/optimal/optimal.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Line, Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { lotsBlocks } from "./lots.ts";
import { type Content, figureRows, frame, treynorLegend, warning, weightsTable, whyNoPortfolio } from "./parts.ts";
import { rangeText } from "./year-ahead.ts";

export function afterwardsLine({ afterwards, marketName }: OptimalResult, locale: Locale): string {
  if (!afterwards) return locale.text("afterwards-none");
  return locale.text(afterwards.complete ? "afterwards-complete" : "afterwards-partial", {
    date: { date: afterwards.end },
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

export function optimalContent({ request, result }: OptimalOutcome, locale: Locale): Content {
  const { weights, stocks, portfolio, market, why } = result;
  const title = heading(request.sides[0], result.period, locale);
  const scale = perYear(result.period.frequency);
  const paper = paperText(result, scale.root, locale);
  const paperLine: Line | undefined = paper && warning(paper);
  if (why)
    return { title, lead: [whyNoPortfolio(why, result, request.options, locale)], body: [], closing: [paperLine] };

  const header = [locale.text("column-per-year"), locale.text("column-portfolio"), result.marketName];
  return {
    title,
    lead: [locale.text("made-the-cut", { held: Object.keys(weights).length, total: Object.keys(stocks).length })],
    sharpe: scale.root(portfolio?.sharpe),
    body: [
      weightsTable(weights, stocks, locale),
      { table: formatTable([header, ...figureRows([portfolio, market], scale, locale)]) },
      [locale.text("legend-fitted")],
      treynorLegend([portfolio], locale),
      ...lotsBlocks(result, locale),
    ],
    closing: [paperLine, rangeText(result.range, result.period, locale), { bold: afterwardsLine(result, locale) }],
    notes: [locale.text("legend-stance")],
  };
}

export function optimalReply(outcome: OptimalOutcome, locale: Locale): Message {
  return frame(outcome.result, optimalContent(outcome, locale), locale);
}
