import { endOfPeriod, type Frequency } from "../../../common/days.ts";
import { growth, weightedReturns } from "../../../core/returns.ts";
import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import { type Chart, frame, paragraph, type Subject } from "../drawing/frame.ts";
import { legendTable } from "../drawing/legend.ts";
import { COLOUR, MAIN_PEN, MARKET_PEN } from "../drawing/theme.ts";
import { type TimePlot, timePlot } from "../plots/lines.ts";
import { growthPane } from "./growth.ts";

/** The path is daily. Drawn so beside monthly returns, it would look riskier than they do. */
function periodEnds(days: ArrayLike<number>, frequency: Frequency): number[] {
  const ends = Array.from(days, (day) => endOfPeriod(day, frequency));
  return [...ends.keys()].filter((i) => i > 0 && ends[i] !== ends[i + 1]);
}

/** The optimum against the market: over the period that chose its weights, then held as it was. */
export function fittedGrowthChart(subject: Subject, { result, panel, path }: OptimalOutcome): Chart {
  const { locale } = subject;
  const weights = panel.symbols.map((symbol) => result.weights[symbol] ?? 0);
  const parts = [
    {
      name: locale.text("chart-portfolio"),
      pen: MAIN_PEN,
      returns: weightedReturns(weights, panel.returns),
      later: path?.portfolio,
    },
    { name: result.marketName, pen: MARKET_PEN, returns: panel.market, later: path?.market },
  ];
  const steps = periodEnds(path?.days ?? [], panel.frequency);
  const lines = parts.map(({ name, pen, returns, later }) => {
    const fitted = growth(returns);
    const reached = fitted[returns.length];
    const continued = later ? steps.map((i) => later[i] * reached) : [];
    const totals = later ? [reached, later[later.length - 1]] : [reached];
    return { name, pen, values: fitted.concat(continued), figures: totals.map((total) => locale.change(total - 1)) };
  });

  const [before, after] = [locale.text("chart-fitted"), locale.text("chart-afterwards")];
  const days = [...panel.days, ...(path ? steps.map((i) => path.days[i]) : [])];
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
