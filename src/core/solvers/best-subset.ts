import { sum } from "../statistics.ts";

export interface Candidate {
  /** Over all the stocks. */
  weights: number[];
  /** The Sharpe ratio, which is Infinity for a mix without variance. */
  ratio: number;
}

export interface SubsetProblem {
  count: number;
  /** The most stocks that may be held. */
  most: number;
  /** The optimum of these stocks, however many it holds. */
  solve(positions: number[]): Candidate | null;
  /** From a known portfolio: a base and a score for each stock, whose sum over any set bounds that set's squared ratio. */
  bound?(known: Candidate): { base: number; scores: number[] };
  /** Each solution costs its stocks times its holdings. */
  budget: number;
}

/**
 * The best portfolio of at most `most` stocks, by branch and bound. A set's optimum bounds all its subsets'. Where it
 * holds too many, the best subset lacks its largest holding, or has that and lacks the second, and so on.
 */
export function bestSubset({ count, most, solve, bound, budget }: SubsetProblem): {
  best?: Candidate;
  proven: boolean;
} {
  let best: Candidate | undefined;
  let scoring: { base: number; scores: number[]; order: number[] } | undefined;
  let [work, proven] = [0, true];
  const beats = (ratio: number) => !best || ratio > best.ratio * (1 + 1e-12);

  function mayBeat(chosen: number[], open: number[]): boolean {
    if (!scoring) return true;
    const { base, scores, order } = scoring;
    const isOpen = new Set(open);
    const fullest = [...chosen, ...order.filter((i) => isOpen.has(i)).slice(0, most - chosen.length)];
    return beats(Math.sqrt(base + sum(fullest.map((i) => scores[i]))));
  }

  function search(chosen: number[], open: number[]): void {
    work += count;
    // Without a first portfolio the search goes on for longer, since caps can rule out many sets.
    if (work > (best ? budget : 4 * budget + count * count * 4)) proven = false;
    if (!proven || !mayBeat(chosen, open)) return;
    const allowed = chosen.length < most ? [...chosen, ...open] : chosen;
    const found = solve(allowed);
    const held = allowed.filter((i) => found && found.weights[i] > 0);
    work += allowed.length * held.length;
    if (!found || !beats(found.ratio)) return;
    if (held.length <= most) {
      best = found;
      const own = bound?.(found);
      scoring = own && { ...own, order: [...own.scores.keys()].sort((a, b) => own.scores[b] - own.scores[a]) };
      return;
    }
    const largest = held
      .filter((i) => !chosen.includes(i))
      .sort((a, b) => found.weights[b] - found.weights[a])
      .slice(0, most - chosen.length);
    for (let kept = largest.length; kept >= 0 && beats(found.ratio); kept--) {
      const decided = largest.slice(0, kept + 1);
      search(
        [...chosen, ...largest.slice(0, kept)],
        open.filter((i) => !decided.includes(i)),
      );
    }
  }

  search(
    [],
    Array.from({ length: count }, (_, i) => i),
  );
  return { best, proven };
}
