// Prints the bytes that a job holds at its end, and all that is then in use, garbage included. It runs in a process of
// its own, so that the browser's driver and workerd's, which other benchmarks load, are not counted.
import { dailyOptimum } from "./scale.js";

const inUse = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;

async function collected() {
  globalThis.gc();
  await new Promise((resolve) => setTimeout(resolve, 50));
  globalThis.gc();
  return inUse();
}

await dailyOptimum(10, 1)();
const job = dailyOptimum(...JSON.parse(process.argv[2]));
const before = await collected();
const result = await job();
const uncollected = inUse();
const held = (await collected()) - before;
console.log(JSON.stringify({ held, uncollected, stocks: result.outcome.panel.symbols.length }));
