// Runs a script that imports the source, which only a bundler can load: node scripts/run.js FILE [ARGUMENTS]
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "./bundle.js";

const [entry] = process.argv.splice(2, 1);
const outfile = `.build/scripts/${basename(entry).replace(/\.\w+$/, "")}.js`;
await bundle({ entryPoints: [entry], outfile, packages: "external" });
await import(pathToFileURL(outfile).href);
