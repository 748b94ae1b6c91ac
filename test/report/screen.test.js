import { expect, it } from "vitest";
import { fitScreen } from "../../src/report/screen.ts";

const lines = (word, count) => Array.from({ length: count }, (_, i) => `${word} ${i}`);

it("cuts the main figures rather than drop them, and keeps every warning", () => {
  const table = [lines("left", 10), lines("right", 10)].map((part) => part.join("\n")).join("\n\n");
  const warnings = lines("⚠", 6);
  const { blocks } = fitScreen({
    blocks: [lines("title", 5), ["lead"], { table, isWhole: true }, lines("legend", 3), warnings],
  });
  expect(blocks[2].table).toMatch(/left 5\n…\n\nright 0/);
  expect(blocks.at(-1)).toEqual(warnings);
});
