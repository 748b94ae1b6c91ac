import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { run, SYSTEM_PATH, scratch } from "./support/program.js";
import { checkPhoto } from "./support/telegram-rules.js";
import { startYahoo } from "./support/yahoo.js";

// Installing needs a registry, so these run only in `npm run test:install`.

const inherited = Object.keys(process.env).filter((name) => /^npm_(package|lifecycle|config_local_prefix)/.test(name));
const env = { ...Object.fromEntries(inherited.map((name) => [name, undefined])), PATH: SYSTEM_PATH };

async function succeed(program, args, cwd, more) {
  const { status, stdout, stderr } = await run(program, args, { cwd, env: { ...env, ...more } });
  expect(status, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

/** The working tree's own files as a repository, with nothing installed or built. */
async function freshClone() {
  const folder = scratch();
  const listed = await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter(existsSync)) cpSync(file, join(folder, file));
  const author = ["-c", "user.name=Bobot", "-c", "user.email=bobot@example.invalid"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]]) await succeed("git", args, folder);
  return folder;
}

let yahoo;
let clone;
beforeAll(async () => {
  [yahoo, clone] = await Promise.all([startYahoo(), freshClone()]);
});
afterAll(() => yahoo.close());

async function expectMainJob(program) {
  const out = scratch();
  const reply = await succeed(program, ["--out", out, "/optimal LQ45 2020-2023"], out, { YAHOO_API_ROOT: yahoo.root });
  expect(reply).toMatch(/of 23 stocks made the cut/);
  const written = readdirSync(out);
  expect(written.map((name) => name.split(".").at(-1)).sort()).toEqual(["png", "png", "png", "png", "xlsx"]);
  for (const name of written.filter((one) => one.endsWith(".png"))) checkPhoto(readFileSync(join(out, name)));
}

it("npm start in a fresh clone installs, and answers on DEMO without Yahoo", async () => {
  expect(await succeed("npm", ["start"], clone)).toMatch(/DEMO · Jan 2020 – Dec 2023.*made the cut/s);
});

describe("the tarball", () => {
  const project = scratch();
  let packed;
  beforeAll(async () => {
    [packed] = JSON.parse(await succeed("npm", ["pack", "--json", "--pack-destination", project], clone));
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    await succeed("npm", ["install", `./${packed.filename}`], project);
  });

  it("ships only what it runs", () => {
    const others = packed.files.map(({ path }) => path).filter((path) => !path.startsWith("dist/"));
    expect(others.sort()).toEqual(["README.md", "package.json"]);
    expect(readdirSync(join(project, "node_modules"))).not.toContain("wrangler");
  });

  it("does the main job, charts included", () => expectMainJob(join(project, "node_modules/.bin/bobot")));

  it("runs the manual's example of the library, and gives it types", async () => {
    const [, example] = /```js\n(.*?)```/s.exec(readFileSync("docs/architecture.md", "utf8"));
    writeFileSync(join(project, "example.js"), `${example}console.log(JSON.stringify(weights));`);
    const weights = JSON.parse(await succeed("node", ["example.js"], project));
    expect([weights.length, weights[0] + weights[1]]).toEqual([2, expect.closeTo(1, 12)]);

    const typed = `import { estimate } from "bobot";
      export const beta: number = estimate([1, 2], [2, 1]).beta;
      // @ts-expect-error
      estimate("text", []);`;
    writeFileSync(join(project, "typed.ts"), typed);
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "typed.ts"];
    await succeed(process.execPath, [resolve("node_modules/typescript/bin/tsc"), ...flags], project);
  });
});

it.each([
  [[], "node_modules/.bin/bobot"],
  [["--global", "--install-links"], "bin/bobot"],
])("an install from a git URL with %j does the main job, charts included", async (flags, program) => {
  const prefix = scratch();
  await succeed("npm", ["install", ...flags, "--prefix", prefix, `git+file://${clone}`], prefix);
  await expectMainJob(join(prefix, program));
});
