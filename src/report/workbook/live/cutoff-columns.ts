import { sum } from "../../../core/statistics.ts";
import type { Locale } from "../../locale.ts";
import type { Column } from "../parts/table.ts";
import type { Format } from "../xlsx/sheet.ts";
import { quotient } from "./grid.ts";
import type { KeyOf, Layout } from "./layout.ts";
import { gapAt, type Working, type Workings } from "./workings.ts";

type Key = KeyOf<"cutoff">;

/** The rows of the totals and of C*, under the stocks. */
export const rowsBelow = ({ cutoff }: Layout) => ({ total: cutoff.count, cutoff: cutoff.count + 1 });

export function cutoffColumns(layout: Layout, workings: Workings, locale: Locale): Record<Key, Column<Working>> {
  const { cutoff: grid, estimates, paper, screened, marketVariance } = layout;
  const cutoff = grid.fixed("ci", rowsBelow(layout).cutoff);
  const totalZ = grid.fixed("z", rowsBelow(layout).total);

  /** `own` names the cells of the formula's own row. */
  const column = (
    head: string,
    format: Format,
    value: Column<Working>["value"],
    formula: (own: (key: Key) => string, working: Working) => string | undefined,
  ): Column<Working> => ({
    head,
    format,
    value,
    formula: (working, row) => formula((key) => grid.at(key, row), working),
  });

  const ifTakingPart = (own: (key: Key) => string, formula: string, otherwise: string) =>
    grid.has("takesPart") ? `IF(${own("takesPart")}=1,${formula},${otherwise})` : formula;

  const wide = (narrow: Column<Working>) => ({ ...narrow, width: 14 });

  const runningSum = (head: string, key: "a" | "b") =>
    column(
      head,
      "ratio",
      ({ ci }, row) => (ci === null ? null : sum(workings.rows.slice(0, row + 1).map((above) => above[key]))),
      (own, { ci }) => (ci === null ? undefined : `SUM(${grid.fixed(key, 0)}:${own(key)})`),
    );

  const rate = (a: string, b: string) => `${marketVariance}*${a}/(1+${marketVariance}*${b})`;

  function gap(erb: string): string {
    const margin = `${grid.all("excess")}-${grid.all("beta")}*${erb}`;
    const among = screened ? `${grid.all("takesPart")}*` : "";
    const total = `SUMPRODUCT(${among}(${margin}>0)*(${margin})*${grid.all("beta")}/${grid.all("residual")})`;
    return `IF(ISNUMBER(${erb}),${erb}-${marketVariance}*${total},"")`;
  }

  // g rises, so its sign at a stock's own ERB tells which side of C* that is on, whatever the order of the rows.
  const isHeld = (own: (key: Key) => string) =>
    paper
      ? `IF(${own("z")}>0,1,0)`
      : ifTakingPart(own, `IF(IF(ISNUMBER(${own("gap")}),${own("beta")}*${own("gap")},${own("excess")})>0,1,0)`, "0");

  // biome-ignore format: a column to a line reads as the table it is
  return {
    symbol: { head: locale.text("column-stock"), value: ({ symbol }) => symbol },
    excess: column("E(R) − Rf", "fine", ({ excess }) => excess,
      (_, { stock }) => `${estimates.cell("mean", stock)}-${layout.riskFree}`),
    beta: column("β", "ratio", ({ beta }) => beta,
      (_, { stock }) => estimates.cell(layout.modelBeta, stock)),
    residual: column("σe²", "variance", ({ residual }) => residual,
      (_, { stock }) => `MAX(${estimates.cell(paper ? "paperResidual" : "residual", stock)},${marketVariance}*1E-9)`),
    erb: column("ERB", "fine", ({ erb }) => erb,
      (own) => quotient(own("excess"), own("beta"))),
    a: column("Ai", "ratio", ({ a }) => a,
      (own) => `${own("excess")}*${own("beta")}/${own("residual")}`),
    b: column("Bi", "ratio", ({ b }) => b,
      (own) => `${own("beta")}^2/${own("residual")}`),
    sumA: runningSum("ΣAi", "a"),
    sumB: wide(runningSum("ΣBi", "b")),
    ci: column("Ci", "fine", ({ ci }) => ci,
      (own, { ci }) => paper ? ifTakingPart(own, rate(own("a"), own("b")), '""')
        : ci === null ? undefined : rate(own("sumA"), own("sumB"))),
    z: column("Zi", "ratio", ({ z }) => z,
      (own) => ifTakingPart(own, `MAX(0,${own("excess")}-${own("beta")}*${cutoff})/${own("residual")}`, "0")),
    weight: column(locale.text(grid.has("cappedWeight") ? "book-uncapped" : "column-weight"), "percent", ({ weight }) => weight,
      (own) => `IF(${totalZ}>0,${own("z")}/${totalZ},0)`),
    cappedWeight: { head: locale.text("book-capped"), format: "percent", value: ({ finalWeight }) => finalWeight },
    held: column(locale.text("book-held"), "whole", ({ z }) => Number(z > 0), isHeld),
    takesPart: column(locale.text("book-takes-part"), "whole", ({ takesPart }) => Number(takesPart),
      (own, { stock }) => [screened && layout.screen.cell("passes", stock), paper && `IF(${own("beta")}>0,1,0)`].filter(Boolean).join("*")),
    gap: wide(column("g(ERB)", "fine", ({ erb }) => (erb === null ? null : gapAt(erb, workings)),
      (own) => gap(own("erb")))),
  };
}
