import type { Measures } from "../../core/measures/measures.ts";
import { growth } from "../../core/returns.ts";
import type { CompareOutcome } from "../../studies/compare.ts";
import { sideLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { loneStocks } from "../replies/compare.ts";
import { type Chart, chartHeading, frame, paragraph, type Subject } from "./drawing/frame.ts";
import { COLOUR, MAIN_PEN, SERIES_COLOURS } from "./drawing/theme.ts";
import { growthPane, marketTrack, trackTable } from "./figures/growth.ts";
import { type Performer, performanceBars } from "./figures/performance.ts";
import { weightBars } from "./figures/weights.ts";
import { timePlot } from "./plots/lines.ts";

/** Single stocks have measures and growth, and no weights. Their lines are drawn together only over the same dates. */
function stockCharts(subject: Subject, { sides }: CompareOutcome, stocks: [string, Measures][]): Chart[] {
  const { locale } = subject;
  const [{ panel, result }] = sides;
  const rows = stocks.map(
    ([name, figures], i): Performer => ({ name: `${"ABCD"[i]} ${name}`, colour: SERIES_COLOURS[i], figures }),
  );
  const about = { name: "comparison", title: locale.text("chart-compare-title"), caption: locale.text("legend-mean") };
  const bars = frame(subject, about, [
    performanceBars(rows, result.period.frequency, locale),
    paragraph(locale.text("chart-per-year")),
  ]);
  if (sides.some((side) => side.panel.days.join() !== panel.days.join())) return [bars];
  const own = stocks.map(([name, measures], i) => ({
    name,
    measures,
    pen: { ...MAIN_PEN, colour: SERIES_COLOURS[i] },
    values: growth(sides[i].panel.returns[0]),
  }));
  const tracks = [...own, marketTrack(result, panel)];
  const market = { market: result.marketName };
  const lines = {
    name: "growth",
    title: locale.text("chart-growth-title", market),
    caption: locale.text("chart-stock-growth-caption", market),
  };
  return [
    frame(subject, lines, [
      timePlot({ days: panel.days, panes: [growthPane(tracks, locale)] }, locale),
      trackTable(tracks, result.period, locale),
    ]),
    bars,
  ];
}

export function compareCharts(outcome: CompareOutcome, locale: Locale): Chart[] {
  const { request, result } = outcome;
  const sides = result.results.map((side, i) => ({ ...side, head: "ABCD"[i], colour: SERIES_COLOURS[i] }));
  const subject: Subject = {
    locale,
    measured: result,
    headings: sides.map(
      ({ head, period }, i) =>
        `${head}: ${chartHeading(request.sides[i], period, locale, sideLabel(request, i, locale))}`,
    ),
    demo: result.demo,
    fromFiles: [...new Set(sides.flatMap((side) => Object.keys(side.files)))],
  };
  const lone = loneStocks(result);
  if (lone) return stockCharts(subject, outcome, lone);
  const lacking = sides.filter((side) => !side.portfolio).map((side) => side.head);
  const notes = lacking.length > 0 ? [paragraph(locale.text("chart-none-for", { names: { list: lacking } }))] : [];

  const rows = sides.flatMap(({ head, colour, portfolio, marketName, market }): Performer[] => [
    { name: `${locale.text("chart-portfolio")} ${head}`, colour, figures: portfolio, startsGroup: true },
    { name: marketName, colour: COLOUR.grey, figures: market },
  ]);
  const caption = locale.text("chart-compare-caption", { market: sides[0].marketName });
  const figures = frame(subject, { name: "comparison", title: locale.text("chart-compare-title"), caption }, [
    performanceBars(rows, sides[0].period.frequency, locale),
    paragraph(locale.text("chart-per-year")),
    ...notes,
  ]);
  const holding = sides.filter((side) => side.portfolio);
  if (holding.length === 0) return [figures];

  const about = { title: locale.text("chart-weights-title"), caption: locale.text("chart-compare-weights-caption") };
  return [figures, frame(subject, { name: "weights", ...about }, [weightBars(holding, locale), ...notes])];
}
