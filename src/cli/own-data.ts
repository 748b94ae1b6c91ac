import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { HOME_SUFFIX } from "../common/exchanges.ts";
import type { Code } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import { indexNamed } from "../common/symbols.ts";
import { EMPTY_SOURCE, type UserFile } from "../data/file-source.ts";
import { joinedIfAble } from "../data/join.ts";
import type { Lookup, Source } from "../data/market.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import type { Series } from "../data/series.ts";
import { type DataFile, UNNAMED } from "../files/data-file.ts";
import { fileTooLarge, MAX_FILE_BYTES, TABLE_ENDING } from "../files/limits.ts";
import { readPlainDownload } from "../files/prices/plain-download.ts";
import { toUserFile } from "../files/user-file.ts";

/** Only rates, or nothing to be read: in a folder such a file is passed over with a word. */
const NOT_A_TABLE = /^file-(rates|no-dates|no-price-column|no-statements|not-text)$/;
/** A name that leaves no doubt, so that the file need not be opened until its symbol is wanted. */
const PLAIN_NAME = new RegExp(`^(?:(\\^[A-Z0-9]+|[A-Z]+=X)|([A-Z0-9]{2,6})\\${HOME_SUFFIX})\\.csv$`);

export interface OwnData {
  files: UserFile[];
  folderSymbols: string[];
  /** The folders' prices. */
  source: Source;
}

/** Runs `work`, naming the path in whatever goes wrong. */
export async function atPath<Result>(path: string, code: Code, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const problem =
      error instanceof Error && "syscall" in error && "code" in error
        ? new Problem(code, { cause: String(error.code) })
        : error;
    if (problem instanceof Problem) problem.file ??= path;
    throw problem;
  }
}

export const readFile = (path: string) =>
  atPath(path, "terminal-no-path", () => {
    if (statSync(path).size > MAX_FILE_BYTES) throw fileTooLarge();
    return readFileSync(path);
  });

function read(path: string, symbol?: string, isOfStatements = false): Promise<DataFile> {
  return atPath(path, "terminal-no-path", async () => {
    const [name, bytes] = [basename(path), await readFile(path)];
    const plain = symbol && readPlainDownload(bytes, symbol);
    if (plain) return { name, series: new Map([[symbol, plain]]), statements: new Map(), remarks: [] };
    const file = await (await import("../files/read.ts")).readDataFile(name, bytes, builtInReference(), {
      symbol,
      isOfStatements,
    });
    if (symbol && file.series.size === 1) return { ...file, series: new Map([[symbol, [...file.series.values()][0]]]) };
    if (file.series.has(UNNAMED)) throw new Problem("terminal-unnamed");
    return file;
  });
}

/** `BBCA=prices.csv` names a file's symbol. */
function splitSymbol(argument: string): [path: string, symbol?: string] {
  const [, word, path] = (!existsSync(argument) && /^(\^?\w{2,7})=(.+)$/.exec(argument)) || [];
  return word ? [path, indexNamed(word)?.symbol ?? word.toUpperCase()] : [argument];
}

/** Opens `--prices` and `--statements`. `report` hears of each file given by name, and of any other with remarks,
 * and `passOver` of those that hold no prices. */
export async function openOwnData(
  prices: string[],
  statements: string[],
  report: (file: DataFile) => void,
  passOver: (problem: Problem) => void = () => {},
): Promise<OwnData> {
  const files: UserFile[] = [];
  const inFolders = new Map<string, { folder: string; parts: (() => Promise<Series | undefined>)[] }>();

  function hold(file: DataFile): void {
    files.push(toUserFile(file));
    report(file);
  }

  async function readQuietly(path: string, symbol?: string): Promise<DataFile | undefined> {
    try {
      const file = await read(path, symbol);
      if (file.remarks.length > 0) report(file);
      return file;
    } catch (error) {
      // In a folder, an empty download is a symbol without prices.
      if (error instanceof Problem && ["file-empty", "file-no-prices"].includes(error.note.code)) return undefined;
      if (!(error instanceof Problem && (NOT_A_TABLE.test(error.note.code) || /\.txt$/i.test(path)))) throw error;
      passOver(error);
      return undefined;
    }
  }

  async function addFolder(path: string): Promise<void> {
    const visible = readdirSync(path)
      .filter((name) => !/^[.~]/.test(name))
      .sort();
    const names = visible.filter((name) => TABLE_ENDING.test(name));
    if (names.length === 0) throw new Problem("terminal-empty-folder");
    const unread = visible.filter((name) => /\.(xlsb|numbers|fods|zip|pdf|html?|json)$/i.test(name));
    if (unread.length > 0) passOver(new Problem("terminal-files-unread", { names: { list: unread } }));
    const folder = `${basename(resolve(path))}/`;
    for (const name of names) {
      const [, index, stock] = PLAIN_NAME.exec(name) ?? [];
      const symbol = index ?? stock;
      let file: Promise<DataFile | undefined> | undefined;
      const open = () => (file ??= readQuietly(join(path, name), symbol));
      const opened = symbol ? undefined : await open();
      if (opened?.statements.size) hold(opened);
      for (const one of symbol ? [symbol] : (opened?.series.keys() ?? [])) {
        const parts = [...(inFolders.get(one)?.parts ?? []), async () => (await open())?.series.get(one)];
        inFolders.set(one, { folder, parts });
      }
    }
  }

  for (const [path, symbol] of prices.map(splitSymbol)) {
    await atPath(path, "terminal-no-path", async () =>
      statSync(path).isDirectory() ? addFolder(path) : hold(await read(path, symbol)),
    ).catch((error) => {
      // A table of rates beside the prices is no reason to stop.
      if (!(error instanceof Problem && error.note.code === "file-rates" && prices.length > 1)) throw error;
      passOver(error);
    });
  }
  for (const path of statements) {
    await atPath(path, "terminal-no-path", async () => {
      const file = await read(path, undefined, true);
      if (file.statements.size === 0) throw new Problem("file-no-statements");
      hold(file);
    });
  }

  async function lookUp(symbols: readonly string[]): Promise<Map<string, Lookup<Series>>> {
    const found = new Map<string, Lookup<Series>>();
    for (const symbol of symbols) {
      const entry = inFolders.get(symbol);
      const parts = (await Promise.all(entry?.parts.map((load) => load()) ?? [])).filter((part) => part !== undefined);
      const value = joinedIfAble(parts) ?? parts.at(-1);
      found.set(symbol, value ? { value, knownThrough: Infinity, folder: entry?.folder } : "unknown");
    }
    return found;
  }
  return { files, folderSymbols: [...inFolders.keys()], source: { ...EMPTY_SOURCE, prices: lookUp } };
}
