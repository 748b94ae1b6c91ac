import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launchBrowser, openTab } from "../test/support/browser.js";
import { startServe } from "../test/support/served.js";
import { startYahoo } from "../test/support/yahoo.js";
import { median } from "./timing.js";

const SLOWDOWN = 4;
const FRAME = 1000 / 60;

/** Notes the milliseconds that the engine says each answer took. */
function watchEngine() {
  const { Worker } = window;
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => Object.assign(window, { engineTook: data.took }));
    }
  };
}

/** Moves the cap stop by stop. Each time runs from the move until the new result has been painted. */
async function moveCap(stops) {
  const [slider, main] = ["#panel-max input", "main"].map((selector) => document.querySelector(selector));
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const times = [];
  for (const stop of stops) {
    await new Promise((done) => setTimeout(done, 60));
    const changed = new Promise((done) =>
      new MutationObserver(done).observe(main, { attributeFilter: ["data-command"] }),
    );
    const start = performance.now();
    slider.value = stop;
    slider.dispatchEvent(new Event("input"));
    await changed.then(painted);
    times.push({ all: performance.now() - start, engine: window.engineTook });
  }
  return times;
}

export async function benchPage(_prices, folder) {
  const [browser, yahoo] = await Promise.all([launchBrowser(), startYahoo()]);
  const served = await startServe(folder ? ["--prices", folder] : [], { YAHOO_API_ROOT: yahoo.root });
  try {
    const before = (context) => context.addInitScript(watchEngine);
    const tab = await openTab(browser, `${served.address}?q=/optimal LQ45 2020-2023`, { before });
    await tab.settled();
    const scripts = new Set(tab.requests.filter((url) => url.endsWith(".js")).map((url) => new URL(url).pathname));
    const bytes = [...scripts].reduce((total, path) => total + gzipSync(readFileSync(`dist/web${path}`)).length, 0);

    const requests = tab.requests.length;
    await (await tab.control("rule")).getByLabel("Risk model").selectOption("markowitz");
    await (await tab.control("rule")).getByLabel("Risk model").selectOption("index");
    await tab.control("max");
    await (await tab.context.newCDPSession(tab.page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    const stops = Array.from({ length: 60 }, (_, i) => 8 + (i % 15));
    const times = (await tab.page.evaluate(moveCap, stops)).slice(15);
    const [all, engine] = ["all", "engine"].map((part) => median(times.map((time) => time[part])));
    // Chromium slows the page's own thread only, so the engine's time is multiplied here.
    const slowed = all + (SLOWDOWN - 1) * engine;
    const later = tab.requests.length - requests;
    return [
      {
        name: "gzipped script to a first result / 200 KB",
        ratio: bytes / 200_000,
        most: 1,
        detail: `${Math.round(bytes / 1000)} KB`,
      },
      {
        name: "requests on a change of rule or cap",
        ratio: later,
        most: 0,
        detail: `${later} in ${stops.length + 2} changes`,
      },
      { name: "a moved cap, page slowed 4× / a frame", ratio: all / FRAME, most: 3, detail: `${all.toFixed(1)} ms` },
      {
        name: "the same, with the engine's time × 4",
        ratio: slowed / FRAME,
        most: 3,
        detail: `engine ${engine.toFixed(1)} ms`,
      },
    ];
  } finally {
    await Promise.all([browser.close(), yahoo.close(), served.stop()]);
  }
}
