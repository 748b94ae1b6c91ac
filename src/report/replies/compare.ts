import type { Note } from "../../common/note.ts";
import type { CompareOutcome } from "../../studies/compare.ts";
import type { OptimalResult } from "../../studies/optimal/optimal.ts";
import { heading, sideLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { lotsBlocks } from "./lots.ts";
import { afterwardsLine, paperText } from "./optimal.ts";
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

export function compareReply({ request, sides, result }: CompareOutcome, locale: Locale): Message {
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

  return frame(
    { demo: result.demo, warnings: [], notes: [], files: Object.assign({}, ...results.map((side) => side.files)) },
    {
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
        { table: figures },
        [locale.text("legend-fitted"), figures.includes(locale.text("row-realised")) && locale.text("legend-realised")],
        treynorLegend(
          results.map((side) => side.portfolio),
          locale,
        ),
        held.length > 0 && {
          table: formatTable([
            [locale.text("column-weight"), ...letters],
            ...weightRows(weights, held, MOST_HOLDINGS, locale),
          ]),
        },
        changes.map(({ came, went }, i) =>
          locale.text("compare-changes", {
            from: letters[i],
            to: letters[i + 1],
            came: names(came),
            went: names(went),
          }),
        ),
        ...results.flatMap((side, i) => lotsBlocks(side, locale, `${letters[i]}: `, 6)),
      ],
      closing: [
        ...written((side) => side.warnings).map(warning),
        ...bySide(results.map((side) => [paperText(side, scaleOf(side).root, locale)])).map(warning),
        ...bySide(results.map((side) => [rangeText(side.range, side.period, locale)])),
        ...bySide(results.map((side) => [side.portfolio !== null && afterwardsLine(side, locale)])),
      ],
      notes: written((side) => side.notes),
    },
    locale,
  );
}
