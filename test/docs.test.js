import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { OPTION_NAMES } from "../src/request/options.ts";
import { openChat } from "./support/chat.js";
import { hasShared } from "./support/shared.js";
import { sharedMarket } from "./support/study.js";

const read = (path) => readFileSync(path, "utf8");
const PAGES = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];

it.skipIf(!hasShared)("the README's reply is the real one", async () => {
  const [, command, reply] = /```\n(\/.*?)\n```\s+```text\n(.*?)\n```/s.exec(read("README.md"));
  const { text } = await openChat({ market: sharedMarket }).ask(command);
  expect(text.slice(0, reply.length)).toBe(reply);
});

it("every command that the manual shows is answered, and every option is in it", async () => {
  const manual = read("README.md") + read("docs/commands.md");
  const commands = [...manual.matchAll(/`(\/[a-z]+(?: [^`]*)?)`/g)].map(([, command]) => command);
  expect(commands.length).toBeGreaterThan(40);
  const chat = openChat();
  // Left out: those that need a file, more words, trades, or the owner.
  for (const command of commands.filter((one) => !/^\/(nam[ea]|simpan$|setindex|aturindeks|porto$)/.test(one))) {
    if (command === "/forget banks") await chat.ask("/save banks BBCA");
    expect((await chat.ask(command)).failure, command).toBeUndefined();
  }
  expect(OPTION_NAMES.filter((name) => !manual.includes(`| \`${name}=\``))).toEqual([]);
});

it.each(PAGES)("the links of %s lead somewhere", (page) => {
  for (const [link, path, anchor] of read(page).matchAll(/(?:\]\(|src=")([^)"#]+)(?:#([^)]+))?/g)) {
    const target = join(dirname(page), path);
    expect(existsSync(target), link).toBe(true);
    if (anchor) expect(read(target).toLowerCase().replaceAll(" ", "-"), link).toContain(`#-${anchor}\n`);
  }
});
