import { beforeAll, describe, expect, it } from "vitest";
import { localeFor } from "../../src/report/locale.ts";
import { optimalWorkbook } from "../../src/report/workbook/optimal.ts";
import { hasShared } from "../support/shared.js";
import { sharedMarket, study } from "../support/study.js";
import { madeUpMarket, PEAK_MONTH, SYMBOLS } from "./workbook-market.js";
import {
  addressOf,
  differences,
  formulasOf,
  hasLibreOffice,
  readBook,
  stripped,
  throughLibreOffice,
  valueAt,
} from "./workbook-support.js";

const english = localeFor("en");
const EXCEL_DAYS_BEFORE_1970 = 25_569;
const ZERO_BETAS_REMOVED = "-ICBP -KLBF";
const FIGURES = {
  mean: "Mean return",
  stdev: "Risk",
  realisedStdev: "Realised risk",
  beta: "Beta",
  sharpe: "Sharpe",
  treynor: "Treynor",
  jensen: "Jensen",
};

function expectAnswer(book, { result, panel }) {
  for (const symbol of panel.symbols) {
    expect(valueAt(book.Estimates, symbol, "Weight"), symbol).toBeCloseTo(result.weights[symbol] ?? 0, 9);
  }
  for (const [key, label] of Object.entries(FIGURES)) {
    const figure = book.Portfolio[addressOf(book.Portfolio, label, book.Portfolio.B1.value)].value;
    if (result.portfolio) expect(figure, label).toBeCloseTo(result.portfolio[key], 9);
    else expect(figure, label).toBe("");
  }
}

/** `cases` are commands with their markets. */
function recalculates(cases) {
  const runs = new Map();
  beforeAll(async () => {
    const outcomes = await Promise.all(cases.map(([command, market]) => study(command, market)));
    const files = outcomes.map((outcome) => optimalWorkbook(outcome, english));
    const books = throughLibreOffice(files.map((file) => stripped(file)));
    for (const [i, [command]] of cases.entries()) runs.set(command, [outcomes[i], readBook(files[i]), books[i]]);
  }, 300_000);

  it.each(cases.map(([command]) => command))("%s", (command) => {
    const [outcome, stored, recalculated] = runs.get(command);
    expectAnswer(recalculated, outcome);
    expect(differences(stored, recalculated)).toEqual([]);
  });
}

/** The papers take positive betas only, and the sign of a zero beta is rounding noise, so there those are removed. */
function onMadeUp(command, options = "") {
  return [command, SYMBOLS, options.includes("paper") && ZERO_BETAS_REMOVED, "2020-2023", options]
    .filter(Boolean)
    .join(" ");
}

