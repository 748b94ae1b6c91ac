import type { ModelName } from "../core/risk/estimates.ts";
import { maxSharpe } from "../core/rules/max-sharpe.ts";
import { paperRule } from "../core/rules/paper.ts";
import { equalWeights, minRisk, riskParity } from "../core/rules/risk-based.ts";
import type { Rule } from "../core/rules/rule.ts";

/** The constraints that not every goal takes. All take `max=`. */
export const OPTIONAL_CONSTRAINTS = ["maxsector", "top", "resample"] as const;

export interface GoalRow {
  solve: Rule;
  /** Other spellings of its name, split by spaces. */
  aliases: string;
  takes: readonly (typeof OPTIONAL_CONSTRAINTS)[number][];
}

/** What `goal=` chooses from. Each has the messages `lead-NAME` and, but for the default, `goal-NAME` and `note-goal-NAME`. */
export const GOALS = {
  sharpe: { solve: maxSharpe, aliases: "maxsharpe optimal imbal", takes: OPTIONAL_CONSTRAINTS },
  minrisk: {
    solve: minRisk,
    aliases: "minvar minvariance minrisiko risikominimum risikoterkecil terkecil tenang",
    takes: ["maxsector", "resample"],
  },
  parity: { solve: riskParity, aliases: "riskparity paritas paritasrisiko", takes: [] },
  equal: { solve: equalWeights, aliases: "equalweight sama rata samarata setara", takes: [] },
} satisfies Record<string, GoalRow>;

export type GoalName = keyof typeof GOALS;

/** What `model=` chooses from. A dense model needs a figure for every pair of stocks. */
export const MODELS: Record<ModelName, { aliases: string; isDense?: boolean }> = {
  index: { aliases: "singleindex sim indeks indekstunggal tunggal" },
  correlation: { aliases: "constantcorrelation ccm korelasi korelasikonstan" },
  markowitz: { aliases: "sample kovarians covariance", isDense: true },
  shrunk: { aliases: "shrinkage ledoitwolf susut penyusutan", isDense: true },
};

/** The most stocks for which a figure is kept for every pair. */
export const MOST_PAIRED = 400;

export interface RuleChoice {
  model?: ModelName;
  goal?: GoalName;
  method?: "exact" | "paper";
}

/** A published variant takes no constraint, and is shown beside the exact optimum. */
export const isVariant = ({ method }: RuleChoice) => method === "paper";

export const goalOf = ({ goal = "sharpe" }: RuleChoice): GoalRow => GOALS[goal];
export const solverOf = (choice: RuleChoice): Rule => (isVariant(choice) ? paperRule : goalOf(choice).solve);
export const isDense = ({ model = "index" }: RuleChoice) => MODELS[model].isDense === true;
export const isDefaultRule = ({ model = "index", goal = "sharpe" }: RuleChoice) =>
  model === "index" && goal === "sharpe";
