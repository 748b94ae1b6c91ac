import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { createPainter } from "../report/charts/painter.ts";

// The build puts the fonts beside the program.
const FONTS = ["./fonts/Inter_400Regular.ttf", "./fonts/Inter_600SemiBold.ttf"];

export const painter = createPainter(async () => ({
  wasm: await readFile(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")),
  fonts: await Promise.all(FONTS.map((font) => readFile(new URL(font, import.meta.url)))),
}));
