import type { Code } from "../../common/note.ts";
import type { Measures } from "../../core/measures/measures.ts";
import type { SharpeOutcome } from "../../studies/sharpe.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { compoundedPerYear, perYear } from "../yearly.ts";
import { type Content, figureRows, firstOf, frame, treynorCell, treynorLegend, verdictText } from "./parts.ts";

const MOST_RANKED = 50;
const MOST_NAMED = 5;
const SIGNIFICANCE = 0.05;

function card({ result }: SharpeOutcome, locale: Locale): Omit<Content, "title"> {
  const [symbol] = result.ranking;
  const stock = result.stocks[symbol];
  const scale = perYear(result.period.frequency);
  const { rate, root } = scale;
  const names = [...new Set([symbol, result.marketName])];
  const columns: Measures[] = [stock, result.market].slice(0, names.length);
  const row = (label: string, cell: (measures: Measures) => string) => [label, ...columns.map(cell)];
  const index = (code: Code, value: string, meaning: string) => `${locale.text(code, { value })}: ${meaning}`;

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
    stance: stock.beta < 0 ? "contrary" : stock.stance,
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
  const paid = { rate: { percent: result.riskFree * scale.periods }, paid: String(stock.mean > result.riskFree) };
  return {
    sharpe: root(stock.sharpe),
    lead: [names.length > 1 && { bold: verdictText(symbol, stock, result, locale) }, locale.text("card-paid", paid)],
    body: [{ table, isWhole: true }, [summary]],
    notes: [...indices, locale.text("note-card")],
  };
}

const growthLine = (symbol: string, { totalReturn }: Measures, company: string | undefined, locale: Locale) =>
  locale.text("growth-line", { name: company ? `${symbol} (${company})` : symbol, total: locale.change(totalReturn) });

function ranking({ result, listingOf }: SharpeOutcome, locale: Locale): Omit<Content, "title"> {
  const { rate, root } = perYear(result.period.frequency);
  const [shown, hidden] = firstOf(result.ranking, MOST_RANKED);
  const row = (label: string, measures: Measures) => [
    label,
    locale.decimal(root(measures.sharpe)),
    treynorCell(measures, rate, locale),
    locale.percent(rate(measures.jensen)),
    locale.decimal(measures.beta),
  ];
  const rows = shown.map((symbol) => row(symbol, result.stocks[symbol]));
  if (!result.stocks[result.marketName]) rows.push(row(result.marketName, result.market));
  const index = { sharpe: "Sharpe", treynor: "Treynor (RVOL)", jensen: "Jensen" }[result.rankedBy];
  const { ranking: all, stocks, rankedBy, market, marketName } = result;
  const others = all.filter((symbol) => symbol !== marketName);
  const isAhead = (symbol: string) =>
    (rankedBy !== "treynor" || stocks[symbol].treynorReliable) &&
    (stocks[symbol][rankedBy] ?? -Infinity) > (market[rankedBy] ?? 0);
  const verdict = { best: all[0], count: others.filter(isAhead).length, total: others.length, market: marketName };
  const growth =
    all.length <= MOST_NAMED &&
    [...new Set([...all, marketName])].map((symbol) =>
      growthLine(symbol, stocks[symbol] ?? market, listingOf?.(symbol)?.name, locale),
    );
  return {
    lead: [{ bold: locale.text("ranking-verdict", verdict) }, locale.text("ranked-by", { index })],
    body: [
      {
        table: formatTable([[locale.text("column-stock"), "Sharpe", "Treynor", "Jensen", "Beta"], ...rows]),
        keepsLast: true,
      },
      growth,
      [hidden.length > 0 && locale.text("rows-hidden", { count: hidden.length })],
      treynorLegend(
        shown.map((symbol) => result.stocks[symbol]),
        locale,
      ),
    ],
  };
}

export function sharpeReply(outcome: SharpeOutcome, locale: Locale): Message {
  const { request, result, listingOf } = outcome;
  const isCard = result.ranking.length === 1;
  const { lead = [], ...content } = (isCard ? card : ranking)(outcome, locale);
  const company = isCard && listingOf?.(result.ranking[0])?.name;
  return frame(
    result,
    { title: heading(request.sides[0], result.period, locale), lead: [company, ...lead], ...content },
    locale,
  );
}