describe("the live workbook", () => {
  it("is tested on held and unheld stocks with positive, negative and zero betas", async () => {
    const { weights } = (await study(onMadeUp("/optimal"), madeUpMarket())).result;
    expect(Object.keys(weights).sort()).toEqual(["ANTM", "BBCA", "BBRI", "BMRI", "ICBP", "MDKA"]);
  });

  it("has no result left to copy once the stored ones are stripped", async () => {
    const book = readBook(stripped(optimalWorkbook(await study("/screen DEMO 2020-2023"), english)));
    const calculated = Object.values(book).flatMap((sheet) => Object.values(sheet).filter(({ formula }) => formula));
    expect(new Set(calculated.map(({ value }) => value))).toEqual(new Set([undefined]));
  });

  it("uses only functions that Excel 2010, LibreOffice and Google Sheets share", async () => {
    const outcomes = await Promise.all(["/screen DEMO", "/optimal DEMO method=paper"].map((command) => study(command)));
    const formulas = outcomes.flatMap((outcome) => formulasOf(readBook(optimalWorkbook(outcome, english))));
    const used = new Set(formulas.flatMap((formula) => formula.match(/[A-Z.]+(?=\()/g) ?? []));
    expect([...used].sort().join(" ")).toBe(
      "ABS AND AVERAGE IF ISNUMBER MAX N ROUND SLOPE SQRT STDEV SUM SUMPRODUCT VAR",
    );
  });

  it("ends the running Ci of the held rows on C*", async () => {
    const outcome = await study(onMadeUp("/optimal", ZERO_BETAS_REMOVED), madeUpMarket());
    const table = readBook(optimalWorkbook(outcome, english))["Cut-off"];
    const lastHeld = table[`A${Object.keys(outcome.result.weights).length + 1}`].value;
    expect(valueAt(table, lastHeld, "Ci")).toBeCloseTo(outcome.result.portfolio.cutoff, 12);
    expect(valueAt(table, "C*", "Ci")).toBeCloseTo(outcome.result.portfolio.cutoff, 12);
  });
});

describe.skipIf(!hasLibreOffice)("LibreOffice recalculates the bot's answer and every stored value", () => {
  const madeUp = [
    ...["", "method=paper", "beta=blume", "method=paper beta=blume", "market=equal", "max=20%", "max=5%"],
    ...["rf=60%", "rf=60% method=paper", "top=2", "maxsector=40%", "parity"],
    ...["correlation", "correlation max=20%", "correlation rf=60%", "markowitz", "shrunk minrisk"],
  ];
  recalculates([
    ...madeUp.map((options) => [onMadeUp("/optimal", options), madeUpMarket()]),
    ...["", "normal=off beta=blume", "method=paper", "rf=60%", "normal=off correlation"].map((options) => [
      onMadeUp("/screen", options),
      madeUpMarket(),
    ]),
    ["/optimal ANTM MDKA GGRM 2020-2023", madeUpMarket()],
    ["/optimal ANTM MDKA GGRM 2020-2023 method=paper", madeUpMarket()],
    ["/optimal BBCA 2020-2023", madeUpMarket()],
    ["/optimal DEMO 2020-2023 price=close capital=100jt"],
    ["/optimal DEMO 2023 freq=daily"],
    ["/screen DEMO 2020-2023"],
  ]);
});

describe.skipIf(!hasLibreOffice || !hasShared)("LibreOffice recalculates real prices", () => {
  const commands = [
    "/optimal LQ45 2020-2023",
    "/optimal JII 2020-2021 method=paper",
    "/screen LQ45 2020-2023 members=any",
  ];
  recalculates(commands.map((command) => [command, sharedMarket]));
});

describe.skipIf(!hasLibreOffice)("after a price in the workbook is changed", () => {
  const CHANGES = {
    "a stock comes in from the foot of the ranking": ["UNVR", 48, 1.9],
    "a stock drops out": ["BMRI", 48, 0.55],
    "a negative beta turns positive": ["ANTM", PEAK_MONTH, 1.8],
    "a positive beta turns negative": ["BBRI", PEAK_MONTH, 0.55],
    "the index moves": ["^JKSE", 20, 1.2],
  };
  const commands = [onMadeUp("/optimal"), onMadeUp("/optimal", "method=paper"), onMadeUp("/screen", "normal=off")];
  const cases = commands.flatMap((command) => Object.keys(CHANGES).map((name) => [name, command]));
  const runs = new Map();

  beforeAll(async () => {
    const prepared = [];
    for (const [name, command] of cases) {
      const [symbol, month, factor] = CHANGES[name];
      const before = await study(command, madeUpMarket());
      const after = await study(command, madeUpMarket([CHANGES[name]]));
      const file = optimalWorkbook(before, english);
      const { Prices } = readBook(file);
      const address = addressOf(
        Prices,
        before.panel.days[month] + EXCEL_DAYS_BEFORE_1970,
        symbol.replace("^JKSE", "IHSG"),
      );
      prepared.push({ before, after, file: stripped(file, { [address]: Prices[address].value * factor }) });
    }
    const books = throughLibreOffice(prepared.map(({ file }) => file));
    for (const [i, key] of cases.entries()) runs.set(key.join(), { ...prepared[i], book: books[i] });
  }, 300_000);

  it.each(cases)("it still gives the bot's answer when %s: %s", (...key) => {
    const { after, book } = runs.get(key.join());
    expectAnswer(book, after);
  });

  it("is tested on changes that do what their names say", () => {
    const [entering, leaving, rising, falling] = cases.map((key) => runs.get(key.join()));
    const held = ({ before, after }, symbol) => [before, after].map(({ result }) => symbol in result.weights);
    const signs = ({ before, after }, symbol) =>
      [before, after].map(({ result }) => Math.sign(result.stocks[symbol].beta));
    expect(held(entering, "UNVR")).toEqual([false, true]);
    expect(held(leaving, "BMRI")).toEqual([true, false]);
    expect(signs(rising, "ANTM")).toEqual([-1, 1]);
    expect(signs(falling, "BBRI")).toEqual([1, -1]);
  });
});
