import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { createRasteriser } from "../report/charts/rasteriser.ts";

const FONTS = ["400Regular", "600SemiBold"].map((weight) => `@expo-google-fonts/inter/${weight}/Inter_${weight}.ttf`);
const readAsset = (name: string) => readFile(createRequire(import.meta.url).resolve(name));

export const rasteriser = createRasteriser(async () => ({
  wasm: await readAsset("@resvg/resvg-wasm/index_bg.wasm"),
  fonts: await Promise.all(FONTS.map(readAsset)),
}));
