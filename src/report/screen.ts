import type { Block, Message } from "./message.ts";

/** Outside the folded notes, with one to spare for a notice above. */
const MOST_LINES = 33;
const FEWEST_ROWS = 6;

const linesOf = (block: Block) => ("table" in block ? block.table.split("\n") : block.filter(Boolean));
const isWhole = (block: Block) => "table" in block && block.isWhole;
/** Each block has a blank line under it, and the footer comes last. */
const heightOf = (blocks: readonly Block[]) => blocks.reduce((total, block) => total + linesOf(block).length + 1, 1);

/** The block without its last lines, or a table without the last rows of its longest part. */
function shortened(block: Block, excess: number): Block {
  const cut = <Item>(lines: readonly Item[], kept: readonly Item[] = []) => {
    const count = Math.max(FEWEST_ROWS, lines.length - kept.length - excess - 1);
    return count + kept.length + 1 < lines.length ? [...lines.slice(0, count), "…", ...kept] : [...lines];
  };
  if (!("table" in block)) return cut(block.filter(Boolean));
  const parts = block.table.split("\n\n").map((part) => part.split("\n"));
  const longest = parts.reduce((a, b) => (b.length > a.length ? b : a));
  return {
    ...block,
    table: parts
      .map((part) => (part === longest ? cut(part, block.keepsLast ? part.slice(-1) : []) : part).join("\n"))
      .join("\n\n"),
  };
}

/** The message cut to one screen: without its details, and then with its long tables cut. Undefined if it fits as it is. */
export function fitScreen(message: Message): Message | undefined {
  let blocks = message.blocks.flatMap((block) => (block && linesOf(block).length > 0 ? [block] : []));
  const excess = () => heightOf(blocks) - MOST_LINES;
  if (excess() <= 2) return undefined;
  for (const detail of message.details ?? [])
    if (excess() > 0) blocks = blocks.filter((block) => !detail.includes(block));
  const byLength = () =>
    blocks.toSorted((a, b) => Number("table" in b) - Number("table" in a) || linesOf(b).length - linesOf(a).length);
  // The warnings close a reply, and are the last to be cut.
  const closing = blocks.at(-1);
  for (const long of byLength().filter((block) => block !== closing && !isWhole(block))) {
    if (excess() > 0) blocks = blocks.map((block) => (block === long ? shortened(block, excess()) : block));
  }
  for (const block of blocks.slice(2, -1).reverse())
    if (excess() > 0 && !isWhole(block)) blocks = blocks.filter((other) => other !== block);
  // The main figures are cut only when nothing else is left. A wide table has two parts.
  for (const _ of [1, 2])
    blocks = blocks.map((block) => (excess() > 0 && isWhole(block) ? shortened(block, excess()) : block));
  while (excess() > 0 && blocks.length > 3) blocks.splice(-2, 1);
  if (closing && excess() > 0) blocks = blocks.with(-1, shortened(closing, excess()));
  return { ...message, blocks };
}
