import { checksum, toBytes } from "../src/common/bytes.ts";
import { fromIso } from "../src/common/days.ts";
import { sleep } from "../src/common/notifier.ts";
import { builtInReference } from "../src/data/reference/built-in.ts";
import buildWorker from "../test/support/build-worker.js";
import { until } from "../test/support/server.js";
import { person } from "../test/support/updates.js";
import { startWorker } from "../test/support/worker.js";

const ISOLATE_MEGABYTES = 128;
const AT_ONCE = 3;

/** Asks workerd's inspector. */
async function connect(worker) {
  const url = new URL("/core:user:bobot", await worker.inspector());
  const socket = new WebSocket(url);
  await new Promise((resolve, reject) => Object.assign(socket, { onopen: resolve, onerror: reject }));
  const waiting = new Map();
  socket.addEventListener("message", ({ data }) => {
    const { id, result } = JSON.parse(data);
    waiting.get(id)?.(result);
  });
  const call = (method) =>
    new Promise((resolve) => {
      waiting.set(waiting.size + 1, resolve);
      socket.send(JSON.stringify({ id: waiting.size, method }));
    });
  return { call, close: () => socket.close() };
}

/** The largest jobs that are allowed, several at once and on different stocks, beside light ones. */
export async function benchMemory() {
  buildWorker();
  const days = Int32Array.from({ length: 9500 }, (_, i) => fromIso("2000-12-01") + i).filter(
    (day) => (day + 3) % 7 < 5,
  );
  const seriesOf = (symbol) => {
    let [price, seed] = [1000, checksum(toBytes(symbol))];
    const close = Float64Array.from(days, () => {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      price *= 1.0004 + 0.04 * (seed / 2 ** 32 - 0.5);
      return Math.fround(price);
    });
    return { days, close, adjusted: close, frequency: "daily", volume: new Float32Array(days.length).fill(1e7) };
  };
  const worker = await startWorker({ seriesOf, inspected: true });
  const inspector = await connect(worker);
  try {
    const tickers = [...builtInReference().listings.keys()];
    const commands = Array.from({ length: AT_ONCE }, (_, i) => tickers.slice(200 * i, 200 * (i + 1)).join(" ")).map(
      (stocks) => `/compare ${stocks} 2001-2025 vs 2002-2025 vs 2001-2024 vs 2002-2024 freq=daily rf=5%`,
    );
    const light = Array.from(
      { length: 4 },
      (_, i) => `/optimal ${tickers.slice(600 + 45 * i, 645 + 45 * i).join(" ")} 2020-2023`,
    );
    let [most, done] = [0, false];
    const watching = (async () => {
      while (!done) {
        await inspector.call("HeapProfiler.collectGarbage");
        const { usedSize, backingStorageSize, embedderHeapUsedSize } = await inspector.call("Runtime.getHeapUsage");
        most = Math.max(most, (usedSize + backingStorageSize + embedderHeapUsedSize) / 2 ** 20);
        await sleep(100);
      }
    })();
    const asked = [...commands, ...light].map(async (command) => {
      const user = person();
      await worker.post(user.says(command));
      const answered = () => worker.telegram.inChat(user.chatId).find(({ text }) => !text.startsWith("Fetching"));
      const { text } = await until(answered, "an answer", 300_000);
      if (!/Sharpe/.test(text)) throw new Error(text);
    });
    await Promise.all(asked).finally(() => {
      done = true;
    });
    await watching;
    return [
      {
        name: "heaviest jobs at once / an isolate's memory",
        ratio: most / ISOLATE_MEGABYTES,
        most: 1,
        detail: `${most.toFixed(0)} MB`,
      },
    ];
  } finally {
    inspector.close();
    await worker.stop();
  }
}
