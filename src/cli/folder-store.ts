import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Store } from "../common/store.ts";

export type Environment = Record<string, string | undefined>;

export function homeFolder(env: Environment, kind: "cache" | "data"): string {
  if (env.BOBOT_HOME) return join(env.BOBOT_HOME, kind);
  const base = kind === "cache" ? env.XDG_CACHE_HOME : env.XDG_DATA_HOME;
  return join(base || join(homedir(), kind === "cache" ? ".cache" : ".local/share"), "bobot");
}

/** A file for each key. A write is a rename, so that a crash or a second program never sees half a value. */
export function folderStore(folder: string): Store {
  const pathOf = (key: string) => join(folder, encodeURIComponent(key));
  return {
    get: (key) => (existsSync(pathOf(key)) ? readFileSync(pathOf(key)) : undefined),
    put(key, value) {
      const partial = join(folder, `.partial-${process.pid}`);
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      writeFileSync(partial, value);
      renameSync(partial, pathOf(key));
    },
    delete: (key) => rmSync(pathOf(key), { force: true }),
    keys: (prefix) =>
      (existsSync(folder) ? readdirSync(folder) : [])
        .filter((name) => !name.startsWith("."))
        .map(decodeURIComponent)
        .filter((key) => key.startsWith(prefix)),
  };
}

/** The terminal's own chat. */
export const terminalStore = (env: Environment) => folderStore(join(homeFolder(env, "data"), "terminal"));
