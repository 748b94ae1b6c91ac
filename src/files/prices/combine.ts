import { FINEST_FIRST, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { displayName } from "../../common/symbols.ts";
import { joinSeries } from "../../data/join.ts";
import { priceOn } from "../../data/prices.ts";
import { lastDay, type Series } from "../../data/series.ts";

/** One table's series of a symbol. */
export interface Candidate {
  series: Series;
  isTitledOtherwise: boolean;
  isAdjusted: boolean;
}

/** A month's difference in length is only a matter of how the rows are dated. */
const SAME_LENGTH_DAYS = 45;
/** Beyond this ratio, two figures for one day are not two versions of a price. */
const SAME_SIZE = 1.5;

const lengthOf = ({ series }: Candidate) => lastDay(series) - series.days[0];
const detailOf = ({ series }: Candidate) =>
  Number(series.adjusted !== series.close) - 2 * FINEST_FIRST.indexOf(series.frequency);

function bestFirst(a: Candidate, b: Candidate): number {
  const longer = lengthOf(b) - lengthOf(a);
  return (
    Number(a.isTitledOtherwise) - Number(b.isTitledOtherwise) ||
    (Math.abs(longer) > SAME_LENGTH_DAYS ? longer : detailOf(b) - detailOf(a))
  );
}

/** Whether the second covers the first's dates with something else: its monthly closes, or figures worked out from it. */
function isDerived(kept: Candidate, other: Candidate): boolean {
  const [from, to] = [
    Math.max(kept.series.days[0], other.series.days[0]),
    Math.min(lastDay(kept.series), lastDay(other.series)),
  ];
  if (to <= from || to - from < lengthOf(other) / 2) return false;
  const ratio = priceOn(kept.series, "close", to) / priceOn(other.series, "close", to);
  const isAlike = detailOf(kept) === detailOf(other) && ratio < SAME_SIZE && ratio > 1 / SAME_SIZE;
  return !isAlike || other.isTitledOtherwise || other.series.isFromReturns === true;
}

/** The closes and the adjusted closes of the same days may each have a table, and then make one series. */
function asPair<One extends Candidate>(candidates: readonly One[]): { series: Series; used: One[] } | undefined {
  const used = candidates
    .filter((one) => !one.isTitledOtherwise)
    .toSorted((a, b) => Number(a.isAdjusted) - Number(b.isAdjusted));
  if (used.length !== 2 || used[0].isAdjusted === used[1].isAdjusted) return undefined;
  const [{ series: plain }, { series: adjusted }] = used;
  const isPair = plain.days.join() === adjusted.days.join() && plain.adjusted === plain.close && !plain.isFromReturns;
  return isPair ? { series: { ...plain, adjusted: adjusted.adjusted }, used } : undefined;
}

/** One series from all that a file has of a symbol, and the candidates that went into it. Where those overlap they must agree. */
export function combine<One extends Candidate>(
  symbol: string,
  candidates: readonly One[],
): { series: Series; used: One[] } {
  const pair = asPair(candidates);
  if (pair) return pair;
  const used: One[] = [];
  for (const one of candidates.toSorted(bestFirst)) if (!used.some((kept) => isDerived(kept, one))) used.push(one);
  const series = joinSeries(used.map((one) => one.series));
  const name = displayName(symbol);
  if (!series) throw new Problem("file-parts-differ", { symbol: name });
  if ("disagreeOn" in series)
    throw new Problem("file-parts-disagree", { symbol: name, date: { date: toIso(series.disagreeOn) } });
  return { series, used };
}
