import { MOST_PAIRED } from "../../../request/rules.ts";
import type { Fit } from "../../../studies/fit.ts";
import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import type { Locale } from "../../locale.ts";
import { FIGURES, type Figures, type Growth, scaled } from "../parts/figures.ts";
import { cell, headRow, paragraphs } from "../parts/table.ts";
import type { Sheet } from "../xlsx/sheet.ts";
import { quotient } from "./grid.ts";
import type { Layout } from "./layout.ts";
import { meanCorrelationCell } from "./matrices.ts";

type Formulas = Record<keyof Figures, string>;

export const figureRow = (key: keyof Figures) => FIGURES.findIndex((figure) => figure.key === key);

function indices({ portfolio: grid, riskFree, marketMean }: Layout, column: "own" | "market") {
  const at = (key: keyof Figures) => grid.at(column, figureRow(key));
  const excess = `(${at("mean")}-${riskFree})`;
  return {
    sharpe: quotient(excess, at("stdev")),
    treynor: quotient(excess, at("beta")),
    jensen: `${excess}-${at("beta")}*(${marketMean}-${riskFree})`,
  };
}

/** w'Σw under the fit's model, without its matrix. */
function varianceFormula(layout: Layout, fit: Fit, locale: Locale): string {
  const { estimates, portfolio: grid } = layout;
  const weights = estimates.range("weight");
  const own = (key: "residual" | "variance") => `SUMPRODUCT(${weights},${weights},${estimates.range(key)})`;
  const index = `${grid.at("own", figureRow("beta"))}^2*${layout.marketVariance}+${own("residual")}`;
  const sampled = `VAR(${layout.returns.range("portfolio")})`;
  const { parameter = 0 } = fit.estimates.risk;
  const count = fit.data.symbols.length;
  const rho = count === 0 || count > MOST_PAIRED ? parameter : meanCorrelationCell(fit, locale);
  return {
    index,
    correlation: `${rho}*SUMPRODUCT(${weights},${estimates.range("stdev")})^2+(1-${rho})*${own("variance")}`,
    markowitz: sampled,
    shrunk: `${parameter}*(${index})+(1-${parameter})*${sampled}`,
  }[fit.options.model ?? "index"];
}

function portfolioFormulas(layout: Layout, fit: Fit, locale: Locale): Formulas {
  const { estimates } = layout;
  const weights = estimates.range("weight");
  return {
    mean: `SUMPRODUCT(${weights},${estimates.range("mean")})`,
    stdev: `SQRT(${varianceFormula(layout, fit, locale)})`,
    realisedStdev: `STDEV(${layout.returns.range("portfolio")})`,
    beta: `SUMPRODUCT(${weights},${estimates.range(layout.modelBeta)})`,
    ...indices(layout, "own"),
  };
}

/** The market's risk is not a model's, so it is also what was realised. */
export const marketFigures = ({ market }: OptimalOutcome["result"]): Figures => ({
  ...market,
  realisedStdev: market.stdev,
});

export function portfolioSheet(layout: Layout, { result, fit }: OptimalOutcome, locale: Locale): Sheet {
  const { portfolio: grid, returns, periods, marketMean, marketStdev } = layout;
  const { frequency } = result.period;
  const own = portfolioFormulas(layout, fit, locale);
  const market: Formulas = {
    mean: marketMean,
    stdev: marketStdev,
    realisedStdev: marketStdev,
    beta: `SLOPE(${returns.range("market")},${returns.range("market")})`,
    ...indices(layout, "market"),
  };
  const yearly = (address: string, growth: Growth) =>
    growth ? `IF(ISNUMBER(${address}),${address}*${growth === "rate" ? periods : `SQRT(${periods})`},"")` : address;

  const rows = FIGURES.map(({ key, label, format, growth }, row) => {
    const [ownValue, marketValue] = [result.portfolio?.[key], marketFigures(result)[key]];
    const fine = format === "percent" ? "finePercent" : format;
    return [
      cell(locale.text(label)),
      cell(ownValue, fine, `IF(SUM(${layout.estimates.range("weight")})>0,${own[key]},"")`),
      cell(marketValue, fine, market[key]),
      cell(scaled(ownValue, growth, frequency), format, yearly(grid.at("own", row), growth)),
      cell(scaled(marketValue, growth, frequency), format, yearly(grid.at("market", row), growth)),
    ];
  });
  const units = [locale.text("column-per-period", { frequency }), locale.text("column-per-year")];
  const names = [locale.text("column-portfolio"), result.marketName];
  const heads = units.flatMap((unit) => names.map((name) => `${name} ${unit.toLowerCase()}`));
  return {
    name: grid.name,
    widths: [18, 15, 15, 15, 15],
    frozen: true,
    rows: [
      headRow(["", ...heads]),
      ...rows,
      ...paragraphs([locale.text("book-note-portfolio", { model: fit.options.model ?? "index" })]),
    ],
  };
}
