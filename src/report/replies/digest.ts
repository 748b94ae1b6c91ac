import type { Code } from "../../common/note.ts";
import { moneyValue } from "../../common/note.ts";
import { displayName } from "../../common/symbols.ts";
import type { DigestResult } from "../../studies/holdings/digest.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { frame } from "./parts.ts";

const MOVERS = 3;
const LONGEST_SUBJECT = 60;

/** `stocks` is as typed, and empty for the user's holdings. */
export function digestReply(result: DigestResult, stocks: string, locale: Locale): Message {
  const { text } = locale;
  const { changes, dividends, drift, currency, value } = result;
  const movers = (code: Code, some: DigestResult["changes"]) =>
    some.length > 0 &&
    text(code, {
      movers: {
        list: some.slice(0, MOVERS).map(([symbol, change]) => `${displayName(symbol)} ${locale.change(change)}`),
      },
    });
  const paid = dividends.map(([symbol, amount]) => `${symbol} ${locale.money(amount, currency)}`);
  const subject = stocks.length > LONGEST_SUBJECT ? `${stocks.slice(0, LONGEST_SUBJECT)}…` : stocks;
  const content = {
    title: `${subject || text("button-holdings")} · ${locale.date(result.from)} – ${locale.date(result.to)}`,
    lead: [
      result.change !== null &&
        text(value === null ? "digest-mean" : "digest-change", { change: { change: result.change } }),
      `${result.marketName}: ${locale.change(result.marketChange)}.`,
      value !== null && text("digest-value", { value: moneyValue(value, currency) }),
    ],
    body: [
      [
        movers(
          "digest-up",
          changes.filter(([, change]) => change > 0),
        ),
        movers("digest-down", changes.filter(([, change]) => change < 0).reverse()),
        paid.length > 0 &&
          text(value === null ? "digest-per-share" : "digest-dividends", { list: { list: paid, most: 8 } }),
        drift &&
          text("digest-drift", {
            symbol: drift.symbol,
            weight: { percent: drift.weight },
            target: { percent: drift.target },
          }),
      ],
    ],
  };
  return frame(result, content, locale);
}
