/** Plain text, escaped only when the message is rendered, so nothing a user typed can become markup. */
export type Inline = string | { bold: string } | { italic: string } | { code: string };
export type Line = Inline | readonly Inline[];

/** Lines that stand together, or a table. Blocks are set apart by a blank line, and empty ones vanish. */
export type Block = readonly (Line | false | null | undefined)[] | Table;

export interface Table {
  table: string;
  /** Its cells, for a host that can draw a table of its own. */
  rows?: readonly (readonly string[])[];
  /** How a short form may cut it: not at all, or all but its last row. */
  isWhole?: boolean;
  keepsLast?: boolean;
}

export interface Message {
  blocks: readonly (Block | false | null | undefined)[];
  /** Groups of the blocks that a short form may leave out, the least needed first. */
  details?: readonly Message["blocks"][];
  /** Folded away below the blocks. */
  notes?: { title: string; lines: readonly string[] };
  /** The main figure in a few words, for where there is no room for more. It is not part of the message. */
  summary?: string;
  /** Kept whatever else is cut. */
  footer?: string;
}

const LONGEST_MESSAGE = 4096;

const escapeHtml = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function inlineHtml(inline: Inline): string {
  if (typeof inline === "string") return escapeHtml(inline);
  if ("bold" in inline) return `<b>${escapeHtml(inline.bold)}</b>`;
  return "italic" in inline ? `<i>${escapeHtml(inline.italic)}</i>` : `<code>${escapeHtml(inline.code)}</code>`;
}

function blockHtml(block: Block): string {
  if ("table" in block) return `<pre>${escapeHtml(block.table)}</pre>`;
  return block.flatMap((line) => (line ? [line].flat().map(inlineHtml).join("") : [])).join("\n");
}

/** What a reader sees of HTML that we rendered. */
export function plainText(html: string): string {
  return html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");
}

/**
 * Telegram's HTML, within its length limit. What does not fit goes in order of least loss: the notes from the last,
 * then the longest blocks. `cut` says so in their place.
 */
export function renderHtml({ blocks, notes, footer }: Message, cut: string): string {
  const body = blocks.flatMap((block) => (block ? blockHtml(block) : [])).filter(Boolean);
  const lines = (notes?.lines ?? []).map((line) => `• ${escapeHtml(line)}`);
  for (let whole = true; ; whole = false) {
    const folded = notes && lines.length > 0 && [inlineHtml({ bold: notes.title }), ...lines].join("\n");
    const ending = [
      folded && `<blockquote expandable>${folded}</blockquote>`,
      !whole && escapeHtml(cut),
      footer && inlineHtml({ italic: footer }),
    ];
    const html = [...body, ending.filter(Boolean).join("\n")].filter(Boolean).join("\n\n");
    if (html.length <= LONGEST_MESSAGE || plainText(html).length <= LONGEST_MESSAGE) return html;
    if (lines.length > 1) lines.pop();
    else body.splice(body.indexOf(body.reduce((a, b) => (b.length > a.length ? b : a))), 1);
  }
}
