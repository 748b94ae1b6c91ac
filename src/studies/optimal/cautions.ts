import { PERIODS_PER_YEAR } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { memoised } from "../../common/memo.ts";
import type { Note } from "../../common/note.ts";
import type { Sector } from "../../common/sectors.ts";
import { sum } from "../../core/statistics.ts";
import { type Request, withOptions, withoutSymbols } from "../../request/request.ts";
import { ruleConflict } from "../../request/rule-conflict.ts";
import { isVariant } from "../../request/rules.ts";
import type { Findings } from "../../sample/findings.ts";
import { byKind, suggest, warn } from "../../sample/findings.ts";
import type { Sample } from "../../sample/sample.ts";
import { withMoreReturns } from "../../sample/window.ts";
import { type Fit, fitAmong, fitRule, type Optimised, TRIAL_EFFORT } from "../fit.ts";

const LARGEST_STOCK = 0.3;
const LARGEST_SECTOR = 0.5;
const LARGEST_RISK_GAP = 1.15;
/** A weight that sits exactly on its cap is not above it. */
const ROUNDING = 1e-9;
const CAPS = [0.3, 0.25, 0.2, 0.15, 0.1, 0.05];
const MOST_AT_THE_CAP = 0.8;
const MOST_REMOVALS = 5;

const SECTOR_CAPS = [0.3, 0.4, 0.5];
/** So many holdings under this weight are a chore to keep, and do little. */
const SMALL = { weight: 0.02, count: 4 };

function largestSector({ weights }: Optimised, sample: Sample): [sector: Sector | undefined, share: number] {
  const sectors = new Map<Sector, number>();
  for (const [symbol, weight] of Object.entries(weights)) {
    const sector = sample.panel.sectorOf(symbol);
    if (sector) sectors.set(sector, (sectors.get(sector) ?? 0) + weight);
  }
  return [...sectors].sort((a, b) => b[1] - a[1])[0] ?? [undefined, 0];
}

function cautionsOn(optimised: Optimised, sample: Sample): Note[] {
  const { weights, portfolio } = optimised;
  if (!portfolio) return [];
  const found: Note[] = [];
  const [symbol, weight] = Object.entries(weights)[0];
  const [sector, share] = largestSector(optimised, sample);
  const ofStock = weight > LARGEST_STOCK + ROUNDING && { symbol, weight: { percent: weight } };
  const ofSector = sector &&
    share > LARGEST_SECTOR + ROUNDING && {
      sector: { term: `sector-${sector}` as const },
      share: { percent: share },
    };
  if (ofStock || ofSector) {
    const code = ofStock && ofSector ? "caution-stock-and-sector" : ofStock ? "caution-stock" : "caution-sector";
    found.push({ code, values: { ...ofStock, ...ofSector } });
  }
  if (portfolio.realisedStdev > LARGEST_RISK_GAP * portfolio.stdev) {
    const yearly = (stdev: number) => ({ percent: stdev * Math.sqrt(PERIODS_PER_YEAR[sample.panel.frequency]) });
    found.push({
      code: "caution-risk",
      values: { realised: yearly(portfolio.realisedStdev), model: yearly(portfolio.stdev) },
    });
  }
  return found;
}

const isAboutRisk = (note: Note) => note.code === "caution-risk";

/** The fewest of the largest holdings to leave out, one after another, for the rest to pass. */
function largestToLeaveOut(fit: Fit, request: Request, passes: (rest: Optimised) => boolean): string[] | undefined {
  const removed: string[] = [];
  let rest = fit.optimised;
  while (removed.length < MOST_REMOVALS && rest.portfolio) {
    removed.push(Object.keys(rest.weights)[0]);
    rest = fitAmong(fit, (symbol) => !removed.includes(symbol), request.options).optimised;
    if (passes(rest)) return removed;
  }
  return undefined;
}

