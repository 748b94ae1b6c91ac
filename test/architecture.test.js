import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { build } from "esbuild";
import { expect, it } from "vitest";

const SERVICE = ["common", "core", "request", "data", "files", "report", "service"];
const MAY_IMPORT = {
  common: [],
  core: [],
  request: ["common", "core"],
  data: ["common", "core"],
  files: ["common", "data"],
  sample: ["common", "core", "request", "data"],
  studies: ["common", "core", "request", "sample", "types of data"],
  report: ["common", "core", "request", "types of data", "types of sample", "types of studies"],
  service: [...SERVICE, "sample", "studies"],
  bot: SERVICE,
  web: [...SERVICE, "sample", "studies"],
  worker: [...SERVICE, "bot"],
  cli: [...SERVICE, "bot"],
};
const PLATFORMS = {
  "node:": ["cli"],
  "cloudflare:": ["worker"],
  hono: ["worker"],
  preact: ["web"],
  grammy: ["bot", "worker", "cli"],
};

const read = (file) => readFileSync(join("src", file), "utf8");
const roomOf = (file) => file.split(sep)[0];
const files = readdirSync("src", { recursive: true }).filter((file) => /\.tsx?$/.test(file) && file.includes(sep));
const imports = files.flatMap((file) =>
  [...read(file).matchAll(/^(?:import|export) (type )?(?:[^;=]*? from )?"([^"]+)";$|\bimport\("([^"]+)"\)/gm)].map(
    ([, typesOnly, plain, path = plain]) => ({
      file,
      path,
      typesOnly,
      target: path.startsWith(".") && /\.tsx?$/.test(path) ? join(dirname(file), path) : undefined,
    }),
  ),
);
const ours = imports.filter(({ target }) => target);
const importers = (pattern) =>
  ours.filter(({ target, typesOnly }) => !typesOnly && pattern.test(target)).map(({ file }) => roomOf(file));

it("imports flow one way between the rooms", () => {
  const crossing = ours.filter(({ file, target }) => roomOf(target) !== roomOf(file));
  const allowed = ({ file, target, typesOnly }) =>
    [roomOf(target), typesOnly && `types of ${roomOf(target)}`].some((name) => MAY_IMPORT[roomOf(file)].includes(name));
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter((one) => !allowed(one))).toEqual([]);
});

it("no imports form a circle, even of types", () => {
  const targets = Object.groupBy(ours, ({ file }) => file);
  const cleared = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) throw new Error([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (!cleared.has(file)) for (const { target } of targets[file] ?? []) visit(target, [...trail, file]);
    cleared.add(file);
  }
  for (const file of files) expect(() => visit(file, [])).not.toThrow();
});

it.each(Object.entries(PLATFORMS))("%s is known only to %j", (prefix, rooms) => {
  const knowing = imports.filter(({ path }) => path.startsWith(prefix)).map(({ file }) => roomOf(file));
  expect(new Set(knowing)).toEqual(new Set(rooms));
});

it("only the hosts load the reference tables, and no report solves anything", () => {
  expect(new Set(importers(/built-in/))).toEqual(new Set(["worker", "cli", "web"]));
  expect(importers(/core.(rules|solvers.(?!paper))/)).not.toContain("report");
});

it("sampling knows no command's name", () => {
  const sampling = files.filter((file) => roomOf(file) === "sample");
  expect(sampling.filter((file) => /\bcommand\b/.test(read(file)))).toEqual([]);
});

it("every package that the source imports is a dependency", () => {
  const packages = imports
    .filter(({ path, typesOnly }) => !/^\.|:/.test(path) && !typesOnly)
    .map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
  expect(new Set(packages)).toEqual(new Set(Object.keys(JSON.parse(read("../package.json")).dependencies)));
});

it.each([
  ["optimalPortfolio", false],
  ["lilliefors", true],
])("a bundle of the library's %s has the distributions: %s", async (name, has) => {
  const stdin = { contents: `export { ${name} } from "./dist/core/index.js"`, resolveDir: "." };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, format: "esm" });
  expect(outputFiles[0].text.includes("@stdlib")).toBe(has);
});
