import type { Allocation } from "../../studies/steps/allocation.ts";
import type { Writer } from "../language.ts";
import type { Block } from "../message.ts";
import { layOut } from "../table.ts";
import { firstOf, MOST_HOLDINGS } from "./parts.ts";

/** An estimate written to the last rupiah would look surer than it is. */
const roughly = (amount: number) => ({ rupiah: Number(amount.toPrecision(3)) });

export function lotsBlocks(allocation: Allocation, writer: Writer, label = "", most = MOST_HOLDINGS): Block[] {
  const { capital, targets, lots, prices, values, invested, fees, cash } = allocation;
  const [shown, hidden] = firstOf(Object.keys(lots), most);
  const total = (amounts: Record<string, number>) => hidden.reduce((sum, symbol) => sum + amounts[symbol], 0);
  const whole = (amount: number) => writer.decimal(amount, 0);
  const rows = shown.map((symbol) => [
    symbol,
    writer.shortAmount(targets[symbol]),
    whole(lots[symbol]),
    whole(prices[symbol]),
    writer.shortAmount(values[symbol]),
  ]);
  if (hidden.length > 0) {
    const label = writer.text("row-others", { count: hidden.length });
    rows.push([label, writer.shortAmount(total(targets)), whole(total(lots)), "", writer.shortAmount(total(values))]);
  }
  const header = [
    "Rp",
    ...["column-target", "column-lots", "column-close", "column-value"].map((code) => writer.text(code)),
  ];
  const sums = Object.entries({ "row-invested": invested, "row-fees": fees, "row-cash": cash });
  return [
    [{ bold: label + writer.text("lots-title", { capital: { rupiah: capital }, date: { date: allocation.date } }) }],
    {
      table: `${layOut([header, ...rows])}\n\n${layOut(sums.map(([code, amount]) => [writer.text(code), writer.rupiah(amount)]))}`,
    },
    [
      invested > 0 &&
        writer.text("lots-history", { gain: roughly(allocation.expectedGain), bad: roughly(allocation.badYear) }),
    ],
  ];
}
