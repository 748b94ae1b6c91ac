import type { PortfolioOutcome } from "../../studies/portfolio.ts";
import { periodLabel } from "../heading.ts";
import type { Writer } from "../language.ts";
import type { Message } from "../message.ts";
import { layOut } from "../table.ts";
import { perYear } from "../yearly.ts";
import { paperText } from "./optimal.ts";
import {
  betaWithStance,
  figureRows,
  frame,
  MOST_HOLDINGS,
  treynorLegend,
  warning,
  weightRows,
  whyNoPortfolio,
} from "./parts.ts";

export function portfolioReply({ request, result }: PortfolioOutcome, writer: Writer): Message {
  const { measures, optimum, market, valuation, stocks } = result;
  const scale = perYear(result.period.frequency);
  const ratio = (sharpe: number | null | undefined) => writer.decimal(scale.root(sharpe));
  const names = [writer.text("column-mine"), writer.text("column-optimum")];
  const columns = [measures, optimum.measures, market];
  const figures = layOut([
    [writer.text("column-per-year"), ...names, result.marketName],
    ...figureRows(columns, scale, writer),
    [writer.text("row-drawdown"), ...columns.map((column) => writer.percent(column?.maxDrawdown))],
  ]);
  const beta = (symbol: string) => [betaWithStance(stocks[symbol], writer)];
  const weights = weightRows([result.weights, optimum.weights], Object.keys(stocks), MOST_HOLDINGS, writer, beta);
  const paper = paperText(optimum, scale.root, writer);
  return frame(
    result,
    {
      title: writer.text("portfolio-title", { period: periodLabel(result.period, writer) }),
      lead: [
        writer.text("portfolio-lead", {
          own: ratio(measures.sharpe),
          market: result.marketName,
          index: ratio(market.sharpe),
        }),
        optimum.why
          ? whyNoPortfolio(optimum.why, result, request.options, writer, "portfolio-no-optimum")
          : writer.text("portfolio-optimum", { sharpe: ratio(optimum.measures?.sharpe) }),
        valuation &&
          writer.text("portfolio-value", { value: { rupiah: valuation.value }, date: { date: valuation.date } }),
      ],
      body: [
        { table: figures },
        treynorLegend(columns, writer),
        { table: layOut([[writer.text("column-weight"), ...names, "Beta "], ...weights]) },
      ],
      closing: [paper && warning(paper)],
      notes: [writer.text("legend-stance")],
    },
    writer,
  );
}
