import { toIso } from "../../common/days.ts";
import type { RegimeOutcome } from "../../studies/regime.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { paperText } from "../replies/optimal.ts";
import { whyNoPortfolio } from "../replies/parts.ts";
import { rangeText } from "../replies/year-ahead.ts";
import { plainRuleSheets } from "./live/rule-sheets.ts";
import { figureRows, weightRows } from "./parts/figures.ts";
import { extentOf } from "./parts/limits.ts";
import { measuresSheet } from "./parts/measures.ts";
import { selectionSheet } from "./parts/selection.ts";
import { returnColumns, seriesSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { cell, paragraphs, tableSheet } from "./parts/table.ts";
import type { Row, Sheet } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const regimesOf = ({ result, fits }: RegimeOutcome, locale: Locale) => [
  { ...result.bull, name: locale.text("regime-bull"), crossed: "regime-crossed-bull" as const, fit: fits.bull },
  { ...result.bear, name: locale.text("regime-bear"), crossed: "regime-crossed-bear" as const, fit: fits.bear },
];

function answerRows(outcome: RegimeOutcome, locale: Locale): Row[] {
  const { request, result } = outcome;
  const { period, marketName: market } = result;
  const regimes = regimesOf(outcome, locale);
  const threshold = { percent: result.threshold, digits: 2 };
  const split = { bull: result.bull.observations, bear: result.bear.observations, market, threshold };
  const verdicts = regimes.flatMap((own) => {
    const paper = paperText(own, (figure) => figure ?? null, locale);
    const crossed = {
      mean: locale.change(own.inOtherRegime?.mean, 2),
      sharpe: locale.decimal(own.inOtherRegime?.sharpe),
    };
    const why = own.why && whyNoPortfolio(own.why, { ...own, period }, request.options, locale);
    return [
      why ? `${own.name}. ${why}` : locale.text(own.crossed, crossed),
      own.range && `${own.name}. ${rangeText(own.range, period, locale)}`,
      paper && `${own.name}. ${paper}`,
    ];
  });
  const columns = [
    ...regimes.map(({ name, portfolio }) => ({ head: name, figures: portfolio })),
    ...regimes.map((own) => ({ head: `${market} ${own.name.toLowerCase()}`, figures: own.market })),
  ];
  return [
    ...paragraphs([locale.text("regime-split", split)]),
    ...figureRows(locale.text("column-per-period", { frequency: period.frequency }), columns, locale),
    [cell("Rf"), ...regimes.map(({ riskFree }) => cell(riskFree, "finePercent"))],
    ...paragraphs([locale.text("legend-fitted"), ...verdicts]),
    ...weightRows(
      regimes.map(({ name, weights }) => [name, weights]),
      locale,
    ),
    ...remarkRows(result, locale, { warnings: [locale.text("regime-hindsight")] }),
  ];
}

function periodsSheet({ result, panel }: RegimeOutcome, locale: Locale): Sheet {
  const { date, market } = returnColumns(panel, result.marketName, locale);
  const bullish = new Set(result.bull.dates);
  const regime = {
    head: locale.text("book-regime"),
    value: (day: number) => locale.text(bullish.has(toIso(day)) ? "regime-bull" : "regime-bear"),
  };
  return tableSheet(locale.text("book-sheet-periods"), [date, regime, market], panel.days.subarray(1));
}

export function regimeWorkbook(outcome: RegimeOutcome, locale: Locale): Uint8Array {
  const { request, result, panel } = outcome;
  const extent = extentOf([panel], locale);
  const summary = {
    title: headingOf({ request, result }, locale),
    result,
    body: answerRows(outcome, locale),
    about: [locale.text("book-values"), extent.note],
  };
  return writeXlsx([
    summarySheet(summary, locale),
    ...regimesOf(outcome, locale).flatMap(({ name, stocks, market, fit }) => [
      ...plainRuleSheets(`${name} `, fit, stocks, locale),
      measuresSheet(
        `${name} ${locale.text("book-sheet-estimates")}`,
        [...Object.entries(stocks), [result.marketName, market]],
        panel,
        locale,
      ),
    ]),
    periodsSheet(outcome, locale),
    ...seriesSheets(panel, result.marketName, extent, locale),
    selectionSheet(outcome, locale),
  ]);
}
