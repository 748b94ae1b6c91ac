import type { Measures } from "../../core/measures.ts";
import { compoundAnnualReturn } from "../../core/returns.ts";
import type { SharpeOutcome, SharpeResult } from "../../studies/sharpe.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import type { Message } from "../message.ts";
import { layOut } from "../table.ts";
import { perYear } from "../yearly.ts";
import { betaWithStance, type Content, figureRows, firstOf, frame, treynorCell, treynorLegend } from "./parts.ts";

const MOST_RANKED = 50;
const SIGNIFICANCE = 0.05;

function card(result: SharpeResult, writer: Writer): Omit<Content, "title"> {
  const [symbol] = result.ranking;
  const stock = result.stocks[symbol];
  const scale = perYear(result.period.frequency);
  const { rate, root, periods } = scale;
  const names = [...new Set([symbol, result.marketName])];
  const columns: Measures[] = [stock, result.market].slice(0, names.length);
  const row = (label: string, cell: (measures: Measures) => string) => [label, ...columns.map(cell)];
  const index = (code: string, value: string, meaning: string) => [
    { bold: writer.text(code, { value }) },
    `: ${meaning}`,
  ];
  const interval = { low: writer.decimal(root(stock.sharpeLow)), high: writer.decimal(root(stock.sharpeHigh)) };
  const verdict = stock.jensenP === null ? "none" : stock.jensenP < SIGNIFICANCE ? "real" : "luck";
  const table = layOut([
    [writer.text("column-per-year"), ...names],
    ...figureRows(columns, scale, writer),
    row("Sortino", ({ sortino }) => writer.decimal(root(sortino))),
    row("M²", ({ m2 }) => writer.percent(rate(m2))),
    row(writer.text("row-differential"), ({ differential }) => writer.percent(rate(differential))),
    row(writer.text("row-drawdown"), ({ maxDrawdown }) => writer.percent(maxDrawdown)),
  ]);
  const summary = writer.text("card-return", {
    mean: writer.percent(rate(stock.mean)),
    stdev: writer.percent(root(stock.stdev)),
    total: writer.change(stock.totalReturn),
    compound: writer.change(compoundAnnualReturn(stock.totalReturn, result.period.observations, periods)),
    beta: { decimal: stock.beta },
    stance: stock.stance,
  });
  const indices = [
    index("card-sharpe", writer.decimal(root(stock.sharpe)), writer.text("card-sharpe-text", interval)),
    index(
      "card-treynor",
      treynorCell(stock, rate, writer),
      writer.text(stock.treynorReliable ? "card-treynor-text" : "card-treynor-unreliable"),
    ),
    index(
      "card-jensen",
      writer.percent(rate(stock.jensen)),
      writer.text("card-jensen-text", { verdict, t: writer.decimal(stock.jensenT) }),
    ),
  ];
  return { body: [indices, { table }, [summary]], notes: [writer.text("note-card")] };
}

function ranking(result: SharpeResult, writer: Writer): Omit<Content, "title"> {
  const { rate, root } = perYear(result.period.frequency);
  const [shown, hidden] = firstOf(result.ranking, MOST_RANKED);
  const row = (label: string, measures: Measures, beta: string) => [
    label,
    writer.decimal(root(measures.sharpe)),
    treynorCell(measures, rate, writer),
    writer.percent(rate(measures.jensen)),
    beta,
  ];
  const rows = shown.map((symbol) => row(symbol, result.stocks[symbol], betaWithStance(result.stocks[symbol], writer)));
  if (!result.stocks[result.marketName]) rows.push(row(result.marketName, result.market, `${writer.decimal(1)} `));
  const index = { sharpe: "Sharpe", treynor: "Treynor (RVOL)", jensen: "Jensen" }[result.rankedBy];
  return {
    lead: [writer.text("ranked-by", { index })],
    body: [
      { table: layOut([[writer.text("column-stock"), "Sharpe", "Treynor", "Jensen", "Beta "], ...rows]) },
      [hidden.length > 0 && writer.text("rows-hidden", { count: hidden.length }), writer.text("legend-stance")],
      treynorLegend(
        shown.map((symbol) => result.stocks[symbol]),
        writer,
      ),
    ],
  };
}

export function sharpeReply({ request, result }: SharpeOutcome, writer: Writer): Message {
  const content = (result.ranking.length === 1 ? card : ranking)(result, writer);
  return frame(result, { title: heading(request.sides[0], result.period, writer), ...content }, writer);
}
