import type { Measures } from "../../../core/measures/measures.ts";
import { growth } from "../../../core/returns.ts";
import type { Panel } from "../../../sample/sample.ts";
import type { BaseResult } from "../../../studies/result.ts";
import type { Locale } from "../../locale.ts";
import { compoundedPerYear, perYear } from "../../yearly.ts";
import type { Strip } from "../drawing/frame.ts";
import { legendTable } from "../drawing/legend.ts";
import { MARKET_PEN } from "../drawing/theme.ts";
import { type Axis, growthAxis } from "../plots/axes.ts";
import type { Line, Pane } from "../plots/lines.ts";

/** A line that starts at 1, with its measures. */
export interface Track extends Line {
  measures: Measures;
}

export function marketTrack(result: BaseResult, panel: Panel): Track {
  return { name: result.marketName, pen: MARKET_PEN, values: growth(panel.market), measures: result.market };
}

export function axisFor(lines: readonly Line[], ticks: number, locale: Locale): Axis {
  let [low, high] = [1, 1];
  for (const { values } of lines) {
    for (let i = 0; i < values.length; i++) [low, high] = [Math.min(low, values[i]), Math.max(high, values[i])];
  }
  return growthAxis(low, high, ticks, locale.decimal);
}

export function growthPane(lines: Line[], locale: Locale, height = 600): Pane {
  return { title: locale.text("chart-axis-growth"), height, axis: axisFor(lines, 6, locale), lines };
}

/** The tracks' legend, with their total and compound returns and their Sharpe ratios. */
export function trackTable(tracks: readonly Track[], period: BaseResult["period"], locale: Locale): Strip {
  const { root } = perYear(period.frequency);
  const heads = [locale.text("chart-total"), locale.text("chart-compounded"), "Sharpe"];
  const rows = tracks.map(({ name, pen, measures: { totalReturn, sharpe } }) => {
    const yearly = compoundedPerYear(totalReturn, period);
    return { name, pen, figures: [locale.change(totalReturn), locale.change(yearly), locale.decimal(root(sharpe))] };
  });
  return legendTable(heads, rows);
}
