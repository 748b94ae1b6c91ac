import { Problem } from "../common/problem.ts";

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 5 * MEGABYTE;
export const MAX_UNZIPPED_BYTES = 50 * MEGABYTE;
/** Over all sheets, and about what a long table of the largest size has. An empty cell counts inside a table. */
export const MAX_CELLS = 800_000;
/** A row costs more memory than its cells, so even a row of one counts as this many. */
export const FEWEST_CELLS_IN_ROW = 4;
/** Longer text in a cell is cut, since one shared string can stand in every cell of a workbook. */
export const LONGEST_TEXT = 2_000;
/** As in Excel. */
export const MAX_COLUMNS = 16_384;
export const MAX_SHEETS = 1_000;
/** Five times the exchange. Each series has a fixed cost in memory, however short. */
export const MAX_SYMBOLS = 5_000;
/** Fifty years of the whole exchange. */
export const MAX_STATEMENTS = 50_000;

/** The endings of the files that can be read. */
export const TABLE_ENDING = /\.(csv|tsv|txt|prn|xls[xm]?|ods)$/i;

export const inMegabytes = (bytes: number) => bytes / MEGABYTE;

export const fileTooLarge = () => new Problem("file-too-large", { limit: inMegabytes(MAX_FILE_BYTES) });
