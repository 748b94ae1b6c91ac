// Builds dist/: the terminal program, its fonts, and the core as a typed library.
import { execFileSync } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { installIfNeeded } from "./install.js";

// A global install from a git URL runs this without the development packages.
if (!existsSync("node_modules/esbuild")) installIfNeeded(["--ignore-scripts"]);
const { bundle, manifest } = await import("./bundle.js");

rmSync("dist", { recursive: true, force: true });
const external = Object.keys(manifest.dependencies);
await Promise.all([
  bundle({
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/bobot.js",
    external,
    legalComments: "none",
    banner: { js: "#!/usr/bin/env node" },
  }),
  bundle({
    entryPoints: ["src/core/index.ts"],
    outfile: "dist/core/index.js",
    platform: "neutral",
    mainFields: ["main"],
    legalComments: "none",
  }),
]);
chmodSync("dist/bobot.js", 0o755);

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "src/core"], { stdio: "inherit" });
for (const name of readdirSync("dist/core").filter((file) => file.endsWith(".d.ts"))) {
  writeFileSync(`dist/core/${name}`, readFileSync(`dist/core/${name}`, "utf8").replaceAll('.ts"', '.js"'));
}

// The fonts' package has eighteen weights and @stdlib is two hundred packages, so what is used of them is shipped here.
const inter = "node_modules/@expo-google-fonts/inter";
mkdirSync("dist/fonts");
for (const weight of ["400Regular", "600SemiBold"])
  copyFileSync(`${inter}/${weight}/Inter_${weight}.ttf`, `dist/fonts/Inter_${weight}.ttf`);
const licences = { Inter: `${inter}/LICENSE_FONT`, "@stdlib": "node_modules/@stdlib/stats-base-dists-t-cdf/LICENSE" };
const notices = Object.entries(licences).map(([name, path]) => `${name}\n\n${readFileSync(path, "utf8")}`);
writeFileSync("dist/THIRD-PARTY.txt", notices.join("\n\n"));
