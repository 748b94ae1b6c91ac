import { isYearAlone, monthIn, startsInDecember, yearIn, yearsIn } from "../cells/date.ts";
import type { InputCell, InputRow, InputSheet } from "../sheet.ts";
import { cellAt, textOf } from "../sheet.ts";
import { isMonthHead } from "./heads.ts";
import { type Run, runsOf } from "./month-runs.ts";
import type { ReadContext } from "./table.ts";

/** Months stand near the left, and there must be a few for a column to be of months. */
const MONTH_COLUMNS = 4;
const FEWEST_MONTHS = 3;
const NAMES_THE_END = /\b(s\.? ?\/?d|sampai|hingga|until|through|ending|berakhir)\b\D*\d{4}/i;

type Years = (number | undefined)[];

function columnOfMonths(rows: readonly InputRow[]): number | undefined {
  const countIn = (column: number) => rows.slice(0, 100).filter((row) => monthIn(cellAt(row, column))).length;
  const isHeaded = (column: number) => rows.slice(0, 20).some((row) => isMonthHead(cellAt(row, column)));
  return Array.from({ length: MONTH_COLUMNS }, (_, at) => at).find(
    (at) => countIn(at) >= (isHeaded(at) ? 1 : FEWEST_MONTHS),
  );
}

/** A lone December right before January, which is the base of the year that follows it. */
const isBase = (runs: readonly Run[], at: number) =>
  runs[at].months.every((month) => month === 12) && runs[at + 1]?.step === 1;

/** The year in which a caption starts the runs from `at` on. */
function firstYear(caption: InputCell, runs: readonly Run[], at: number): number | undefined {
  const [years, { months }] = [yearsIn(caption), runs[at]];
  if (years.length === 1 && NAMES_THE_END.test(textOf(caption))) {
    let [start] = years;
    for (let next = at + 1; runs[next]?.step; next++) start -= runs[next].step;
    return start;
  }
  const year = years.at(months[0] > months[1] ? -1 : 0);
  return year && isBase(runs, at) && !startsInDecember(caption) ? year - 1 : year;
}

/** Each run's year, with `title` for the first. Another table that has no caption takes the last one. */
function yearsOf(runs: readonly Run[], title: InputCell): Years {
  // The year beside a base is its block's if the next block has the next year.
  const isBlockYear = runs.some(
    ({ own }, at) => own && isBase(runs, at) && !runs[at + 1].own && runs[at + 2]?.own === own + 1,
  );
  const years: Years = [];
  let caption = title;
  for (const [at, { step, own, captions }] of runs.entries()) {
    if (at > 0) caption = captions.findLast(yearIn) ?? captions.at(-1) ?? caption;
    const before = step === 0 ? undefined : years[at - 1];
    if (own) years.push(isBlockYear && isBase(runs, at) ? own - 1 : own);
    else years.push(before ? before + step : firstYear(caption, runs, at));
  }
  for (let at = runs.length - 1; at > 0; at--) {
    const [year, { step }] = [years[at], runs[at]];
    if (year && step !== 0) years[at - 1] ??= year - step;
  }
  return years;
}

/** Of the titles and names, the one that dates the first run: a year alone, or else the nearest that keeps within any span. */
function chooseTitle(runs: readonly Run[], names: readonly string[]): InputCell {
  const all = [...runs[0].captions.toReversed(), ...names].filter((one) => yearsIn(one).length > 0).slice(0, 10);
  const span = all.find((one) => yearsIn(one).length === 2);
  const [from, to] = yearsIn(span ?? "");
  const fits = (title: InputCell) => !span || yearsOf(runs, title).every((year = 0) => year >= from - 1 && year <= to);
  return [...all.filter(isYearAlone), ...all.filter(yearIn)].find(fits) ?? span ?? "";
}

/**
 * Gives bare months their year: one that stands beside them, or a caption's, or else the one in `names`. The year turns
 * where the months do. Where that took more than reading one caption for each year, a remark says so.
 */
export function completeMonths({ rows }: InputSheet, names: readonly string[], context: ReadContext): void {
  const column = columnOfMonths(rows);
  if (column === undefined) return;
  const { runs, below } = runsOf(rows, column, context.listings);
  if (runs.length === 0) return;
  // Captions may stand under their tables.
  if (runs[0].captions.length === 0 && !runs[0].own && below.length > 0 && !names.some(isYearAlone))
    for (const [at, run] of runs.entries()) run.captions = runs[at + 1]?.captions ?? below;
  const years = yearsOf(runs, chooseTitle(runs, names));
  const named = (run: Run) =>
    new Set([...run.captions, ...(run === runs[0] ? names.slice(0, 1) : [])].flatMap((cell) => yearIn(cell) ?? []));
  let isInferred = false;
  for (const [at, run] of runs.entries()) {
    const bare = years[at] ? run.rows.filter(({ cells }) => monthIn(cells[column])) : [];
    for (const { cells } of bare) cells[column] = `${cells[column]} ${years[at]}`;
    isInferred ||= bare.length > 0 && run.own !== years[at] && [...named(run)].join() !== String(years[at]);
  }
  const known = years.filter((year) => year !== undefined).sort();
  if (isInferred) context.remarks.add("file-years-inferred", { from: String(known[0]), to: String(known.at(-1)) });
}
