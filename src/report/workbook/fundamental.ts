import { fromIso } from "../../common/days.ts";
import { growth } from "../../core/returns.ts";
import type { FundamentalOutcome } from "../../studies/fundamental.ts";
import type { Factor } from "../../studies/steps/factors.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import { extentOf } from "./parts/limits.ts";
import { HEADLINE_WIDTHS, headlineColumns, measuresSheets, type Named, treynorCaveat } from "./parts/measures.ts";
import { seriesSheets, trackSheets } from "./parts/series.ts";
import { filesText, remarkRows, summarySheet } from "./parts/summary.ts";
import { type Column, tableRows, tableSheet } from "./parts/table.ts";
import type { Sheet } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

interface Member {
  date: string;
  symbol: string;
  tier: string;
  value?: number;
  weight?: number;
}

/** On each date, the stocks from the highest measure to the lowest, then those that sat out. */
function membersSheet(factor: Factor, { result }: FundamentalOutcome, writer: Writer): Sheet {
  const members = Object.entries(result.satOut[factor]).flatMap(([date, absent]): Member[] => [
    ...Object.entries(result[factor] ?? {}).flatMap(([code, { rebalances }]) => {
      const { weights, values } = rebalances[date];
      const tier = writer.text(`tier-${code}`);
      return Object.entries(values).map(([symbol, value]) => ({ date, symbol, tier, value, weight: weights[symbol] }));
    }),
    ...absent.map((symbol) => ({ date, symbol, tier: writer.text("book-sat-out") })),
  ]);
  const name = factor.toUpperCase();
  const columns: Column<Member>[] = [
    { head: writer.text("book-date"), format: "date", value: ({ date }) => fromIso(date) },
    { head: writer.text("column-stock"), value: ({ symbol }) => symbol },
    { head: writer.text("book-tier"), value: ({ tier }) => tier },
    factor === "eva"
      ? { head: `${name} (Rp)`, format: "whole", width: 22, value: ({ value }) => value }
      : { head: name, format: "percent", value: ({ value }) => value },
    { head: writer.text("column-weight"), format: "percent", value: ({ weight }) => weight },
  ];
  return tableSheet(name, columns, members);
}

export function fundamentalWorkbook(outcome: FundamentalOutcome, writer: Writer): Uint8Array {
  const { request, result, panel, tracks } = outcome;
  const extent = extentOf([panel], writer);
  const named = [
    ...tracks.map((track) => ({
      ...track,
      name: `${track.factor.toUpperCase()} ${writer.text(`tier-${track.tier}`)}`,
    })),
    { name: result.marketName, measures: result.market, values: Float64Array.from(growth(panel.market)) },
  ];
  const series = named.map(({ name, measures }): Named => [name, measures]);
  const remarks = { warnings: [treynorCaveat(series, writer)], notes: [filesText(result.statementFiles, writer)] };
  const summary = {
    title: heading(request.sides[0], result.period, writer),
    result,
    widths: HEADLINE_WIDTHS,
    body: [
      [],
      ...tableRows(headlineColumns(panel.frequency, writer), series, tracks.length - 1),
      ...remarkRows(result, writer, remarks),
    ],
    about: [writer.text("book-values"), extent.note],
  };
  return writeXlsx([
    summarySheet(summary, writer),
    ...measuresSheets(series, panel.frequency, writer),
    ...[...new Set(tracks.map(({ factor }) => factor))].map((factor) => membersSheet(factor, outcome, writer)),
    ...trackSheets(
      panel.days,
      named.map(({ name, values }) => [name, values]),
      writer,
    ),
    ...seriesSheets(panel, result.marketName, extent, writer),
  ]);
}
