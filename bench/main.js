// npm run bench [-- --prices FOLDER] [--only NAME]. Each figure is a ratio of two things measured in this run.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { openOwnData } from "../src/cli/own-data.ts";
import { benchHoldings } from "./holdings.js";
import { benchMemory } from "./memory.js";
import { benchPage } from "./page.js";
import { measureQuotas } from "./quotas.js";
import { benchScale } from "./scale.js";
import { benchSolver } from "./solver.js";
import { benchTerminal } from "./terminal.js";
import { benchWorker } from "./worker.js";

const { values } = parseArgs({
  options: { only: { type: "string" }, prices: { type: "string" } },
});

async function readFolder(path) {
  const { source, folderSymbols } = await openOwnData([path], [], () => {});
  const found = await source.prices(folderSymbols);
  return new Map([...found].flatMap(([symbol, { value }]) => (value ? [[symbol, value]] : [])));
}

const prices = values.prices && (await readFolder(values.prices));
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, on ${values.prices ?? "simulated prices"}\n`,
);
const all = {
  solver: benchSolver,
  worker: benchWorker,
  scale: benchScale,
  holdings: benchHoldings,
  terminal: benchTerminal,
  memory: benchMemory,
  page: benchPage,
};
const chosen = Object.entries(all).flatMap(([name, bench]) => ((values.only ?? name) === name ? bench : []));
for (const bench of chosen) {
  for (const { name, ratio, least, most, detail } of await bench(prices, values.prices)) {
    const met = least ? ratio >= least : ratio <= most;
    const figure = `${ratio >= 100 ? Math.round(ratio) : ratio.toFixed(2)}×`;
    console.log(
      `${met ? "ok    " : "MISSED"} ${name.padEnd(50)} ${figure.padStart(8)}  (${least ? `≥ ${least}` : `≤ ${most}`})  ${detail}`,
    );
    if (!met) process.exitCode = 1;
  }
}
if ((values.only ?? "quotas") === "quotas") {
  console.log("\nCounted for each update:");
  console.table(await measureQuotas());
}
