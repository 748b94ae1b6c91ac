import type { Measures } from "../../../core/measures/measures.ts";
import { blumeBeta } from "../../../core/risk/estimate.ts";
import { precision } from "../../../core/risk/single-index.ts";
import type { CutoffWorkings } from "../../../core/rules/rule.ts";
import { paperResidualVariance } from "../../../core/solvers/paper.ts";
import { ratio, sum } from "../../../core/statistics.ts";
import type { Fit } from "../../../studies/fit.ts";

/** One row of the cut-off table. */
export interface Working {
  symbol: string;
  /** Its position among all the stocks. */
  stock: number;
  excess: number;
  beta: number;
  residual: number;
  erb: number | null;
  a: number;
  b: number;
  /** Null for a stock outside the running sums. */
  ci: number | null;
  takesPart: boolean;
  z: number;
  /** Before any cap. */
  weight: number;
  finalWeight: number;
}

export interface Workings {
  rows: Working[];
  cutoff: number;
  marketVariance: number;
  paper: boolean;
}

/** The stocks that a screen stopped close the table, since a changed price may let them in. */
export function workbookWorkings(
  symbols: readonly string[],
  stocks: Record<string, Measures>,
  fit: Fit,
  { asPublished: paper, cutoff, rows: table }: CutoffWorkings,
): Workings {
  const { marketVariance, riskFree } = fit.estimates;
  const totalZ = sum(table.map(({ z }) => z));
  const ranked = new Map(table.map((row) => [fit.data.symbols[row.index], row]));

  const rows = [...new Set([...ranked.keys(), ...symbols])].map((symbol): Working => {
    const own = stocks[symbol];
    const { ci = null, z = 0 } = ranked.get(symbol) ?? {};
    const beta = fit.options.beta === "blume" ? blumeBeta(own.beta) : own.beta;
    const published = paperResidualVariance(own.stdev ** 2, own.beta, marketVariance);
    const residual = 1 / precision(paper ? { ...own, residualVariance: published } : own, marketVariance);
    const excess = own.mean - riskFree;
    return {
      symbol,
      stock: symbols.indexOf(symbol),
      excess,
      beta,
      residual,
      erb: ratio(excess, beta),
      a: (excess * beta) / residual,
      b: (beta * beta) / residual,
      ci,
      takesPart: ranked.has(symbol) && (!paper || beta > 0),
      z,
      weight: z > 0 ? z / totalZ : 0,
      finalWeight: fit.optimised.weights[symbol] ?? 0,
    };
  });
  return { rows, cutoff, marketVariance, paper };
}

/** g(C) = C − σm²·Σ β·max(0, e − β·C)/σe², which rises with C and is zero at C*. */
export function gapAt(trial: number, { rows, marketVariance }: Workings): number {
  const terms = rows.map(({ takesPart, excess, beta, residual }) =>
    takesPart ? (beta * Math.max(0, excess - beta * trial)) / residual : 0,
  );
  return trial - marketVariance * sum(terms);
}
