import type { Code } from "../../../common/note.ts";
import type { Options } from "../../../request/request.ts";
import { isConstrained } from "../../../request/request.ts";
import { isVariant } from "../../../request/rules.ts";
import type { Locale } from "../../locale.ts";
import { Grid } from "./grid.ts";

export const MARKET_ROWS = ["periods", "riskFree", "mean", "variance", "stdev"] as const;

export interface Shape {
  stocks: number;
  returns: number;
  options: Options;
  screened?: boolean;
}

/** The columns of every live sheet, settled first because the sheets refer to one another. A number is a stock. */
export function workbookLayout({ stocks, returns, options, screened = false }: Shape, locale: Locale) {
  const paper = isVariant(options);
  const blume = options.beta === "blume";
  const [indexed, capped] = [options.market !== "equal", isConstrained(options)];
  const each = Array.from({ length: stocks }, (_, stock) => stock);
  const grid = <const Key extends string | number>(code: Code, count: number, keys: readonly (Key | false)[]) =>
    new Grid<Key>(locale.text(code), keys, count);

  const market = grid("book-sheet-market", MARKET_ROWS.length, ["label", "value"]);
  const ofMarket = (row: (typeof MARKET_ROWS)[number]) => market.constant("value", MARKET_ROWS.indexOf(row));
  return {
    paper,
    screened,
    market,
    periods: ofMarket("periods"),
    riskFree: ofMarket("riskFree"),
    marketMean: ofMarket("mean"),
    marketVariance: ofMarket("variance"),
    marketStdev: ofMarket("stdev"),
    modelBeta: blume ? ("blumeBeta" as const) : ("beta" as const),
    finalWeight: capped ? ("cappedWeight" as const) : ("weight" as const),
    prices: grid("book-sheet-prices", returns + 1, ["date", "rate", indexed && "market", ...each]),
    returns: grid("book-sheet-returns", returns, ["date", "rate", "market", "portfolio", ...each]),
    estimates: grid("book-sheet-estimates", stocks, [
      ...(["symbol", "mean", "variance", "stdev", "beta", "alpha", "residual"] as const),
      blume && "blumeBeta",
      paper && "paperResidual",
      ...(["sharpe", "treynor", "jensen", "weight"] as const),
    ]),
    screen: grid("book-sheet-screen", stocks, [
      "symbol",
      ...(options.normal === "off" ? [] : (["distance", "chance", "normal"] as const)),
      ...(["sharpe", "treynor", "jensen", "passes"] as const),
    ]),
    cutoff: grid("book-sheet-cutoff", stocks, [
      ...(["symbol", "excess", "beta", "residual", "erb", "a", "b"] as const),
      ...(paper ? [] : (["sumA", "sumB"] as const)),
      ...(["ci", "z", "weight"] as const),
      capped && "cappedWeight",
      "held",
      (paper || screened) && "takesPart",
      !paper && "gap",
    ]),
    portfolio: grid("book-sheet-portfolio", 0, ["label", "own", "market", "ownYearly", "marketYearly"]),
  };
}

export type Layout = ReturnType<typeof workbookLayout>;
export type KeyOf<Name extends "estimates" | "screen" | "cutoff"> = Layout[Name]["keys"][number];
