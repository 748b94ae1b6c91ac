// Excel never fits a row to merged cells, and previewers fit none, so heights are worked out here.
import type { Cell, Style } from "./sheet.ts";

/** About what a phone shows without scrolling sideways, in characters. */
const PARAGRAPH_WIDTH = 80;
/** A row is at most 409 points high. */
const MOST_LINES = 20;

const isTitle = (style?: Style) => style?.font === "title";

/** The lines that the text breaks into. A width counts digits, and capitals are broader. */
function linesOf(text: string, width: number, style?: Style): string[] {
  const room = width / (isTitle(style) ? 1.35 : 1);
  const size = (line: string) => line.length + 0.25 * line.replace(/[^A-Z]/g, "").length;
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = lines.length > 0 ? `${lines[lines.length - 1]} ${word}` : undefined;
    if (longer !== undefined && size(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** How many columns a paragraph spans, and their width. */
export function paragraphSpan(widths: readonly number[]): { columns: number; width: number } {
  let [columns, width] = [1, widths[0]];
  while (width + widths[columns] <= PARAGRAPH_WIDTH) width += widths[columns++];
  return { columns, width };
}

/** The text in pieces that each fit in one row. */
export function splitParagraph(text: string, width: number, style: Style): string[] {
  const lines = linesOf(text, width, style);
  return Array.from({ length: Math.ceil(lines.length / MOST_LINES) }, (_, piece) =>
    lines.slice(piece * MOST_LINES, (piece + 1) * MOST_LINES).join(" "),
  );
}

/** In points. Undefined for a row with nothing wrapped. */
export function rowHeight(cells: readonly Cell[], widths: readonly number[]): number | undefined {
  let height = 0;
  cells.forEach(({ value, style }, column) => {
    if (!style?.wrap || typeof value !== "string") return;
    const lines = Math.min(MOST_LINES, linesOf(value, widths[column] - 1, style).length);
    height = Math.max(height, lines * (isTitle(style) ? 20 : 15) + 2);
  });
  return height || undefined;
}
