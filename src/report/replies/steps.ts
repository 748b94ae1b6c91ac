import type { CutoffWorkings } from "../../core/rules/rule.ts";
import type { CutoffRow } from "../../core/solvers/cutoff-table.ts";
import type { OptimalOutcome } from "../../studies/optimal/optimal.ts";
import type { ScreenOutcome, ScreenResult } from "../../studies/screen.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Block, Message } from "../message.ts";
import { formatTable, type TextRow } from "../table.ts";
import { firstOf, frame, MOST_HOLDINGS } from "./parts.ts";

const MOST_BELOW_THE_CUT = 5;

function normalityBlocks({ stocks }: ScreenResult, locale: Locale): Block[] {
  const byDistance = Object.entries(stocks).sort((a, b) => (a[1].ksDistance ?? 1) - (b[1].ksDistance ?? 1));
  const [shown, hidden] = firstOf(byDistance, MOST_HOLDINGS);
  const rows = shown.map(([symbol, { ksDistance, pValue, normal }]) => [
    symbol,
    locale.decimal(ksDistance, 3),
    // The approximation holds below 0.1 only.
    (pValue ?? 0) > 0.1 ? `> ${locale.decimal(0.1, 1)}` : locale.decimal(pValue, 3),
    locale.text(normal ? "yes" : "no"),
  ]);
  return [
    [locale.text("steps-normality")],
    { table: formatTable([[locale.text("column-stock"), "D", "p", locale.text("column-passes")], ...rows]) },
    [hidden.length > 0 && locale.text("rows-hidden", { count: hidden.length })],
  ];
}

function cutoffBlocks({ request, result, fit }: OptimalOutcome, workings: CutoffWorkings, locale: Locale): Block[] {
  const { max = 1 } = request.options;
  const { data } = fit;
  const { model, asPublished, rows: table } = workings;
  if (data.symbols.length === 0) return [[locale.text("why-no-stock-passed")]];
  const held = table.filter((row) => row.z > 0);
  const solved = held.length > 0;
  const total = held.reduce((sum, row) => sum + row.z, 0);
  const digits = result.period.frequency === "monthly" ? 2 : 3;
  const percent = (figure: number | null) => locale.percent(figure, digits);
  const inPercent = (figure: number | null) => locale.decimal(figure === null ? null : figure * 100, digits);
  const cutoff = locale.percent(workings.cutoff, digits + 1);

  const rowsOf = (rows: CutoffRow[], most: number): TextRow[] => {
    const [shown, hidden] = firstOf(rows, most);
    const cells = shown.map(({ index, erb, ci, z }) => [
      data.symbols[index],
      inPercent(erb),
      inPercent(ci),
      ...(z > 0 ? [locale.decimal(z), locale.percent(z / total)] : []),
    ]);
    return hidden.length > 0 ? [...cells, [locale.text("row-others", { count: hidden.length })]] : cells;
  };
  const rows = [
    [locale.text("column-stock"), "ERB%", "Ci%", "Zi", locale.text("column-weight")],
    ...rowsOf(held, MOST_HOLDINGS),
    ...(solved ? [{ rule: `C* = ${cutoff}` }] : []),
    ...rowsOf(table.slice(held.length), MOST_BELOW_THE_CUT),
  ];

  const example = held.toSorted((a, b) => b.z - a.z)[0] ?? table[0];
  const symbol = data.symbols[example.index];
  const { mean, beta, residualVariance } = model.securities[example.index];
  const hedges = held.filter(({ index }) => model.securities[index].beta <= 0).map(({ index }) => data.symbols[index]);
  const share = {
    symbol,
    z: { decimal: example.z },
    total: { decimal: total },
    weight: { percent: example.z / total },
  };
  return [
    [
      locale.text("steps-estimates", {
        count: result.period.observations,
        frequency: { term: `frequency-${result.period.frequency}` },
        rf: percent(model.riskFree),
        variance: { decimal: model.marketVariance, digits: 6 },
      }),
      asPublished && locale.text("steps-paper-residual"),
      locale.text("steps-example", {
        symbol,
        mean: percent(mean),
        beta: { decimal: beta },
        residual: { decimal: residualVariance, digits: 6 },
      }),
    ],
    [
      locale.text("steps-erb"),
      `${symbol}: (${percent(mean)} − ${percent(model.riskFree)}) / ${locale.decimal(beta)} = ${percent(example.erb)}`,
    ],
    [solved ? locale.text(asPublished ? "steps-ci-paper" : "steps-ci", { cutoff }) : locale.text("steps-none")],
    solved ? [locale.text("steps-z"), locale.text("steps-weight-example", share)] : [],
    { table: formatTable(rows) },
    [
      hedges.length > 0 && locale.text("steps-negative-beta", { symbols: { list: hedges } }),
      max < 1 && locale.text("steps-capped", { cap: { percent: max } }),
    ],
  ];
}

/** The cut-off, explained on the user's own numbers. */
export function stepsReply(outcome: OptimalOutcome | ScreenOutcome, locale: Locale): Message {
  const { request, result } = outcome;
  const title = locale.text("steps-title", { heading: heading(request.sides[0], result.period, locale) });
  const workings = outcome.fit.workings?.();
  const normality = "funnel" in result && result.funnel.normal !== null ? normalityBlocks(result, locale) : [];
  return frame(
    { ...result, warnings: [], notes: [] },
    { title, body: [...normality, ...(workings ? cutoffBlocks(outcome, workings, locale) : [])] },
    locale,
  );
}
