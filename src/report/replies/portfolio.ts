import { moneyValue } from "../../common/note.ts";
import type { PortfolioOutcome } from "../../studies/portfolio.ts";
import { periodLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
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

export function portfolioReply({ request, result }: PortfolioOutcome, locale: Locale): Message {
  const { measures, optimum, market, valuation, stocks } = result;
  const scale = perYear(result.period.frequency);
  const ratio = (sharpe: number | null | undefined) => locale.decimal(scale.root(sharpe));
  const names = [locale.text("column-mine"), locale.text("column-optimum")];
  const columns = [measures, optimum.measures, market];
  const figures = formatTable([
    [locale.text("column-per-year"), ...names, result.marketName],
    ...figureRows(columns, scale, locale),
    [locale.text("row-drawdown"), ...columns.map((column) => locale.percent(column?.maxDrawdown))],
  ]);
  const beta = (symbol: string) => [betaWithStance(stocks[symbol], locale)];
  const weights = weightRows([result.weights, optimum.weights], Object.keys(stocks), MOST_HOLDINGS, locale, beta);
  const paper = paperText(optimum, scale.root, locale);
  return frame(
    result,
    {
      title: locale.text("portfolio-title", { period: periodLabel(result.period, locale) }),
      sharpe: scale.root(measures.sharpe),
      lead: [
        locale.text("portfolio-lead", {
          own: ratio(measures.sharpe),
          market: result.marketName,
          index: ratio(market.sharpe),
        }),
        optimum.why
          ? whyNoPortfolio(optimum.why, result, request.options, locale, "portfolio-no-optimum")
          : locale.text("portfolio-optimum", { sharpe: ratio(optimum.measures?.sharpe) }),
        valuation &&
          locale.text("portfolio-value", {
            value: moneyValue(valuation.value, result.currency),
            date: { date: valuation.date },
          }),
      ],
      body: [
        { table: figures },
        treynorLegend(columns, locale),
        { table: formatTable([[locale.text("column-weight"), ...names, "Beta "], ...weights]) },
      ],
      closing: [paper && warning(paper)],
      notes: [locale.text("legend-stance")],
    },
    locale,
  );
}
