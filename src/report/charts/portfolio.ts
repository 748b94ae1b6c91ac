import { growth, weightedReturns } from "../../core/returns.ts";
import type { PortfolioOutcome } from "../../studies/portfolio.ts";
import type { Locale } from "../locale.ts";
import { type Chart, frame, paragraph, subjectOf } from "./drawing/frame.ts";
import { MAIN_PEN, SECOND_PEN } from "./drawing/theme.ts";
import { growthPane, marketTrack, trackTable } from "./figures/growth.ts";
import { weightBars } from "./figures/weights.ts";
import { timePlot } from "./plots/lines.ts";

export function portfolioCharts(outcome: PortfolioOutcome, locale: Locale): Chart[] {
  const { result, panel } = outcome;
  const subject = subjectOf(outcome, locale);
  const { weights, measures } = result.optimum;
  const portfolios = [
    { name: locale.text("chart-mine"), pen: MAIN_PEN, weights: result.weights, measures: result.measures },
  ];
  if (measures) portfolios.push({ name: locale.text("chart-optimum"), pen: SECOND_PEN, weights, measures });
  const note = paragraph(measures ? locale.text("chart-optimum-hindsight") : locale.text("chart-no-optimum"));

  const columns = portfolios.map((one) => ({ head: one.name, colour: one.pen.colour, weights: one.weights }));
  const own = portfolios.map((one) => {
    const held = panel.symbols.map((symbol) => one.weights[symbol] ?? 0);
    return { ...one, values: growth(weightedReturns(held, panel.returns)) };
  });
  const tracks = [...own, marketTrack(result, panel)];
  const market = { market: result.marketName };
  const bars = { title: locale.text("chart-own-weights-title"), caption: locale.text("chart-own-weights-caption") };
  const lines = {
    title: locale.text("chart-growth-title", market),
    caption: locale.text("chart-own-growth-caption", market),
  };
  return [
    frame(subject, { name: "weights", ...bars }, [weightBars(columns, locale), note]),
    frame(subject, { name: "growth", ...lines }, [
      timePlot({ days: panel.days, panes: [growthPane(tracks, locale)] }, locale),
      trackTable(tracks, result.period, locale),
      note,
    ]),
  ];
}
