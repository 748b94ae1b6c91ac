// Builds dist/: the terminal program, the page, and the core as a typed library.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { installIfNeeded } from "./install.js";

// A global install from a git URL runs this without the development packages.
if (!existsSync("node_modules/esbuild")) installIfNeeded(["--ignore-scripts"]);
const { bundle, manifest } = await import("./bundle.js");

// From their own packages these would take longer to load than a command takes to run, so they are copied in.
const INLINED = /^(zod|@fluent\/|@stdlib\/)/;

execFileSync(process.execPath, ["scripts/message-codes.js"]);
rmSync("dist", { recursive: true, force: true });
await bundle({
  entryPoints: { bobot: "src/cli/main.ts" },
  outdir: "dist",
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  external: Object.keys(manifest.dependencies).filter((name) => !INLINED.test(name)),
  legalComments: "none",
  minifyWhitespace: true,
});
chmodSync("dist/bobot.js", 0o755);
await import("./build-page.js");

const licences = {
  zod: "node_modules/zod/LICENSE",
  preact: "node_modules/preact/LICENSE",
  fflate: "node_modules/fflate/LICENSE",
  "d3-scale and its parts": "node_modules/d3-scale/LICENSE",
  "@stdlib and @fluent/bundle": "node_modules/@stdlib/stats-base-dists-t-cdf/LICENSE",
};
const notices = Object.entries(licences).map(([name, path]) => `${name}\n\n${readFileSync(path, "utf8")}`);
writeFileSync("dist/THIRD-PARTY.txt", notices.join("\n\n"));

// The library stays one module to a file, so that a user's bundler can leave out what is not imported.
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "src/core"], { stdio: "inherit" });
for (const name of readdirSync("dist/core", { recursive: true }).filter((file) => file.endsWith(".d.ts"))) {
  writeFileSync(`dist/core/${name}`, readFileSync(`dist/core/${name}`, "utf8").replaceAll('.ts"', '.js"'));
}
