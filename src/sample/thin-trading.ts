import { isStock } from "../common/exchanges.ts";
import type { Note } from "../common/note.ts";
import { roughMoney } from "../common/note.ts";
import { withOptions } from "../request/request.ts";
import type { Use } from "./doubts.ts";
import { itemised, suggestWithout } from "./doubts.ts";
import type { Findings } from "./findings.ts";
import { naming, suggest, warn } from "./findings.ts";
import { tradedValue, unchangedShare } from "./liquidity.ts";
import type { Sample } from "./sample.ts";
import type { Stock } from "./stocks.ts";

const MOST_UNCHANGED = 0.5;

/** Warns of stocks that hardly traded over the days of their use, since their risk and beta are then understated. */
export function thinTradingFindings(sample: Pick<Sample, "scope" | "stocks">, uses: readonly Use[]): Findings {
  const { scope, stocks } = sample;
  const { request, market, tradingDays } = scope;
  const { thinBelow = 0, currency } = market.exchange;
  const { liquid } = request.options;
  const thin = new Map<string, Use & { value?: number; unchanged: number }>();
  for (const use of uses) {
    const series = stocks.get(use.symbol)?.series;
    if (!series || !isStock(use.symbol) || thin.has(use.symbol)) continue;
    const [value, unchanged] = [
      tradedValue(series, tradingDays, use.to),
      unchangedShare(series, tradingDays, use.from, use.to),
    ];
    if ((value ?? thinBelow) < thinBelow || unchanged > MOST_UNCHANGED)
      thin.set(use.symbol, { ...use, value, unchanged });
  }
  const found = [...thin.values()];
  const isSmall = ({ value = thinBelow }: { value?: number }) => value < thinBelow;
  const describe = (one: (typeof found)[number]): Note =>
    isSmall(one)
      ? { code: "item-traded", values: { value: roughMoney(one.value ?? 0, currency) } }
      : { code: "item-unchanged", values: { share: { percent: one.unchanged, digits: 0 } } };
  const wouldStay = ({ series }: Stock) => !isSmall({ value: tradedValue(series, tradingDays, found[0].to) });
  const canFilter = found.some(isSmall) && [...stocks.values()].filter(wouldStay).length >= (scope.benchmark ? 1 : 2);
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
