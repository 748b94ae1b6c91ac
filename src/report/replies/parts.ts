import type { Note } from "../../common/problem.ts";
import { isTreynorReliable } from "../../core/measures.ts";
import type { PortfolioFigures } from "../../core/model.ts";
import type { Options } from "../../request/request.ts";
import type { Basis } from "../../studies/steps/basis.ts";
import type { NoPortfolio, StockMeasures } from "../../studies/steps/fit.ts";
import type { Writer } from "../language.ts";
import type { Block, Line, Message } from "../message.ts";
import { bar, layOut, type Row } from "../table.ts";
import { perYear } from "../yearly.ts";

export const MOST_HOLDINGS = 20;

export const warning = (text: string): Line => `⚠ ${text}`;

const weightCell = (weight: number, writer: Writer) =>
  weight < 0.0005 ? `<${writer.percent(0.001)}` : writer.percent(weight);

export const betaWithStance = ({ beta, stance }: StockMeasures, writer: Writer) =>
  writer.decimal(beta) + { aggressive: "A", defensive: "D", neutral: " " }[stance];

/** The first `most` items, unless that would hide only one. */
export function firstOf<Item>(items: readonly Item[], most: number): [shown: Item[], hidden: Item[]] {
  const count = items.length <= most + 1 ? items.length : most;
  return [items.slice(0, count), items.slice(count)];
}

/** The largest holdings, and the total of the rest. */
export function weightsTable(
  weights: Record<string, number>,
  stocks: Record<string, StockMeasures>,
  writer: Writer,
): Block {
  const [shown, hidden] = firstOf(Object.entries(weights), MOST_HOLDINGS);
  const rows: Row[] = shown.map(([symbol, weight]) => [
    symbol,
    weightCell(weight, writer),
    bar(weight / shown[0][1], 8),
    betaWithStance(stocks[symbol], writer),
  ]);
  const rest = hidden.reduce((total, [, weight]) => total + weight, 0);
  if (hidden.length > 0) rows.push([writer.text("row-others", { count: hidden.length }), writer.percent(rest)]);
  return { table: layOut([[writer.text("column-stock"), writer.text("column-weight"), "", "Beta "], ...rows], [2]) };
}

/** Several sets of weights side by side, with any further cells for each stock. */
export function weightRows(
  columns: readonly Record<string, number>[],
  symbols: readonly string[],
  most: number,
  writer: Writer,
  more: (symbol: string) => string[] = () => [],
): Row[] {
  const total = (symbol: string) => columns.reduce((sum, weights) => sum + (weights[symbol] ?? 0), 0);
  const [shown, hidden] = firstOf(
    symbols.toSorted((a, b) => total(b) - total(a)),
    most,
  );
  const cells = (group: string[]) =>
    columns.map((weights) => {
      const weight = group.reduce((sum, symbol) => sum + (weights[symbol] ?? 0), 0);
      return weight > 0 ? weightCell(weight, writer) : "·";
    });
  const rows = shown.map((symbol) => [symbol, ...cells([symbol]), ...more(symbol)]);
  return hidden.length > 0 ? [...rows, [writer.text("row-others", { count: hidden.length }), ...cells(hidden)]] : rows;
}

export const treynorCell = (
  { treynor, beta }: PortfolioFigures,
  rate: (figure: number | null) => number | null,
  writer: Writer,
  digits = 1,
) => writer.percent(rate(treynor), digits) + (isTreynorReliable({ beta }) ? "" : "*");

type Scale = Pick<ReturnType<typeof perYear>, "rate" | "root">;

/** Return, risk, the three indices and beta, a column for each portfolio. */
export function figureRows(
  columns: readonly (PortfolioFigures | null)[],
  { rate, root }: Scale,
  writer: Writer,
  digits = 1,
): string[][] {
  const row = (label: string, cell: (figures: PortfolioFigures) => string) => [
    label,
    ...columns.map((figures) => (figures ? cell(figures) : "–")),
  ];
  return [
    row(writer.text("row-return"), ({ mean }) => writer.percent(rate(mean), digits)),
    row(writer.text("row-risk"), ({ stdev }) => writer.percent(root(stdev), digits)),
    row("Sharpe", ({ sharpe }) => writer.decimal(root(sharpe))),
    row("Treynor", (figures) => treynorCell(figures, rate, writer, digits)),
    row("Jensen", ({ jensen }) => writer.percent(rate(jensen), digits)),
    row("Beta", ({ beta }) => writer.decimal(beta)),
  ];
}

export function treynorLegend(columns: readonly ({ beta: number } | null)[], writer: Writer): Block {
  return [columns.some((column) => column && !isTreynorReliable(column)) && writer.text("legend-treynor")];
}

export function whyNoPortfolio(
  why: NoPortfolio,
  basis: Pick<Basis, "riskFree" | "period">,
  { max = 1 }: Options,
  writer: Writer,
  code = "no-portfolio",
): string {
  const rate = { percent: basis.riskFree * perYear(basis.period.frequency).periods, digits: 2 };
  return writer.text(code, { why: writer.text(`why-${why}`, { rate, cap: { percent: max } }) });
}

/** Which series came from which of the user's files. */
export function filesLine(files: Record<string, string>, writer: Writer): Line | undefined {
  const names = [...new Set(Object.values(files))];
  const described = names.map((name) => {
    const symbols = Object.keys(files).filter((symbol) => files[symbol] === name);
    return writer.text("file-series", { symbols: { list: symbols, most: 10 }, name });
  });
  return names.length > 0 ? writer.text("from-files", { series: { list: described, most: 6 } }) : undefined;
}

export interface Framing {
  demo: boolean;
  warnings: readonly Note[];
  notes: readonly Note[];
  files?: Record<string, string>;
}

export interface Content {
  title: string;
  lead?: readonly (Line | false | null | undefined)[];
  body: Message["blocks"];
  /** Stands right under the warnings. */
  closing?: readonly (Line | false | null | undefined)[];
  notes?: readonly string[];
}

/** Every result has this shape: the answer first, then the warnings, then the notes, folded. */
export function frame(
  result: Framing,
  { title, lead = [], body, closing = [], notes = [] }: Content,
  writer: Writer,
): Message {
  return {
    blocks: [
      [{ bold: title }, result.demo && { italic: writer.text("demo-label") }, ...lead],
      ...body,
      [...result.warnings.map((note) => warning(writer.note(note))), ...closing, filesLine(result.files ?? {}, writer)],
    ],
    notes: { title: writer.text("notes-title"), lines: [...result.notes.map(writer.note), ...notes] },
    footer: writer.text("not-advice"),
  };
}
