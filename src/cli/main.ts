#!/usr/bin/env node
import { version } from "../../package.json";

// Loading the program takes longer than most commands do, so the version is given without it.
const words = process.argv.slice(2);
if (words.length === 1 && ["--version", "-v"].includes(words[0])) console.log(version);
else {
  // From Node 22 on, this keeps the compiled code for the next run.
  (await import("node:module")).enableCompileCache?.();
  process.exitCode = await (await import("./program.ts")).run(words);
}
