const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 5 * MEGABYTE;
export const MAX_UNZIPPED_BYTES = 20 * MEGABYTE;
/** Over all sheets. An empty cell counts when it stands inside a table. */
export const MAX_CELLS = 400_000;
/** As in Excel. */
export const MAX_COLUMNS = 16_384;
export const MAX_SHEETS = 1_000;
/** Five times the exchange. Each series has a fixed cost in memory, however short. */
export const MAX_SYMBOLS = 5_000;

export const inMegabytes = (bytes: number) => bytes / MEGABYTE;
