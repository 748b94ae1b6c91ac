import type { CompareOutcome } from "../../studies/compare.ts";
import type { Writer } from "../language.ts";
import { type Chart, frame, headingOf, paragraph, type Subject } from "./drawing/frame.ts";
import { COLOUR, SERIES_COLOURS } from "./drawing/theme.ts";
import { type Performer, performanceBars } from "./figures/performance.ts";
import { weightBars } from "./figures/weights.ts";

export function compareCharts({ request, result }: CompareOutcome, writer: Writer): Chart[] {
  const sides = result.results.map((side, i) => ({ ...side, head: "ABCD"[i], colour: SERIES_COLOURS[i] }));
  const subject: Subject = {
    writer,
    headings: sides.map(({ head, period }, i) => `${head}: ${headingOf(request.sides[i], period, writer)}`),
    demo: result.demo,
    fromFiles: [...new Set(sides.flatMap((side) => Object.keys(side.files)))],
  };
  const lacking = sides.filter((side) => !side.portfolio).map((side) => side.head);
  const notes = lacking.length > 0 ? [paragraph(writer.text("chart-none-for", { names: { list: lacking } }))] : [];

  const rows = sides.flatMap(({ head, colour, portfolio, marketName, market }): Performer[] => [
    { name: `${writer.text("chart-portfolio")} ${head}`, colour, figures: portfolio, startsGroup: true },
    { name: marketName, colour: COLOUR.grey, figures: market },
  ]);
  const caption = writer.text("chart-compare-caption", { market: sides[0].marketName });
  const figures = frame(subject, { name: "comparison", title: writer.text("chart-compare-title"), caption }, [
    performanceBars(rows, sides[0].period.frequency, writer),
    paragraph(writer.text("chart-per-year")),
    ...notes,
  ]);
  const holding = sides.filter((side) => side.portfolio);
  if (holding.length === 0) return [figures];

  const about = { title: writer.text("chart-weights-title"), caption: writer.text("chart-compare-weights-caption") };
  return [figures, frame(subject, { name: "weights", ...about }, [weightBars(holding, writer), ...notes])];
}
