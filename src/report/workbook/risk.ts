import type { TailRisk } from "../../core/measures/tail-risk.ts";
import { weightedReturns } from "../../core/returns.ts";
import type { RiskOutcome } from "../../studies/risk.ts";
import { currencySign } from "../formats.ts";
import type { Locale } from "../locale.ts";
import { byRisk, riskTitle, tailTexts } from "../replies/risk.ts";
import { rangeText } from "../replies/year-ahead.ts";
import { Grid } from "./live/grid.ts";
import { extentOf } from "./parts/limits.ts";
import { dateColumn, seriesColumn, seriesSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import type { Column } from "./parts/table.ts";
import { cell, headRow, matrixSheet, paragraphs, tableRows, tableSheet } from "./parts/table.ts";
import { writeXlsx } from "./xlsx/write.ts";

export function riskWorkbook(outcome: RiskOutcome, locale: Locale): Uint8Array {
  const { result, panel } = outcome;
  const { tail, losses, weights, riskShares, correlations, period, level } = result;
  const extent = extentOf([panel], locale);
  const returns = weightedReturns(
    panel.symbols.map((symbol) => weights[symbol] ?? 0),
    panel.returns,
  );
  const own = new Grid(locale.text("book-sheet-track-returns"), ["date", "portfolio", "market"], returns.length);
  const series = own.range("portfolio");
  const [z, share] = [`NORMSINV(${level})`, `(1-${level})`];
  const figures: [label: string, name: keyof TailRisk, formula?: string][] = [
    [`VaR, ${locale.text("row-historical")}`, "historicalVar", `-PERCENTILE(${series},${share})`],
    [`CVaR, ${locale.text("row-historical")}`, "historicalCvar"],
    [`VaR, ${locale.text("row-normal")}`, "normalVar", `${z}*STDEV(${series})-AVERAGE(${series})`],
    [
      `CVaR, ${locale.text("row-normal")}`,
      "normalCvar",
      `STDEV(${series})*NORMDIST(${z},0,1,0)/${share}-AVERAGE(${series})`,
    ],
  ];
  const holdings: Column<string>[] = [
    { head: locale.text("column-stock"), value: (symbol) => symbol },
    { head: locale.text("column-weight"), format: "percent", value: (symbol) => weights[symbol] },
    { head: locale.text("column-risk-share"), format: "percent", value: (symbol) => riskShares[symbol] },
  ];
  const summary = {
    title: riskTitle(outcome, locale),
    result,
    body: [
      ...paragraphs(tailTexts(result, locale)),
      [],
      headRow([
        locale.text("column-per-period", { frequency: period.frequency }),
        locale.percent(level),
        ...(losses ? [currencySign(result.currency)] : []),
      ]),
      ...figures.map(([label, name, formula]) => [
        cell(label),
        cell(tail[name], "percent", formula),
        ...(losses ? [cell(losses[name], "whole")] : []),
      ]),
      [],
      ...tableRows(holdings, byRisk(result)),
      ...paragraphs([rangeText(result.range, period, locale)]),
      ...remarkRows(result, locale),
    ],
    about: [locale.text("book-risk-live"), extent.note],
  };
  const { symbols } = panel;
  const columns = [
    dateColumn(locale),
    seriesColumn(locale.text("column-portfolio"), returns, "percent"),
    seriesColumn(result.marketName, panel.market, "percent"),
  ];
  return writeXlsx([
    summarySheet(summary, locale),
    matrixSheet(
      locale.text("book-sheet-correlation"),
      symbols,
      "ratio",
      (i, j) => correlations[symbols[i]][symbols[j]],
    ),
    tableSheet(own.name, columns, panel.days.subarray(1)),
    ...seriesSheets(panel, result.marketName, extent, locale),
  ]);
}
