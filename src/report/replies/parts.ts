import { HOME } from "../../common/exchanges.ts";
import type { Code, Note } from "../../common/note.ts";
import type { Measures } from "../../core/measures/measures.ts";
import { isTreynorReliable } from "../../core/measures/measures.ts";
import type { PortfolioFigures } from "../../core/risk/single-index.ts";
import type { NoPortfolio } from "../../core/rules/rule.ts";
import type { Options } from "../../request/request.ts";
import type { Denominated } from "../../sample/foreign.ts";
import type { BaseResult } from "../../studies/result.ts";
import type { StockMeasures } from "../../studies/stock-measures.ts";
import { measuredLine, namesLine } from "../abroad.ts";
import type { Locale } from "../locale.ts";
import type { Block, Line, Message } from "../message.ts";
import { bar, formatTable, type TextRow } from "../table.ts";
import { perYear } from "../yearly.ts";

export const MOST_HOLDINGS = 20;

export const warning = (text: string): Line => `⚠ ${text}`;

export const weightCell = (weight: number, locale: Locale) =>
  weight < 0.0005 ? `<${locale.percent(0.001)}` : locale.percent(weight);

/** A close in a table. Rupiah have no cents, and a coin costs too many of them to write out. */
export const priceCell = (price: number, currency: string, locale: Locale) =>
  currency === HOME.currency ? locale.shortAmount(price) : locale.price(price);

/** The first `most` items, unless that would hide only one. */
export function firstOf<Item>(items: readonly Item[], most: number): [shown: Item[], hidden: Item[]] {
  const count = items.length <= most + 1 ? items.length : most;
  return [items.slice(0, count), items.slice(count)];
}

/** The largest holdings, and the total of the rest. */
export function weightsTable(
  weights: Record<string, number>,
  stocks: Record<string, StockMeasures>,
  locale: Locale,
): Block {
  const [shown, hidden] = firstOf(Object.entries(weights), MOST_HOLDINGS);
  const rows: TextRow[] = shown.map(([symbol, weight]) => [
    symbol,
    weightCell(weight, locale),
    bar(weight / shown[0][1], 8),
    locale.decimal(stocks[symbol].beta),
  ]);
  const rest = hidden.reduce((total, [, weight]) => total + weight, 0);
  if (hidden.length > 0) rows.push([locale.text("row-others", { count: hidden.length }), locale.percent(rest)]);
  return {
    table: formatTable([[locale.text("column-stock"), locale.text("column-weight"), "", "Beta"], ...rows], [2]),
  };
}

/** Several sets of weights side by side, with any further cells for each stock. */
export function weightRows(
  columns: readonly Record<string, number>[],
  symbols: readonly string[],
  most: number,
  locale: Locale,
  more: (symbol: string) => string[] = () => [],
): TextRow[] {
  const total = (symbol: string) => columns.reduce((sum, weights) => sum + (weights[symbol] ?? 0), 0);
  const [shown, hidden] = firstOf(
    symbols.toSorted((a, b) => total(b) - total(a)),
    most,
  );
  const cells = (group: string[]) =>
    columns.map((weights) => {
      const weight = group.reduce((sum, symbol) => sum + (weights[symbol] ?? 0), 0);
      return weight > 0 ? weightCell(weight, locale) : "·";
    });
  const rows = shown.map((symbol) => [symbol, ...cells([symbol]), ...more(symbol)]);
  return hidden.length > 0 ? [...rows, [locale.text("row-others", { count: hidden.length }), ...cells(hidden)]] : rows;
}

export const treynorCell = (
  { treynor, beta }: PortfolioFigures,
  rate: (figure: number | null) => number | null,
  locale: Locale,
  digits = 1,
) => locale.percent(rate(treynor), digits) + (isTreynorReliable({ beta }) ? "" : "*");

type Scale = Pick<ReturnType<typeof perYear>, "rate" | "root">;

