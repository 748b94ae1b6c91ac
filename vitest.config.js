import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// The builds import messages and reference tables as text; tests must do the same.
const textModules = {
  name: "text-modules",
  enforce: "pre",
  load: (id) => (/\.(ftl|csv)$/.test(id) ? `export default ${JSON.stringify(readFileSync(id, "utf8"))}` : null),
};

const INSTALL = "test/install.test.js";
/** It keeps every core busy, and Yahoo's stand-in must still answer in time, so it runs alone. */
const LOAD = "test/worker/load.test.js";

const project = (name, groupOrder, test) => ({
  test: { name, sequence: { groupOrder }, testTimeout: 60_000, hookTimeout: 60_000, ...test },
});

export default defineConfig(({ mode }) => ({
  plugins: [textModules],
  test:
    mode === "install"
      ? { include: [INSTALL], testTimeout: 300_000, hookTimeout: 300_000 }
      : {
          // Much of the time goes in waiting for workerd and for timers, so even two cores carry several files.
          maxWorkers: Math.max(3, availableParallelism() - 1),
          globalSetup: "test/support/build-worker.js",
          projects: [
            project("main", 0, { include: ["test/**/*.test.js"], exclude: [INSTALL, LOAD] }),
            project("load", 1, { include: [LOAD] }),
          ],
        },
}));
