import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import { fittedGrowth } from "../../growth-lines.ts";
import { type Chart, frame, paragraph, type Subject } from "../drawing/frame.ts";
import { legendTable } from "../drawing/legend.ts";
import { COLOUR, MAIN_PEN, MARKET_PEN } from "../drawing/theme.ts";
import { type TimePlot, timePlot } from "../plots/lines.ts";
import { growthPane } from "./growth.ts";

/** The optimum against the market: over the period that chose its weights, then held as it was. */
export function fittedGrowthChart(subject: Subject, outcome: OptimalOutcome): Chart {
  const { locale } = subject;
  const { result, path } = outcome;
  const { days, fittedRows, portfolio, index } = fittedGrowth(outcome);
  const lines = [
    { name: locale.text("chart-portfolio"), pen: MAIN_PEN, values: portfolio },
    { name: result.marketName, pen: MARKET_PEN, values: index },
  ].map((line) => {
    const [reached, last] = [line.values[fittedRows - 1], line.values[days.length - 1]];
    return {
      ...line,
      figures: (path ? [reached, last / reached] : [reached]).map((total) => locale.change(total - 1)),
    };
  });

  const [before, after] = [locale.text("chart-fitted"), locale.text("chart-afterwards")];
  const plot: TimePlot = { days, panes: [growthPane(lines, locale)] };
  if (path) {
    plot.divider = { day: path.days[0], before, after };
    plot.bands = [{ from: path.days[0], to: days[days.length - 1], shade: { colour: COLOUR.orange, opacity: 0.14 } }];
  }
  const market = { market: result.marketName };
  const caption = path ? locale.text("chart-fitted-caption", market) : locale.text("chart-untested-caption", market);
  const note = result.afterwards
    ? locale.text("chart-held-until", { date: { date: result.afterwards.end } })
    : locale.text("chart-untested");
  return frame(subject, { name: "growth", title: locale.text("chart-growth-title", market), caption }, [
    timePlot(plot, locale),
    legendTable(path ? [before, after] : [before], lines),
    paragraph(note),
  ]);
}
