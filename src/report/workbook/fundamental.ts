import { fromIso } from "../../common/days.ts";
import { growth } from "../../core/returns.ts";
import type { Factor } from "../../studies/fundamental/factors.ts";
import type { FundamentalOutcome, Tier, TierPortfolio } from "../../studies/fundamental/fundamental.ts";
import { currencySign } from "../formats.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { rangeText } from "../replies/year-ahead.ts";
import { extentOf } from "./parts/limits.ts";
import { HEADLINE_WIDTHS, headlineColumns, measuresSheets, type Named, treynorCaveat } from "./parts/measures.ts";
import { selectionSheet } from "./parts/selection.ts";
import { seriesSheets, trackSheets } from "./parts/series.ts";
import { filesText, remarkRows, summarySheet } from "./parts/summary.ts";
import { type Column, paragraphs, tableRows, tableSheet } from "./parts/table.ts";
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
function membersSheet(factor: Factor, { result, formations }: FundamentalOutcome, locale: Locale): Sheet {
  const members = Object.entries(result.satOut[factor]).flatMap(([date, absent]): Member[] => [
    ...(Object.entries(result[factor] ?? {}) as [Tier, TierPortfolio][]).flatMap(([code, { rebalances }]) => {
      const { weights, values } = rebalances[date];
      const tier = locale.text(`tier-${code}`);
      return Object.entries(values).map(([symbol, value]) => ({ date, symbol, tier, value, weight: weights[symbol] }));
    }),
    ...absent.map((symbol) => ({ date, symbol, tier: locale.text("book-sat-out") })),
  ]);
  const name = factor.toUpperCase();
  const partsOf = ({ date, symbol }: Member) =>
    formations.find(({ day }) => day === fromIso(date))?.ranked.eva.find((one) => one.symbol === symbol)?.parts;
  const money = (head: string, value: Column<Member>["value"]): Column<Member> => ({
    head: `${head} (${currencySign(result.currency)})`,
    format: "whole",
    width: 22,
    value,
  });
  const evaColumns: Column<Member>[] = [
    money("NOPAT", (member) => partsOf(member)?.nopat),
    money(locale.text("book-capital"), (member) => partsOf(member)?.capital),
    { head: "WACC", format: "percent", value: (member) => partsOf(member)?.wacc },
    {
      ...money(name, ({ value }) => value),
      formula: ({ value }, row) => (value === undefined ? undefined : `D${row + 2}-F${row + 2}*E${row + 2}`),
    },
  ];
  const columns: Column<Member>[] = [
    { head: locale.text("book-date"), format: "date", value: ({ date }) => fromIso(date) },
    { head: locale.text("column-stock"), value: ({ symbol }) => symbol },
    { head: locale.text("book-tier"), value: ({ tier }) => tier },
    ...(factor === "eva"
      ? evaColumns
      : [{ head: name, format: "percent", value: ({ value }: Member) => value } as const]),
    { head: locale.text("column-weight"), format: "percent", value: ({ weight }) => weight },
  ];
  return tableSheet(name, columns, members, { below: paragraphs([factor === "eva" && locale.text("book-note-eva")]) });
}

export function fundamentalWorkbook(outcome: FundamentalOutcome, locale: Locale): Uint8Array {
  const { request, result, panel, tracks } = outcome;
  const extent = extentOf([panel], locale);
  const named = [
    ...tracks.map((track) => ({
      ...track,
      name: `${track.factor.toUpperCase()} ${locale.text(`tier-${track.tier}`)}`,
    })),
    { name: result.marketName, measures: result.market, values: Float64Array.from(growth(panel.market)) },
  ];
  const series = named.map(({ name, measures }): Named => [name, measures]);
  const remarks = { warnings: [treynorCaveat(series, locale)], notes: [filesText(result.statementFiles, locale)] };
  const summary = {
    title: heading(request.sides[0], result.period, locale),
    result,
    widths: HEADLINE_WIDTHS,
    body: [
      [],
      ...tableRows(headlineColumns(panel.frequency, locale), series, tracks.length - 1),
      ...paragraphs(tracks.map(({ range }, i) => `${named[i].name}. ${rangeText(range, result.period, locale)}`)),
      ...remarkRows(result, locale, remarks),
    ],
    about: [locale.text("book-values"), extent.note],
  };
  return writeXlsx([
    summarySheet(summary, locale),
    ...measuresSheets(series, panel.frequency, locale),
    ...[...new Set(tracks.map(({ factor }) => factor))].map((factor) => membersSheet(factor, outcome, locale)),
    ...trackSheets(
      panel.days,
      named.map(({ name, values }) => [name, values]),
      locale,
    ),
    ...seriesSheets(panel, result.marketName, extent, locale),
    selectionSheet(outcome, locale),
  ]);
}
