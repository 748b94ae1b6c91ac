import { optimalPortfolio } from "../../core/cutoff.ts";
import { type CutoffRow, cutoffTable } from "../../core/cutoff-table.ts";
import type { OptimalOutcome } from "../../studies/optimal.ts";
import type { ScreenOutcome, ScreenResult } from "../../studies/screen.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import type { Block, Message } from "../message.ts";
import { layOut, type Row } from "../table.ts";
import { firstOf, frame, MOST_HOLDINGS } from "./parts.ts";

const MOST_BELOW_THE_CUT = 5;

function normalityBlocks({ stocks }: ScreenResult, writer: Writer): Block[] {
  const byDistance = Object.entries(stocks).sort((a, b) => (a[1].ksDistance ?? 1) - (b[1].ksDistance ?? 1));
  const [shown, hidden] = firstOf(byDistance, MOST_HOLDINGS);
  const rows = shown.map(([symbol, { ksDistance, pValue, normal }]) => [
    symbol,
    writer.decimal(ksDistance, 3),
    // The approximation holds below 0.1 only.
    (pValue ?? 0) > 0.1 ? `> ${writer.decimal(0.1, 1)}` : writer.decimal(pValue, 3),
    writer.text(normal ? "yes" : "no"),
  ]);
  return [
    [writer.text("steps-normality")],
    { table: layOut([[writer.text("column-stock"), "D", "p", writer.text("column-passes")], ...rows]) },
    [hidden.length > 0 && writer.text("rows-hidden", { count: hidden.length })],
  ];
}

function cutoffBlocks({ request, result, fit }: OptimalOutcome, writer: Writer): Block[] {
  const { method = "exact", max = 1 } = request.options;
  const { weighing, data } = fit;
  const optimum = method === "paper" ? fit.optimum : optimalPortfolio(weighing);
  if (data.symbols.length === 0) return [[writer.text("why-no-stock-passed")]];
  const table = cutoffTable(weighing, optimum?.cutoff ?? 0, method);
  const held = optimum ? table.filter((row) => row.z > 0) : [];
  const total = held.reduce((sum, row) => sum + row.z, 0);
  const digits = result.period.frequency === "monthly" ? 2 : 3;
  const percent = (figure: number | null) => writer.percent(figure, digits);
  const inPercent = (figure: number | null) => writer.decimal(figure === null ? null : figure * 100, digits);
  const cutoff = writer.percent(optimum?.cutoff, digits + 1);

  const rowsOf = (rows: CutoffRow[], most: number): Row[] => {
    const [shown, hidden] = firstOf(rows, most);
    const cells = shown.map(({ index, erb, ci, z }) => [
      data.symbols[index],
      inPercent(erb),
      inPercent(ci),
      ...(z > 0 && optimum ? [writer.decimal(z), writer.percent(z / total)] : []),
    ]);
    return hidden.length > 0 ? [...cells, [writer.text("row-others", { count: hidden.length })]] : cells;
  };
  const rows = [
    [writer.text("column-stock"), "ERB%", "Ci%", "Zi", writer.text("column-weight")],
    ...rowsOf(held, MOST_HOLDINGS),
    ...(optimum ? [{ rule: `C* = ${cutoff}` }] : []),
    ...rowsOf(table.slice(held.length), MOST_BELOW_THE_CUT),
  ];

  const example = held.toSorted((a, b) => b.z - a.z)[0] ?? table[0];
  const symbol = data.symbols[example.index];
  const { mean, beta, residualVariance } = weighing.securities[example.index];
  const hedges = held
    .filter(({ index }) => weighing.securities[index].beta <= 0)
    .map(({ index }) => data.symbols[index]);
  const share = {
    symbol,
    z: { decimal: example.z },
    total: { decimal: total },
    weight: { percent: example.z / total },
  };
  return [
    [
      writer.text("steps-estimates", {
        count: result.period.observations,
        frequency: { term: `frequency-${result.period.frequency}` },
        rf: percent(weighing.riskFree),
        variance: { decimal: weighing.marketVariance, digits: 6 },
      }),
      method === "paper" && writer.text("steps-paper-residual"),
      writer.text("steps-example", {
        symbol,
        mean: percent(mean),
        beta: { decimal: beta },
        residual: { decimal: residualVariance, digits: 6 },
      }),
    ],
    [
      writer.text("steps-erb"),
      `${symbol}: (${percent(mean)} − ${percent(weighing.riskFree)}) / ${writer.decimal(beta)} = ${percent(example.erb)}`,
    ],
    [optimum ? writer.text(method === "paper" ? "steps-ci-paper" : "steps-ci", { cutoff }) : writer.text("steps-none")],
    optimum ? [writer.text("steps-z"), writer.text("steps-weight-example", share)] : [],
    { table: layOut(rows) },
    [
      hedges.length > 0 && writer.text("steps-negative-beta", { symbols: { list: hedges } }),
      max < 1 && writer.text("steps-capped", { cap: { percent: max } }),
    ],
  ];
}

/** The cut-off, explained on the user's own numbers. */
export function stepsReply(outcome: OptimalOutcome | ScreenOutcome, writer: Writer): Message {
  const { request, result } = outcome;
  const title = writer.text("steps-title", { heading: heading(request.sides[0], result.period, writer) });
  const sieve = "funnel" in result && result.funnel.normal !== null ? normalityBlocks(result, writer) : [];
  return frame(
    { ...result, warnings: [], notes: [] },
    { title, body: [...sieve, ...cutoffBlocks(outcome, writer)] },
    writer,
  );
}
