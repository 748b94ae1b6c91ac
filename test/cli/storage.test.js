import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { terminalStore } from "../../src/cli/folder-store.ts";
import { readProfile } from "../../src/service/stored/profile.ts";
import { bobot, scratch } from "../support/program.js";

const at = (home, more) => ({ env: { BOBOT_HOME: home }, cwd: home, ...more });
const names = (home) => readProfile(terminalStore({ BOBOT_HOME: home })).lists.map(({ name }) => name);

it("terminals that save at once keep every list that they confirm", async () => {
  const home = scratch();
  // Each saves its ten lists again and again, to be sure of meeting the others.
  const saves = (prefix) =>
    Array.from({ length: 100 }, (_, i) => `/save ${prefix}${Math.floor(i / 10)} BBCA`).join("\n");
  await Promise.all(["first", "second", "third"].map((prefix) => bobot([], at(home, { input: saves(prefix) }))));
  expect(names(home)).toHaveLength(30);
});

it("/forget writes a backup that --restore reads, and deletes nothing if it cannot", async () => {
  const home = scratch();
  await bobot(["/save banks BBCA BBRI"], at(home));
  const refused = await bobot(["/forget", "--out", "data/terminal/profile/x"], at(home));
  expect([refused.status, names(home)]).toEqual([2, ["banks"]]);
  expect((await bobot(["/forget"], at(home))).stdout).toMatch(/bobot --restore/);
  expect(names(home)).toEqual([]);
  const backup = readdirSync(home).find((name) => name.endsWith(".json"));
  expect((await bobot(["--restore", backup], at(home))).stdout).toMatch(/banks: BBCA, BBRI/);
});

it("a damaged profile is set aside, and its file named", async () => {
  const home = scratch();
  await bobot(["/save banks BBCA BBRI"], at(home));
  writeFileSync(join(home, "data/terminal/profile"), '{"version":1,"val');
  const { status, stdout, stderr } = await bobot(["/help"], at(home));
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Type a command/)]);
  expect(readFileSync(/aside as (\S+)/.exec(stderr)[1], "utf8")).toBe('{"version":1,"val');
});

it("a home that cannot be written is named, and still answers what changes nothing", async () => {
  const home = scratch();
  writeFileSync(join(home, "data"), "");
  const { status, stderr } = await bobot(["/save banks BBCA"], at(home));
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(`I cannot use ${join(home, "data/terminal")} (ENOTDIR)`),
  ]);
  expect((await bobot(["/sharpe DEMO 2023"], at(home))).status).toBe(0);
});
