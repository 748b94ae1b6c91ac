import type { Note, Value } from "../common/note.ts";
import { holmAdjusted } from "../core/measures/sharpe-test.ts";
import { growth } from "../core/returns.ts";
import type { Options, Request } from "../request/request.ts";
import { note, warn } from "../sample/findings.ts";
import type { StudyContext } from "../sample/scope.ts";
import type { BaseResult, Outcome } from "./result.ts";
import { outcomeOf } from "./result.ts";
import { ruleFindings } from "./rule-findings.ts";
import type { Track, Walk } from "./walk-forward.ts";
import {
  chanceOfLuck,
  datesInCash,
  relianceOf,
  startWalk,
  trackOf,
  walkFindings,
  walkForward,
} from "./walk-forward.ts";

/** The four models at their best Sharpe ratio, then the other goals under the single index. Equal weights come last. */
const RULES = {
  index: {},
  correlation: { model: "correlation" },
  markowitz: { model: "markowitz" },
  shrunk: { model: "shrunk" },
  minrisk: { goal: "minrisk" },
  parity: { goal: "parity" },
  equal: { goal: "equal" },
} as const satisfies Record<string, Options>;

export type RuleName = keyof typeof RULES;
const NAMES = Object.keys(RULES) as RuleName[];
const SIGNIFICANT = 0.05;

export interface RuleRecord {
  measures: Track;
  promisedSharpe: number | null;
  promisedStdev: number | null;
  /** Against equal weights, adjusted by Holm over the six tests. */
  p: number | null;
}

export interface ModelsResult extends BaseResult {
  market: Track;
  window: number;
  rebalanceMonths: number;
  rebalanceCount: number;
  rules: Record<RuleName, RuleRecord>;
  verdict: Note;
  missing: string[];
}

export interface ModelsOutcome extends Outcome<ModelsResult> {
  days: Int32Array;
  /** On `days`, from 1. */
  values: Record<RuleName | "market", Float64Array>;
}

const namesOf = (names: readonly RuleName[]): Value => ({ notes: names.map((name) => ({ code: `rule-${name}` })) });

/** Names only the rules whose distance from equal weights is more than luck. */
export function verdictOn(rules: ModelsResult["rules"]): Note {
  const real = NAMES.filter((name) => (rules[name].p ?? 1) < SIGNIFICANT);
  const better = real.filter((name) => (rules[name].measures.sharpe ?? 0) > (rules.equal.measures.sharpe ?? 0));
  const worse = real.filter((name) => !better.includes(name));
  if (real.length === 0) return { code: "verdict-luck" };
  const code = worse.length === 0 ? "verdict-better" : better.length === 0 ? "verdict-worse" : "verdict-both";
  return { code, values: { better: namesOf(better), worse: namesOf(worse) } };
}

/** Which rule kept its promise? All are run forward on the same dates. */
export async function models(request: Request, context: StudyContext): Promise<ModelsOutcome> {
  const { max } = request.options;
  // Equal weights are the yardstick, and stay as they are under any cap.
  const options = NAMES.map((name): Options => ({ ...RULES[name], max: name === "equal" ? undefined : max }));
  const { sample, settings } = await startWalk(request, context, options);
  const walks = walkForward(sample, options);
  const [equal, tested] = [walks[walks.length - 1], walks.slice(0, -1)];
  const chances = tested.map((walk) => chanceOfLuck(sample, walk, equal));
  const adjusted = holmAdjusted(chances.map((chance) => chance ?? 1));
  const byRule = <Value>(of: (walk: Walk, i: number) => Value) =>
    Object.fromEntries(NAMES.map((name, i) => [name, of(walks[i], i)])) as Record<RuleName, Value>;
  const rules = byRule(({ track, promisedSharpe, promisedStdev }, i) => ({
    measures: track,
    promisedSharpe,
    promisedStdev,
    p: typeof chances[i] === "number" ? adjusted[i] : null,
  }));

  const { panel, rebalances, missing } = sample;
  const inCash = NAMES.flatMap((name, i): Note[] => {
    const count = datesInCash(walks[i]).length;
    return count > 0 ? [{ code: "item-cash", values: { rule: { term: `rule-${name}` }, count } }] : [];
  });
  const findings = [
    walkFindings(sample, tested),
    inCash.length > 0 && warn("warn-cash-rules", { items: { notes: inCash }, total: rebalances.length }),
    note("note-models"),
    ruleFindings(sample, { max }, []),
  ];
  const fields = {
    ...settings,
    rebalanceCount: rebalances.length,
    market: trackOf(sample, panel.market),
    rules,
    verdict: verdictOn(rules),
    missing,
  };
  const values = { ...byRule((walk) => walk.values), market: Float64Array.from(growth(panel.market)) };
  return { ...outcomeOf(sample, fields, findings, relianceOf(sample, tested)), days: panel.days, values };
}
