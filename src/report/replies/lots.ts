import { moneyValue } from "../../common/note.ts";
import type { Allocation } from "../../studies/optimal/allocation.ts";
import type { OptimalResult } from "../../studies/optimal/optimal.ts";
import { unitsLine } from "../abroad.ts";
import { currencySign } from "../formats.ts";
import type { Locale } from "../locale.ts";
import type { Block } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { firstOf, MOST_HOLDINGS, priceCell } from "./parts.ts";
import { moneyRangeText } from "./year-ahead.ts";

const LONGEST_BESIDE_TARGET = 5;

/** What the lots really amount to, where that is not what the weights say, and their range in money. */
export function lotsTexts({ allocation, currency, period, foreign }: OptimalResult, locale: Locale): string[] {
  if (!allocation?.measures) return [];
  const { measures, cash, capital, misplaced, differs } = allocation;
  const { rate, root } = perYear(period.frequency);
  const values = {
    misplaced: { percent: misplaced, digits: 0 },
    cash: { percent: cash / capital },
    mean: locale.percent(rate(measures.mean)),
    stdev: locale.percent(root(measures.stdev)),
    sharpe: locale.decimal(root(measures.sharpe)),
  };
  const units = foreign && unitsLine(Object.keys(allocation.lots), locale, foreign);
  return [
    ...(units ? [units] : []),
    ...(differs ? [`⚠ ${locale.text("lots-differ", values)}`] : []),
    moneyRangeText(allocation, currency, locale),
  ];
}

/** Abroad there are fractions and single shares, and not only whole lots. */
export function lotsTitle({ currency, foreign }: OptimalResult, { capital, date, lots }: Allocation, locale: Locale) {
  const code = foreign && unitsLine(Object.keys(lots), locale, foreign) ? "lots-title-abroad" : "lots-title";
  return locale.text(code, { capital: moneyValue(capital, currency), date: { date } });
}

export function lotsBlocks(result: OptimalResult, locale: Locale, label = "", most = MOST_HOLDINGS): Block[] {
  const { allocation, currency } = result;
  if (!allocation) return [];
  const { targets, lots, prices, values } = allocation;
  const [shown, hidden] = firstOf(Object.keys(lots), most);
  const total = (amounts: Record<string, number>) => hidden.reduce((sum, symbol) => sum + amounts[symbol], 0);
  const whole = (amount: number) => locale.decimal(amount, 0);

  const rows = shown.map((symbol) => [
    symbol,
    locale.shortAmount(targets[symbol]),
    locale.quantity(lots[symbol], 3),
    priceCell(prices[symbol], currency, locale),
    locale.shortAmount(values[symbol]),
  ]);
  if (hidden.length > 0) {
    const label = locale.text("row-others", { count: hidden.length });
    rows.push([label, locale.shortAmount(total(targets)), whole(total(lots)), "", locale.shortAmount(total(values))]);
  }
  const header = [
    currencySign(currency),
    ...(["target", "lots", "close", "value"] as const).map((name) => locale.text(`column-${name}`)),
  ];
  // Beside long symbols, a phone has no room for the targets.
  const hasRoom = shown.every(({ length }) => length <= LONGEST_BESIDE_TARGET);
  const sums = (["invested", "fees", "cash"] as const).map((name) => [
    locale.text(`row-${name}`),
    locale.money(allocation[name], currency),
  ]);
  return [
    [
      {
        bold: label + lotsTitle(result, allocation, locale),
      },
    ],
    {
      table: `${formatTable([header, ...rows].map((row) => (hasRoom ? row : row.toSpliced(1, 1))))}\n\n${formatTable(sums)}`,
    },
    lotsTexts(result, locale),
  ];
}
