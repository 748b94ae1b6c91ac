import { describe, expect, it } from "vitest";
import { jensenPValue, lilliefors, measure } from "../../src/core/index.ts";
import { compoundAnnualReturn } from "../../src/core/returns.ts";
import { hasShared, readShared } from "../support/shared.js";

describe("measures worked by hand", () => {
  // R = 0.01 + 2·M + (0.01, −0.01, −0.01, 0.01), and that residual is uncorrelated with M.
  const market = [0.03, 0.01, -0.01, -0.03];
  const returns = [0.08, 0.02, -0.02, -0.04];

  it("follow the definitions", () => {
    const stdev = Math.sqrt(0.0084 / 3);
    const expected = {
      mean: 0.01,
      stdev,
      alpha: 0.01,
      beta: 2,
      residualVariance: 0.0004 / 3,
      sharpe: 0.01 / stdev,
      treynor: 0.005,
      jensen: 0.01,
      sortino: 0.01 / Math.sqrt(0.002 / 4),
      jensenT: 0.01 / Math.sqrt(0.0002 / 4),
      maxDrawdown: 1 - 0.98 * 0.96,
      totalReturn: 1.08 * 1.02 * 0.98 * 0.96 - 1,
    };
    const found = measure(returns, market, 0);
    for (const [name, value] of Object.entries(expected)) expect(found[name], name).toBeCloseTo(value, 12);
  });

  it("are null, never NaN, for a price that stands still", () => {
    const found = measure([0, 0, 0, 0], market, 0);
    expect(found).toMatchObject({ sharpe: null, treynor: null, sortino: null, m2: null, jensenT: null });
    expect(Object.values(found).some(Number.isNaN)).toBe(false);
  });

  it("put t = 2.228 at 5% with ten degrees of freedom", () => {
    expect(jensenPValue(-2.228139, 12)).toBeCloseTo(0.05, 6);
  });
});

describe("Lilliefors' test", () => {
  it("finds the largest gap to the fitted normal curve", () => {
    // Standardised to −1, 0, 1: the widest gap is 1/3 − Φ(−1).
    expect(lilliefors([1, 2, 3]).ksDistance).toBeCloseTo(1 / 3 - 0.158655254, 8);
  });

  it("scales the distance by (n/100)^0.49 above 100 returns", () => {
    // For 400 evenly spaced values D is 0.0582, which counts as 0.1148 among 100.
    const { ksDistance, pValue } = lilliefors(Array.from({ length: 400 }, (_, i) => i));
    const d = ksDistance * 4 ** 0.49;
    expect(ksDistance).toBeCloseTo(0.0582, 3);
    expect(Math.log(pValue)).toBeCloseTo(-720.7522 * d ** 2 + 30.37229 * d - 0.0078595, 3);
  });

  it("rejects an outlier and a constant", () => {
    const even = Array.from({ length: 20 }, (_, i) => i);
    expect(lilliefors(even).normal).toBe(true);
    expect(lilliefors([...even, 200]).normal).toBe(false);
    expect(lilliefors([1, 1, 1])).toEqual({ ksDistance: null, pValue: null, normal: false });
  });
});

describe.skipIf(!hasShared)("PerformanceAnalytics' printed values", () => {
  function table(name) {
    const [header, ...rows] = readShared(`published/${name}`)
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(",").map((cell) => cell.trim()));
    return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
  }

  const less = (values, rates) => values.map((value, i) => value - rates[i]);
  const ofExcess = ({ r, m, f }) => measure(less(r, f), less(m, f), 0);
  const plain = ({ r, m, f }) => measure(r, m, f.reduce((a, b) => a + b) / f.length);
  const definitions = {
    sharpe_sd_of_returns: (data) => plain(data).sharpe,
    sharpe_sd_of_excess: (data) => ofExcess(data).sharpe,
    sharpe_annual_arithmetic: (data) => plain(data).sharpe * Math.sqrt(12),
    beta: (data) => ofExcess(data).beta,
    alpha_monthly: (data) => (new Set(data.f).size === 1 ? plain(data) : ofExcess(data)).jensen,
    r_squared: (data) => 1 - ofExcess(data).residualVariance / ofExcess(data).stdev ** 2,
    sortino_monthly: (data) => plain(data).sortino,
    modigliani_monthly: (data) => plain(data).m2,
    max_drawdown: (data) => plain(data).maxDrawdown,
    return_annual_geometric: (data) => compoundAnnualReturn(plain(data).totalReturn, data.r.length / 12),
  };

  it.each(Object.keys(definitions))("%s", (name) => {
    const cases = table("performance-analytics-expected.csv").filter((row) => row.measure === name);
    expect(cases.length).toBeGreaterThan(0);
    for (const { data, asset, benchmark, risk_free_monthly: rate, n, expected, tolerance } of cases) {
      const rows = table(data).filter((row) => row[asset] !== "");
      const [top, bottom = 1] = rate.split("/");
      const found = definitions[name]({
        r: rows.map((row) => Number(row[asset])),
        m: rows.map((row) => Number(row[benchmark])),
        f: rows.map((row) => Number(row[rate] ?? top / bottom)),
      });
      expect(rows.length).toBe(Number(n));
      expect(Math.abs(found - expected), asset).toBeLessThanOrEqual(Number(tolerance));
    }
  });
});
