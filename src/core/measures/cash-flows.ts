/** Money received on a day, or paid if negative. Days may be counted from any start. */
export type CashFlow = readonly [day: number, amount: number];

const FIRST_GUESS = Math.log(1.1);
/** In ln(1 + rate): from all but a total loss to more than any real year's gain. */
const FURTHEST = 700;

/**
 * The yearly rate at which the flows are worth nothing in all, as Excel's XIRR. Of several it is the one nearest 10%,
 * where Excel starts, and null if there is none. Bisection finds it even near a total loss, where Newton's method fails.
 * @example xirr([[0, -100], [365, 112]]) // 0.12
 */
export function xirr(flows: readonly CashFlow[]): number | null {
  const byDay = new Map<number, number>();
  for (const [day, amount] of flows) byDay.set(day, (byDay.get(day) ?? 0) + amount);
  const net = [...byDay].filter(([, amount]) => amount !== 0).sort(([a], [b]) => a - b);
  if (!net.some(([, amount]) => amount > 0) || !net.some(([, amount]) => amount < 0)) return null;
  const [first, last] = [net[0][0], net[net.length - 1][0]];

  // Valued at whichever end keeps every exponent negative, so that nothing overflows.
  function signAt(growth: number): number {
    const base = growth > 0 ? first : last;
    let total = 0;
    for (const [day, amount] of net) total += amount * Math.exp((growth * (base - day)) / 365);
    return Math.sign(total);
  }

  const start = signAt(FIRST_GUESS);
  for (let reach = 0.05; reach < FURTHEST; reach *= 1.5) {
    let far = [FIRST_GUESS + reach, FIRST_GUESS - reach].find((growth) => signAt(growth) !== start);
    if (far === undefined) continue;
    let near = FIRST_GUESS;
    while (Math.abs(far - near) > 1e-12) {
      const middle: number = (near + far) / 2;
      if (signAt(middle) === start) near = middle;
      else far = middle;
    }
    return Math.expm1(near);
  }
  return null;
}

/** A value at a day's end, with the money that went in at its start and came out at its end. */
export interface DayValue {
  value: number;
  paidIn: number;
  takenOut: number;
}

/**
 * The total return with the timing of payments taken out. Days with nothing invested are passed over.
 * @example timeWeightedReturn([{ value: 110, paidIn: 100, takenOut: 0 }, { value: 0, paidIn: 0, takenOut: 121 }]) // 0.21
 */
export function timeWeightedReturn(days: readonly DayValue[], opening = 0): number {
  let [growth, before] = [1, opening];
  for (const { value, paidIn, takenOut } of days) {
    if (before + paidIn !== 0) growth *= (value + takenOut) / (before + paidIn);
    before = value;
  }
  return growth - 1;
}

/** Shares held, what they cost, and the gain on those sold. */
export interface CostBasis {
  shares: number;
  cost: number;
  realised: number;
}

/**
 * The moving average cost after a trade of so many shares, negative for a sale, for `amount` of money after fees.
 * @example afterTrade({ shares: 10, cost: 100, realised: 0 }, -4, 60).realised // 20
 */
export function afterTrade(before: CostBasis, shares: number, amount: number): CostBasis {
  if (shares > 0) return { ...before, shares: before.shares + shares, cost: before.cost + amount };
  // Splits leave fractions, whose rounding must not keep a closed position open.
  const left = before.shares + shares > 1e-6 ? before.shares + shares : 0;
  const cost = left > 0 ? (before.cost * left) / before.shares : 0;
  return { shares: left, cost, realised: before.realised + amount - (before.cost - cost) };
}
