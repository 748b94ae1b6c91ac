import * as z from "zod/mini";
import { fromBase64, toBase64 } from "../../common/bytes.ts";
import { versioned } from "../../common/documents.ts";
import { Problem } from "../../common/problem.ts";
import type { UserFile } from "../../data/file-source.ts";
import type { Series } from "../../data/series.ts";
import { decodeSeries, encodeSeries } from "../../data/series-format.ts";
import type { Statement } from "../../data/statement.ts";
import { UNKNOWN_FIGURES } from "../../data/statement.ts";
import type { DataFile } from "../../files/data-file.ts";
import { MAX_SYMBOLS } from "../../files/limits.ts";
import { OPTIONS } from "../../request/options.ts";
import { readPeriod } from "../../request/period.ts";
import type { SavedList } from "../../request/request.ts";
import type { FileEntry } from "./files.ts";
import { sizeOf } from "./files.ts";
import { LONGEST_LIST_NAME, savedSettings } from "./profile.ts";

// A backup is JSON, with each series in its stored format as base64. A chat with many files gets several backups,
// each complete in itself, since a bot can download only so much.

const symbol = z.string().check(z.regex(/^[\w^=.-]{0,20}$/));
const figures = Object.fromEntries(Object.keys(UNKNOWN_FIGURES).map((name) => [name, z.nullable(z.number())]));
const statement = z.object({ ...figures, fiscalYearEnd: z.iso.date(), currency: z.string().check(z.maxLength(8)) });

const schema = z.object({
  kind: z.literal("bobot-backup"),
  settings: savedSettings,
  lists: z.array(
    z.object({
      name: z.string().check(z.regex(new RegExp(`^[^\\s,;]{1,${LONGEST_LIST_NAME}}$`, "u"))),
      symbols: z.array(symbol).check(z.minLength(1), z.maxLength(MAX_SYMBOLS)),
    }),
  ),
  files: z.array(
    z.object({
      name: z.string().check(z.maxLength(300)),
      series: z.array(z.tuple([symbol, z.string()])),
      statements: z.array(z.tuple([symbol, z.array(statement)])),
    }),
  ),
});
const format = versioned(schema);

export const MAX_BACKUP_BYTES = 10 * 1024 * 1024;
/** The stored bytes after which the next file starts another backup. One upload stores at most about 5 MB. */
const PART_BYTES = 3 * 1024 * 1024;

export interface Backup {
  settings: z.infer<typeof savedSettings>;
  lists: SavedList[];
  files: DataFile[];
}

/** The files in groups, one for each backup. There is always a first, for the settings and lists. */
export function inParts(entries: readonly FileEntry[]): FileEntry[][] {
  const parts: FileEntry[][] = [[]];
  let size = 0;
  for (const entry of entries) {
    if (size > 0 && size + sizeOf(entry) > PART_BYTES) {
      parts.push([]);
      size = 0;
    }
    parts[parts.length - 1].push(entry);
    size += sizeOf(entry);
  }
  return parts;
}

export function encodeBackup(settings: Backup["settings"], lists: SavedList[], files: readonly UserFile[]): Uint8Array {
  const each = <Value>(symbols: readonly string[], read: (symbol: string) => Value | undefined) =>
    symbols.flatMap((one): [string, Value][] => {
      const value = read(one);
      return value ? [[one, value]] : [];
    });
  return format.encode({
    kind: "bobot-backup",
    settings,
    lists,
    files: files.map(({ name, symbols, span, series, statements }) => ({
      name,
      series: each(span ? symbols : [], series).map(([one, value]) => [one, toBase64(encodeSeries(value))]),
      statements: each(span ? [] : symbols, statements),
    })),
  });
}

/** By its content, since a file's name often changes on the way. */
export const isBackup = (bytes: Uint8Array) =>
  new TextDecoder().decode(bytes.subarray(0, 200)).includes('"bobot-backup"');

function readSeries(text: string): Series {
  const series = decodeSeries(fromBase64(text));
  const { days } = series;
  if (days.length === 0 || days.some((day, i) => day <= days[i - 1])) throw new RangeError("Days out of order");
  return series;
}

export function decodeBackup(bytes: Uint8Array): Backup {
  const backup = format.decode(bytes);
  try {
    if (!backup) throw new RangeError("Not a backup");
    if (backup.settings.period) readPeriod(backup.settings.period);
    if (backup.settings.fees) OPTIONS.fees.read(OPTIONS.fees.format(backup.settings.fees));
    const files = backup.files.map(({ name, series, statements }) => ({
      name,
      series: new Map(series.map(([one, text]) => [one, readSeries(text)])),
      statements: new Map((series.length > 0 ? [] : statements) as [string, Statement[]][]),
      remarks: [],
    }));
    return { ...backup, files };
  } catch {
    throw new Problem("backup-damaged");
  }
}
