import type { FundamentalOutcome, Tier } from "../../studies/fundamental/fundamental.ts";
import type { Locale } from "../locale.ts";
import { type Chart, frame, paragraph, subjectOf } from "./drawing/frame.ts";
import { COLOUR, type Pen } from "./drawing/theme.ts";
import { axisFor, marketTrack } from "./figures/growth.ts";
import { type Performer, performanceBars } from "./figures/performance.ts";
import { timePlot } from "./plots/lines.ts";

const FACTORS = ["roa", "roe", "eva"] as const;
const PENS: Record<Tier, Pen> = {
  high: { colour: COLOUR.blue, width: 5 },
  medium: { colour: COLOUR.green, width: 3 },
  low: { colour: COLOUR.vermilion, width: 4 },
};

export function fundamentalCharts(outcome: FundamentalOutcome, locale: Locale): Chart[] {
  const { result, panel, tracks } = outcome;
  const fromFiles = Object.keys({ ...result.files, ...result.statementFiles });
  const subject = { ...subjectOf(outcome, locale), fromFiles };
  const market = marketTrack(result, panel);
  const values = { market: result.marketName };
  const lacking = FACTORS.filter((factor) => !result[factor]).map((factor) => factor.toUpperCase());
  const notes = lacking.length > 0 ? [paragraph(locale.text("chart-none-for", { names: { list: lacking } }))] : [];

  const lines = tracks.map((track) => ({ ...track, name: locale.text(`tier-${track.tier}`), pen: PENS[track.tier] }));
  const rows: Performer[] = lines.map(({ factor, tier, name, pen, measures }) => ({
    name: `${factor.toUpperCase()} ${name}`,
    colour: pen.colour,
    figures: measures,
    startsGroup: tier === "high",
  }));
  rows.push({ name: market.name, colour: COLOUR.muted, figures: result.market, startsGroup: true });

  const formed = FACTORS.filter((factor) => result[factor]);
  const axis = axisFor([...lines, market], 4, locale);
  const panes = formed.map((factor) => ({
    name: factor.toUpperCase(),
    title: locale.text("chart-axis-growth"),
    height: formed.length > 1 ? 280 : 560,
    axis,
    lines: [...lines.filter((line) => line.factor === factor), market],
  }));

  const bars = { title: locale.text("chart-tiers-title"), caption: locale.text("chart-tiers-caption", values) };
  const growth = {
    title: locale.text("chart-growth-title", values),
    caption: locale.text("chart-tier-growth-caption", values),
  };
  return [
    frame(subject, { name: "fundamental", ...bars }, [
      performanceBars(rows, panel.frequency, locale),
      paragraph(locale.text("chart-per-year")),
      ...notes,
    ]),
    frame(subject, { name: "growth", ...growth }, [timePlot({ days: panel.days, panes }, locale), ...notes]),
  ];
}
