import { fromIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import type { Statement } from "../../data/statement.ts";

export interface FoundStatement {
  symbol: string;
  statement: Statement;
  /** The address of its date. */
  cell: string;
}

/** A change of fiscal year can make one year short, but quarters and halves are not years. */
const SHORTEST_YEAR_DAYS = 200;

/** Adds the figures of another table, such as a sheet for each figure. False if the two disagree. */
function complete(statement: Statement, more: Statement): boolean {
  const given = Object.entries(more).filter(([, value]) => value !== null);
  const isAgreed = given.every(([name, value]) => (statement[name as keyof Statement] ?? value) === value);
  if (isAgreed) Object.assign(statement, Object.fromEntries(given));
  return isAgreed;
}

/** No company's assets change so many times in a year. */
const LARGEST_GROWTH = 500;

function differInUnit(a: Statement, b: Statement): boolean {
  const growth = a.totalAssets && b.totalAssets && a.currency === b.currency ? b.totalAssets / a.totalAssets : 1;
  return Math.max(growth, 1 / growth) > LARGEST_GROWTH;
}

/** Each company's statements, oldest first, one for each year. */
export function byCompany(found: FoundStatement[]): Map<string, Statement[]> {
  const companies = new Map<string, FoundStatement[]>();
  const years = new Map<string, FoundStatement>();
  const dayOf = ({ statement }: FoundStatement) => fromIso(statement.fiscalYearEnd);
  for (const one of found) {
    const key = `${one.symbol} ${one.statement.fiscalYearEnd}`;
    const earlier = years.get(key);
    if (earlier && complete(earlier.statement, one.statement)) continue;
    years.set(key, one);
    if (!companies.get(one.symbol)?.push(one)) companies.set(one.symbol, [one]);
  }
  return new Map(
    [...companies].map(([symbol, own]) => {
      const distinct = own
        .sort((a, b) => dayOf(a) - dayOf(b))
        .filter((one, at) => {
          const before = own[at - 1];
          if (!before) return true;
          const values = { symbol, cell: one.cell, otherCell: before.cell };
          if (dayOf(one) - dayOf(before) < SHORTEST_YEAR_DAYS) throw new Problem("file-not-annual", values);
          if (differInUnit(before.statement, one.statement)) throw new Problem("file-units-differ", values);
          return true;
        });
      return [symbol, distinct.map(({ statement }) => statement)];
    }),
  );
}
