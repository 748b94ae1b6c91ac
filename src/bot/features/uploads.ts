import type { Document } from "grammy/types";
import { Problem } from "../../common/problem.ts";
import { type DataFile, UNNAMED } from "../../data/files/data-file.ts";
import { MAX_FILE_BYTES } from "../../data/files/limits.ts";
import { readDataFile } from "../../data/files/read.ts";
import { isStock } from "../../data/series.ts";
import { fileReceipt } from "../../report/replies/file.ts";
import { Mistake } from "../../request/mistake.ts";
import { quote } from "../../request/parse.ts";
import { scan } from "../../request/scan.ts";
import { normalise } from "../../request/words.ts";
import { type FileEntry, listFiles, nameSeries, openFile, saveFile } from "../chat/files.ts";
import { download, fileTooLarge } from "../telegram.ts";
import type { Turn } from "../turn.ts";

const LONGEST_NAME = 80;

/** The one symbol that the text names, if it names just one. */
export function loneSymbol(turn: Turn, text: string): string | undefined {
  const parts = [...scan(normalise(text), turn.vocabulary, false)].map(([part]) => part);
  const symbols = parts.flatMap((part) => (!(part instanceof Mistake) && part.kind === "symbol" ? part.name : []));
  return symbols.length === 1 && !parts.some((part) => part instanceof Mistake) ? symbols[0] : undefined;
}

async function read(turn: Turn, document: Document): Promise<DataFile> {
  const name = [...normalise(document.file_name ?? "")].slice(-LONGEST_NAME).join("") || "file";
  try {
    if ((document.file_size ?? 0) > MAX_FILE_BYTES) throw fileTooLarge();
    return await readDataFile(name, await download(turn.ctx.api, turn.parts, turn.job, document.file_id));
  } catch (error) {
    if (error instanceof Problem) error.file = name;
    throw error;
  }
}

async function confirm(
  turn: Turn,
  entry: FileEntry,
  remarks: DataFile["remarks"],
  commandFollows: boolean,
): Promise<void> {
  turn.reload();
  const stocks = turn.files.flatMap((file) => (file.span ? file.symbols.filter(isStock) : []));
  const commands = !entry.span ? ["/fundamental"] : stocks.length > 1 ? ["/optimal", "/sharpe"] : ["/sharpe"];
  const keyboard = commandFollows ? [] : turn.offerButtons(commands.map((command) => ({ command })));
  await turn.say(fileReceipt(openFile(turn.store, entry), remarks, turn.writer), keyboard);
}

/**
 * Reads and keeps a file, and says what was read. `words` came with it, and may give its symbol.
 * Returns whether the command that came with it can go ahead.
 */
export async function receiveFile(turn: Turn, document: Document, words: string, command?: string): Promise<boolean> {
  await turn.responder.once("file", async () => {
    await turn.requireAdmin();
    const file = await read(turn, document);
    let entry = saveFile(turn.store, file);
    const symbol = file.series.has(UNNAMED) ? loneSymbol(turn, words) : undefined;
    if (symbol) entry = nameSeries(turn.store, entry, symbol);
    const unnamed = entry.symbols[0] === UNNAMED ? { file: entry.name, command, asking: true } : undefined;
    if (unnamed || turn.profile.unnamed) turn.update((profile) => ({ ...profile, unnamed }));
    if (!unnamed) return confirm(turn, entry, file.remarks, command !== undefined);
    const receipt = fileReceipt(openFile(turn.store, entry), file.remarks, turn.writer);
    const question = [
      { bold: turn.writer.text("upload-which") },
      [`${turn.writer.text("upload-which-how")} `, { code: "/name BBCA" }],
    ];
    await turn.say({ blocks: [...receipt.blocks, question] }, [[turn.button("IHSG", "run", "/name IHSG")]]);
  });
  return turn.profile.unnamed === undefined;
}

/** Gives the waiting file its symbol. Returns the command that came with the file, if any. */
export async function nameFile(turn: Turn, text: string): Promise<string | undefined> {
  const waiting = turn.profile.unnamed;
  const unnamed = listFiles(turn.store).filter(({ symbols }) => symbols[0] === UNNAMED);
  const entry = unnamed.find(({ name }) => name === waiting?.file) ?? unnamed.at(-1);
  if (!entry) throw new Problem("name-no-file", {}, { offers: [{ command: "/help files" }] });
  await turn.requireAdmin();
  const invented = /^[a-z][a-z0-9]{1,5}$/i.test(text) && !turn.vocabulary.companies.has(text.toLowerCase());
  const index = { LQ45: "^JKLQ45", JII: "^JKII" }[text.toUpperCase()];
  const symbol = index ?? loneSymbol(turn, text) ?? (invented ? text.toUpperCase() : undefined);
  if (!symbol) {
    const meant = turn.vocabulary.companies.get(text.toLowerCase());
    throw new Problem(
      "name-not-symbol",
      { quote: quote(text) },
      { offers: meant ? [{ command: `/name ${meant}` }] : [] },
    );
  }
  turn.update((profile) => ({ ...profile, unnamed: undefined }));
  await confirm(turn, nameSeries(turn.store, entry, symbol), [], waiting?.command !== undefined);
  return waiting?.command;
}
