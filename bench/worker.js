import { readdirSync, readFileSync } from "node:fs";
import { writeTrades } from "../src/files/trades/write-trades.ts";
import buildWorker from "../test/support/build-worker.js";
import { person } from "../test/support/updates.js";
import { startWorker } from "../test/support/worker.js";
import { milliseconds, race } from "./timing.js";
import { manyTrades } from "./trades.js";

const BATCH = 20;
/** Each command, and how many times the CPU of `/help` it may take. */
const TARGETS = [
  ["/optimal LQ45 2020-2023", 2],
  ["/optimal LQ45 2020-2023 markowitz", 3],
  ["/optimal LQ45 2020-2023 top=5", 10],
  ["/holdings", 5],
  ["/backtest LQ45 2017-2025", 10],
  ["/models LQ45 2017-2025", 30],
];
const FREE_PLAN_MILLISECONDS = 10;

/** The CPU time of the workerd that this process started, over all its threads. Linux only. */
function workerdClock() {
  const children = readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, "utf8").trim().split(" ");
  const pid = children.find((child) => readFileSync(`/proc/${child}/comm`, "utf8").startsWith("workerd"));
  const nanoseconds = (task) => Number(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8").split(" ")[0]);
  return () => readdirSync(`/proc/${pid}/task`).reduce((total, task) => total + nanoseconds(task), 0) / 1e6;
}

export async function benchWorker(prices) {
  buildWorker();
  const vars = { COMMANDS_PER_MINUTE: "1000000", COMMANDS_PER_DAY: "1000000" };
  // Locally the router of static files runs in the same process. On Cloudflare its time is not the Worker's.
  const worker = await startWorker({
    probed: false,
    hasPage: false,
    vars,
    seriesOf: prices && ((symbol) => prices.get(symbol)),
  });
  try {
    const user = person();
    const file = user.sends(worker.telegram, "trades.csv", Buffer.from(writeTrades(manyTrades(100))));
    await worker.press(user, await worker.only(user, file), "Yes, record");
    const batch = (command, expected) => async () => {
      for (let i = 0; i < BATCH; i++) {
        const { text } = await worker.ask(user, command);
        if (!expected.test(text)) throw new Error(`${command} answered: ${text}`);
      }
    };
    // A repeat passes through all of the webhook and is then dropped, so it bounds the webhook's own work.
    const repeat = user.says("/help");
    await worker.only(user, repeat);
    const webhook = async () => {
      for (let i = 0; i < BATCH; i++) await worker.post(repeat);
    };
    const jobs = [
      batch("/help", /Type a command/),
      webhook,
      ...TARGETS.map(([command]) => batch(command, /Sharpe|Worth/)),
    ];
    const [help, hook, ...times] = (await race(jobs, 9, workerdClock())).map((time) => time / BATCH);
    return [
      ...TARGETS.map(([command, most], i) => ({
        name: `warm ${command} / /help, CPU`,
        ratio: times[i] / help,
        most,
        detail: milliseconds(times[i], help),
      })),
      {
        name: "webhook / the free plan's CPU",
        ratio: hook / FREE_PLAN_MILLISECONDS,
        most: 0.3,
        detail: milliseconds(hook, FREE_PLAN_MILLISECONDS),
      },
    ];
  } finally {
    await worker.stop();
  }
}
