import { describe, expect, it } from "vitest";
import { fromIso } from "../../src/common/days.ts";
import { priceOn } from "../../src/data/prices.ts";
import { toSeries } from "../../src/data/series.ts";
import { UNKNOWN_FIGURES } from "../../src/data/statement.ts";
import { DEFAULT_PERIOD, requestOn } from "../../src/request/request.ts";
import { loadAccounts } from "../../src/sample/accounts.ts";
import { takeSample } from "../../src/sample/sample.ts";
import { factorValue, statementInForce } from "../../src/studies/fundamental/factors.ts";
import { codesOf, marketOf, problemOf, simulatedMarket, study } from "../support/study.js";
import { simulatedSeries, simulatedStatements } from "../support/yahoo.js";

const statement = (figures) => ({ ...UNKNOWN_FIGURES, fiscalYearEnd: "2023-12-31", currency: "IDR", ...figures });
const dollarAt = (closes) => toSeries(Object.entries(closes).map(([date, close]) => ({ day: fromIso(date), close })));

describe("EVA, worked by hand", () => {
  // Equity costs 6% + 1.2 × 7% = 14.4%.
  const setting = { sector: "staples", beta: 1.2, riskFree: 0.06, equityPremium: 0.07, exchangeRate: 1 };
  const accounts = {
    operatingIncome: 200,
    ebit: 999,
    pretaxIncome: 160,
    incomeTax: 40,
    interestExpense: 40,
    totalDebt: 400,
    totalEquity: 600,
  };
  const eva = (figures, more) => factorValue("eva", statement(figures), { ...setting, ...more });

  it("for a rupiah reporter", () => {
    // Tax 40/160 = 25%, debt 40/400 = 10%: 200 × 0.75 − 600 × 14.4% − 400 × 10% × 0.75 = 150 − 86.4 − 30.
    expect(eva(accounts)).toBeCloseTo(33.6, 10);
    expect(eva({ ...accounts, operatingIncome: null, ebit: 200 })).toBeCloseTo(33.6, 10);
  });

  it("for a dollar reporter, at the close nearest the year's end and within a week", async () => {
    const inDollars = { ...accounts, currency: "USD" };
    async function rateWith(closes) {
      const market = marketOf(
        (symbol) => (symbol === "IDR=X" ? dollarAt(closes) : simulatedSeries(symbol)),
        () => [statement(inDollars)],
      );
      const sample = await takeSample(requestOn("fundamental", { symbols: ["ADRO"] }), {
        market,
        files: [],
        defaultPeriod: DEFAULT_PERIOD,
      });
      return (await loadAccounts(sample, fromIso("2024-04-30"))).exchangeRate(statement(inDollars));
    }
    expect(
      eva(inDollars, { exchangeRate: await rateWith({ "2023-12-28": 15_400, "2024-01-02": 15_500 }) }),
    ).toBeCloseTo(520_800, 6);
    expect(
      eva(inDollars, { exchangeRate: await rateWith({ "2023-12-22": 15_400, "2024-01-08": 15_500 }) }),
    ).toBeUndefined();
  });

  it("for a loss-maker", () => {
    // Tax is the statutory 22%, and debt with no interest costs 6% + 3%: −100 × 0.78 − 86.4 − 400 × 9% × 0.78.
    const loss = { ...accounts, operatingIncome: -100, pretaxIncome: -120, incomeTax: 5, interestExpense: null };
    expect(eva(loss)).toBeCloseTo(-192.48, 10);
  });

  it("for a bank, which has none but has ROA and ROE", () => {
    const bank = statement({ ...accounts, netIncome: 120, totalAssets: 6000 });
    const values = ["eva", "roa", "roe"].map((factor) => factorValue(factor, bank, { ...setting, sector: "finance" }));
    expect(values).toEqual([undefined, 0.02, 0.2]);
  });

  it("for negative equity, which has ROA alone", () => {
    const insolvent = statement({ ...accounts, netIncome: -50, totalAssets: 500, totalEquity: -100 });
    expect(["eva", "roa", "roe"].map((factor) => factorValue(factor, insolvent, setting))).toEqual([
      undefined,
      -0.1,
      undefined,
    ]);
  });
});

