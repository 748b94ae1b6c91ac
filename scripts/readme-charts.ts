// Draws the README's two charts from the simulated market. Run from the repository's root.

import { writeFile } from "node:fs/promises";
import { rasteriser } from "../src/cli/rasteriser.ts";
import { demoMarket } from "../src/data/demo/market.ts";
import { builtInReference } from "../src/data/reference/built-in.ts";
import { optimalCharts } from "../src/report/charts/optimal.ts";
import { localeFor } from "../src/report/locale.ts";
import { parse } from "../src/request/parse.ts";
import { DEFAULT_PERIOD } from "../src/request/request.ts";
import { vocabularyOf } from "../src/service/vocabulary.ts";
import { optimal } from "../src/studies/optimal/optimal.ts";

const SHOWN = ["growth", "frontier"];

const reference = builtInReference();
const request = parse("optimal", "DEMO 2020-2023", vocabularyOf(reference));
const outcome = await optimal(request, { market: demoMarket(reference), files: [], defaultPeriod: DEFAULT_PERIOD });

for (const { name, svg } of optimalCharts(outcome, localeFor("en"))) {
  if (SHOWN.includes(name)) await writeFile(`docs/images/${name}.png`, await rasteriser(svg));
}
