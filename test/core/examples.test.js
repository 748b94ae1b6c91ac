import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import * as library from "../../src/core/index.ts";

const source = readdirSync("src/core", { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => readFileSync(`src/core/${name}`, "utf8"))
  .join("");

function exampleOf(name) {
  const [, example] = new RegExp(`@example((?:(?!\\*/).)*)\\*/\\nexport \\w+ ${name}\\b`, "s").exec(source);
  return example.replace(/^ \*/gm, "").trim();
}

const rounded = (value) =>
  JSON.parse(
    JSON.stringify(ArrayBuffer.isView(value) ? [...value] : value, (_, one) =>
      typeof one === "number" ? Number(one.toPrecision(3)) : one,
    ),
  );

it.each(Object.keys(library))("the example of %s gives what it says", (name) => {
  const [code, result] = exampleOf(name).split("// ");
  const lines = code.trim().split("\n");
  const body = [exampleOf("Model"), ...lines.slice(0, -1), `return [${lines.at(-1)}, ${result}]`].join("\n");
  const [got, said] = new Function(...Object.keys(library), body)(...Object.values(library));
  expect(rounded(got)).toEqual(said);
});
