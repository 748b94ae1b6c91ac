import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { HOME, indexNamed } from "../common/exchanges.ts";
import type { Code } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import { EMPTY_SOURCE, type UserFile } from "../data/file-source.ts";
import type { Lookup, Source } from "../data/market.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import type { Series } from "../data/series.ts";
import { type DataFile, UNNAMED } from "../files/data-file.ts";
import { fileTooLarge, MAX_FILE_BYTES } from "../files/limits.ts";
import { readPlainDownload } from "../files/prices/plain-download.ts";
import { toUserFile } from "../files/user-file.ts";

const TABLE = /^[^.~].*\.(csv|tsv|xlsx)$/i;
/** A name that leaves no doubt, so that the file need not be opened until its symbol is wanted. */
const PLAIN_NAME = new RegExp(`^(?:(\\^[A-Z0-9]+|[A-Z]+=X)|([A-Z0-9]{2,6})\\${HOME.suffix})\\.csv$`);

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

function read(path: string, symbol?: string): Promise<DataFile> {
  return atPath(path, "terminal-no-path", async () => {
    const [name, bytes] = [basename(path), await readFile(path)];
    const plain = symbol && readPlainDownload(bytes);
    if (plain) return { name, series: new Map([[symbol, plain]]), statements: new Map(), remarks: [] };
    const file = await (await import("../files/read.ts")).readDataFile(name, bytes, builtInReference());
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

/** Opens `--prices` and `--statements`. `report` hears of each file given by name, and of any other with remarks. */
export async function openOwnData(
  prices: string[],
  statements: string[],
  report: (file: DataFile) => void,
): Promise<OwnData> {
  const files: UserFile[] = [];
  const inFolders = new Map<string, { folder: string; load(): Promise<Series | undefined> }>();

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
      throw error;
    }
  }

  async function addFolder(path: string): Promise<void> {
    const names = readdirSync(path)
      .filter((name) => TABLE.test(name))
      .sort();
    if (names.length === 0) throw new Problem("terminal-empty-folder");
    const folder = `${basename(resolve(path))}/`;
    for (const name of names) {
      const [, index, stock] = PLAIN_NAME.exec(name) ?? [];
      const symbol = index ?? stock;
      let file: Promise<DataFile | undefined> | undefined;
      const open = () => (file ??= readQuietly(join(path, name), symbol));
      const opened = symbol ? undefined : await open();
      if (opened?.statements.size) hold(opened);
      for (const one of symbol ? [symbol] : (opened?.series.keys() ?? [])) {
        inFolders.set(one, { folder, load: async () => (await open())?.series.get(one) });
      }
    }
  }

  for (const [path, symbol] of prices.map(splitSymbol)) {
    await atPath(path, "terminal-no-path", async () =>
      statSync(path).isDirectory() ? addFolder(path) : hold(await read(path, symbol)),
    );
  }
  for (const path of statements) {
    await atPath(path, "terminal-no-path", async () => {
      const file = await read(path);
      if (file.statements.size === 0) throw new Problem("terminal-not-statements");
      hold(file);
    });
  }

  async function lookUp(symbols: readonly string[]): Promise<Map<string, Lookup<Series>>> {
    const found = new Map<string, Lookup<Series>>();
    for (const symbol of symbols) {
      const entry = inFolders.get(symbol);
      const value = await entry?.load();
      found.set(symbol, value ? { value, knownThrough: Infinity, folder: entry?.folder } : "unknown");
    }
    return found;
  }
  return { files, folderSymbols: [...inFolders.keys()], source: { ...EMPTY_SOURCE, prices: lookUp } };
}
