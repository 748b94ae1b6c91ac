// Builds the page into dist/web. Every name but the HTML's holds a hash, so a browser may keep those files for good.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { bundle } from "./bundle.js";

const FOLDER = "dist/web/app";

const oneLanguageAtATime = {
  name: "one-language-at-a-time",
  setup: (build) =>
    build.onResolve({ filter: /\/locales\/index\.ts$/ }, () => ({ path: resolve("src/web/messages.ts") })),
};

/**
 * esbuild makes a chunk for each set of entries that share code, which would cut the engine into fifty files. When
 * every lazy module reaches the whole engine, it stays in one.
 */
const engineInOneChunk = {
  name: "engine-in-one-chunk",
  setup(build) {
    build.onResolve({ filter: /\.ts$/ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import" && !path.includes("/locales/")
        ? { namespace: "lazy", path: relative("src", resolve(resolveDir, path)).replaceAll("\\", "/") }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `export * from "./${path}"; export { engineMethods } from "./web/engine/methods.ts";`,
      resolveDir: "src",
    }));
  },
};

const { outputFiles } = await bundle({
  entryPoints: { main: "src/web/main.tsx", engine: "src/web/engine/worker.ts", style: "src/web/page.css" },
  outdir: `${FOLDER}/assets`,
  entryNames: "[name]-[hash]",
  chunkNames: "[name]-[hash]",
  platform: "browser",
  target: ["chrome110", "safari16.4", "firefox115"],
  tsconfig: "src/web/tsconfig.json",
  splitting: true,
  minify: true,
  charset: "utf8",
  legalComments: "none",
  write: false,
  plugins: [oneLanguageAtATime, engineInOneChunk],
});

/** Wrangler runs this too, perhaps while the same files are being served, so those that have not changed are left alone. */
function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

const names = outputFiles.map(({ path }) => basename(path));
const addressOf = (_, entry) => `assets/${names.find((name) => name.startsWith(`${entry}-`))}`;
for (const { path, text } of outputFiles) write(path, text);
write(`${FOLDER}/index.html`, readFileSync("src/web/index.html", "utf8").replace(/\{\{(\w+)\}\}/g, addressOf));
write("dist/web/_headers", readFileSync("src/web/_headers", "utf8"));
