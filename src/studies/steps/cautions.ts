import { PERIODS_PER_YEAR } from "../../common/days.ts";
import type { Note } from "../../common/problem.ts";
import { type Request, withOptions, withoutSymbols } from "../../request/request.ts";
import { type Fit, type Optimised, solve, solveAmong } from "./fit.ts";
import type { Sample } from "./sample.ts";
import { withMoreReturns } from "./window.ts";

const LARGEST_STOCK = 0.3;
const LARGEST_SECTOR = 0.5;
const LARGEST_RISK_GAP = 1.15;
/** A weight that sits exactly on its cap is not above it. */
const ROUNDING = 1e-9;
const CAPS = [0.3, 0.25, 0.2, 0.15, 0.1, 0.05];
const MOST_REMOVALS = 5;

const sectorOf = ({ scope }: Sample, symbol: string) => scope.market.listings().get(symbol)?.sector;

function largestSector({ weights }: Optimised, sample: Sample): [sector: string, share: number] {
  const sectors = new Map<string, number>();
  for (const [symbol, weight] of Object.entries(weights)) {
    const sector = sectorOf(sample, symbol);
    if (sector) sectors.set(sector, (sectors.get(sector) ?? 0) + weight);
  }
  return [...sectors].sort((a, b) => b[1] - a[1])[0] ?? ["", 0];
}

function cautionsOn(optimised: Optimised, sample: Sample): Note[] {
  const { weights, portfolio } = optimised;
  if (!portfolio) return [];
  const cautions: Note[] = [];
  const [symbol, weight] = Object.entries(weights)[0];
  const [sector, share] = largestSector(optimised, sample);
  const ofStock = weight > LARGEST_STOCK + ROUNDING && { symbol, weight: { percent: weight } };
  const ofSector = share > LARGEST_SECTOR + ROUNDING && {
    sector: { term: `sector-${sector}` },
    share: { percent: share },
  };
  if (ofStock || ofSector) {
    const code = ofStock && ofSector ? "caution-stock-and-sector" : ofStock ? "caution-stock" : "caution-sector";
    cautions.push({ code, values: { ...ofStock, ...ofSector } });
  }
  if (portfolio.realisedStdev > LARGEST_RISK_GAP * portfolio.stdev) {
    const yearly = (stdev: number) => ({ percent: stdev * Math.sqrt(PERIODS_PER_YEAR[sample.panel.frequency]) });
    cautions.push({
      code: "caution-risk",
      values: { realised: yearly(portfolio.realisedStdev), model: yearly(portfolio.stdev) },
    });
  }
  return cautions;
}

const isAboutRisk = (note: Note) => note.code === "caution-risk";

/** The fewest of the largest holdings to leave out, one after another, for the rest to pass. */
function largestToLeaveOut(found: Fit, request: Request, passes: (rest: Optimised) => boolean): string[] | undefined {
  const removed: string[] = [];
  let rest = found.optimised;
  while (removed.length < MOST_REMOVALS && rest.portfolio) {
    removed.push(Object.keys(rest.weights)[0]);
    rest = solveAmong(found, (symbol) => !removed.includes(symbol), request.options).optimised;
    if (passes(rest)) return removed;
  }
  return undefined;
}

/** Offers the mildest change that is seen to clear each caution: a cap, or leaving out the largest holdings or sector. */
function offerMends(sample: Sample, found: Fit, cautions: Note[]): void {
  const { request, remarks, market } = sample.scope;
  const [side] = request.sides;
  const remaining = (other: Optimised) => (other.portfolio ? cautionsOn(other, sample) : cautions);
  const capped = CAPS.filter((max) => max < (request.options.max ?? 1)).map((max) => {
    let left: Note[] | undefined;
    return { max, left: () => (left ??= remaining(solve(found.data, found.model, found.model, { max }).optimised)) };
  });
  const withCap = (base: Request, max: number) => withOptions(base, { max, method: undefined });

  const forAll = capped.find(({ left }) => left().length === 0);
  for (const aboutRisk of new Set(cautions.map(isAboutRisk))) {
    const clears = (left: Note[]) => !left.some((note) => isAboutRisk(note) === aboutRisk);
    const cap = forAll ?? capped.find(({ left }) => clears(left()));
    if (cap) {
      remarks.offer(withCap(request, cap.max), "offer-cap", { cap: { percent: cap.max, digits: 0 } });
      continue;
    }
    const removed = largestToLeaveOut(found, request, (rest) => clears(remaining(rest)));
    if (removed) {
      remarks.offer(withoutSymbols(request, removed), "offer-leave-out", { symbols: { list: removed } });
      continue;
    }
    const [sector] = largestSector(found.optimised, sample);
    const outside = solveAmong(found, (symbol) => sectorOf(sample, symbol) !== sector, request.options);
    if (sector && clears(remaining(outside.optimised))) {
      const without = { ...request, sides: [{ ...side, removed: [...side.removed, sector] }] };
      remarks.offer(without, "offer-leave-out", { symbols: { term: `sector-${sector}` } });
      continue;
    }
    // Nothing among these stocks clears it. More stocks are the way out, though their prices are not here to try.
    const index = market.demo ? "DEMO" : "LQ45";
    const wider = { ...request, sides: [{ ...side, universes: [...side.universes, index] }] };
    if (!side.universes.includes(index)) remarks.offer(withCap(wider, 0.15), "offer-wider", { index });
  }
}

/** Warns, only when it is true, that the weights are concentrated, riskier than modelled, or fitted to too little. */
export function caution(sample: Sample, found: Fit): void {
  const { scope, panel } = sample;
  const cautions = cautionsOn(found.optimised, sample);
  scope.remarks.warnings.push(...cautions);
  if (cautions.length > 0) offerMends(sample, found, cautions);

  const [returns, stocks] = [panel.market.length, found.data.symbols.length];
  if (found.optimum && returns < stocks) {
    scope.remarks.warn("caution-few-returns", { returns, stocks });
    const [more] = withMoreReturns(scope, panel.frequency, stocks);
    if (more) scope.remarks.offer(more, "offer-more-returns");
  }
}