/** Return, risk, the three indices and beta, a column for each portfolio. */
export function figureRows(
  columns: readonly (PortfolioFigures | null)[],
  { rate, root }: Scale,
  locale: Locale,
  digits = 1,
): string[][] {
  const row = (label: string, cell: (figures: PortfolioFigures) => string) => [
    label,
    ...columns.map((figures) => (figures ? cell(figures) : "–")),
  ];
  return [
    row(locale.text("row-return"), ({ mean }) => locale.percent(rate(mean), digits)),
    row(locale.text("row-risk"), ({ stdev }) => locale.percent(root(stdev), digits)),
    row("Sharpe", ({ sharpe }) => locale.decimal(root(sharpe))),
    row("Treynor", (figures) => treynorCell(figures, rate, locale, digits)),
    row("Jensen", ({ jensen }) => locale.percent(rate(jensen), digits)),
    row("Beta", ({ beta }) => locale.decimal(beta)),
  ];
}

/** What the fitted figures are worth as a guide to later ones. */
export const fittedLegend = ({ goal = "sharpe" }: Options, locale: Locale) =>
  locale.text(goal === "sharpe" ? "legend-fitted" : goal === "equal" ? "legend-mean" : "legend-fitted-risk");

export function treynorLegend(columns: readonly ({ beta: number } | null)[], locale: Locale): (string | false)[] {
  return [columns.some((column) => column && !isTreynorReliable(column)) && locale.text("legend-treynor")];
}

export function whyNoPortfolio(
  why: NoPortfolio,
  basis: Pick<BaseResult, "riskFree" | "period">,
  { max = 1, maxsector = 1 }: Options,
  locale: Locale,
  code: Code = "no-portfolio",
): string {
  const rate = { percent: basis.riskFree * perYear(basis.period.frequency).periods, digits: 2 };
  return locale.text(code, {
    why: locale.text(`why-${why}`, { rate, cap: { percent: max }, sectorCap: { percent: maxsector } }),
  });
}

/** Which series came from which of the user's files. */
export function filesLine(files: Record<string, string>, locale: Locale): string | undefined {
  const names = [...new Set(Object.values(files))];
  const described = names.map((name) => {
    const symbols = Object.keys(files).filter((symbol) => files[symbol] === name);
    return locale.text("file-series", { symbols: { list: symbols, most: 10 }, name });
  });
  return names.length > 0 ? locale.text("from-files", { series: { list: described, most: 6 } }) : undefined;
}

export interface Framing extends Partial<Denominated> {
  demo: boolean;
  warnings: readonly Note[];
  notes: readonly Note[];
  files?: Record<string, string>;
}

export interface Content {
  title: string;
  lead?: readonly (Line | false | null | undefined)[];
  body: Message["blocks"];
  details?: Message["details"];
  /** Stands right under the warnings. */
  closing?: readonly (Line | false | null | undefined)[];
  notes?: readonly string[];
  /** The Sharpe ratio that sums the result up, as it is shown. */
  sharpe?: number | null;
}

/** Every result has this shape: the answer first, then the warnings, then the notes, folded. */
export function frame(
  result: Framing,
  { title, lead = [], body, details, closing = [], notes = [], sharpe }: Content,
  locale: Locale,
): Message {
  return {
    blocks: [
      [{ bold: title }, result.demo && { italic: locale.text("demo-label") }, measuredLine(result, locale), ...lead],
      ...body,
      [
        ...result.warnings.map((note) => warning(locale.note(note))),
        ...closing,
        namesLine(result, locale),
        filesLine(result.files ?? {}, locale),
      ],
    ],
    details,
    notes: { title: locale.text("notes-title"), lines: [...result.notes.map(locale.note), ...notes] },
    summary: typeof sharpe === "number" ? `Sharpe ${locale.decimal(sharpe)}` : undefined,
    footer: locale.text("not-advice"),
  };
}

/** Whether a series ended above or below the market, in plain words. */
export function verdictText(
  name: string,
  { totalReturn }: Measures,
  { market, marketName }: BaseResult,
  locale: Locale,
): string {
  const [own, index] = [totalReturn, market.totalReturn].map((change) => locale.change(change));
  const outcome = own === index ? "level" : totalReturn > market.totalReturn ? "ahead" : "behind";
  return locale.text("verdict-total", { name, outcome, market: marketName, own, index });
}
