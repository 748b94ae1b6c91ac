import { toIso } from "../../common/days.ts";
import type { Note } from "../../common/problem.ts";
import type { HeldFile } from "../../data/file-source.ts";
import { symbolLabel } from "../heading.ts";
import type { Writer } from "../language.ts";
import type { Message } from "../message.ts";
import { warning } from "./parts.ts";

function describe({ symbols, span, series, statements }: HeldFile, writer: Writer): string[] {
  const [first] = symbols;
  const listed = { count: symbols.length, symbols: { list: symbols.map((symbol) => symbolLabel(symbol) || "?") } };
  const prices = span && series(first);
  if (!span || !prices) {
    const years = symbols
      .flatMap((symbol) => statements(symbol) ?? [])
      .map(({ fiscalYearEnd }) => fiscalYearEnd.slice(0, 4))
      .sort();
    const sample = statements(first)?.findLast(({ netIncome }) => netIncome !== null);
    const income = sample && {
      symbol: first,
      date: { date: sample.fiscalYearEnd },
      amount: `${sample.currency} ${writer.decimal(sample.netIncome, 0)}`,
    };
    return [
      writer.text("receipt-statements", { ...listed, first: years[0], last: years[years.length - 1] }),
      ...(income ? [writer.text("receipt-income", income)] : []),
    ];
  }
  const row = Math.max(
    0,
    prices.close.findLastIndex((price) => price > 0),
  );
  const price = prices.close[row];
  return [
    writer.text("receipt-prices", {
      ...listed,
      frequency: { term: `frequency-${prices.frequency}` },
      from: { date: toIso(span.from) },
      to: { date: toIso(span.to) },
    }),
    writer.text("receipt-price", {
      symbol: symbolLabel(first) || "?",
      price: { decimal: price, digits: Number.isInteger(price) ? 0 : 2 },
      date: { date: toIso(prices.days[row]) },
    }),
  ];
}

/** What was read from a file, with a sample figure, so that a misreading shows at once. */
export function fileReceipt(file: HeldFile, remarks: readonly Note[], writer: Writer): Message {
  return {
    blocks: [[{ bold: file.name }, ...describe(file, writer)], ...remarks.map((note) => [warning(writer.note(note))])],
  };
}
