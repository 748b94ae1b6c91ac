import { toBytes } from "../../common/bytes.ts";
import { toIso } from "../../common/days.ts";
import type { Trade } from "../../common/trade.ts";

/** Three decimals could be read back as thousands, so they get a fourth. */
const written = (figure: number) =>
  figure > 0 && figure < 1e-6 ? figure.toFixed(22) : String(figure).replace(/\.\d{3}$/, "$&0");

/** CSV that reads back to the same trades, in the same order. */
export function writeTrades(trades: readonly Trade[]): Uint8Array {
  const rows = trades.map(({ day, symbol, shares, price, fee, undated }) =>
    [
      toIso(day),
      symbol,
      undated ? "position" : shares > 0 ? "buy" : "sell",
      Math.abs(shares),
      written(price),
      written(fee),
    ].join(","),
  );
  return toBytes(`${["date,stock,kind,shares,price,fee_rate", ...rows].join("\r\n")}\r\n`);
}