it("a statement is in force from 4 to 15 months after its year", () => {
  const inForce = (date) => statementInForce([statement()], fromIso(date)) !== undefined;
  expect(["2024-03-31", "2024-04-01", "2025-03-31", "2025-04-01"].map(inForce)).toEqual([false, true, true, false]);
});

describe("/fundamental", () => {
  const SYMBOLS = ["ASII", "BBCA", "ICBP", "INDF", "KLBF", "SMGR", "TLKM", "UNVR"];
  const COMMAND = `/fundamental ${SYMBOLS.join(" ")}`;
  const fourYears = marketOf(simulatedSeries, (symbol) => simulatedStatements(symbol).slice(-4));
  const price = (symbol, column, date) => priceOn(simulatedSeries(symbol), column, fromIso(date));

  it("forms thirds each April, by market value, and lets them drift", async () => {
    const { roa, satOut } = (await study(`${COMMAND} 2024-2025`, fourYears)).result;
    const dates = { "2023-12-29": "2022", "2024-04-30": "2023", "2025-04-30": "2024" };
    let value = 1;
    for (const [i, [date, year]] of Object.entries(dates).entries()) {
      const of = (symbol) => simulatedStatements(symbol).find(({ fiscalYearEnd }) => fiscalYearEnd.startsWith(year));
      const ranked = SYMBOLS.toSorted(
        (a, b) => of(b).netIncome / of(b).totalAssets - of(a).netIncome / of(a).totalAssets,
      );
      const held = ["high", "medium", "low"].map((tier) => new Set(Object.keys(roa[tier].rebalances[date].weights)));
      expect(held).toEqual(
        [ranked.slice(0, 3), ranked.slice(3, 5), ranked.slice(5)].map((symbols) => new Set(symbols)),
      );

      const sizes = ranked.slice(0, 3).map((symbol) => of(symbol).shares * price(symbol, "close", date));
      const next = Object.keys(dates)[i + 1] ?? "2025-12-26";
      const grown = sizes.map(
        (size, j) => (size * price(ranked[j], "adjusted", next)) / price(ranked[j], "adjusted", date),
      );
      value *= grown.reduce((a, b) => a + b) / sizes.reduce((a, b) => a + b);
      expect(satOut.eva[date]).toEqual(["BBCA"]);
    }
    expect(roa.high.measures.totalReturn).toBeCloseTo(value - 1, 12);
  });

  it("with method=paper sorts once, and says that this looks ahead", async () => {
    const { roe, warnings } = (await study(`${COMMAND} 2023-2025 method=paper`, fourYears)).result;
    expect(Object.keys(roe.low.rebalances)).toEqual(["2022-12-30"]);
    expect(codesOf(warnings)).toContain("warn-looks-ahead");
  });

  it("says which years are missing, and suggests a period that works", async () => {
    const { code, values, offers } = await problemOf(`${COMMAND} 2020-2025`, fourYears);
    expect({ code, ...values }).toMatchObject({
      code: "statements-missing",
      needed: "2018",
      first: "2022",
      last: "2025",
    });
    expect((await study(offers[0], fourYears)).result.period).toMatchObject({ from: "2023-06-01", to: "2025-12-31" });
  });
});

it("says that banks have no EVA because they are banks, not for lack of an input", async () => {
  const { notes } = (await study("/fundamental BBCA BBRI TLKM ASII UNVR 2024-2025", simulatedMarket)).result;
  expect(notes).toContainEqual({ code: "note-no-eva", values: { symbols: { list: ["BBCA", "BBRI"] } } });
  expect(JSON.stringify(notes.filter(({ code }) => code === "note-sat-out"))).not.toMatch(/BBCA|BBRI/);
});
