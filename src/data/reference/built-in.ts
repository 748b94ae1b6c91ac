import { readCsvTable } from "../../common/csv.ts";
import { fromIso } from "../../common/days.ts";
import { lazy } from "../../common/memo.ts";
import type { Sector } from "../../common/sectors.ts";
import rates from "./bi-rate.csv";
import departures from "./departures.csv";
import everydayNames from "./everyday-names.csv";
import indices from "./indices.csv";
import knownTo from "./known-to.csv";
import listings from "./listings.csv";
import membership from "./membership.csv";
import type { IndexRecord, Reference } from "./reference.ts";

const rowsOf = (csv: string) => readCsvTable(csv).rows;

/** The tables that ship with the program. They are parsed on first use, so that the webhook never pays for them. */
export const builtInReference = lazy((): Reference => {
  const ends = Object.fromEntries(rowsOf(knownTo).map(([table, date]) => [table, fromIso(date)]));
  const [stocks, decisions] = [listings, rates].map(rowsOf);
  // The table is long and has no quotes, and most requests use one index of it or none.
  const lines = membership.trim().split("\n");
  const listsOf = (name: string) =>
    lines
      .filter((line) => line.startsWith(`${name},`))
      .map((line) => line.trim().split(","))
      .map(([, from, to, basis, members]) => ({
        from: fromIso(from),
        to: fromIso(to),
        inferred: basis.startsWith("inferred"),
        members: members.split(" "),
      }));
  return {
    listings: new Map(
      stocks.map(([symbol, sector, listed, name]) => [
        symbol,
        { sector: sector as Sector, listed: fromIso(listed), name },
      ]),
    ),
    listingsKnownTo: ends.listings,
    departures: new Map(
      rowsOf(departures).map(([symbol, day, , successor]) => [
        symbol,
        { day: fromIso(day), successor: successor || undefined },
      ]),
    ),
    indices: new Map(
      rowsOf(indices).map(([name, size, reviews, aliases, smaller, en, id]): [string, IndexRecord] => {
        const lists = lazy(() => listsOf(name));
        const record = {
          aliases: aliases.split("|").filter(Boolean),
          size: Number(size) || undefined,
          reviews: reviews.split(" ").map(Number),
          smaller: smaller || undefined,
          about: { en, id },
          get lists() {
            return lists();
          },
        };
        return [name, record];
      }),
    ),
    companies: new Map([
      ...stocks.map(([symbol, , , name]) => [name.toLowerCase(), symbol] as const),
      ...rowsOf(everydayNames).flatMap(([symbol, names]) => names.split("|").map((name) => [name, symbol] as const)),
    ]),
    rates: {
      days: decisions.map(([day]) => fromIso(day)),
      rates: decisions.map(([, percent]) => Number(percent) / 100),
      knownTo: ends["bi-rate"],
    },
  };
});
