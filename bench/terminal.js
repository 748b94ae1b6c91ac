import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toIso } from "../src/common/days.ts";
import { isStock } from "../src/common/symbols.ts";
import { simulatedMarket, study } from "../test/support/study.js";
import { simulatedSeries } from "../test/support/yahoo.js";
import { milliseconds, race } from "./timing.js";

/** Files as Yahoo's downloads have them, each with the whole simulated history. */
async function writePrices(folder) {
  const { result } = await study("/members LQ45 2020-2023", simulatedMarket);
  for (const symbol of ["^JKSE", ...result.members]) {
    const { days, close, adjusted } = simulatedSeries(symbol);
    const rows = Array.from(
      days,
      (day, i) => `${toIso(day)},${close[i].toFixed(0)},${adjusted[i].toFixed(3)},25000000`,
    );
    writeFileSync(
      join(folder, `${symbol}${isStock(symbol) ? ".JK" : ""}.csv`),
      ["date,close,adj_close,volume", ...rows].join("\n"),
    );
  }
}

export async function benchTerminal(_prices, folder) {
  const home = mkdtempSync(join(tmpdir(), "bobot-bench-"));
  try {
    if (!folder) await writePrices(home);
    const node =
      (expected, ...args) =>
      () => {
        const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8", env: { BOBOT_HOME: home } });
        if (!expected.test(stdout)) throw new Error(`${args.join(" ")} printed: ${stdout}`);
      };
    const jobs = [
      node(/^$/, "-e", "0"),
      node(/^\d/, "dist/bobot.js", "--version"),
      node(/made the cut/, "dist/bobot.js", "--prices", folder ?? home, "/optimal LQ45 2020-2023"),
    ];
    const [bare, version, optimal] = await race(jobs, 15);
    return [
      { name: "bobot --version / node -e 0", ratio: version / bare, most: 2.5, detail: milliseconds(version, bare) },
      {
        name: "/optimal LQ45 2020-2023 from a folder / node -e 0",
        ratio: optimal / bare,
        most: 6,
        detail: milliseconds(optimal, bare),
      },
    ];
  } finally {
    rmSync(home, { recursive: true });
  }
}
