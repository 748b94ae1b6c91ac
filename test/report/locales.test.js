import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { expect, it } from "vitest";
import { languageOf, localeFor } from "../../src/report/locale.ts";
import { MESSAGES } from "../../src/report/locales/index.ts";

/** Each message's text, by its code. */
const textsOf = (language) =>
  Object.fromEntries(
    [...MESSAGES[language].join("\n").matchAll(/^([a-z][\w-]*) =(.*(?:\n +.*)*)/gm)].map(([, code, text]) => [
      code,
      text,
    ]),
  );
const [en, id] = ["en", "id"].map(textsOf);

const source = ["src", "scripts"]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.tsx?$/.test(name) && !name.endsWith(".d.ts"))
      .map((name) => readFileSync(join(folder, name), "utf8")),
  )
  .join("\n");

it("the two languages have the same messages, with the same variables", () => {
  const variables = (texts) => Object.entries(texts).map(([code, text]) => [code, new Set(text.match(/\$\w+/g))]);
  expect(Object.keys(en).length).toBeGreaterThan(500);
  expect(new Map(variables(id))).toEqual(new Map(variables(en)));
});

it.each(["en", "id"])("every message in %s parses, and is defined once", (language) => {
  const bundle = new FluentBundle(language);
  expect(MESSAGES[language].flatMap((text) => bundle.addResource(new FluentResource(text)))).toEqual([]);
  expect(Object.keys(textsOf(language)).filter((code) => !bundle.hasMessage(code))).toEqual([]);
});

it("every message is used, by its code or by a family's prefix", () => {
  const prefixes = [...source.matchAll(/`([a-z][\w-]*-)\$\{/g)].map(([, prefix]) => prefix);
  const isUsed = (code) => source.includes(`"${code}"`) || prefixes.some((prefix) => code.startsWith(prefix));
  expect(Object.keys(en).filter((code) => !isUsed(code))).toEqual([]);
});

it("no message says buy or sell, which would take a licence, but of the user's own trades and their commands", () => {
  const advice = /\b(buy|buys|buying|bought|sell|sells|selling|sold|\w*beli\w*|\w*jual\w*)\b/i;
  const saying = (texts) =>
    Object.keys(texts).filter((code) => advice.test(texts[code].replace(/\/(bought|sold|beli|jual)\b/g, "")));
  expect(new Set([en, id].flatMap(saying))).toEqual(
    new Set(["trade-line", "trade-oversold", "trade-realised", "trade-payment"]),
  );
});

it("numbers and dates follow the language", () => {
  const written = ({ percent, decimal, money, date }) => [
    percent(0.357),
    decimal(-1.016),
    money(1_500_000, "IDR"),
    date("2023-12-29"),
    percent(null),
    percent(-0.0001),
  ];
  expect(written(localeFor("en"))).toEqual(["35.7%", "−1.02", "Rp1,500,000", "29 Dec 2023", "–", "0.0%"]);
  expect(written(localeFor("id"))).toEqual(["35,7%", "−1,02", "Rp1.500.000", "29 Des 2023", "–", "0,0%"]);
  expect(["id", "id_ID.UTF-8", "ms-MY", "en-GB", "is", undefined].map(languageOf)).toEqual([
    "id",
    "id",
    "id",
    "en",
    "en",
    "en",
  ]);
});
