import type { Options } from "../../request/request.ts";
import type { OptimalOutcome, OptimalResult } from "../../studies/optimal/optimal.ts";
import { withBlumeBetas } from "../frontier.ts";
import type { Locale } from "../locale.ts";
import { type Chart, frame, paragraph, type Subject, subjectOf } from "./drawing/frame.ts";
import { COLOUR } from "./drawing/theme.ts";
import { fittedGrowthChart } from "./figures/fitted-growth.ts";
import { frontierChart } from "./figures/frontier.ts";
import { securityMarketChart } from "./figures/security-market-line.ts";
import { stockGrowthChart } from "./figures/stock-growth.ts";
import { weightBars } from "./figures/weights.ts";

function weightsChart(subject: Subject, { weights, stocks }: OptimalResult, { goal = "sharpe" }: Options): Chart {
  const { locale } = subject;
  const about = {
    name: "weights",
    title: locale.text(goal === "sharpe" ? "chart-weights-title" : "column-weight"),
    caption: locale.text("chart-weights-caption"),
  };
  const counts = { held: Object.keys(weights).length, total: Object.keys(stocks).length };
  return frame(subject, about, [
    weightBars([{ colour: COLOUR.blue, weights }], locale),
    paragraph(locale.text("chart-held-count", counts)),
  ]);
}

/** For `/optimal` and `/screen`. Without a portfolio, the stocks themselves are shown. */
export function optimalCharts(outcome: OptimalOutcome, locale: Locale): Chart[] {
  const { request, result, panel } = outcome;
  const subject = subjectOf(outcome, locale);
  const notes = result.portfolio ? [] : [paragraph(locale.text("chart-no-portfolio"), { bold: true })];
  const blume = request.options.beta === "blume";
  const modelled = blume ? withBlumeBetas(result) : result;
  const modelNotes = blume ? [...notes, paragraph(locale.text("chart-blume"))] : notes;
  const scatters = [
    frontierChart(subject, { ...outcome, result: modelled }, modelNotes),
    securityMarketChart(subject, modelled, modelNotes),
  ];
  if (result.portfolio)
    return [weightsChart(subject, result, request.options), fittedGrowthChart(subject, outcome), ...scatters];

  return [stockGrowthChart(subject, result, panel, notes), ...scatters];
}
