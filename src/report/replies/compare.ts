import type { Note } from "../../common/note.ts";
import type { Measures } from "../../core/measures/measures.ts";
import type { CompareOutcome, CompareResult } from "../../studies/compare.ts";
import type { OptimalResult } from "../../studies/optimal/optimal.ts";
import { heading, sideLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Line, Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { lotsBlocks } from "./lots.ts";
import { afterwardsLine, paperText } from "./optimal.ts";
import type { Framing } from "./parts.ts";
import { figureRows, frame, MOST_HOLDINGS, treynorLegend, warning, weightRows, whyNoPortfolio } from "./parts.ts";
import { rangeText } from "./year-ahead.ts";

const LETTERS = ["A", "B", "C", "D"];

/** Each text once, behind the letters of the sides that have it, unless all do. */
function bySide(texts: (string | false | undefined)[][]): string[] {
  return [...new Set(texts.flat())].flatMap((text) => {
    const letters = LETTERS.filter((_, side) => texts[side]?.includes(text));
    return !text ? [] : letters.length === texts.length ? text : `${letters.join(", ")}: ${text}`;
  });
}

export const marketLabel = ([first, ...others]: OptimalResult[], locale: Locale) =>
  others.every(({ marketName }) => marketName === first.marketName) ? first.marketName : locale.text("row-market");

/** The one stock of each side, if every side has just one, and so nothing to optimise. */
export function loneStocks({ results }: CompareResult): [symbol: string, measures: Measures][] | undefined {
  const each = results.map(({ stocks }) => Object.entries(stocks));
  return each.every((stocks) => stocks.length === 1) ? each.flat() : undefined;
}

function stocksReply(
  { request, sides, result }: CompareOutcome,
  stocks: [string, Measures][],
  locale: Locale,
): Message {
  const { results } = result;
  const symbols = stocks.map(([symbol]) => symbol);
  const heads = new Set(symbols).size === symbols.length ? symbols : LETTERS.slice(0, symbols.length);
  const columns = stocks.map(([, measures], i) => figureRows([measures], perYear(results[i].period.frequency), locale));
  const table = formatTable([
    [locale.text("column-per-year"), ...heads],
    ...columns[0].map(([label], i) => [label, ...columns.map((column) => column[i][1])]),
    { rule: locale.text("row-whole-period") },
    [locale.text("row-total-return"), ...stocks.map(([, { totalReturn }]) => locale.change(totalReturn, 0))],
    [marketLabel(results, locale), ...results.map(({ market }) => locale.change(market.totalReturn, 0))],
    [locale.text("row-drawdown"), ...stocks.map(([, { maxDrawdown }]) => locale.percent(maxDrawdown, 0))],
  ]);
  const best = (score: (measures: Measures, side: number) => number) =>
    heads[stocks.reduce((at, [, own], i) => (score(own, i) > score(stocks[at][1], at) ? i : at), 0)];
  const verdict = {
    grew: best(({ totalReturn }) => totalReturn),
    calmest: best(({ stdev }, i) => -(perYear(results[i].period.frequency).root(stdev) ?? 0)),
  };
  const written = (notes: (side: OptimalResult) => Note[]) =>
    bySide(
      results.map((side) =>
        notes(side)
          .filter(({ code }) => !/^caution|^note-range/.test(code))
          .map(locale.note),
      ),
    );
  const named = results.map(
    (side, i): Line => [
      { bold: LETTERS[i] },
      ` ${heading(request.sides[i], side.period, locale, sides[i].listingOf?.(symbols[i])?.name)}`,
    ],
  );
  const content = {
    title: locale.text("compare-title"),
    sharpe: perYear(results[0].period.frequency).root(stocks[0][1].sharpe),
    lead: [{ bold: locale.text("compare-stocks", verdict) }, ...named],
    body: [
      { table },
      [
        locale.text("legend-mean"),
        ...treynorLegend(
          stocks.map(([, measures]) => measures),
          locale,
        ),
      ],
    ],
    closing: written((side) => side.warnings).map(warning),
    notes: written((side) => side.notes),
  };
  return frame(framingOf(result), content, locale);
}

const framingOf = ({ demo, results, currency, marketName, foreign }: CompareResult): Framing => ({
  demo,
  currency,
  marketName,
  foreign,
  warnings: [],
  notes: [],
  files: Object.assign({}, ...results.map((side) => side.files)),
});

export function compareReply(outcome: CompareOutcome, locale: Locale): Message {
  const { request, sides, result } = outcome;
  const lone = loneStocks(result);
  if (lone) return stocksReply(outcome, lone, locale);
  const { results, changes } = result;
  const letters = LETTERS.slice(0, results.length);
  const scaleOf = ({ period }: OptimalResult) => perYear(period.frequency);
  const row = (label: string, cell: (side: OptimalResult) => string) => [label, ...results.map(cell)];
  const written = (notes: (side: OptimalResult) => Note[]) =>
    bySide(results.map((side) => notes(side).map(locale.note)));
  const names = (list: string[]) => (list.length > 0 ? { list, most: 10 } : locale.text("compare-none"));

  // A file can hold one side to a coarser frequency, so each is scaled by its own.
  const columns = results.map((side) => figureRows([side.portfolio], scaleOf(side), locale));
  const figures = formatTable([
    [locale.text("column-per-year"), ...letters],
    ...columns[0].map(([label], i) => [label, ...columns.map((column) => column[i][1])]),
    // Each model judges risk in its own way, so only what was realised can be compared.
    ...(new Set(sides.map((side) => side.request.options.model ?? "index")).size > 1
      ? [row(locale.text("row-realised"), (side) => locale.percent(scaleOf(side).root(side.portfolio?.realisedStdev)))]
      : []),
    row(marketLabel(results, locale), (side) => locale.percent(scaleOf(side).rate(side.market.mean))),
    row(locale.text("row-stocks"), ({ stocks }) => String(Object.keys(stocks).length)),
    row(locale.text("row-held"), ({ weights }) => String(Object.keys(weights).length)),
  ]);
  const weights = results.map((side) => side.weights);
  const held = [...new Set(weights.flatMap(Object.keys))];

  const weightsBlock = held.length > 0 && {
    table: formatTable([
      [locale.text("column-weight"), ...letters],
      ...weightRows(weights, held, MOST_HOLDINGS, locale),
    ]),
  };
  const moves = changes.map(({ came, went }, i) =>
    locale.text("compare-changes", { from: letters[i], to: letters[i + 1], came: names(came), went: names(went) }),
  );
  const ranges = bySide(results.map((side) => [rangeText(side.range, side.period, locale)]));
  const fitted = [
    { table: figures, isWhole: true },
    [
      locale.text("legend-fitted"),
      figures.includes(locale.text("row-realised")) && locale.text("legend-realised"),
      ...treynorLegend(
        results.map((side) => side.portfolio),
        locale,
      ),
    ],
  ];
  return frame(
    framingOf(result),
    {
      details: [[moves], [ranges], [weightsBlock], results.some((side) => side.allocation) ? fitted : []],
      title: locale.text("compare-title"),
      sharpe: scaleOf(results[0]).root(results[0].portfolio?.sharpe),
      lead: results.map((side, i) => [
        { bold: letters[i] },
        ` ${heading(sides[i].request.sides[0], side.period, locale, sideLabel(request, i, locale))}`,
      ]),
      body: [
        [
          locale.note(result.difference),
          ...bySide(
            results.map((side, i) => [side.why && whyNoPortfolio(side.why, side, sides[i].request.options, locale)]),
          ),
        ],
        ...fitted,
        weightsBlock,
        moves,
        ...results.flatMap((side, i) => lotsBlocks(side, locale, `${letters[i]}: `, 6)),
        ranges,
      ],
      closing: [
        ...written((side) => side.warnings).map(warning),
        ...bySide(results.map((side) => [paperText(side, scaleOf(side).root, locale)])).map(warning),
        ...bySide(results.map((side) => [side.portfolio !== null && afterwardsLine(side, locale)])),
      ],
      notes: written((side) => side.notes),
    },
    locale,
  );
}
