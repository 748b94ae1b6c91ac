import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs the locked packages if they are missing or older than the lockfile. */
export function installIfNeeded(flags = []) {
  const complete = ["esbuild", "wrangler", "grammy"].every((name) => changed(`node_modules/${name}`) > 0);
  if (complete && changed("node_modules/.package-lock.json") >= changed("package-lock.json")) return;
  const args = [
    "ci",
    "--include=dev",
    "--global=false",
    "--location=project",
    "--prefix=.",
    "--loglevel=error",
    ...flags,
  ];
  // npm's output goes to stderr, to keep stdout for the answer.
  const { status } = spawnSync("npm", args, { stdio: ["ignore", 2, 2], shell: process.platform === "win32" });
  if (status !== 0) process.exit(status ?? 1);
}
