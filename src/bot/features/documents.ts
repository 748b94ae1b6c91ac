import type { Document } from "grammy/types";
import { Problem } from "../../common/problem.ts";
import type { DataFile } from "../../files/data-file.ts";
import { readSheets } from "../../files/formats/sheets.ts";
import { fileTooLarge, MAX_FILE_BYTES } from "../../files/limits.ts";
import { readDataFile } from "../../files/read.ts";
import { normalise } from "../../request/words.ts";
import type { Reply } from "../../service/reply.ts";
import { restore } from "../../service/restore.ts";
import { isBackup, MAX_BACKUP_BYTES } from "../../service/stored/backup.ts";
import { keepFile } from "../../service/uploads.ts";
import { download } from "../telegram.ts";
import type { Turn } from "../turn.ts";

const LONGEST_NAME = 80;
/** Reading a byte of a zipped workbook can take as much memory as this many aligned prices. */
const PRICES_PER_FILE_BYTE = 2;

/** Keeps an uploaded file, offers its trades for the record, or restores a backup. */
export async function receiveDocument(
  { ctx, chat, dependencies, job }: Turn,
  document: Document,
  text: string,
): Promise<Reply> {
  await chat.caller.requireAdmin?.();
  const name = [...normalise(document.file_name ?? "")].slice(-LONGEST_NAME).join("") || "file";
  const limit = /\.json$/i.test(name) ? MAX_BACKUP_BYTES : MAX_FILE_BYTES;
  let file: DataFile;
  try {
    if ((document.file_size ?? 0) > limit) throw fileTooLarge();
    await chat.caller.reserve?.([], (document.file_size ?? limit) * PRICES_PER_FILE_BYTE);
    const bytes = await download(ctx.api, dependencies, job, document.file_id, limit);
    if (isBackup(bytes)) return restore(chat, bytes);
    if (bytes.length > MAX_FILE_BYTES) throw fileTooLarge();
    const sheets = readSheets(bytes);
    const trades = await (await import("../../service/holdings/import.ts")).offerImport(chat, sheets);
    if (trades) return trades;
    file = await readDataFile(name, bytes, dependencies.reference(), { sheets });
  } catch (error) {
    if (error instanceof Problem) error.file = name;
    throw error;
  }
  return keepFile(chat, file, text);
}
