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

/** Each company's statements, oldest first, without exact repeats. */
export function byCompany(found: FoundStatement[]): Map<string, Statement[]> {
  const companies = new Map<string, FoundStatement[]>();
  const dayOf = ({ statement }: FoundStatement) => fromIso(statement.fiscalYearEnd);
  for (const one of found) {
    if (!companies.get(one.symbol)?.push(one)) companies.set(one.symbol, [one]);
  }
  return new Map(
    [...companies].map(([symbol, own]) => {
      const distinct = own
        .sort((a, b) => dayOf(a) - dayOf(b))
        .filter((one, at) => {
          const before = own[at - 1];
          if (!before || dayOf(one) - dayOf(before) >= SHORTEST_YEAR_DAYS) return true;
          if (JSON.stringify(one.statement) === JSON.stringify(before.statement)) return false;
          throw new Problem("file-not-annual", { symbol, cell: one.cell, otherCell: before.cell });
        });
      return [symbol, distinct.map(({ statement }) => statement)];
    }),
  );
}
