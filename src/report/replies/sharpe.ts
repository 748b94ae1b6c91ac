import type { Code } from "../../common/note.ts";
import type { Measures } from "../../core/measures/measures.ts";
import type { SharpeOutcome, SharpeResult } from "../../studies/sharpe.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { compoundedPerYear, perYear } from "../yearly.ts";
import { betaWithStance, type Content, figureRows, firstOf, frame, treynorCell, treynorLegend } from "./parts.ts";

const MOST_RANKED = 50;
const SIGNIFICANCE = 0.05;

function card(result: SharpeResult, locale: Locale): Omit<Content, "title"> {
  const [symbol] = result.ranking;
  const stock = result.stocks[symbol];
  const scale = perYear(result.period.frequency);
  const { rate, root } = scale;
  const names = [...new Set([symbol, result.marketName])];
  const columns: Measures[] = [stock, result.market].slice(0, names.length);
  const row = (label: string, cell: (measures: Measures) => string) => [label, ...columns.map(cell)];
  const index = (code: Code, value: string, meaning: string) => [
    { bold: locale.text(code, { value }) },
    `: ${meaning}`,
  ];
  const interval = { low: locale.decimal(root(stock.sharpeLow)), high: locale.decimal(root(stock.sharpeHigh)) };
  const verdict = stock.jensenP === null ? "none" : stock.jensenP < SIGNIFICANCE ? "real" : "luck";
  const table = formatTable([
    [locale.text("column-per-year"), ...names],
    ...figureRows(columns, scale, locale),
    row("Sortino", ({ sortino }) => locale.decimal(root(sortino))),
    row("M²", ({ m2 }) => locale.percent(rate(m2))),
    row(locale.text("row-differential"), ({ differential }) => locale.percent(rate(differential))),
    row(locale.text("row-drawdown"), ({ maxDrawdown }) => locale.percent(maxDrawdown)),
  ]);
  const compound = compoundedPerYear(stock.totalReturn, result.period);
  const summary = locale.text("card-return", {
    mean: locale.percent(rate(stock.mean)),
    stdev: locale.percent(root(stock.stdev)),
    total: locale.change(stock.totalReturn),
    compound: compound === null ? "none" : locale.change(compound),
    beta: { decimal: stock.beta },
    stance: stock.stance,
  });
  const indices = [
    index("card-sharpe", locale.decimal(root(stock.sharpe)), locale.text("card-sharpe-text", interval)),
    index(
      "card-treynor",
      treynorCell(stock, rate, locale),
      locale.text(stock.treynorReliable ? "card-treynor-text" : "card-treynor-unreliable"),
    ),
    index(
      "card-jensen",
      locale.percent(rate(stock.jensen)),
      locale.text("card-jensen-text", { verdict, t: locale.decimal(stock.jensenT) }),
    ),
  ];
  return { sharpe: root(stock.sharpe), body: [indices, { table }, [summary]], notes: [locale.text("note-card")] };
}

function ranking(result: SharpeResult, locale: Locale): Omit<Content, "title"> {
  const { rate, root } = perYear(result.period.frequency);
  const [shown, hidden] = firstOf(result.ranking, MOST_RANKED);
  const row = (label: string, measures: Measures, beta: string) => [
    label,
    locale.decimal(root(measures.sharpe)),
    treynorCell(measures, rate, locale),
    locale.percent(rate(measures.jensen)),
    beta,
  ];
  const rows = shown.map((symbol) => row(symbol, result.stocks[symbol], betaWithStance(result.stocks[symbol], locale)));
  if (!result.stocks[result.marketName]) rows.push(row(result.marketName, result.market, `${locale.decimal(1)} `));
  const index = { sharpe: "Sharpe", treynor: "Treynor (RVOL)", jensen: "Jensen" }[result.rankedBy];
  return {
    lead: [locale.text("ranked-by", { index })],
    body: [
      { table: formatTable([[locale.text("column-stock"), "Sharpe", "Treynor", "Jensen", "Beta "], ...rows]) },
      [hidden.length > 0 && locale.text("rows-hidden", { count: hidden.length }), locale.text("legend-stance")],
      treynorLegend(
        shown.map((symbol) => result.stocks[symbol]),
        locale,
      ),
    ],
  };
}

export function sharpeReply({ request, result }: SharpeOutcome, locale: Locale): Message {
  const content = (result.ranking.length === 1 ? card : ranking)(result, locale);
  return frame(result, { title: heading(request.sides[0], result.period, locale), ...content }, locale);
}
