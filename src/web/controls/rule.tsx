import type { ModelName } from "../../core/risk/estimates.ts";
import type { Locale } from "../../report/locale.ts";
import type { Options } from "../../request/request.ts";
import { GOALS, type GoalName, MODELS } from "../../request/rules.ts";
import { usePage } from "../context.ts";

export const goalName = (goal: GoalName, locale: Locale) =>
  locale.text(goal === "sharpe" ? "page-goal-sharpe" : `goal-${goal}`);

export function RulePicker({ options: { goal = "sharpe", model = "index" } }: { options: Options }) {
  const { explorer, locale } = usePage();
  return (
    <div class="fields">
      <label>
        {locale.text("page-goal")}
        <select
          value={goal}
          onChange={({ currentTarget: { value } }) =>
            explorer.choose({ goal: value === "sharpe" ? undefined : (value as GoalName) })
          }
        >
          {(Object.keys(GOALS) as GoalName[]).map((name) => (
            <option key={name} value={name}>
              {goalName(name, locale)}
            </option>
          ))}
        </select>
      </label>
      <label>
        {locale.text("page-model")}
        <select
          value={model}
          onChange={({ currentTarget: { value } }) =>
            explorer.choose({ model: value === "index" ? undefined : (value as ModelName) })
          }
        >
          {(Object.keys(MODELS) as ModelName[]).map((name) => (
            <option key={name} value={name}>
              {locale.text(`model-${name}`)}
            </option>
          ))}
        </select>
      </label>
    </div>
  );
}
