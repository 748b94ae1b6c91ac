import { isTreynorReliable, type Measures } from "../../core/measures/measures.ts";
import type { FundamentalOutcome } from "../../studies/fundamental/fundamental.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Block, Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { filesLine, frame, treynorCell, treynorLegend } from "./parts.ts";
import { yearAfterPeriod } from "./year-ahead.ts";

/** Higher is better; null is not ranked. */
const SCORES: ((measures: Measures) => number | null)[] = [
  ({ mean }) => mean,
  ({ stdev }) => -stdev,
  ({ sharpe }) => sharpe,
  (measures) => (isTreynorReliable(measures) ? measures.treynor : null),
  ({ jensen }) => jensen,
];

export function fundamentalReply({ request, result, tracks }: FundamentalOutcome, locale: Locale): Message {
  const { rate, root } = perYear(result.period.frequency);
  const named = tracks.map((track) => ({
    ...track,
    name: `${track.factor.toUpperCase()} ${locale.text(`tier-${track.tier}`)}`,
  }));
  const sharpeOf = ({ measures }: { measures: Measures }) => measures.sharpe ?? -Number.MAX_VALUE;
  const market = { name: result.marketName, measures: result.market };
  const all = [...named, market].sort((a, b) => sharpeOf(b) - sharpeOf(a));
  const table = (header: string[], cells: (measures: Measures) => string[]) => ({
    table: formatTable([header, ...all.map(({ name, measures }) => [name, ...cells(measures)])]),
  });
  const ranks = (measures: Measures) =>
    SCORES.map((score) => {
      const own = score(measures);
      return own === null ? "–" : String(1 + all.filter((other) => (score(other.measures) ?? -Infinity) > own).length);
    });

  const latest = named.map(({ name, factor, tier }) => {
    const [date, { weights }] = Object.entries(result[factor]?.[tier].rebalances ?? {}).slice(-1)[0];
    return {
      date,
      line: [{ bold: name }, `: ${locale.text("list", { items: { list: Object.keys(weights), most: 12 } })}`],
    };
  });
  const lead = {
    best: all.find((one) => one !== market)?.name ?? "",
    count: named.filter((one) => sharpeOf(one) > sharpeOf(market)).length,
    total: named.length,
    market: market.name,
  };
  const [year, text] = [locale.text("column-per-year"), locale.text];
  const body: Block[] = [
    table([year, text("row-return"), text("row-risk"), "Sharpe"], ({ mean, stdev, sharpe }) => [
      locale.percent(rate(mean)),
      locale.percent(root(stdev)),
      locale.decimal(root(sharpe)),
    ]),
    [text("legend-mean")],
    table([year, "Treynor", "Jensen", "Beta"], (measures) => [
      treynorCell(measures, rate, locale),
      locale.percent(rate(measures.jensen)),
      locale.decimal(measures.beta),
    ]),
    treynorLegend(
      all.map(({ measures }) => measures),
      locale,
    ),
    [text("fundamental-ranks", { market: market.name })],
    table([text("column-rank"), text("row-return-short"), text("row-risk-short"), "Shp", "Try", "Jen"], ranks),
    [text("range-table", { months: yearAfterPeriod(result.period, locale) })],
    {
      table: formatTable(
        named.map(({ name, range }) => [name, locale.change(range.low, 0), locale.change(range.high, 0)]),
      ),
    },
    [text("fundamental-members", { date: { date: latest[0].date } }), ...latest.map(({ line }) => line)],
  ];
  return frame(
    result,
    {
      title: heading(request.sides[0], result.period, locale),
      lead: [text("fundamental-lead", lead)],
      body,
      // The ranks, the indices, the ranges and the members.
      details: [body.slice(4, 6), body.slice(2, 4), body.slice(6, 8), body.slice(8)],
      closing: [filesLine(result.statementFiles, locale)],
    },
    locale,
  );
}
