import { lastFinishedDay } from "./clock.ts";
import type { Market, Source } from "./market.ts";
import { listings } from "./reference/listings.ts";
import { indexLists } from "./reference/membership.ts";

export function realMarket(source: Source, now: number, online: boolean, maxSymbols = Infinity): Market {
  return { source, demo: false, online, today: lastFinishedDay(now), listings, indexLists, maxSymbols };
}
