import { moneyValue } from "../../common/note.ts";
import { growth, weightedReturns } from "../../core/returns.ts";
import type { PortfolioOutcome } from "../../studies/portfolio.ts";
import { periodLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { paperText } from "../replies/optimal.ts";
import { modelMixText } from "../replies/portfolio.ts";
import { moneyRangeText, rangeText } from "../replies/year-ahead.ts";
import { perYear } from "../yearly.ts";
import { plainRuleSheets } from "./live/rule-sheets.ts";
import { figureRows, weightRows } from "./parts/figures.ts";
import { extentOf } from "./parts/limits.ts";
import { measuresSheets, type Named } from "./parts/measures.ts";
import { seriesSheets, trackSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { paragraphs } from "./parts/table.ts";
import { writeXlsx } from "./xlsx/write.ts";

export function portfolioWorkbook(outcome: PortfolioOutcome, locale: Locale): Uint8Array {
  const { result, panel, fit } = outcome;
  const { optimum, valuation, marketName } = result;
  const { frequency } = panel;
  const extent = extentOf([panel], locale);
  const held = [
    { name: locale.text("column-mine"), weights: result.weights, measures: result.measures },
    ...(optimum.measures ? [{ ...optimum, name: locale.text("column-model"), measures: optimum.measures }] : []),
  ];
  const returnsOf = (weights: Record<string, number>) =>
    weightedReturns(
      panel.symbols.map((symbol) => weights[symbol] ?? 0),
      panel.returns,
    );
  const all = [
    ...held.map((own) => ({ ...own, returns: returnsOf(own.weights) })),
    { name: marketName, measures: result.market, returns: panel.market },
  ];
  const columns = all.map(({ name, measures }) => ({ head: name, figures: measures, frequency }));
  const series = all.map(({ name, measures }): Named => [name, measures]);

  const summary = {
    title: locale.text("portfolio-title", { period: periodLabel(result.period, locale) }),
    result,
    body: [
      ...figureRows(locale.text("column-per-year"), columns, locale),
      ...weightRows(
        held.map(({ name, weights }) => [name, weights]),
        locale,
      ),
      ...paragraphs([
        valuation &&
          locale.text("portfolio-value", {
            value: moneyValue(valuation.value, result.currency),
            date: { date: valuation.date },
          }),
        modelMixText(outcome, locale),
        rangeText(result.range, result.period, locale),
        valuation && moneyRangeText(valuation, result.currency, locale),
      ]),
      ...remarkRows(result, locale, { warnings: [paperText(optimum, perYear(frequency).root, locale)] }),
    ],
    about: [locale.text("book-values"), extent.note],
  };
  return writeXlsx([
    summarySheet(summary, locale),
    ...measuresSheets([...series, ...Object.entries(result.stocks)], frequency, locale),
    ...plainRuleSheets("", fit, result.stocks, locale),
    ...trackSheets(
      panel.days,
      all.map(({ name, returns }) => [name, Float64Array.from(growth(returns))]),
      locale,
    ),
    ...seriesSheets(panel, marketName, extent, locale),
  ]);
}
