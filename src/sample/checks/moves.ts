import type { Exchange } from "../../common/exchanges.ts";
import { HOME } from "../../common/exchanges.ts";
import type { Series } from "../../data/series.ts";
import type { Calendar } from "../calendar.ts";
import type { Checked, Fault } from "./fault.ts";
import { comebackAfter, scaleBefore, withoutTicks } from "./fault.ts";

/** IHSG's largest day since 2013 is 10.2%. In the crash of 2008 it lost about a fifth in a week and a third in a month. */
const INDEX_LIMITS = { daily: 0.15, weekly: 0.25, monthly: 0.35 };
/** India's rose 18% in a day in 2009. */
const FOREIGN_INDEX_LIMIT = 0.2;
/** A larger move is a bad tick if it comes back, and twice as large a one is doubted even if it does not. */
const EXCHANGE_RATE_LIMIT = 0.05;
/** Where the exchange sets no limit, a move this large may be a split, and only a wild one is doubted. */
const LIKE_A_SPLIT = 0.25;
/** Closes that are adjusted for splits are no longer on the exchange's ticks. */
const SLACK = 0.01;
const SLIGHT = 0.05;
const SPLIT_DAYS = 7;
/** An index that is more than double or less than half its level is wrong, for up to this many rows. */
const LONGEST_WRONG_SCALE = 60;

type Kind = "stock" | "index" | "rate";

const isBeyond = (ratio: number, limit: number, days = 1) => ratio > (1 + limit) ** days || ratio < (1 - limit) ** days;

const isWild = (ratio: number) => ratio > 2 || ratio < 0.5;

/**
 * The first close after row `start` that moves by more than the least of the limits, with the row of the one before it.
 * Nearly every row ends here, so this loop stands alone and allocates nothing.
 */
function nextMove(close: Float64Array, start: number): { from: number; row: number } | undefined {
  for (let row = start + 1, from = start; row < close.length; row++) {
    if (!(close[row] > 0)) continue;
    const change = close[row] / close[from] - 1;
    if (change > EXCHANGE_RATE_LIMIT || change < -EXCHANGE_RATE_LIMIT) return { from, row };
    from = row;
  }
  return undefined;
}

/** The row at which a move turns out to have been a bad tick, or -1. The last rows of an index or a rate need no comeback to be wrong. */
function endOfTick(kind: Kind, close: Float64Array, row: number, level: number): number {
  const isTame = !isWild(close[row] / level);
  if (kind === "rate" && isTame) return comebackAfter(close, row, level, EXCHANGE_RATE_LIMIT / 2, 2);
  if (kind === "stock" || isTame) return comebackAfter(close, row, level, 0.05, 5);
  const comeback = comebackAfter(close, row, level, 0.25, LONGEST_WRONG_SCALE);
  return comeback < 0 && close.length - row <= 5 && row > 5 ? close.length : comeback;
}

/**
 * Finds closes that move further than they can. A bad tick is dropped, a split on Yahoo's list is applied, and any other
 * such move is kept and reported. A limit compounds over the days of `calendar` that the series lacks.
 */
export function checkMoves(kind: Kind, exchange: Exchange, series: Series, calendar: Calendar): Checked {
  const { days, close, frequency, events } = series;
  const { dailyLimit } = exchange;
  if (kind !== "index" && frequency !== "daily") return { series, faults: [] };
  const indexLimit = Math.max(INDEX_LIMITS[frequency], exchange === HOME ? 0 : FOREIGN_INDEX_LIMIT);
  const fixedLimit = { index: indexLimit, rate: EXCHANGE_RATE_LIMIT, stock: LIKE_A_SPLIT }[kind];
  const isFree = kind === "stock" && !dailyLimit;
  const faults: Fault[] = [];
  const splits = new Set(events?.splits);
  let repaired = series;

  let last = 0;
  for (let move = nextMove(close, last); move; move = nextMove(close, last)) {
    const { from, row } = move;
    const ratio = close[row] / close[from];
    last = row;
    const limit = kind === "stock" && dailyLimit ? dailyLimit(close[from]) + SLACK : fixedLimit;
    if (limit >= 1 || !isBeyond(ratio, limit)) continue;
    const span =
      frequency === "daily" && kind !== "rate" && !isFree ? calendar.tradingDaysAfter(days[from], days[row]) : 1;
    const split = [...splits].find(
      ([day, shares]) =>
        day >= days[from] - SPLIT_DAYS && day <= days[row] + SPLIT_DAYS && !isBeyond(ratio * shares, limit / 2, span),
    );
    if (!split && !(isFree ? isWild(ratio) : isBeyond(ratio, limit, span))) continue;

    const end = frequency === "daily" ? endOfTick(kind, close, row, close[from]) : -1;
    if (end >= 0) {
      const shownOn = days[Math.min(end, days.length - 1)];
      for (const day of days.subarray(row, end)) faults.push({ kind: "bad-tick", day, shownOn });
      last = end;
    } else if (split) {
      splits.delete(split);
      const copy = repaired.close.slice();
      repaired = { ...series, close: copy, adjusted: series.adjusted === close ? copy : repaired.adjusted.slice() };
      // Yahoo may have applied the split to the adjusted close alone.
      const adjustedToo = repaired.adjusted !== copy && isBeyond(series.adjusted[row] / series.adjusted[from], limit);
      for (const prices of adjustedToo ? [copy, repaired.adjusted] : [copy]) scaleBefore(prices, row, 1 / split[1]);
      faults.push({ kind: "split", day: days[row], ratio: split[1] });
    } else if (kind !== "rate" || isBeyond(ratio, 2 * limit)) {
      faults.push({
        kind: "move",
        day: days[row],
        change: ratio - 1,
        isSlight: kind === "stock" && !isBeyond(ratio, limit + SLIGHT, span),
      });
    }
  }
  return { series: withoutTicks(repaired, faults), faults };
}
