import type { ModelsOutcome } from "../../studies/models.ts";
import { feesValue } from "../abroad.ts";
import type { Locale } from "../locale.ts";
import { rulesOf } from "../replies/models.ts";
import { perYear } from "../yearly.ts";
import type { Chart } from "./drawing/frame.ts";
import { frame, paragraph, subjectOf } from "./drawing/frame.ts";
import { COLOUR, SIZE } from "./drawing/theme.ts";
import type { BarColumn } from "./plots/bars.ts";
import { barTable } from "./plots/bars.ts";

const { root } = perYear("monthly");

export function modelsCharts(outcome: ModelsOutcome, locale: Locale): Chart[] {
  const { result } = outcome;
  const rules = rulesOf(result, locale);
  const rows = [...rules.map(({ name }) => ({ name })), { name: result.marketName, colour: COLOUR.muted }];
  const pair = (
    title: string,
    promised: (number | null)[],
    delivered: (number | null)[],
    format: BarColumn["format"],
  ) => [
    paragraph(title, { size: SIZE.body, bold: true }),
    barTable(
      rows,
      [
        { head: locale.text("chart-promised"), colour: COLOUR.sky, values: [...promised, null].map(root), format },
        { head: locale.text("chart-delivered"), colour: COLOUR.blue, values: delivered.map(root), format },
      ],
      "shared",
    ),
  ];
  const tracks = [...rules.map(({ measures }) => measures), result.market];
  const about = {
    name: "models",
    title: locale.text("chart-models-title"),
    caption: locale.text("chart-models-caption", { fees: feesValue(outcome.result) }),
  };
  return [
    frame(subjectOf(outcome, locale), about, [
      ...pair(
        locale.text("chart-models-sharpe"),
        rules.map((rule) => rule.promisedSharpe),
        tracks.map(({ sharpe }) => sharpe),
        locale.decimal,
      ),
      ...pair(
        locale.text("chart-models-risk"),
        rules.map((rule) => rule.promisedStdev),
        tracks.map(({ stdev }) => stdev),
        locale.percent,
      ),
      paragraph(locale.note(result.verdict), { colour: COLOUR.ink }),
    ]),
  ];
}
