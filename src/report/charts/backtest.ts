import type { BacktestOutcome } from "../../studies/backtest.ts";
import { feesValue } from "../abroad.ts";
import type { Locale } from "../locale.ts";
import { type Chart, frame, subjectOf } from "./drawing/frame.ts";
import { MAIN_PEN, MARKET_PEN, SECOND_PEN } from "./drawing/theme.ts";
import { growthPane, type Track, trackTable } from "./figures/growth.ts";
import { linearAxis } from "./plots/axes.ts";
import { type Pane, timePlot } from "./plots/lines.ts";

function belowPeak(values: ArrayLike<number>): number[] {
  let peak = 0;
  return Array.from(values, (value) => {
    peak = Math.max(peak, value);
    return value / peak - 1;
  });
}

function drawdownPane(tracks: Track[], locale: Locale): Pane {
  const deepest = Math.max(0.01, ...tracks.map((track) => track.measures.maxDrawdown));
  return {
    title: locale.text("chart-axis-drawdown"),
    height: 240,
    axis: linearAxis([-deepest * 1.08, 0], 4, locale.percent, 100),
    lines: tracks.map(({ name, pen, values }, i) => ({
      name,
      pen: { ...pen, width: pen.width - 1 },
      values: belowPeak(values),
      filled: i === 0,
    })),
  };
}

export function backtestCharts(outcome: BacktestOutcome, locale: Locale): Chart[] {
  const { result, days, values } = outcome;
  const tracks: Track[] = [
    { name: locale.text("chart-model"), pen: MAIN_PEN, values: values.strategy, measures: result.strategy },
    { name: locale.text("chart-equal"), pen: SECOND_PEN, values: values.equalWeight, measures: result.equalWeight },
    { name: result.marketName, pen: MARKET_PEN, values: values.market, measures: result.market },
  ];
  const caption = locale.text("chart-backtest-caption", { market: result.marketName });
  const chart = frame(
    subjectOf(outcome, locale),
    { name: "backtest", title: locale.text("chart-backtest-title", { fees: feesValue(result) }), caption },
    [
      timePlot({ days, panes: [growthPane(tracks, locale, 460), drawdownPane(tracks, locale)] }, locale),
      trackTable(tracks, result.period, locale),
    ],
  );
  return [chart];
}
