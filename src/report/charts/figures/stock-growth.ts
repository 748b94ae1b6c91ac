import { growth } from "../../../core/returns.ts";

import type { Panel } from "../../../sample/sample.ts";
import { type Chart, frame, paragraph, type Strip, type Subject } from "../drawing/frame.ts";
import { SERIES_COLOURS } from "../drawing/theme.ts";
import { timePlot } from "../plots/lines.ts";
import { growthPane, marketTrack, trackTable } from "./growth.ts";
import { leadersOf, type Measured } from "./measured.ts";

/** The leading stocks against the market. */
export function stockGrowthChart(subject: Subject, result: Measured, panel: Panel, notes: Strip[] = []): Chart {
  const { locale } = subject;
  const { leaders, label } = leadersOf(result, locale);
  const shown = leaders.map((name, i) => ({
    name,
    pen: { colour: SERIES_COLOURS[i], width: i === 0 ? 5 : 3.5 },
    values: growth(panel.returns[panel.symbols.indexOf(name)]),
    measures: result.stocks[name],
  }));
  const tracks = [...shown, marketTrack(result, panel)];

  const market = { market: result.marketName };
  const title =
    shown.length > 0 ? locale.text("chart-growth-title", market) : locale.text("chart-growth-alone", market);
  return frame(subject, { name: "growth", title, caption: locale.text("chart-stock-growth-caption", market) }, [
    ...notes,
    timePlot({ days: panel.days, panes: [growthPane(tracks, locale)] }, locale),
    trackTable(tracks, result.period, locale),
    ...(label ? [paragraph(label)] : []),
  ]);
}
