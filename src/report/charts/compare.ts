import type { CompareOutcome } from "../../studies/compare.ts";
import { sideLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { type Chart, chartHeading, frame, paragraph, type Subject } from "./drawing/frame.ts";
import { COLOUR, SERIES_COLOURS } from "./drawing/theme.ts";
import { type Performer, performanceBars } from "./figures/performance.ts";
import { weightBars } from "./figures/weights.ts";

export function compareCharts({ request, result }: CompareOutcome, locale: Locale): Chart[] {
  const sides = result.results.map((side, i) => ({ ...side, head: "ABCD"[i], colour: SERIES_COLOURS[i] }));
  const subject: Subject = {
    locale,
    headings: sides.map(
      ({ head, period }, i) =>
        `${head}: ${chartHeading(request.sides[i], period, locale, sideLabel(request, i, locale))}`,
    ),
    demo: result.demo,
    fromFiles: [...new Set(sides.flatMap((side) => Object.keys(side.files)))],
  };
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
