import { toIso } from "../../common/days.ts";
import type { Note } from "../../common/note.ts";
import { displayName } from "../../common/symbols.ts";
import type { UserFile } from "../../data/file-source.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { warning } from "./parts.ts";

function describe({ symbols, span, series, statements }: UserFile, locale: Locale): string[] {
  const [first] = symbols;
  const listed = { count: symbols.length, symbols: { list: symbols.map((symbol) => displayName(symbol) || "?") } };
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
      amount: `${sample.currency} ${locale.decimal(sample.netIncome, 0)}`,
    };
    return [
      locale.text("receipt-statements", { ...listed, first: years[0], last: years[years.length - 1] }),
      ...(income ? [locale.text("receipt-income", income)] : []),
    ];
  }
  const period = {
    frequency: { term: `frequency-${prices.frequency}` },
    from: { date: toIso(span.from) },
    to: { date: toIso(span.to) },
  } as const;
  if (prices.isFromReturns) {
    const [last, before] = [prices.days.length - 1, prices.days.length - 2];
    const change = { change: prices.close[last] / prices.close[before] - 1, digits: 2 };
    return [
      locale.text("receipt-returns", {
        ...listed,
        ...period,
        symbol: displayName(first) || "?",
        change,
        date: { date: toIso(prices.days[last]) },
      }),
    ];
  }
  const row = Math.max(
    0,
    prices.close.findLastIndex((price) => price > 0),
  );
  const price = prices.close[row];
  return [
    locale.text("receipt-prices", {
      ...listed,
      ...period,
    }),
    locale.text("receipt-price", {
      symbol: displayName(first) || "?",
      price: { decimal: price, digits: Number.isInteger(price) ? 0 : 2 },
      date: { date: toIso(prices.days[row]) },
    }),
  ];
}

/** What was read from a file, with a sample figure, so that a misreading shows at once. */
export function fileReceipt(file: UserFile, remarks: readonly Note[], locale: Locale): Message {
  return {
    blocks: [[{ bold: file.name }, ...describe(file, locale)], ...remarks.map((note) => [warning(locale.note(note))])],
  };
}
