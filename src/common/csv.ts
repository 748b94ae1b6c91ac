const [QUOTE, SPACE, LINE_FEED, CARRIAGE_RETURN] = [...'" \n\r'].map((letter) => letter.charCodeAt(0));

/** The position of the quote that closes the one at `opening`, or -1. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

export interface CsvOptions {
  delimiter?: string;
  /** Quoted text is cut at this length. */
  longestText?: number;
  /** A line is given up as soon as it has more cells than this. */
  mostColumns?: number;
}

/**
 * Hands each line's trimmed cells to `take`. A line that was given up, for its width or for a quote that never
 * closes, is the last, and is not `whole`. Libraries build all of a line before a limit on cells can stop them.
 */
export function readCsvLines(
  text: string,
  take: (cells: string[], whole: boolean) => void,
  options: CsvOptions = {},
): void {
  const { delimiter = ",", longestText = Infinity, mostColumns = Infinity } = options;
  const separator = delimiter.charCodeAt(0);
  const cells: string[] = [];
  let width = 0;
  for (let at = 0; at <= text.length; at++) {
    while (text.charCodeAt(at) === SPACE) at++;
    let cell = "";
    if (text.charCodeAt(at) === QUOTE) {
      const end = closingQuote(text, at);
      if (end < 0) return void take(cells.slice(0, width), false);
      const isLong = end - at > longestText;
      cell = isLong ? `${text.slice(at + 1, at + 1 + longestText)}…` : text.slice(at + 1, end).replaceAll('""', '"');
      at = end + 1;
    }
    const start = at;
    let code = LINE_FEED;
    for (; at < text.length; at++) {
      code = text.charCodeAt(at);
      if (code === separator || code === LINE_FEED || code === CARRIAGE_RETURN) break;
    }
    cells[width++] = (cell + text.slice(start, at)).trim();
    if (width > mostColumns) return void take(cells, false);
    if (code === separator && at < text.length) continue;
    if (code === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
    take(cells.slice(0, width), true);
    width = 0;
  }
}

/** The header and rows of a small comma-separated table. */
export function readCsvTable(text: string): { header: string[]; rows: string[][] } {
  const rows: string[][] = [];
  readCsvLines(text.trim(), (cells) => rows.push(cells));
  return { header: rows[0], rows: rows.slice(1) };
}
