import type { Code } from "../../common/note.ts";
import type { RiskOutcome } from "../../studies/risk.ts";
import type { Locale } from "../locale.ts";
import { byRisk } from "../replies/risk.ts";
import type { Chart } from "./drawing/frame.ts";
import { frame, paragraph, subjectOf } from "./drawing/frame.ts";
import { COLOUR } from "./drawing/theme.ts";
import { stockGrowthChart } from "./figures/stock-growth.ts";
import type { BarColumn } from "./plots/bars.ts";
import { barTable } from "./plots/bars.ts";
import { heatMap } from "./plots/heat-map.ts";

/** As many as can be read on a phone. */
const MOST = { correlations: 9, shares: 16 };

export function riskCharts(outcome: RiskOutcome, locale: Locale): Chart[] {
  const { result } = outcome;
  const subject = subjectOf(outcome, locale);
  const all = byRisk(result);
  const cut = (shown: string[]) =>
    shown.length < all.length
      ? [paragraph(locale.text("chart-riskiest", { count: shown.length, total: all.length }))]
      : [];
  const [paired, shown] = [all.slice(0, MOST.correlations), all.slice(0, MOST.shares)];
  const column = (head: Code, colour: string, shares: Record<string, number | null>): BarColumn => ({
    head: locale.text(head),
    colour,
    values: shown.map((symbol) => shares[symbol]),
    format: locale.percent,
  });
  const heat = frame(
    subject,
    {
      name: "correlations",
      title: locale.text("chart-correlations-title"),
      caption: locale.text("chart-correlations-caption"),
    },
    [
      heatMap(paired, (i, j) => result.correlations[paired[i]][paired[j]], locale.decimal),
      paragraph(locale.text("chart-correlations-legend")),
      ...cut(paired),
    ],
  );
  const shares = frame(
    subject,
    { name: "risk-shares", title: locale.text("chart-shares-title"), caption: locale.text("chart-shares-caption") },
    [
      barTable(
        shown.map((name) => ({ name })),
        [
          column("column-weight", COLOUR.blue, result.weights),
          column("column-risk-share", COLOUR.vermilion, result.riskShares),
        ],
        "shared",
      ),
      ...cut(shown),
    ],
  );
  return all.length > 1
    ? [heat, shares]
    : [stockGrowthChart(subject, { ...result, stocks: { [all[0]]: result.measures } }, outcome.panel, [])];
}
