import { readLedger, withChange, writeLedger } from "../src/service/stored/ledger.ts";
import { openChat } from "../test/support/chat.js";
import { milliseconds, race } from "./timing.js";
import { manyTrades } from "./trades.js";

export async function benchHoldings() {
  const jobs = [5000, 500].map((count) => {
    const chat = openChat();
    writeLedger(chat.store, withChange(readLedger(chat.store), manyTrades(count)));
    return async () => {
      const { result, text } = await chat.ask("/holdings");
      if (!result) throw new Error(`/holdings answered: ${text}`);
    };
  });
  const [large, small] = await race(jobs, 15);
  return [
    {
      name: "/holdings of 5,000 / 500 trades, time",
      ratio: large / small,
      most: 12,
      detail: milliseconds(large, small),
    },
  ];
}
