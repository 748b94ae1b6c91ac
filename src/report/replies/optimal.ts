import type { OptimalOutcome, OptimalResult } from "../../studies/optimal.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import type { Line, Message } from "../message.ts";
import { layOut } from "../table.ts";
import { perYear } from "../yearly.ts";
import { lotsBlocks } from "./lots.ts";
import { type Content, figureRows, frame, treynorLegend, warning, weightsTable, whyNoPortfolio } from "./parts.ts";

export function afterwardsLine({ afterwards, marketName }: OptimalResult, writer: Writer): string {
  if (!afterwards) return writer.text("afterwards-none");
  return writer.text(afterwards.complete ? "afterwards-complete" : "afterwards-partial", {
    date: { date: afterwards.end },
    portfolio: writer.change(afterwards.portfolio),
    market: marketName,
    index: writer.change(afterwards.market),
  });
}

/** With `method=paper`: its Sharpe ratio beside the exact optimum's. */
export function paperText(
  { portfolio, exactSharpe }: Pick<OptimalResult, "portfolio" | "exactSharpe">,
  scale: (figure: number | null | undefined) => number | null,
  writer: Writer,
): string | undefined {
  if (typeof exactSharpe !== "number") return undefined;
  const [sharpe, exact] = [portfolio?.sharpe, exactSharpe].map((ratio) => writer.decimal(scale(ratio)));
  return writer.text("paper-not-optimal", { sharpe, exact });
}

export function optimalContent({ request, result }: OptimalOutcome, writer: Writer): Content {
  const { weights, stocks, portfolio, market, allocation, why } = result;
  const title = heading(request.sides[0], result.period, writer);
  const scale = perYear(result.period.frequency);
  const paper = paperText(result, scale.root, writer);
  const paperLine: Line | undefined = paper && warning(paper);
  if (why)
    return { title, lead: [whyNoPortfolio(why, result, request.options, writer)], body: [], closing: [paperLine] };

  const header = [writer.text("column-per-year"), writer.text("column-portfolio"), result.marketName];
  return {
    title,
    lead: [writer.text("made-the-cut", { held: Object.keys(weights).length, total: Object.keys(stocks).length })],
    body: [
      weightsTable(weights, stocks, writer),
      ...(allocation ? lotsBlocks(allocation, writer) : []),
      { table: layOut([header, ...figureRows([portfolio, market], scale, writer)]) },
      treynorLegend([portfolio], writer),
    ],
    closing: [paperLine, { bold: afterwardsLine(result, writer) }],
    notes: [writer.text("legend-stance")],
  };
}

export function optimalReply(outcome: OptimalOutcome, writer: Writer): Message {
  return frame(outcome.result, optimalContent(outcome, writer), writer);
}
