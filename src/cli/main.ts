#!/usr/bin/env node
import { version } from "../../package.json";

// Loading the program takes longer than most commands do, so the version is given without it.
const words = process.argv.slice(2);
if (words.length === 1 && ["--version", "-v"].includes(words[0])) console.log(version);
else process.exitCode = await (await import("./program.ts")).run(words);
