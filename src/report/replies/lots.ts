import { moneyValue } from "../../common/note.ts";
import type { Allocation } from "../../studies/optimal/allocation.ts";
import { currencySign } from "../formats.ts";
import type { Locale } from "../locale.ts";
import type { Block } from "../message.ts";
import { formatTable } from "../table.ts";
import { firstOf, MOST_HOLDINGS } from "./parts.ts";

export function lotsBlocks(
  allocation: Allocation,
  currency: string,
  locale: Locale,
  label = "",
  most = MOST_HOLDINGS,
): Block[] {
  const { capital, targets, lots, prices, values, invested } = allocation;
  const [shown, hidden] = firstOf(Object.keys(lots), most);
  const total = (amounts: Record<string, number>) => hidden.reduce((sum, symbol) => sum + amounts[symbol], 0);
  const whole = (amount: number) => locale.decimal(amount, 0);
  // An estimate written to its last digit would look surer than it is.
  const roughly = (amount: number) => moneyValue(Number(amount.toPrecision(3)), currency);
  const rows = shown.map((symbol) => [
    symbol,
    locale.shortAmount(targets[symbol]),
    whole(lots[symbol]),
    whole(prices[symbol]),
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
  const sums = (["invested", "fees", "cash"] as const).map((name) => [
    locale.text(`row-${name}`),
    locale.money(allocation[name], currency),
  ]);
  return [
    [
      {
        bold:
          label +
          locale.text("lots-title", { capital: moneyValue(capital, currency), date: { date: allocation.date } }),
      },
    ],
    {
      table: `${formatTable([header, ...rows])}\n\n${formatTable(sums)}`,
    },
    [
      invested > 0 &&
        locale.text("lots-history", { gain: roughly(allocation.expectedGain), bad: roughly(allocation.badYear) }),
    ],
  ];
}
