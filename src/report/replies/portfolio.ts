import { moneyValue } from "../../common/note.ts";
import type { PortfolioOutcome } from "../../studies/portfolio.ts";
import { periodLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { paperText } from "./optimal.ts";
import {
  figureRows,
  frame,
  MOST_HOLDINGS,
  treynorLegend,
  verdictText,
  warning,
  weightRows,
  whyNoPortfolio,
} from "./parts.ts";
import { moneyRangeText, rangeText } from "./year-ahead.ts";

/** The model's mix has the best Sharpe ratio that the model can see, which is not always the best that was realised. */
export function modelMixText({ request, result }: PortfolioOutcome, locale: Locale): string {
  const { optimum, measures, period } = result;
  if (optimum.why) return whyNoPortfolio(optimum.why, result, request.options, locale, "portfolio-no-optimum");
  const [own, model] = [measures, optimum.measures].map((one) => perYear(period.frequency).root(one?.sharpe) ?? 0);
  const isBetter = own > model && locale.decimal(own) !== locale.decimal(model);
  return locale.text(isBetter ? "portfolio-beats-model" : "portfolio-optimum", { sharpe: locale.decimal(model) });
}

export function portfolioReply(outcome: PortfolioOutcome, locale: Locale): Message {
  const { result } = outcome;
  const { measures, optimum, market, valuation, stocks } = result;
  const scale = perYear(result.period.frequency);
  const ratio = (sharpe: number | null | undefined) => locale.decimal(scale.root(sharpe));
  const names = [locale.text("column-mine"), locale.text("column-model")];
  const columns = [measures, optimum.measures, market];
  const figures = formatTable([
    [locale.text("column-per-year"), ...names, result.marketName],
    ...figureRows(columns, scale, locale),
    [locale.text("row-drawdown"), ...columns.map((column) => locale.percent(column?.maxDrawdown))],
  ]);
  const beta = (symbol: string) => [locale.decimal(stocks[symbol].beta)];
  const weights = weightRows([result.weights, optimum.weights], Object.keys(stocks), MOST_HOLDINGS, locale, beta);
  const paper = paperText(optimum, scale.root, locale);
  return frame(
    result,
    {
      title: locale.text("portfolio-title", { period: periodLabel(result.period, locale) }),
      sharpe: scale.root(measures.sharpe),
      lead: [
        { bold: verdictText(locale.text("portfolio-subject"), measures, result, locale) },
        locale.text("portfolio-lead", {
          own: ratio(measures.sharpe),
          market: result.marketName,
          index: ratio(market.sharpe),
        }),
        modelMixText(outcome, locale),
        valuation &&
          locale.text("portfolio-value", {
            value: moneyValue(valuation.value, result.currency),
            date: { date: valuation.date },
          }),
      ],
      body: [
        { table: figures, isWhole: true },
        [locale.text("legend-mean")],
        treynorLegend(columns, locale),
        { table: formatTable([[locale.text("column-weight"), ...names, "Beta"], ...weights]) },
      ],
      closing: [
        paper && warning(paper),
        rangeText(result.range, result.period, locale),
        valuation && moneyRangeText(valuation, result.currency, locale),
      ],
    },
    locale,
  );
}
