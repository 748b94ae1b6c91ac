import { firstDayOf, weekdayOf } from "../../common/days.ts";
import { memoised } from "../../common/memo.ts";
import type { Series } from "../../data/series.ts";
import { MAX_CELLS } from "../limits.ts";
import { areHolidaysFilled, asMonthly, hasLostThousands, isCutShort } from "./signs.ts";

const HEADER = /^date(,(open|high|low|close|adj close|volume))+$/;
const LONGEST_HEADER = 80;
const DATE = String.raw`(?:19[7-9]|20\d)\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const NUMBER = String.raw`\d{1,20}(?:\.\d{1,20})?`;
/** `6.030` could be six thousand, unless another number shows that the point is a decimal one. */
const MAY_BE_THOUSANDS = /,\d{1,3}\.\d{3}(?!\d)/;
const HAS_DECIMALS = /\d{4}\.|\.(\d\d?|\d{4,})(?!\d)/;
const POINT = 46;
const ZERO = 48;
/** Up to this many digits, a whole number divided by a power of ten is the very number that parsing gives. */
const EXACT_DIGITS = 15;

const rowsPattern = memoised((header: string) => {
  const cells = header.split(",").map((head) => (head === "date" ? DATE : head === "volume" ? "\\d{1,15}" : NUMBER));
  return new RegExp(`^(?:${cells.join(",")}(?:\\r?\\n|$))+$`);
});
/** Reused for every file, since an array for each would keep the collector busy. */
let numbers = new Float64Array();
const startOfMonth = memoised((month: number) => firstDayOf(month) | 0);

/** Every run of digits, with any point in it, as a number. The commas, dashes and line ends all come before a point in ASCII. */
function readNumbers(bytes: Uint8Array, text: string, into: Float64Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < POINT) continue;
    const start = at;
    let value = 0;
    let scale = 0;
    for (let code = bytes[at]; code >= POINT; code = bytes[++at]) {
      scale = code === POINT ? 1 : scale * 10;
      if (code !== POINT) value = value * 10 + (code - ZERO);
    }
    into[count++] = at - start > EXACT_DIGITS ? Number(text.slice(start, at)) : value / (scale || 1);
  }
  return count;
}

/** Fills a series from rows of numbers, and says whether it is an ordinary daily one. */
function fill({ days, close, adjusted, volume }: Series, numbers: Float64Array, heads: string[]): boolean {
  // A date is three numbers.
  const width = heads.length + 2;
  const [closeAt, adjustedAt, volumeAt] = ["close", adjusted === close ? "close" : "adj close", "volume"].map(
    (head) => heads.indexOf(head) + 2,
  );
  let nextDays = 0;
  for (let row = 0, at = 0; row < days.length; row++, at += width) {
    const month = (numbers[at] * 12 + numbers[at + 1] - 1) | 0;
    const day = (startOfMonth(month) + numbers[at + 2] - 1) | 0;
    days[row] = day;
    close[row] = numbers[at + closeAt];
    adjusted[row] = numbers[at + adjustedAt];
    if (volume) volume[row] = numbers[at + volumeAt];
    if (close[row] === 0 || adjusted[row] === 0 || weekdayOf(day) > 4) return false;
    if (numbers[at + 2] > 28 && day >= startOfMonth(month + 1)) return false;
    if (row === 0) continue;
    if (day <= days[row - 1] || close[row] > 100 * close[row - 1] || close[row - 1] > 100 * close[row]) return false;
    if (day === days[row - 1] + 1) nextDays++;
  }
  return days.length > 20 && nextDays > days.length / 2;
}

/**
 * A daily download as a program writes it, without the full reader: a folder of them would otherwise take several
 * times as long to read as to study. Anything that the full reader would remark on or refuse gives undefined.
 */
export function readPlainDownload(bytes: Uint8Array, symbol = ""): Series | undefined {
  const start = bytes.subarray(0, LONGEST_HEADER).indexOf(10) + 1;
  const header = String.fromCharCode(...bytes.subarray(0, start))
    .trim()
    .toLowerCase()
    .replace("adj_", "adj ");
  const heads = header.split(",");
  if (!HEADER.test(header) || !heads.includes("close") || new Set(heads).size < heads.length) return undefined;
  const body = bytes.subarray(start);
  const text = new TextDecoder().decode(body);
  if (!rowsPattern(header).test(text) || (MAY_BE_THOUSANDS.test(text) && !HAS_DECIMALS.test(text))) return undefined;

  // A number with its separator is at least two bytes.
  if (numbers.length <= body.length / 2) numbers = new Float64Array(body.length);
  const rows = readNumbers(body, text, numbers) / (heads.length + 2);
  const close = new Float64Array(rows);
  const hasAdjusted = heads.includes("adj close");
  const series: Series = {
    days: new Int32Array(rows),
    close,
    adjusted: hasAdjusted ? new Float64Array(rows) : close,
    frequency: "daily",
  };
  if (heads.includes("volume")) series.volume = new Float32Array(rows);
  if ((rows + 1) * heads.length > MAX_CELLS || !fill(series, numbers, heads)) return undefined;
  const isCut = (prices: Float64Array) => isCutShort(prices[rows - 1], prices[rows - 2], prices[rows - 3]);
  const still = symbol.startsWith("^") ? close.filter((price, row) => price === close[row - 1]).length : 0;

  if (isCut(close) || isCut(series.adjusted) || areHolidaysFilled(still, rows) || asMonthly(series)) return undefined;
  if (close[0] < 100 && hasLostThousands(close, true)) return undefined;
  return series.volume?.some((shares) => shares > 0) ? series : { ...series, volume: undefined };
}
