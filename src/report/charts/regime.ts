import type { Values } from "../../common/note.ts";
import type { RegimeOutcome, RegimeResult } from "../../studies/regime.ts";
import type { Locale } from "../locale.ts";
import { type Chart, frame, paragraph, type Subject, subjectOf } from "./drawing/frame.ts";
import { legend } from "./drawing/legend.ts";
import { COLOUR } from "./drawing/theme.ts";
import { growthPane, marketTrack } from "./figures/growth.ts";
import { weightBars } from "./figures/weights.ts";
import { type TimePlot, timePlot } from "./plots/lines.ts";

// They differ in lightness as well as in hue.
const BULL = { colour: COLOUR.sky, opacity: 0.18 };
const BEAR = { colour: COLOUR.vermilion, opacity: 0.36 };

function periodsChart(subject: Subject, { result, panel }: RegimeOutcome): Chart {
  const { locale } = subject;
  const bands: NonNullable<TimePlot["bands"]> = [];
  panel.market.forEach((change, i) => {
    const shade = change > result.threshold ? BULL : BEAR;
    const last = bands.at(-1);
    if (last?.shade === shade) last.to = panel.days[i + 1];
    else bands.push({ from: panel.days[i], to: panel.days[i + 1], shade });
  });
  const line = { ...marketTrack(result, panel), pen: { colour: COLOUR.ink, width: 4 } };
  const values: Values = {
    market: result.marketName,
    frequency: { term: `frequency-${panel.frequency}` },
    threshold: { percent: result.threshold, digits: 2 },
  };
  const about = {
    name: "regimes",
    title: locale.text("chart-regimes-title"),
    caption: locale.text("chart-regimes-caption", values),
  };
  return frame(subject, about, [
    timePlot({ days: panel.days, panes: [growthPane([line], locale)], bands }, locale),
    legend([
      { name: locale.text("chart-bull-periods", { count: result.bull.observations }), swatch: BULL },
      { name: locale.text("chart-bear-periods", { count: result.bear.observations }), swatch: BEAR },
    ]),
    paragraph(locale.text("chart-regimes-rule", values)),
  ]);
}

function weightsChart(subject: Subject, { bull, bear }: RegimeResult): Chart {
  const { locale } = subject;
  const regimes = [
    { ...bull, head: locale.text("chart-bull"), colour: COLOUR.blue },
    { ...bear, head: locale.text("chart-bear"), colour: COLOUR.vermilion },
  ];
  const lacking = regimes.filter((regime) => !regime.portfolio).map((regime) => regime.head);
  const title = locale.text("chart-regime-weights-title");
  return frame(subject, { name: "weights", title, caption: locale.text("chart-regime-weights-caption") }, [
    weightBars(
      regimes.filter((regime) => regime.portfolio),
      locale,
      // A bearish optimum is often one stock, which would dwarf every bullish bar.
      "own",
    ),
    ...lacking.map((name) => paragraph(locale.text("chart-none-for", { names: name }))),
  ]);
}

export function regimeCharts(outcome: RegimeOutcome, locale: Locale): Chart[] {
  const { result } = outcome;
  const subject = subjectOf(outcome, locale);
  const periods = periodsChart(subject, outcome);
  return result.bull.portfolio || result.bear.portfolio ? [periods, weightsChart(subject, result)] : [periods];
}
