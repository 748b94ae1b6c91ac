import type { BaseResult } from "../../../studies/result.ts";
import type { Locale } from "../../locale.ts";
import { perYear } from "../../yearly.ts";
import { paragraph, type Strip } from "../drawing/frame.ts";
import { legend, type Swatch } from "../drawing/legend.ts";
import type { Marker } from "../drawing/markers.ts";
import type { Point } from "../drawing/svg.ts";
import { COLOUR } from "../drawing/theme.ts";
import { type Curve, type Dimension, type Dot, scatterPlot } from "../plots/scatter.ts";
import { leadersOf, type Measured } from "./measured.ts";

/** Per period, as in a result. */
export interface Figures {
  mean: number;
  stdev: number;
  beta: number;
}

/** What return is plotted against. */
export interface Risk extends Dimension {
  of(figures: Figures): number;
}

const PORTFOLIO: Marker = { shape: "diamond", colour: COLOUR.vermilion, radius: 18 };
const MARKET: Marker = { shape: "square", colour: COLOUR.ink, radius: 15 };
const RISK_FREE: Marker = { shape: "ring", colour: COLOUR.ink, radius: 8 };
const CROWD = 60;

export const riskFreeOf = (result: BaseResult): Figures => ({ mean: result.riskFree, stdev: 0, beta: 0 });

export function placeOf(figures: Figures, risk: Risk, result: BaseResult): Point {
  return [risk.of(figures), figures.mean * perYear(result.period.frequency).periods];
}

/** The stocks, the market and the portfolio by risk and yearly return, under the given curves, with a legend. */
export function riskAndReturn(result: Measured, risk: Risk, curves: Curve[], locale: Locale): Strip[] {
  const { stocks, weights = {}, portfolio, marketName } = result;
  const dot = (name: string, figures: Figures, marker: Marker, rank: Dot["rank"]): Dot => ({
    name,
    marker,
    rank,
    at: placeOf(figures, risk, result),
  });
  const { leaders, label } = portfolio
    ? { leaders: Object.keys(weights), label: locale.text("chart-held") }
    : leadersOf(result, locale);
  // Those furthest from the market have the most room for a label, and the most to tell.
  const fromMarket = (symbol: string) => Math.abs(stocks[symbol].mean - result.market.mean);
  const others = Object.keys(stocks)
    .filter((symbol) => symbol !== marketName && !leaders.includes(symbol))
    .sort((a, b) => fromMarket(b) - fromMarket(a));
  const crowded = leaders.length + others.length > CROWD;
  const leading: Marker = { shape: "dot", colour: COLOUR.blue, radius: crowded ? 8 : 11 };
  const plain: Marker = { shape: "dot", colour: COLOUR.grey, radius: crowded ? 6 : 9 };
  const dots = [
    ...(portfolio ? [dot(locale.text("chart-portfolio"), portfolio, PORTFOLIO, "key")] : []),
    dot(marketName, result.market, MARKET, "key"),
    dot("Rf", riskFreeOf(result), RISK_FREE, "key"),
    ...leaders.map((symbol) => dot(symbol, stocks[symbol], leading, "major")),
    ...others.map((symbol) => dot(symbol, stocks[symbol], plain, "minor")),
  ];

  const title = locale.text("chart-axis-return");
  const mean: Dimension = { title, format: locale.percent, unit: 100, digits: 0, ordinary: 0.6 };
  const { block, outliers } = scatterPlot(dots, curves, [risk, mean]);
  const entries: { name: string; swatch: Swatch }[] = curves.map(({ name, pen }) => ({ name, swatch: pen }));
  if (label) entries.push({ name: label, swatch: leading });
  if (portfolio && others.length > 0) entries.push({ name: locale.text("chart-not-held"), swatch: plain });
  const rate = { percent: result.riskFree * perYear(result.period.frequency).periods };
  entries.push({ name: locale.text("chart-risk-free", { rate }), swatch: RISK_FREE });
  return [
    block,
    legend(entries),
    ...(outliers > 0 ? [paragraph(locale.text("chart-off-scale", { count: outliers }))] : []),
  ];
}
