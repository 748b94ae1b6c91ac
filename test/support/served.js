import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** `bobot serve` on a free port, with a home of its own unless `env` names one. */
export async function startServe(flags, env) {
  const home = mkdtempSync(join(tmpdir(), "bobot-serve-"));
  const child = spawn(process.execPath, ["dist/bobot.js", "serve", "--port", "0", ...flags], {
    env: { PATH: process.env.PATH, LC_ALL: "C.UTF-8", BOBOT_HOME: home, ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [printed] = await once(child.stdout, "data");
  return {
    address: String(printed).trim(),
    async stop() {
      child.kill();
      await once(child, "exit");
      rmSync(home, { recursive: true });
    },
  };
}
