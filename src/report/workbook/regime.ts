import { toIso } from "../../common/days.ts";
import type { RegimeOutcome } from "../../studies/regime.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import { paperText } from "../replies/optimal.ts";
import { whyNoPortfolio } from "../replies/parts.ts";
import { plainCutoffSheet } from "./live/cutoff.ts";
import { figureRows, weightRows } from "./parts/figures.ts";
import { extentOf } from "./parts/limits.ts";
import { measuresSheet } from "./parts/measures.ts";
import { returnColumns, seriesSheets } from "./parts/series.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { cell, paragraphs, tableSheet } from "./parts/table.ts";
import type { Row, Sheet } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const regimesOf = ({ result, fits }: RegimeOutcome, writer: Writer) => [
  { ...result.bull, name: writer.text("regime-bull"), crossed: "regime-crossed-bull", fit: fits.bull },
  { ...result.bear, name: writer.text("regime-bear"), crossed: "regime-crossed-bear", fit: fits.bear },
];

function answerRows(outcome: RegimeOutcome, writer: Writer): Row[] {
  const { request, result } = outcome;
  const { period, marketName: market } = result;
  const regimes = regimesOf(outcome, writer);
  const threshold = { percent: result.threshold, digits: 2 };
  const split = { bull: result.bull.observations, bear: result.bear.observations, market, threshold };
  const verdicts = regimes.flatMap((own) => {
    const paper = paperText(own, (figure) => figure ?? null, writer);
    const crossed = {
      mean: writer.change(own.inOtherRegime?.mean, 2),
      sharpe: writer.decimal(own.inOtherRegime?.sharpe),
    };
    const why = own.why && whyNoPortfolio(own.why, { ...own, period }, request.options, writer);
    return [why ? `${own.name}. ${why}` : writer.text(own.crossed, crossed), paper && `${own.name}. ${paper}`];
  });
  const columns = [
    ...regimes.map(({ name, portfolio }) => ({ head: name, figures: portfolio })),
    ...regimes.map((own) => ({ head: `${market} ${own.name.toLowerCase()}`, figures: own.market })),
  ];
  return [
    ...paragraphs([writer.text("regime-split", split)]),
    ...figureRows(writer.text("column-per-period", { frequency: period.frequency }), columns, writer),
    [cell("Rf"), ...regimes.map(({ riskFree }) => cell(riskFree, "finePercent"))],
    ...paragraphs(verdicts),
    ...weightRows(
      regimes.map(({ name, weights }) => [name, weights]),
      writer,
    ),
    ...remarkRows(result, writer, { warnings: [writer.text("regime-hindsight")] }),
  ];
}

function periodsSheet({ result, panel }: RegimeOutcome, writer: Writer): Sheet {
  const { date, market } = returnColumns(panel, result.marketName, writer);
  const bullish = new Set(result.bull.dates);
  const regime = {
    head: writer.text("book-regime"),
    value: (day: number) => writer.text(bullish.has(toIso(day)) ? "regime-bull" : "regime-bear"),
  };
  return tableSheet(writer.text("book-sheet-periods"), [date, regime, market], panel.days.subarray(1));
}

export function regimeWorkbook(outcome: RegimeOutcome, writer: Writer): Uint8Array {
  const { request, result, panel } = outcome;
  const extent = extentOf([panel], writer);
  const summary = {
    title: heading(request.sides[0], result.period, writer),
    result,
    body: answerRows(outcome, writer),
    about: [writer.text("book-values"), extent.note],
  };
  return writeXlsx([
    summarySheet(summary, writer),
    ...regimesOf(outcome, writer).flatMap(({ name, stocks, market, fit }) => [
      plainCutoffSheet(`${name} `, fit, stocks, request.options, writer),
      measuresSheet(
        `${name} ${writer.text("book-sheet-estimates")}`,
        [...Object.entries(stocks), [result.marketName, market]],
        panel,
        writer,
      ),
    ]),
    periodsSheet(outcome, writer),
    ...seriesSheets(panel, result.marketName, extent, writer),
  ]);
}
