import type { Code, Values } from "../common/note.ts";
import type { Options } from "./request.ts";
import type { GoalName } from "./rules.ts";
import { GOALS, goalOf, isVariant, OPTIONAL_CONSTRAINTS } from "./rules.ts";

export interface Conflict {
  code: Code;
  values?: Values;
  /** The least changes that give the options a meaning, the likeliest first. */
  fixes: Options[];
}

const least = (share: number) => Math.ceil(1 / share - 1e-9);

/** What is wrong with a combination of options that has no meaning. */
export function ruleConflict(options: Options): Conflict | undefined {
  const { model = "index", goal = "sharpe", top, max = 1 } = options;
  if (isVariant(options)) {
    if (max < 1) return { code: "cap-with-paper", fixes: [{ method: undefined }, { max: undefined }] };
    const other =
      model !== "index"
        ? "model"
        : goal !== "sharpe"
          ? "goal"
          : (["maxsector", "top"] as const).find((name) => options[name]);
    if (other)
      return {
        code: "rule-with-paper",
        values: { option: other },
        fixes: [{ method: undefined }, { [other]: undefined }],
      };
  }
  if (options.beta === "blume" && model !== "index")
    return { code: "blume-with-model", values: { model }, fixes: [{ beta: undefined }, { model: undefined }] };
  for (const name of OPTIONAL_CONSTRAINTS) {
    if (options[name] === undefined || goalOf(options).takes.includes(name)) continue;
    const goals = (Object.keys(GOALS) as GoalName[]).filter((one) => goalOf({ goal: one }).takes.includes(name));
    return {
      code: "constraint-with-goal",
      values: { option: name, goal, goals: { list: goals } },
      fixes: [{ [name]: undefined }, { goal: goals.at(-1) }],
    };
  }
  for (const name of ["max", "maxsector"] as const) {
    const cap = options[name] ?? 1;
    if (top === undefined || top >= least(cap)) continue;
    return {
      code: "top-with-cap",
      values: { top, cap: { percent: cap } },
      fixes: [{ top: least(cap) }, { [name]: Math.ceil(100 / top) / 100 }],
    };
  }
  return undefined;
}
