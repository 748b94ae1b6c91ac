import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";

const BELOW_BOT = ["common", "core", "request", "data", "studies", "report"];
const MAY_IMPORT = {
  common: [],
  core: [],
  request: ["common"],
  data: ["common", "core"],
  studies: ["common", "core", "request", "data"],
  report: ["common", "core", "request", "types of data", "types of studies"],
  bot: BELOW_BOT,
  worker: [...BELOW_BOT, "bot"],
  cli: [...BELOW_BOT, "bot"],
};
const PLATFORMS = { "node:": ["cli"], "cloudflare:": ["worker"], hono: ["worker"], grammy: ["bot", "worker", "cli"] };

const imports = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts") && file.includes(sep))
  .flatMap((file) =>
    [...readFileSync(join("src", file), "utf8").matchAll(/^(?:import|export) (type )?[^;=]*?"([^"]+)";$/gm)].map(
      ([, typesOnly, path]) => ({
        file,
        path,
        typesOnly,
        room: file.split(sep)[0],
        target: path.startsWith(".") && path.endsWith(".ts") ? join(dirname(file), path).split(sep)[0] : undefined,
      }),
    ),
  );

it("imports flow one way between the rooms", () => {
  const crossing = imports.filter(({ room, target }) => target && target !== room);
  const allowed = ({ room, target, typesOnly }) =>
    MAY_IMPORT[room].includes(target) || (typesOnly && MAY_IMPORT[room].includes(`types of ${target}`));
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter((one) => !allowed(one))).toEqual([]);
});

it.each(Object.entries(PLATFORMS))("%s is known only to %j", (prefix, rooms) => {
  expect(new Set(imports.filter(({ path }) => path.startsWith(prefix)).map(({ room }) => room))).toEqual(
    new Set(rooms),
  );
});

it("the hosts know no study", () => {
  expect(imports.filter(({ room, target }) => ["worker", "cli"].includes(room) && target === "studies")).toEqual([]);
});
