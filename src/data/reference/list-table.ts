import { readAtMost } from "../../common/bytes.ts";
import { readCsvTable } from "../../common/csv.ts";
import type { Day } from "../../common/days.ts";
import { fromIso, toIso } from "../../common/days.ts";
import { dateValue } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import type { IndexRecord, Reference } from "./reference.ts";
import type { Renewal } from "./renewals.ts";
import { addsTo } from "./renewals.ts";

const LARGEST_TABLE = 1024 * 1024;
const TIMEOUT = 30_000;
/** The exchange announces a list a few weeks before it takes effect, and it holds for a year at most. */
const FURTHEST = { from: 90, to: 460 };
/** An index without a fixed size changes by less than this share at a review. */
const LARGEST_CHANGE = 0.3;

const isDate = (text = "") => /^\d{4}-\d\d-\d\d$/.test(text) && toIso(fromIso(text)) === text;

/** The lists of a table in the shape of `membership.csv`, oldest first. Undefined if the rows have another shape. */
export function readListTable([header = [], ...rows]: readonly string[][]): Renewal[] | undefined {
  const [index, from, to, members] = ["index", "from", "to", "members"].map((name) =>
    header.findIndex((cell) => cell.toLowerCase() === name),
  );
  if (Math.min(index, from, members) < 0) return undefined;
  const lists = rows.map((row, i) => {
    if (!isDate(row[from]) || !isDate(row[to] || row[from]) || !row[index] || !row[members])
      throw new Problem("setindex-row", { row: i + 2 });
    const symbols = [...new Set(row[members].toUpperCase().split(/[\s,;]+/))].sort();
    return {
      index: row[index].toUpperCase(),
      from: fromIso(row[from]),
      to: fromIso(row[to] || row[from]),
      members: symbols,
    };
  });
  return lists.sort((a, b) => a.from - b.from);
}

/** Throws a Problem unless the list's dates and size are possible for the index. */
export function checkList({ index, from, to, members }: Renewal, { size, lists }: IndexRecord, today: Day): void {
  if (from < lists[0].from || from > today + FURTHEST.from || to < from || to > today + FURTHEST.to)
    throw new Problem("setindex-date", {
      index,
      first: dateValue(lists[0].from),
      last: dateValue(today + FURTHEST.from),
    });
  const usual = size ?? (lists.findLast((list) => list.from <= from) ?? lists[0]).members.length;
  if (Math.abs(members.length - usual) > (size ? 0 : LARGEST_CHANGE * usual))
    throw new Problem("setindex-size", {
      index,
      count: members.length,
      size: usual,
      fixed: String(size !== undefined),
    });
  const malformed = members.filter((symbol) => !/^[A-Z]{4}$/.test(symbol));
  if (malformed.length > 0)
    throw new Problem("setindex-unknown", { symbols: { list: malformed.map((symbol) => symbol.slice(0, 12)) } });
}

/** What the table at the URL adds to the built-in one. Throws unless all of that is sound. An index that we lack is passed over. */
export async function fetchListTable(url: string, builtIn: Reference, today: Day): Promise<Renewal[]> {
  const response = await fetch(url, {
    headers: { "User-Agent": "Mozilla/5.0 (compatible; Bobot)" },
    signal: AbortSignal.timeout(TIMEOUT),
  });
  const bytes = await readAtMost(response.body, LARGEST_TABLE);
  const table = response.ok && bytes ? readCsvTable(new TextDecoder().decode(bytes)) : undefined;
  const lists = table && readListTable([table.header, ...table.rows]);
  if (!lists?.some(({ index }) => builtIn.indices.has(index))) throw new RangeError("Not a table of lists");
  return lists.filter((list) => {
    const record = builtIn.indices.get(list.index);
    if (!record || list.from < record.lists[0].from || !addsTo(record, list)) return false;
    checkList(list, record, today);
    return true;
  });
}
