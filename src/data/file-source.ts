import type { DateRange } from "../common/days.ts";
import { joinedIfAble } from "./join.ts";
import type { Lookup, Source } from "./market.ts";
import type { Series } from "./series.ts";
import type { Statement } from "./statement.ts";

/** A user's file as a study needs it: what it holds is known, and is loaded only when asked for. */
export interface UserFile {
  name: string;
  symbols: readonly string[];
  /** A table of statements has none. */
  span?: DateRange;
  /** Fetches a file that is kept elsewhere. It is awaited before `series` is called. */
  load?(): Promise<void>;
  series(symbol: string): Series | undefined;
  statements(symbol: string): Statement[] | undefined;
}

/** A source that has nothing, to stand behind files. */
export const EMPTY_SOURCE: Source = {
  prices: async (symbols) => new Map(symbols.map((symbol) => [symbol, "unknown"])),
  statements: async (symbols) => new Map(symbols.map((symbol) => [symbol, "unknown"])),
  rates: async () => undefined,
};

/** How much of the period a file covers, as a fraction; negative if they lie apart. */
function coverage({ span }: UserFile, period: DateRange): number {
  return span
    ? (Math.min(span.to, period.to) - Math.max(span.from, period.from) + 1) / (period.to - period.from + 1)
    : 0;
}

/** Files whose dates share no more than this are parts of one history, and not two versions of it. */
const LONGEST_OVERLAP = 45;

/** A file together with those that have the same symbol for other dates, such as one for each year. */
function withOtherParts(file: UserFile, others: readonly UserFile[]): UserFile {
  const parts = [file];
  const overlap = (a?: DateRange, b?: DateRange) =>
    a && b ? Math.min(a.to, b.to) - Math.max(a.from, b.from) : Infinity;
  for (const other of others)
    if (other !== file && parts.every((part) => overlap(part.span, other.span) <= LONGEST_OVERLAP)) parts.push(other);
  if (parts.length === 1) return file;
  const spans = parts.flatMap(({ span }) => span ?? []);
  return {
    ...file,
    name: parts
      .map(({ name }) => name)
      .sort()
      .join(" + "),
    span: { from: Math.min(...spans.map(({ from }) => from)), to: Math.max(...spans.map(({ to }) => to)) },
    load: async () => void (await Promise.all(parts.map((part) => part.load?.()))),
    series: (symbol) => joinedIfAble(parts.flatMap((part) => part.series(symbol) ?? [])),
  };
}

/** The newest of the price files that have the symbol and cover half the period; failing that, the one that covers most. */
export function fileFor(
  files: readonly UserFile[],
  symbol: string,
  period?: DateRange,
  isAlone = false,
): UserFile | undefined {
  const having = files.filter((file) => file.span && file.symbols.includes(symbol)).reverse();
  const share = (file: UserFile) => (period ? Math.min(0.5, coverage(file, period)) : 0);
  return having.map((file) => (isAlone ? file : withOtherParts(file, having))).sort((a, b) => share(b) - share(a))[0];
}

/**
 * Files, oldest first, in front of another source. A series is never spliced from both, since their adjustments
 * differ. Unless `insist` is set, a file that covers under half the period gives way to the other source.
 */
export function fileSource(files: readonly UserFile[], behind: Source, insist: boolean): Source {
  return {
    async prices(symbols, period, through, inFull) {
      const chosen = new Map(symbols.map((symbol) => [symbol, fileFor(files, symbol, period)]));
      const elsewhere = symbols.filter((symbol) => {
        const file = chosen.get(symbol);
        return !file || (!insist && coverage(file, period) < 0.5);
      });
      const others = await behind.prices(elsewhere, period, through, inFull);
      for (const [symbol, file] of chosen)
        if (file?.load && (others.get(symbol) ?? "unknown") === "unknown") await file.load();
      const lookup = (symbol: string): Lookup<Series> => {
        const [whole, other] = [chosen.get(symbol), others.get(symbol) ?? "unknown"];
        if (other !== "unknown") return other === "failed" ? other : { ...other, passedOver: whole?.name };
        // Parts that differ in kind or disagree cannot be joined, and the best one stands alone.
        const joined = whole?.series(symbol);
        const file = joined ? whole : fileFor(files, symbol, period, true);
        const value = joined ?? file?.series(symbol);
        if (!file?.span || !value) return "unknown";
        return { value, knownThrough: file.span.to, file: { name: file.name, span: file.span } };
      };
      return new Map(symbols.map((symbol) => [symbol, lookup(symbol)]));
    },

    async statements(symbols, through) {
      const found = new Map<string, Lookup<Statement[]>>();
      for (const symbol of symbols) {
        const file = files.findLast((held) => !held.span && held.symbols.includes(symbol));
        const value = file?.statements(symbol);
        const span = { from: through, to: through };
        if (file && value) found.set(symbol, { value, knownThrough: through, file: { name: file.name, span } });
      }
      const rest = symbols.filter((symbol) => !found.has(symbol));
      return new Map([...found, ...(await behind.statements(rest, through))]);
    },

    rates: (through) => behind.rates(through),
  };
}