/** Suggests the mildest change that is seen to clear each caution: a cap, or leaving out the largest holdings or sector. */
function suggestRemedies(sample: Sample, fit: Fit, found: Note[]): Findings {
  const { request, market } = sample.scope;
  const [side] = request.sides;
  const remaining = (other: Optimised) => (other.portfolio ? cautionsOn(other, sample) : found);
  const withCap = (base: Request, max: number) =>
    withOptions(base, { max, ...(isVariant(base.options) && { method: undefined }) });
  const cappedAt = memoised(
    (max: number) => fitRule(fit.data, withCap(request, max).options, fit.estimates, TRIAL_EFFORT).optimised,
  );
  const leftWith = (max: number) => remaining(cappedAt(max));
  const { securities, riskFree } = fit.estimates;
  const { goal = "sharpe", top = Infinity } = request.options;
  const winners = Math.min(top, securities.filter(({ mean }) => goal !== "sharpe" || mean > riskFree).length);
  // A cap leaves no real choice if it forces in stocks that lost, or puts nearly every holding at the cap.
  const leavesChoice = (max: number) =>
    max * winners >= 1 &&
    sum(Object.values(cappedAt(max).weights).filter((weight) => weight > max - ROUNDING)) <= MOST_AT_THE_CAP + ROUNDING;
  const caps = CAPS.filter((max) => max < (request.options.max ?? 1) && leavesChoice(max));
  const suggestCap = (max: number) => suggest(withCap(request, max), "offer-cap", { cap: { percent: max, digits: 0 } });
  const forAll = caps.find((max) => leftWith(max).length === 0);

  const remedies = [...new Set(found.map(isAboutRisk))].map((aboutRisk) => {
    const clears = (left: Note[]) => !left.some((one) => isAboutRisk(one) === aboutRisk);
    const cap = forAll ?? caps.find((max) => clears(leftWith(max)));
    if (cap) return suggestCap(cap);
    const removed = largestToLeaveOut(fit, request, (rest) => clears(remaining(rest)));
    if (removed) return suggest(withoutSymbols(request, removed), "offer-leave-out", { symbols: { list: removed } });
    const [sector] = largestSector(fit.optimised, sample);
    const outside = fitAmong(fit, (symbol) => sample.panel.sectorOf(symbol) !== sector, request.options);
    if (sector && clears(remaining(outside.optimised))) {
      const without = { ...request, sides: [{ ...side, removed: [...side.removed, sector] }] };
      return suggest(without, "offer-leave-out", { symbols: { term: `sector-${sector}` } });
    }
    // Nothing among these stocks clears it. More stocks are the way out, though their prices are not here to try.
    const [index] = market.reference.indices.keys();
    const wider = { ...request, sides: [{ ...side, universes: [...side.universes, index] }] };
    const isOnRecord = (market.reference.indices.get(index)?.lists[0].from ?? Infinity) <= sample.scope.range.to;
    return (
      isOnRecord &&
      market.exchange === HOME &&
      !side.universes.includes(index) &&
      suggest(withCap(wider, 0.15), "offer-wider", { index })
    );
  });
  // Where no cap clears it all, one that at least spreads the largest holding is still worth a look.
  const partial =
    forAll === undefined &&
    found.some(({ code }) => code.startsWith("caution-stock")) &&
    (caps.find((max) => max <= 0.2) ?? caps.at(-1));
  const hasCap = byKind(remedies).suggestions.some(({ label }) => label?.code === "offer-cap");
  return [partial && !hasCap ? suggestCap(partial) : [], remedies];
}

/** The tightest usual cap on a sector that still leaves a portfolio. */
function suggestSectorCap({ scope: { request } }: Sample, { data, estimates, options }: Fit): Findings {
  for (const maxsector of SECTOR_CAPS) {
    const capped = withOptions(request, { maxsector, method: undefined });
    if (ruleConflict(capped.options) || maxsector >= (options.maxsector ?? 1)) continue;
    if (fitRule(data, capped.options, estimates, TRIAL_EFFORT).weights)
      return suggest(capped, "offer-sector-cap", { cap: { percent: maxsector, digits: 0 } });
  }
  return [];
}

/** Home's index explains little of what is foreign, so the single-index model takes those stocks to be unrelated. */
function suggestCovariances({ scope: { request, market }, panel }: Sample, { options }: Fit): Findings {
  const other = withOptions(request, { model: "markowitz" });
  const works = !ruleConflict(other.options) && panel.market.length > 2 * panel.symbols.length;
  return (
    market.isMixed &&
    (options.model ?? "index") === "index" && [warn("caution-index-abroad"), works && suggest(other, "offer-markowitz")]
  );
}

function smallHoldings({ scope: { request } }: Sample, { optimised, options }: Fit): Findings {
  const weights = Object.values(optimised.weights);
  const count = weights.filter((weight) => weight < SMALL.weight).length;
  const tightest = Math.min(options.max ?? 1, options.maxsector ?? 1);
  const top = Math.max(weights.length - count > 10 ? 10 : 5, Math.ceil(1 / tightest - ROUNDING));
  const fewer = withOptions(request, { top, method: undefined });
  if (count < SMALL.count || top > weights.length - SMALL.count || ruleConflict(fewer.options)) return [];
  return [
    warn("caution-small", { count, total: weights.length, weight: { percent: SMALL.weight, digits: 0 } }),
    suggest(fewer, "offer-top", { top }),
  ];
}

/** Warns, only when it is true, that the weights are concentrated, riskier than modelled, or fitted to too little. */
export function cautions(sample: Sample, fit: Fit): Findings {
  const { scope, panel } = sample;
  const found = cautionsOn(fit.optimised, sample);
  const [returns, stocks] = [panel.market.length, fit.data.symbols.length];
  const tooFew = fit.weights !== null && returns < stocks && fit.options.goal !== "equal";
  const [more] = tooFew ? withMoreReturns(scope, panel.frequency, stocks) : [];
  return [
    found.map((warning) => ({ warning })),
    found.some(isAboutRisk) && suggestCovariances(sample, fit),
    found.some(({ code }) => code.endsWith("sector")) && suggestSectorCap(sample, fit),
    found.length > 0 && suggestRemedies(sample, fit, found),
    smallHoldings(sample, fit),
    tooFew && warn("caution-few-returns", { returns, stocks }),
    more && suggest(more, "offer-more-returns"),
  ];
}
