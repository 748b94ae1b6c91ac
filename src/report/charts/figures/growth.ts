import type { Measures } from "../../../core/measures.ts";
import { compoundAnnualReturn, growth } from "../../../core/returns.ts";
import type { Basis } from "../../../studies/steps/basis.ts";
import type { Panel } from "../../../studies/steps/sample.ts";
import type { Writer } from "../../language.ts";
import { perYear } from "../../yearly.ts";
import type { Block } from "../drawing/frame.ts";
import { legendTable } from "../drawing/legend.ts";
import { MARKET_PEN } from "../drawing/theme.ts";
import { type Axis, growthAxis } from "../plots/axes.ts";
import type { Line, Pane } from "../plots/lines.ts";

/** A line that starts at 1, with its measures. */
export interface Track extends Line {
  measures: Measures;
}

export function marketTrack(result: Basis, panel: Panel): Track {
  return { name: result.marketName, pen: MARKET_PEN, values: growth(panel.market), measures: result.market };
}

export function axisFor(lines: readonly Line[], ticks: number, writer: Writer): Axis {
  let [low, high] = [1, 1];
  for (const { values } of lines) {
    for (let i = 0; i < values.length; i++) [low, high] = [Math.min(low, values[i]), Math.max(high, values[i])];
  }
  return growthAxis(low, high, ticks, writer.decimal);
}

export function growthPane(lines: Line[], writer: Writer, height = 600): Pane {
  return { title: writer.text("chart-axis-growth"), height, axis: axisFor(lines, 6, writer), lines };
}

/** The tracks' legend, with their total and compound returns and their Sharpe ratios. */
export function trackTable(tracks: readonly Track[], period: Basis["period"], writer: Writer): Block {
  const { periods, root } = perYear(period.frequency);
  const heads = [writer.text("chart-total"), writer.text("chart-compounded"), "Sharpe"];
  const rows = tracks.map(({ name, pen, measures: { totalReturn, sharpe } }) => {
    const yearly = compoundAnnualReturn(totalReturn, period.observations, periods);
    return { name, pen, figures: [writer.change(totalReturn), writer.change(yearly), writer.decimal(root(sharpe))] };
  });
  return legendTable(heads, rows);
}
