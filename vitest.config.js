import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

// The builds import messages and reference tables as text; tests must do the same.
const textModules = {
  name: "text-modules",
  enforce: "pre",
  load: (id) => (/\.(ftl|csv)$/.test(id) ? `export default ${JSON.stringify(readFileSync(id, "utf8"))}` : null),
};

export default defineConfig({
  plugins: [textModules],
  test: {
    include: ["test/**/*.test.js"],
    globalSetup: "test/support/build-worker.js",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
