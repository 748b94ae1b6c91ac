import { toBytes } from "../../common/bytes.ts";
import { toIso } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { isForeign } from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";

/** Three decimals could be read back as thousands, so they get a fourth. */
const written = (figure: number) =>
  figure > 0 && figure < 1e-6 ? figure.toFixed(22) : String(figure).replace(/\.\d{3}$/, "$&0");

/** CSV that reads back to the same trades, in the same order. */
export function writeTrades(trades: readonly Trade[]): Uint8Array {
  const hasCurrency = trades.some(({ symbol }) => isForeign(symbol));
  const rows = trades.map(({ day, symbol, shares, price, fee, undated, currency = HOME.currency }) =>
    [
      toIso(day),
      symbol,
      undated ? "position" : shares > 0 ? "buy" : "sell",
      written(Math.abs(shares)),
      written(price),
      written(fee),
      ...(hasCurrency ? [currency] : []),
    ].join(","),
  );
  return toBytes(
    `${[`date,stock,kind,shares,price,fee_rate${hasCurrency ? ",currency" : ""}`, ...rows].join("\r\n")}\r\n`,
  );
}
