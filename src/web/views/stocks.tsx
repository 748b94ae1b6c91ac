import { useState } from "preact/hooks";
import type { Measures } from "../../core/measures/measures.ts";
import { isTreynorReliable } from "../../core/measures/measures.ts";
import { heading } from "../../report/heading.ts";
import type { Locale } from "../../report/locale.ts";
import { firstOf, treynorCell, treynorLegend } from "../../report/replies/parts.ts";
import { perYear } from "../../report/yearly.ts";
import type { SharpeResult } from "../../studies/sharpe.ts";
import { usePage } from "../context.ts";
import type { Shown, StocksView } from "../engine/shown.ts";
import { LeftOut, leavingOut } from "./left-out.tsx";
import { Card, Heading, Sources, Warnings } from "./parts.tsx";

const MOST_SHOWN = 100;
const ROWS_PER_HEADING = 10;

type Figure = "sharpe" | "treynor" | "jensen" | "beta" | "mean" | "stdev" | "totalReturn" | "maxDrawdown" | "sortino";

function columnsOf({ period }: SharpeResult, locale: Locale): Record<Figure, [head: string, (of: Measures) => string]> {
  const { rate, root } = perYear(period.frequency);
  return {
    sharpe: ["Sharpe", ({ sharpe }) => locale.decimal(root(sharpe))],
    mean: [locale.text("row-return"), ({ mean }) => locale.percent(rate(mean))],
    stdev: [locale.text("row-risk"), ({ stdev }) => locale.percent(root(stdev))],
    beta: ["Beta", ({ beta }) => locale.decimal(beta)],
    treynor: ["Treynor", (measures) => treynorCell(measures, rate, locale)],
    jensen: ["Jensen", ({ jensen }) => locale.percent(rate(jensen))],
    sortino: ["Sortino", ({ sortino }) => locale.decimal(root(sortino))],
    maxDrawdown: [locale.text("row-drawdown"), ({ maxDrawdown }) => locale.percent(maxDrawdown)],
    totalReturn: [locale.text("row-total-return"), ({ totalReturn }) => locale.change(totalReturn)],
  };
}

/** Figures that say nothing come last, whichever way the rest run. */
function sorted({ stocks }: SharpeResult, by: Figure | "symbol", sign: number): string[] {
  if (by === "symbol") return Object.keys(stocks).sort((a, b) => sign * a.localeCompare(b));
  const score = (symbol: string) =>
    by === "treynor" && !isTreynorReliable(stocks[symbol])
      ? Number.MAX_VALUE
      : sign * (stocks[symbol][by] ?? sign * Number.MAX_VALUE);
  return Object.keys(stocks).sort((a, b) => score(a) - score(b));
}

export function Stocks({ shown: { result, fixed, names, suggestions } }: { shown: StocksView & Shown }) {
  const { explorer, locale } = usePage();
  const [{ by, sign }, sort] = useState<{ by: Figure | "symbol"; sign: number }>({ by: result.rankedBy, sign: -1 });
  const [showsAll, showAll] = useState(false);
  const columns = Object.entries(columnsOf(result, locale));
  const [rows, hidden] = firstOf(sorted(result, by, sign), showsAll ? Infinity : MOST_SHOWN);
  const cells = (measures: Measures) => columns.map(([key, [, cell]]) => <td key={key}>{cell(measures)}</td>);
  const head = (key: typeof by, name: string) => (
    <th key={key} scope="col" aria-sort={key === by ? (sign < 0 ? "descending" : "ascending") : undefined}>
      <button type="button" onClick={() => sort({ by: key, sign: key === by ? -sign : key === "symbol" ? 1 : -1 })}>
        {name}
      </button>
    </th>
  );
  // A table that scrolls sideways cannot pin its headings to the screen.
  const headsAgain = (row: number) => (
    <tr key={row} class="again">
      <th />
      {columns.map(([key, [name]]) => (
        <td key={key}>{name}</td>
      ))}
    </tr>
  );
  return (
    <>
      <Heading title={heading(fixed.sides[0], result.period, locale)} result={result} />
      <Warnings texts={result.warnings.map(locale.note)} suggestions={suggestions} />
      <Card>
        <p class="muted">
          {locale.text("page-stocks-legend")} {locale.text("page-sort")} {locale.text("page-tap-to-leave")}
        </p>
        <LeftOut request={fixed} />
        <div class="wide snapping">
          <table class="stocks">
            <thead>
              <tr>
                {head("symbol", locale.text("column-stock"))}
                {columns.map(([key, [name]]) => head(key as Figure, name))}
              </tr>
            </thead>
            <tbody>
              <tr class="benchmark">
                <th scope="row">{result.marketName}</th>
                {cells(result.market)}
              </tr>
              {rows.flatMap((symbol, row) => [
                row % ROWS_PER_HEADING === ROWS_PER_HEADING - 1 && row < rows.length - 2 && headsAgain(row),
                <tr key={symbol}>
                  <th scope="row">
                    <button
                      type="button"
                      title={locale.text("page-leave-out", { name: symbol })}
                      onClick={() => explorer.change(leavingOut(symbol))}
                    >
                      {symbol} <small>{names[symbol]}</small>
                    </button>
                  </th>
                  {cells(result.stocks[symbol])}
                </tr>,
              ])}
            </tbody>
          </table>
        </div>
        {hidden.length > 0 && (
          <div class="actions">
            <button type="button" onClick={() => showAll(true)}>
              {locale.text("page-show-all", { count: rows.length + hidden.length })}
            </button>
          </div>
        )}
        <p class="muted">{treynorLegend(Object.values(result.stocks), locale)}</p>
      </Card>
      <Sources result={result} />
    </>
  );
}
