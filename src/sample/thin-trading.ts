import type { Day } from "../common/days.ts";
import { HOME } from "../common/exchanges.ts";
import type { Note } from "../common/note.ts";
import { roughMoney } from "../common/note.ts";
import { isStock } from "../common/symbols.ts";
import { withOptions } from "../request/request.ts";
import type { Use } from "./doubts.ts";
import { itemised, suggestWithout } from "./doubts.ts";
import type { Findings } from "./findings.ts";
import { naming, suggest, warn } from "./findings.ts";
import { tradedValue, unchangedShare } from "./liquidity.ts";
import type { Sample } from "./sample.ts";
import type { Stock } from "./stock.ts";

const MOST_UNCHANGED = 0.5;

/** Warns of stocks that hardly traded over the days of their use, since their risk and beta are then understated. */
export function thinTradingFindings(sample: Pick<Sample, "scope" | "stocks">, uses: readonly Use[]): Findings {
  const { scope, stocks } = sample;
  const { request, market, tradingDays } = scope;
  const { thinBelow = 0, currency } = HOME;
  const { liquid } = request.options;
  const tradedOn = ({ exchange, native }: Stock, day: Day) =>
    exchange.thinBelow ? tradedValue(native, tradingDays, day) : undefined;
  const thin = new Map<string, Use & { value?: number; unchanged: number }>();
  for (const use of uses) {
    const stock = stocks.get(use.symbol);
    if (!stock || !isStock(use.symbol) || stock.exchange.trades || thin.has(use.symbol)) continue;
    const [value, unchanged] = [tradedOn(stock, use.to), unchangedShare(stock.native, tradingDays, use.from, use.to)];
    if ((value ?? thinBelow) < thinBelow || unchanged > MOST_UNCHANGED)
      thin.set(use.symbol, { ...use, value, unchanged });
  }
  const found = [...thin.values()];
  const isSmall = ({ value = thinBelow }: { value?: number }) => value < thinBelow;
  const describe = (one: (typeof found)[number]): Note =>
    isSmall(one)
      ? { code: "item-traded", values: { value: roughMoney(one.value ?? 0, currency) } }
      : { code: "item-unchanged", values: { share: { percent: one.unchanged, digits: 0 } } };
  const wouldStay = (stock: Stock) => !isSmall({ value: tradedOn(stock, found[0].to) });
  const canFilter =
    market.exchange === HOME &&
    found.some(isSmall) &&
    [...stocks.values()].filter(wouldStay).length >= (scope.benchmark ? 1 : 2);
  const unfiltered = [...stocks].filter(
    ([symbol, { series }]) => liquid !== undefined && isStock(symbol) && !series.volume,
  );
  return [
    itemised(warn, "warn-thin", found, describe),
    canFilter && suggest(withOptions(request, { liquid: thinBelow }), "offer-liquid"),
    !canFilter && suggestWithout(sample, [...thin.keys()]),
    naming(
      warn,
      "warn-no-volume",
      unfiltered.map(([symbol]) => symbol),
    ),
  ];
}
