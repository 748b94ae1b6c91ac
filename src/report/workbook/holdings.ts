import { HOME } from "../../common/exchanges.ts";
import type { Trade } from "../../common/trade.ts";
import type { HoldingsOutcome, Position } from "../../studies/holdings/holdings.ts";
import { measuredLine, namesLine } from "../abroad.ts";
import type { Locale } from "../locale.ts";
import { bold, type Column, cell, paragraphs, tableSheet } from "./parts/table.ts";
import type { Cell, Sheet } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const sharesFormat = (all: readonly { shares: number }[]) =>
  all.every(({ shares }) => Number.isInteger(shares)) ? "whole" : "ratio";

function positionsSheet({ result }: HoldingsOutcome, locale: Locale): Sheet {
  const { text, note } = locale;
  const positions = Object.entries(result.positions);
  const columns: Column<[string, Position]>[] = [
    { head: text("column-stock"), value: ([symbol]) => symbol },
    {
      head: text("holdings-shares"),
      format: sharesFormat(Object.values(result.positions)),
      value: ([, { shares }]) => shares,
    },
    { head: text("holdings-average"), format: "price", value: ([, { averagePrice }]) => averagePrice },
    { head: text("holdings-price"), format: "price", value: ([, { price }]) => price },
    {
      head: text("holdings-cost"),
      format: "whole",
      width: 18,
      value: ([, { cost }]) => cost,
      formula: (_, row) => `B${row + 2}*C${row + 2}`,
    },
    {
      head: text("holdings-chart-value"),
      format: "whole",
      width: 18,
      value: ([, { value }]) => value,
      formula: (_, row) => `B${row + 2}*D${row + 2}`,
    },
  ];
  const remarks = [
    text("holdings-title", { date: { date: result.date } }),
    result.demo && text("demo-label"),
    measuredLine(result, locale),
    namesLine(result, locale, Infinity),
    ...[...result.warnings, ...result.notes].map(note),
    text("not-advice"),
  ];
  return tableSheet(text("holdings-sheet-positions"), columns, positions, { below: paragraphs(remarks) });
}

/** Every payment and then the final value, which follows the positions, with the gain and XIRR of them all. */
function paymentsSheet({ result, history: { payments, days } }: HoldingsOutcome, { text }: Locale): Sheet {
  const final = { day: days[days.length - 1], symbol: "", kind: "value", amount: result.value };
  const rows = [...payments, final];
  const count = Object.keys(result.positions).length;
  const value = count > 0 ? `SUM('${text("holdings-sheet-positions")}'!F2:F${count + 1})` : undefined;
  const columns: Column<(typeof rows)[number]>[] = [
    { head: text("book-date"), format: "date", value: ({ day }) => day },
    { head: text("column-stock"), value: ({ symbol }) => symbol },
    { head: text("holdings-kind"), width: 24, value: ({ kind }) => text("trade-payment", { kind }) },
    {
      head: text("holdings-amount"),
      format: "whole",
      width: 18,
      value: ({ amount }) => amount,
      formula: (one) => (one === final ? value : undefined),
    },
  ];
  const [dates, amounts] = ["A", "D"].map((column) => `${column}2:${column}${rows.length + 1}`);
  const total = (label: string, figure: Cell) => [cell(null), cell(null), bold(cell(label)), bold(figure)];
  const rate = result.moneyWeighted;
  const below = [
    [],
    total(text("holdings-gain"), cell(result.gain, "whole", `SUM(${amounts})`)),
    // Excel's search can fail from its own guess of 10%.
    ...(rate === null
      ? []
      : [
          total(
            text("holdings-xirr"),
            cell(rate, "percent", `XIRR(${amounts},${dates},${Math.max(-0.9999, rate).toFixed(4)})`),
          ),
        ]),
  ];
  return tableSheet(text("holdings-sheet-payments"), columns, rows, { below });
}

function tradesSheet({ trades }: HoldingsOutcome, { text }: Locale): Sheet {
  const columns: Column<Trade>[] = [
    { head: text("book-date"), format: "date", value: ({ day, undated }) => (undated ? null : day) },
    { head: text("column-stock"), value: ({ symbol }) => symbol },
    { head: text("holdings-shares"), format: sharesFormat(trades), value: ({ shares }) => shares },
    { head: text("holdings-price"), format: "price", value: ({ price }) => price },
    { head: text("holdings-fee"), format: "finePercent", value: ({ fee }) => fee },
  ];
  if (trades.some(({ currency }) => currency))
    columns.push({ head: text("holdings-currency"), value: ({ currency = HOME.currency }) => currency });
  return tableSheet(text("button-trades"), columns, trades);
}

export const holdingsWorkbook = (outcome: HoldingsOutcome, locale: Locale) =>
  writeXlsx([positionsSheet, paymentsSheet, tradesSheet].map((sheet) => sheet(outcome, locale)));
