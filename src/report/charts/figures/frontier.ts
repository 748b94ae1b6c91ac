import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import { frontierCaption } from "../../frontier.ts";
import { perYear } from "../../yearly.ts";
import { type Chart, frame, paragraph, type Strip, type Subject } from "../drawing/frame.ts";
import { COLOUR, MARKET_PEN, type Pen } from "../drawing/theme.ts";
import type { Curve } from "../plots/scatter.ts";
import { type Figures, placeOf, type Risk, riskAndReturn, riskFreeOf } from "./risk-return.ts";

/** The stocks by total risk and return, the efficient frontier, and the lines from Rf through the optimum and the market. */
export function frontierChart(subject: Subject, { request, result, fit }: OptimalOutcome, notes: Strip[]): Chart {
  const { locale } = subject;
  const { max, maxsector } = request.options;
  const root = Math.sqrt(perYear(result.period.frequency).periods);
  const title = locale.text("chart-axis-risk");
  const risk: Risk = {
    title,
    format: locale.percent,
    unit: 100,
    digits: 0,
    ordinary: 0.5,
    of: ({ stdev }) => stdev * root,
  };
  const place = (figures: Figures) => placeOf(figures, risk, result);
  const lineThrough = (figures: Figures, name: string, pen: Pen): Curve => ({
    name,
    pen,
    points: [place(riskFreeOf(result)), place(figures)],
    endless: true,
  });

  const curves: Curve[] = [];
  const frontier = fit.frontier();
  if (frontier.length > 1) {
    const points = frontier.map((point) => place({ ...point, beta: 0 }));
    curves.push({ name: locale.text("chart-frontier"), pen: { colour: COLOUR.green, width: 5 }, points });
  }
  if (result.portfolio) {
    const pen = { colour: COLOUR.vermilion, width: 3 };
    curves.push(lineThrough(result.portfolio, locale.text("chart-line-portfolio"), pen));
  }
  const market = { market: result.marketName };
  curves.push(lineThrough(result.market, locale.text("chart-line-market", market), MARKET_PEN));

  const limits: string[] = [];
  const passed = fit.data.symbols.length;
  if (frontier.length > 1 && passed < Object.keys(result.stocks).length) {
    limits.push(locale.text("chart-frontier-screened", { count: passed }));
  }
  if (frontier.length > 1 && max !== undefined)
    limits.push(locale.text("chart-frontier-capped", { cap: { percent: max } }));
  if (frontier.length > 1 && maxsector !== undefined)
    limits.push(locale.text("note-sector-cap", { cap: { percent: maxsector } }));
  const caption = frontierCaption(result, request.options, locale);
  return frame(subject, { name: "frontier", title: locale.text("chart-frontier-title"), caption }, [
    ...notes,
    ...riskAndReturn(result, risk, curves, locale),
    ...limits.map((words) => paragraph(words)),
  ]);
}
