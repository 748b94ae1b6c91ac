import { concatBytes, fromJsonBytes, toJsonBytes } from "../../common/bytes.ts";
import type { Note } from "../../common/note.ts";
import type { ProblemKind } from "../../common/problem.ts";
import type { UserFile } from "../../data/file-source.ts";
import type { Found, Lookup } from "../../data/market.ts";
import type { RateTable } from "../../data/reference/rates.ts";
import type { Renewals } from "../../data/reference/renewals.ts";
import type { Series } from "../../data/series.ts";
import { decodeSeries, encodeSeries } from "../../data/series-format.ts";
import type { Profile } from "../stored/profile.ts";

// What the page and its host say to each other.

/** So many whole histories are a few megabytes, which a chat's object can hold beside other work. */
export const MOST_SYMBOLS_AT_ONCE = 50;

/** The answer to `GET /api/profile`: all that the page needs to read a command as the chat would. */
export interface PageProfile {
  settings: Pick<Profile, "language" | "period" | "fees">;
  lists: Profile["lists"];
  held: string[];
  files: Pick<UserFile, "name" | "symbols" | "span">[];
  /** The files were given to the host, and not sent to the chat one by one. */
  filesGiven: boolean;
  folderSymbols: readonly string[];
  online: boolean;
  preferDemo: boolean;
  /** Null for no limit. */
  maxSymbols: number | null;
  renewals: Renewals;
  /** The host's time, since a phone's clock may be wrong. */
  now: number;
  canSend: boolean;
}

/** The body of any answer but 200. */
export interface Refusal {
  note: Note;
  kind: ProblemKind;
}

export interface Prices {
  lookups: Map<string, Lookup<Series>>;
  rates?: RateTable;
}

type Entry = "unknown" | "failed" | (Omit<Found<number>, "knownThrough"> & { knownThrough: number | null });

const through = (bytes: Uint8Array, stream: CompressionStream | DecompressionStream) =>
  new Blob([bytes as Uint8Array<ArrayBuffer>]).stream().pipeThrough(stream);

/** Gzipped: the length of a JSON header (32 bits), the header, and then each series in its stored format. */
export function packPrices({ lookups, rates }: Prices): ReadableStream {
  const bodies: Uint8Array[] = [];
  const entries = [...lookups].map(([symbol, lookup]): [string, Entry] => {
    if (typeof lookup === "string") return [symbol, lookup];
    const body = encodeSeries(lookup.value);
    bodies.push(body);
    return [symbol, { ...lookup, value: body.length }];
  });
  const header = toJsonBytes({ entries, rates });
  return through(concatBytes([Uint32Array.of(header.length), header, ...bodies]), new CompressionStream("gzip"));
}

export async function unpackPrices(packed: Uint8Array): Promise<Prices> {
  const bytes = new Uint8Array(await new Response(through(packed, new DecompressionStream("gzip"))).arrayBuffer());
  let at = 4 + new DataView(bytes.buffer).getUint32(0, true);
  const { entries, rates } = fromJsonBytes(bytes.subarray(4, at)) as { entries: [string, Entry][]; rates?: RateTable };
  const lookups = entries.map(([symbol, entry]): [string, Lookup<Series>] => {
    if (typeof entry === "string") return [symbol, entry];
    at += entry.value;
    // JSON has turned Infinity into null.
    const knownThrough = entry.knownThrough ?? Infinity;
    return [symbol, { ...entry, knownThrough, value: decodeSeries(bytes.slice(at - entry.value, at)) }];
  });
  return { lookups: new Map(lookups), rates };
}
