import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import type { Locale } from "../../locale.ts";
import { FIGURES, type Figures, type Growth, scaled } from "../parts/figures.ts";
import { cell, headRow, paragraphs } from "../parts/table.ts";
import type { Sheet } from "../xlsx/sheet.ts";
import { quotient } from "./grid.ts";
import type { Layout } from "./layout.ts";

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

function portfolioFormulas(layout: Layout): Formulas {
  const { estimates, portfolio: grid } = layout;
  const weights = estimates.range("weight");
  const residual = `SUMPRODUCT(${weights},${weights},${estimates.range("residual")})`;
  return {
    mean: `SUMPRODUCT(${weights},${estimates.range("mean")})`,
    stdev: `SQRT(${grid.at("own", figureRow("beta"))}^2*${layout.marketVariance}+${residual})`,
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

export function portfolioSheet(layout: Layout, { result }: OptimalOutcome, locale: Locale): Sheet {
  const { portfolio: grid, returns, periods, marketMean, marketStdev } = layout;
  const { frequency } = result.period;
  const own = portfolioFormulas(layout);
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
    rows: [headRow(["", ...heads]), ...rows, ...paragraphs([locale.text("book-note-portfolio")])],
  };
}
