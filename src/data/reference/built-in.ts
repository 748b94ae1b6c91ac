import { readCsvTable } from "../../common/csv.ts";
import { fromIso } from "../../common/days.ts";
import { lazy } from "../../common/memo.ts";
import type { Sector } from "../../common/sectors.ts";
import rates from "./bi-rate.csv";
import everydayNames from "./everyday-names.csv";
import indices from "./indices.csv";
import knownTo from "./known-to.csv";
import listings from "./listings.csv";
import membership from "./membership.csv";
import type { Reference } from "./reference.ts";

const rowsOf = (csv: string) => readCsvTable(csv).rows;

/** The tables that ship with the program. They are parsed on first use, so that the webhook never pays for them. */
export const builtInReference = lazy((): Reference => {
  const ends = Object.fromEntries(rowsOf(knownTo).map(([table, date]) => [table, fromIso(date)]));
  const [stocks, lists, decisions] = [listings, membership, rates].map(rowsOf);
  const listsOf = (name: string) =>
    lists
      .filter(([index]) => index === name)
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
    indices: new Map(
      rowsOf(indices).map(([name, aliases]) => [
        name,
        { aliases: aliases.split("|").filter(Boolean), lists: listsOf(name) },
      ]),
    ),
    companies: new Map([
      ...stocks.flatMap(([symbol, , , name]) => (name ? [[name.toLowerCase(), symbol] as const] : [])),
      ...rowsOf(everydayNames).flatMap(([symbol, names]) => names.split("|").map((name) => [name, symbol] as const)),
    ]),
    rates: {
      days: decisions.map(([day]) => fromIso(day)),
      rates: decisions.map(([, percent]) => Number(percent) / 100),
      knownTo: ends["bi-rate"],
    },
  };
});
