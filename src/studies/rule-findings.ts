import { unmetCap } from "../core/rules/within-caps.ts";
import { bestCorner, scoreOf } from "../core/solvers/corners.ts";
import type { Options } from "../request/request.ts";
import { withOptions } from "../request/request.ts";
import { GOALS, goalOf, isVariant } from "../request/rules.ts";
import type { Findings } from "../sample/findings.ts";
import { naming, note, suggest, warn } from "../sample/findings.ts";
import type { RollingSample } from "../sample/rolling.ts";
import type { Sample } from "../sample/sample.ts";
import { sectorsOf } from "../sample/sample.ts";
import { withMoreReturns } from "../sample/window.ts";
import type { Fit, Optimised } from "./fit.ts";
import { constraintsOf } from "./fit.ts";

/** The nearest cap, in tenths of a point, at which the rule has a portfolio. */
function workingCap({ data, estimates, options }: Fit, name: "max" | "maxsector"): number | undefined {
  const byMean = goalOf(options) === GOALS.sharpe;
  const gains = estimates.securities.map(({ mean }) => (byMean ? mean - estimates.riskFree : 1));
  function works(tenths: number): boolean {
    const corner = bestCorner(gains, constraintsOf(data, { ...options, [name]: tenths / 1000 }));
    return corner !== null && scoreOf(corner, gains) > 0;
  }
  let [low, high] = [Math.floor((options[name] ?? 1) * 1000), 1000];
  if (works(low) || !works(high)) return undefined;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (works(middle)) high = middle;
    else low = middle;
  }
  return high / 1000;
}

/** When there is no portfolio, suggests the nearest requests that have one. */
export function suggestWayOut(fit: Fit, { scope, panel }: Sample | RollingSample): Findings {
  const { why } = fit.optimised;
  const { request } = scope;
  const { options } = fit;
  if (!why || why === "no-stock-passed") return [];
  if (why === "riskless-mix") {
    const [more] = withMoreReturns(
      scope,
      panel.frequency,
      2 * Math.max(fit.data.symbols.length, fit.data.market.length),
    );
    const model = options.model === "markowitz" ? "shrunk" : undefined;
    return [
      options.model &&
        suggest(withOptions(request, { model }), "offer-rule", { rule: { term: `model-${model ?? "index"}` } }),
      more && !scope.needs.monthlyOnly && suggest(more, "offer-more-returns"),
    ];
  }
  const [max, maxsector] = [workingCap(fit, "max"), workingCap(fit, "maxsector")];
  const unmet = unmetCap(fit.data.symbols.length, constraintsOf(fit.data, options));
  const calmest = withOptions(request, { goal: "minrisk", method: undefined, top: undefined });
  return [
    max !== undefined && suggest(withOptions(request, { max }), "offer-cap", { cap: { percent: max } }),
    maxsector !== undefined &&
      suggest(withOptions(request, { maxsector }), "offer-sector-cap", { cap: { percent: maxsector } }),
    unmet &&
      max === undefined &&
      maxsector === undefined &&
      suggest(withOptions(request, { max: undefined, maxsector: undefined }), "offer-no-caps"),
    !unmet && fit.optimised.proven !== undefined && suggest(withOptions(request, { top: undefined }), "offer-no-top"),
    !unmet && suggest(calmest, "offer-minrisk"),
  ];
}

/** Says how the rule differs from the default, and whether any search for it was cut short. */
export function ruleFindings(
  { scope, stocks }: Pick<Sample, "scope" | "stocks">,
  options: Options,
  results: readonly (Optimised | undefined)[],
): Findings {
  const { model = "index", goal = "sharpe", max, maxsector, top } = options;
  const parameter = results.length === 1 ? (results[0]?.meanCorrelation ?? results[0]?.shrinkage) : undefined;
  return [
    results.some((one) => one?.portfolio && one.proven === false) && warn("warn-unproven", { top: top ?? 0 }),
    model !== "index" &&
      note(`note-model-${model}`, { value: parameter === undefined ? "none" : { decimal: parameter } }),
    goal !== "sharpe" && note(`note-goal-${goal}`),
    options.beta === "blume" && note("note-blume"),
    max !== undefined && note("note-cap", { cap: { percent: max } }),
    maxsector !== undefined && [
      note("note-sector-cap", { cap: { percent: maxsector } }),
      naming(
        warn,
        "warn-no-sector",
        [...stocks.keys()].filter((symbol) => !sectorsOf(scope)(symbol)),
      ),
    ],
    top !== undefined && note("note-top", { top }),
    isVariant(options) && note("note-paper"),
  ];
}
