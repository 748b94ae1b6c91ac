import { growth } from "../../../core/returns.ts";

import type { Panel } from "../../../studies/steps/sample.ts";
import { type Block, type Chart, frame, paragraph, type Subject } from "../drawing/frame.ts";
import { SERIES_COLOURS } from "../drawing/theme.ts";
import { timePlot } from "../plots/lines.ts";
import { growthPane, marketTrack, trackTable } from "./growth.ts";
import { leadersOf, type Measured } from "./measured.ts";

/** The leading stocks against the market. */
export function stockGrowthChart(subject: Subject, result: Measured, panel: Panel, notes: Block[] = []): Chart {
  const { writer } = subject;
  const { leaders, label } = leadersOf(result, writer);
  const shown = leaders.map((name, i) => ({
    name,
    pen: { colour: SERIES_COLOURS[i], width: i === 0 ? 5 : 3.5 },
    values: growth(panel.returns[panel.symbols.indexOf(name)]),
    measures: result.stocks[name],
  }));
  const tracks = [...shown, marketTrack(result, panel)];

  const market = { market: result.marketName };
  const title =
    shown.length > 0 ? writer.text("chart-growth-title", market) : writer.text("chart-growth-alone", market);
  return frame(subject, { name: "growth", title, caption: writer.text("chart-stock-growth-caption", market) }, [
    ...notes,
    timePlot({ days: panel.days, panes: [growthPane(tracks, writer)] }, writer),
    trackTable(tracks, result.period, writer),
    ...(label ? [paragraph(label)] : []),
  ]);
}
