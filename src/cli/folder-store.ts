import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { Problem } from "../common/problem.ts";
import type { Store } from "../common/store.ts";

export type Environment = Record<string, string | undefined>;

/** A lock is held for milliseconds, so an older one was left by a program that crashed. */
const STALE_LOCK = 10_000;

export function homeFolder(env: Environment, kind: "cache" | "data"): string {
  if (env.BOBOT_HOME) return join(env.BOBOT_HOME, kind);
  const base = kind === "cache" ? env.XDG_CACHE_HOME : env.XDG_DATA_HOME;
  return join(base || join(homedir(), kind === "cache" ? ".cache" : ".local/share"), "bobot");
}

/** Making a folder is atomic on every system, and fails if another program has made it. */
function takeLock(path: string): void {
  for (;;) {
    try {
      return void mkdirSync(path);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
    const taken = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - taken) > STALE_LOCK) rmSync(path, { recursive: true, force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  }
}

/** A file for each key. A write is a rename, so that a crash or a second program never sees half a value. */
export function folderStore(folder: string): Store {
  const pathOf = (key: string) => join(folder, encodeURIComponent(key));
  let holdsLock = false;

  function naming<Result>(path: string, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const cause = String((error as NodeJS.ErrnoException).code);
      throw new Problem("terminal-no-store", { path, cause }, { kind: "upstream" });
    }
  }

  const writing = (work: () => void) =>
    naming(folder, () => {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      work();
    });

  return {
    pathOf,
    get: (key) => naming(pathOf(key), () => (existsSync(pathOf(key)) ? readFileSync(pathOf(key)) : undefined)),
    put: (key, value) =>
      writing(() => {
        const partial = join(folder, `.partial-${process.pid}`);
        writeFileSync(partial, value);
        renameSync(partial, pathOf(key));
      }),
    delete: (key) => writing(() => rmSync(pathOf(key), { force: true })),
    keys: (prefix) =>
      naming(folder, () => (existsSync(folder) ? readdirSync(folder) : []))
        .filter((name) => /^(?!\.)([^%]|%[0-7][0-9A-F])+$/.test(name))
        .map(decodeURIComponent)
        .filter((key) => key.startsWith(prefix)),
    lock(work) {
      if (holdsLock) return work();
      const path = join(folder, ".lock");
      writing(() => takeLock(path));
      holdsLock = true;
      try {
        return work();
      } finally {
        holdsLock = false;
        rmSync(path, { recursive: true, force: true });
      }
    },
  };
}

/** The terminal's own chat. */
export const terminalStore = (env: Environment) => folderStore(join(homeFolder(env, "data"), "terminal"));

/** The lists that this computer's user has renewed, for the terminal and for `poll`. */
export const renewalsStore = (env: Environment) => folderStore(join(homeFolder(env, "data"), "reference"));
