import type { HoldingsOutcome } from "../../studies/holdings/holdings.ts";
import { currencySign } from "../formats.ts";
import { holdingsGrowth } from "../growth-lines.ts";
import type { Locale } from "../locale.ts";
import { type Chart, frame } from "./drawing/frame.ts";
import { MAIN_PEN, MARKET_PEN, SECOND_PEN } from "./drawing/theme.ts";
import { linearAxis } from "./plots/axes.ts";
import { type Line, timePlot } from "./plots/lines.ts";

export function holdingsChart(outcome: HoldingsOutcome, locale: Locale): Chart {
  const { result } = outcome;
  const { days, value, putIn, index } = holdingsGrowth(outcome);
  const lines: Line[] = [
    { name: locale.text("holdings-chart-value"), pen: MAIN_PEN, values: value },
    { name: locale.text("holdings-chart-put-in"), pen: SECOND_PEN, values: putIn },
    ...(index ? [{ name: result.marketName, pen: MARKET_PEN, values: index }] : []),
  ];
  const all = lines.flatMap(({ values }) => Array.from(values));
  const domain = [Math.min(0, ...all) * 1.05, Math.max(1, ...all) * 1.05] as const;
  const pane = {
    title: currencySign(result.currency),
    height: 620,
    axis: linearAxis(domain, 5, (amount) => locale.shortAmount(amount)),
    lines,
  };
  return frame(
    {
      locale,
      measured: result,
      headings: [`${locale.date(result.since)} – ${locale.date(result.date)}`],
      demo: result.demo,
      fromFiles: [],
    },
    {
      name: "holdings",
      title: locale.text("button-holdings"),
      caption: locale.text("holdings-chart-caption", { market: result.marketName }),
    },
    [timePlot({ days, panes: [pane] }, locale)],
  );
}
