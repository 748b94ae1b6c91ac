import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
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

/** Builds the page's static files. Every name but the HTML's holds a hash, so a browser may keep them for good. */
export async function buildPage() {
  const { metafile } = await bundle({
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
    metafile: true,
    plugins: [oneLanguageAtATime, engineInOneChunk],
  });
  const built = (name) => Object.keys(metafile.outputs).find((path) => path.includes(`/${name}-`));
  const address = (path) => relative(FOLDER, path).replaceAll("\\", "/");
  const html = readFileSync("src/web/index.html", "utf8").replace(/\{\{(\w+)\}\}/g, (_, name) => address(built(name)));
  writeFileSync(`${FOLDER}/index.html`, html);
  copyFileSync("src/web/_headers", "dist/web/_headers");
}
