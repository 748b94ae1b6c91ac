// npm run bench [-- --prices FOLDER]. Each figure is a ratio of two things measured in this run.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { openOwnData } from "../src/cli/own-data.ts";
import { measureQuotas } from "./quotas.js";
import { benchScale, weigh } from "./scale.js";
import { benchSolver } from "./solver.js";
import { benchWorker } from "./worker.js";

const { values } = parseArgs({ options: { prices: { type: "string" }, weigh: { type: "string" } } });

async function readFolder(path) {
  const { source, folderSymbols } = await openOwnData([path], [], () => {});
  const found = await source.prices(folderSymbols);
  return new Map([...found].flatMap(([symbol, { value }]) => (value ? [[symbol, value]] : [])));
}

if (values.weigh) console.log(JSON.stringify(await weigh(...JSON.parse(values.weigh))));
else {
  const prices = values.prices && (await readFolder(values.prices));
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, on ${values.prices ?? "simulated prices"}\n`,
  );
  for (const bench of [benchSolver, benchWorker, benchScale]) {
    for (const { name, ratio, least, most, detail } of await bench(prices)) {
      const met = least ? ratio >= least : ratio <= most;
      const figure = `${ratio >= 100 ? Math.round(ratio) : ratio.toFixed(2)}×`;
      console.log(
        `${met ? "ok    " : "MISSED"} ${name.padEnd(50)} ${figure.padStart(8)}  (${least ? `≥ ${least}` : `≤ ${most}`})  ${detail}`,
      );
      if (!met) process.exitCode = 1;
    }
  }
  console.log("\nCounted for each update:");
  console.table(await measureQuotas());
}
