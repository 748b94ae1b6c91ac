import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";

export const OFFLINE = {
  WRANGLER_SEND_METRICS: "false",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  WRANGLER_HIDE_BANNER: "true",
};
export const WORKER_FOLDER = ".build/worker";

/** Wrangler's dry run, so that tests run the very bundle that a deploy would upload. */
export default function buildWorker() {
  rmSync(WORKER_FOLDER, { recursive: true, force: true });
  const args = ["node_modules/wrangler/bin/wrangler.js", "deploy", "--dry-run", "--outdir", WORKER_FOLDER];
  execFileSync(process.execPath, args, { env: { ...process.env, ...OFFLINE }, stdio: ["ignore", "ignore", "inherit"] });
  copyFileSync("test/support/probe.js", `${WORKER_FOLDER}/probe.js`);
}
