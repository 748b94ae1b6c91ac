import * as z from "zod/mini";
import { concatBytes, fromJsonBytes, toJsonBytes } from "../../common/bytes.ts";
import { versioned } from "../../common/documents.ts";
import type { Store } from "../../common/store.ts";
import { locked } from "../../common/store.ts";
import type { UserFile } from "../../data/file-source.ts";
import { decodeSeries, encodeSeries } from "../../data/series-format.ts";
import type { Statement } from "../../data/statement.ts";
import type { DataFile } from "../../files/data-file.ts";
import { rangeOf } from "../../files/user-file.ts";
import { plainRequest } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";

const MEGABYTE = 1024 * 1024;
export const MAX_CHAT_BYTES = 20 * MEGABYTE;
const MOST_FILES = 200;
/** A Durable Object's rows hold under 2 MB. */
const CHUNK_BYTES = MEGABYTE;

// A file is one entry, `file:NUMBER`, and its symbols' values end to end in chunks, `chunk:NUMBER:POSITION`:
// series in their binary format, statements as JSON. Packed, a wide file costs a few rows and not one per stock.
const schema = z.object({
  number: z.number(),
  name: z.string(),
  symbols: z.array(z.string()),
  /** Where each symbol's bytes end. */
  ends: z.array(z.number()),
  /** Absent for statements. */
  span: z.optional(z.object({ from: z.number(), to: z.number() })),
});
export type FileEntry = z.infer<typeof schema>;
const format = versioned(schema);

const entryKey = (number: number) => `file:${number}`;
const chunkKey = (number: number, position: number) => `chunk:${number}:${position}`;
export const sizeOf = ({ ends }: FileEntry) => ends.at(-1) ?? 0;

/** Oldest first. */
export function listFiles(store: Store): FileEntry[] {
  return store
    .keys("file:")
    .flatMap((key) => format.read(store, key) ?? [])
    .sort((a, b) => a.number - b.number);
}

export function deleteFile(store: Store, { number }: FileEntry): void {
  for (const key of [entryKey(number), ...store.keys(`chunk:${number}:`)]) store.delete(key);
}

/** Keeps the parsed series, in place of any file of the same name. */
export const saveFile = (store: Store, file: DataFile) => locked(store, () => writeFile(store, file));

function writeFile(store: Store, file: DataFile): FileEntry {
  const values = [...[...file.series.values()].map(encodeSeries), ...[...file.statements.values()].map(toJsonBytes)];
  let size = 0;
  const ends = values.map((value) => {
    size += value.length;
    return size;
  });
  const all = listFiles(store);
  const others = all.filter(({ name }) => name !== file.name);
  if (others.length >= MOST_FILES || others.reduce((total, other) => total + sizeOf(other), size) > MAX_CHAT_BYTES) {
    throw new RequestProblem("chat-full", { megabytes: MAX_CHAT_BYTES / MEGABYTE, files: MOST_FILES }, [
      plainRequest("lists"),
    ]);
  }

  const bytes = concatBytes(values);
  const symbols = [...file.series.keys(), ...file.statements.keys()];
  const entry = { number: (all.at(-1)?.number ?? 0) + 1, name: file.name, symbols, ends, span: rangeOf(file) };
  for (let position = 0; position * CHUNK_BYTES < size; position++) {
    store.put(chunkKey(entry.number, position), bytes.slice(position * CHUNK_BYTES, (position + 1) * CHUNK_BYTES));
  }
  format.write(store, entryKey(entry.number), entry);
  for (const old of all) if (old.name === file.name) deleteFile(store, old);
  return entry;
}

export function nameSeries(store: Store, entry: FileEntry, symbol: string): FileEntry {
  // Downloads often share one name, and must not replace each other once they are known to differ.
  const named = { ...entry, name: `${entry.name} (${symbol})`, symbols: [symbol] };
  for (const old of listFiles(store)) if (old.name === named.name) deleteFile(store, old);
  format.write(store, entryKey(entry.number), named);
  return named;
}

export function openFile(store: Store, { number, name, symbols, ends, span }: FileEntry): UserFile {
  const chunks: (Uint8Array | undefined)[] = [];

  function bytesOf(symbol: string): Uint8Array | undefined {
    const i = symbols.indexOf(symbol);
    if (i < 0) return undefined;
    const start = ends[i - 1] ?? 0;
    const bytes = new Uint8Array(ends[i] - start);
    for (let at = start; at < ends[i]; ) {
      const position = Math.floor(at / CHUNK_BYTES);
      chunks[position] ??= store.get(chunkKey(number, position));
      const piece = chunks[position]?.subarray(at - position * CHUNK_BYTES, ends[i] - position * CHUNK_BYTES);
      // The file was deleted while this command waited.
      if (!piece?.length) return undefined;
      bytes.set(piece, at - start);
      at += piece.length;
    }
    return bytes;
  }

  const reader =
    <Value>(decode: (bytes: Uint8Array) => Value) =>
    (symbol: string) => {
      const bytes = bytesOf(symbol);
      return bytes && decode(bytes);
    };
  return {
    name,
    symbols,
    span,
    series: reader(decodeSeries),
    statements: reader((bytes) => fromJsonBytes(bytes) as Statement[]),
  };
}
