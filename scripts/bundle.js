import { readFileSync } from "node:fs";
import { build } from "esbuild";

export const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** Bundles for Node 20, with messages and reference tables inlined as text. */
export function bundle(options) {
  return build({
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    loader: { ".ftl": "text", ".csv": "text" },
    logLevel: "warning",
    ...options,
  });
}
