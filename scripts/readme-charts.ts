// Draws the README's two charts from the simulated market. Run from the repository's root.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { demoMarket } from "../src/data/demo/market.ts";
import { marketWords } from "../src/data/vocabulary.ts";
import { optimalCharts } from "../src/report/charts/index.ts";
import { createPainter } from "../src/report/charts/painter.ts";
import { writerFor } from "../src/report/language.ts";
import { parse } from "../src/request/parse.ts";
import { DEFAULT_PERIOD } from "../src/request/request.ts";
import { optimal } from "../src/studies/optimal.ts";

const FOLDER = "docs/images";
const SHOWN = ["growth", "frontier"];

const readFont = (weight: string) => readFile(`node_modules/@expo-google-fonts/inter/${weight}/Inter_${weight}.ttf`);
const paint = createPainter(async () => ({
  wasm: await readFile("node_modules/@resvg/resvg-wasm/index_bg.wasm"),
  fonts: await Promise.all(["400Regular", "600SemiBold"].map(readFont)),
}));

const market = demoMarket();
const request = parse("optimal", "DEMO 2020-2023", { ...marketWords([...market.listings().keys()]), lists: [] });
const outcome = await optimal(request, { market, files: [], defaultPeriod: DEFAULT_PERIOD });

await mkdir(FOLDER, { recursive: true });
for (const { name, svg } of optimalCharts(outcome, writerFor("en"))) {
  if (!SHOWN.includes(name)) continue;
  await writeFile(`${FOLDER}/${name}.png`, await paint(svg));
  console.log(`${FOLDER}/${name}.png`);
}
