import { type Day, fromIso } from "../../common/days.ts";
import table from "./listings.csv";
import { lazy, rowsOf } from "./table.ts";

export const LISTINGS_KNOWN_TO = fromIso("2026-08-17");

export interface Listing {
  sector: string;
  listed: Day;
  /** Known for the indices' members, else empty. */
  name: string;
}

/** Every stock on the exchange. Delisted ones are absent. */
export const listings = lazy(
  (): ReadonlyMap<string, Listing> =>
    new Map(rowsOf(table).map(([symbol, sector, listed, name]) => [symbol, { sector, listed: fromIso(listed), name }])),
);
