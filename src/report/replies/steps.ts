import type { Values } from "../../common/note.ts";
import { matrixOf } from "../../core/risk/risk-model.ts";
import type { CutoffWorkings } from "../../core/rules/rule.ts";
import type { CutoffRow } from "../../core/solvers/cutoff-table.ts";
import { isConstrained } from "../../request/request.ts";
import type { OptimalOutcome } from "../../studies/optimal/optimal.ts";
import type { BaseResult } from "../../studies/result.ts";
import type { ScreenOutcome, ScreenResult } from "../../studies/screen.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Block, Message } from "../message.ts";
import { formatTable, type TextRow } from "../table.ts";
import { firstOf, frame, MOST_HOLDINGS } from "./parts.ts";

const MOST_BELOW_THE_CUT = 5;
const MATRIX_SIZE = 4;

const sampleValues = ({ period }: BaseResult): Values => ({
  count: period.observations,
  frequency: { term: `frequency-${period.frequency}` },
});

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
  const { data } = fit;
  const byCorrelation = request.options.model === "correlation";
  const { model, asPublished, rows: table } = workings;
  if (data.symbols.length === 0) return [[locale.text("why-no-stock-passed")]];
  const held = table.filter((row) => row.z > 0);
  const solved = held.length > 0;
  const total = held.reduce((sum, row) => sum + row.z, 0);
  const digits = result.period.frequency === "monthly" ? 2 : 3;
  const percent = (figure: number | null) => locale.percent(figure, digits);
  const inPercent = (figure: number | null) => locale.decimal(figure === null ? null : figure * 100, digits);
  const cutoff = byCorrelation ? locale.decimal(workings.cutoff, 4) : locale.percent(workings.cutoff, digits + 1);

  const rowsOf = (rows: CutoffRow[], most: number): TextRow[] => {
    const [shown, hidden] = firstOf(rows, most);
    const cells = shown.map(({ index, erb, ci, z }) => [
      data.symbols[index],
      ...[erb, ci].map((figure) => (byCorrelation ? locale.decimal(figure, 3) : inPercent(figure))),
      ...(z > 0 ? [locale.decimal(z), locale.percent(z / total)] : []),
    ]);
    return hidden.length > 0 ? [...cells, [locale.text("row-others", { count: hidden.length })]] : cells;
  };
  const rows = [
    [
      locale.text("column-stock"),
      ...(byCorrelation ? ["ERS", "Ck"] : ["ERB%", "Ci%"]),
      "Zi",
      locale.text("column-weight"),
    ],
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
  const basis = { ...sampleValues(result), rf: percent(model.riskFree) };
  const ending = [
    { table: formatTable(rows) },
    [
      hedges.length > 0 && locale.text("steps-negative-beta", { symbols: { list: hedges } }),
      isConstrained(request.options) && locale.text("steps-capped"),
    ],
  ];
  if (byCorrelation) {
    return [
      [locale.text("steps-correlation", { ...basis, rho: { decimal: model.marketVariance, digits: 4 } })],
      [
        locale.text("steps-ers"),
        `${symbol}: (${percent(mean)} − ${basis.rf}) / ${percent(beta)} = ${locale.decimal(example.erb, 3)}`,
      ],
      [solved ? locale.text("steps-ck", { cutoff }) : locale.text("steps-none")],
      solved ? [locale.text("steps-z-correlation"), locale.text("steps-weight-example", share)] : [],
      ...ending,
    ];
  }
  return [
    [
      locale.text("steps-estimates", {
        ...basis,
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
    ...ending,
  ];
}

/** The corner of the model's matrices that the largest holdings make, which is as much as a phone can show. */
function matrixBlocks({ request, result, fit }: OptimalOutcome, locale: Locale): Block[] {
  const { symbols } = fit.data;
  const { model = "index", goal = "sharpe" } = request.options;
  if (symbols.length === 0) return [[locale.text("why-no-stock-passed")]];
  const shown = [...new Set([...Object.keys(result.weights), ...symbols])].slice(0, MATRIX_SIZE);
  const matrix = matrixOf(fit.estimates.risk.among(shown.map((symbol) => symbols.indexOf(symbol))));
  const table = (cell: (i: number, j: number) => string): Block => ({
    table: formatTable([["", ...shown], ...shown.map((symbol, i) => [symbol, ...shown.map((_, j) => cell(i, j))])]),
  });
  const digits = result.period.frequency === "daily" ? 2 : 1;
  const parameter = fit.estimates.risk.parameter ?? 0;
  const { mean = 0, stdev = 0 } = result.portfolio ?? {};
  return [
    [
      locale.text("steps-covariance", {
        ...sampleValues(result),
        model,
        value: { decimal: parameter, digits: 4 },
        total: symbols.length,
      }),
    ],
    table((i, j) => locale.decimal(matrix[i][j] * 1e4, digits)),
    [locale.text("steps-correlations")],
    table((i, j) => locale.decimal(matrix[i][j] / Math.sqrt(matrix[i][i] * matrix[j][j]))),
    [locale.text("steps-solve", { goal })],
    [
      result.portfolio &&
        locale.text("steps-solved", { mean: locale.percent(mean, 2), stdev: locale.percent(stdev, 2) }),
    ],
  ];
}

/** The cut-off or the covariances, explained on the user's own numbers. */
export function stepsReply(outcome: OptimalOutcome | ScreenOutcome, locale: Locale): Message {
  const { request, result } = outcome;
  const title = locale.text("steps-title", { heading: headingOf({ request, result }, locale) });
  const workings = outcome.fit.workings?.();
  const normality = "funnel" in result && result.funnel.normal !== null ? normalityBlocks(result, locale) : [];
  return frame(
    { ...result, warnings: [], notes: [] },
    {
      title,
      body: [...normality, ...(workings ? cutoffBlocks(outcome, workings, locale) : matrixBlocks(outcome, locale))],
    },
    locale,
  );
}
