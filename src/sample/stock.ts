import type { Exchange } from "../common/exchanges.ts";
import type { Found } from "../data/market.ts";
import type { Series } from "../data/series.ts";
import type { CheckedSeries } from "./checks/check-series.ts";
import type { ExchangeRate } from "./currency.ts";

/** `value` is the series as it came, and `series` is in the home currency. The faults are those of its own prices. */
export interface Stock extends Found<Series>, CheckedSeries {
  exchange: Exchange;
  /** Its checked prices on its own days, in its own currency. The very same as `series`, unless that is converted. */
  native: Series;
  currency: string;
  rate?: ExchangeRate;
}
