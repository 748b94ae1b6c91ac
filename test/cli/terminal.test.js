import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { bobot, scratch } from "../support/program.js";
import { hasShared, sharedPath } from "../support/shared.js";
import { wideCsv } from "../support/tables.js";
import { FAULTS, startYahoo } from "../support/yahoo.js";

let yahoo;
beforeAll(async () => {
  yahoo = await startYahoo();
});
afterAll(() => yahoo.close());

const online = (more) => ({ env: { YAHOO_API_ROOT: yahoo.root, ...more } });

function files(contents) {
  const folder = scratch();
  for (const [name, content] of Object.entries(contents)) writeFileSync(join(folder, name), content);
  return folder;
}

describe("with Yahoo", () => {
  it("shows progress on stderr, prints one JSON object, and caches on disk", async () => {
    const options = online({ BOBOT_HOME: scratch() });
    const first = await bobot(["--json", "/optimal", "LQ45", "-ANTM", "2020-2023"], options);
    expect(first).toMatchObject({ status: 0, stderr: expect.stringMatching(/Fetching data from Yahoo/) });
    expect(JSON.parse(first.stdout).period).toMatchObject({ base: "2019-12-30", observations: 48 });
    expect(yahoo.requests).toHaveLength(23);
    expect(await bobot(["--json", "/optimal LQ45 -ANTM 2020-2023"], options)).toEqual({
      status: 0,
      stdout: first.stdout,
      stderr: "",
    });
    expect(yahoo.requests).toHaveLength(23);
  });

  it("answers even when the cache cannot be written", async () => {
    const blocked = join(files({ taken: "" }), "taken");
    expect((await bobot(["/sharpe BBCA 2023"], online({ BOBOT_HOME: blocked }))).stdout).toMatch(/95% interval/);
  });

  it("exits with 1 when Yahoo fails", async () => {
    yahoo.fault = (symbol) => symbol === "TLKM" && FAULTS.server;
    const outcome = await bobot(["--json", "/sharpe BBCA TLKM 2023"], online());
    expect(outcome).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/Yahoo failed to give me data for TLKM.*\/sharpe BBCA 2023/s),
    });
    yahoo.fault = undefined;
  });

  it("tours LQ45, or says at once that it cannot and tours DEMO", async () => {
    expect((await bobot(["tour"], online())).stdout).toMatch(/^LQ45 · Jan 2020 – Dec 2023/);
    const offline = await bobot(["tour"]);
    expect(offline).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Yahoo cannot be reached, so this runs on DEMO/),
    });
    expect(offline.stdout).toMatch(/^DEMO · Jan 2020 – Dec 2023\nDEMO: a simulated market/);
  });
});

describe("bad input", () => {
  it.each([
    [["/optimal BBCAA"], /Did you mean BBCA\?/],
    [["--lang", "id", "/optimal DEMO 2090"], /di luar data harga DEMO/],
    [["--json", "/optimal"], /Which stocks\?.*\/optimal LQ45/s],
    [["--json"], /--json needs a command/],
    [["--price", "x", "/optimal"], /Did you mean --prices\?/],
    [["--lang", "fr", "/help"], /--lang needs a value, such as en \| id/],
    [["--prices", "no-such-file.csv", "/optimal"], /no-such-file.csv: I cannot open this \(ENOENT\)/],
  ])("%j exits with 2, and says why on stderr", async (args, message) => {
    expect(await bobot(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("with files", () => {
  const csv = (columns) => wideCsv(columns, "2019-12-02", "2024-12-30");
  const weights = ({ stdout }) => JSON.parse(stdout).weights;

  it("gives the same result from a folder, a wide table, or a file for each stock", async () => {
    const symbols = ["BBCA", "ITMG", "ADRO", "ICBP"];
    const folder = files({
      "^JKSE.csv": csv({ Close: "^JKSE" }),
      ...Object.fromEntries(symbols.map((symbol) => [`${symbol}.JK.csv`, csv({ Close: symbol })])),
    });
    const wide = join(
      files({ "all.csv": csv({ IHSG: "^JKSE", ...Object.fromEntries(symbols.map((symbol) => [symbol, symbol])) }) }),
      "all.csv",
    );
    const command = ["--json", `/optimal ${symbols.join(" ")} 2020-2023`];
    const expected = weights(await bobot(command, online()));
    expect(Object.keys(expected).length).toBeGreaterThan(1);
    expect(weights(await bobot(["--prices", folder, ...command]))).toEqual(expected);
    expect(
      weights(await bobot([...readdirSync(folder).flatMap((name) => ["--prices", join(folder, name)]), ...command])),
    ).toEqual(expected);

    const whole = await bobot(["--json", `--prices=${wide}`, "/optimal"]);
    expect(whole.stderr).toMatch(
      /I read daily prices for IHSG, BBCA, ITMG, ADRO, ICBP, from 2 Dec 2019 to 30 Dec 2024/,
    );
    expect(JSON.parse(whole.stdout)).toMatchObject({
      period: { base: "2019-12-30", frequency: "monthly" },
      files: { BBCA: "all.csv", IHSG: "all.csv" },
    });
  });

  it("says what a file lacks, and each way forward works", async () => {
    const folder = files({ "data.csv": csv({ Close: "BBCA" }), "two.csv": csv({ AAA: "ITMG", BBB: "ADRO" }) });
    const [unnamed, two] = ["data.csv", "two.csv"].map((name) => join(folder, name));
    expect(await bobot(["--prices", unnamed, "/sharpe"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--prices BBCA=PATH/),
    });
    expect(await bobot(["--prices", two, "/sharpe"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no prices for IHSG.*market=equal/s),
    });
    const { stdout } = await bobot(["--json", "--prices", `bbca=${unnamed}`, "--prices", two, "/sharpe market=equal"]);
    expect(Object.keys(JSON.parse(stdout).stocks)).toEqual(["BBCA", "AAA", "BBB"]);
  });

  it.skipIf(!hasShared)("does the main job on real prices", async () => {
    const { stdout } = await bobot([
      "--prices",
      sharedPath("market/prices"),
      "--lang",
      "id",
      "/optimal LQ45 2020-2023",
    ]);
    expect(stdout).toMatch(/ITMG +35,7%.*ADRO +26,5%.*PTBA +17,4%.*BMRI +8,8%.*UNTR +7,4%.*ANTM +4,2%.*Sharpe +1,02 /s);
  });
});

describe("output and the prompt", () => {
  it("--out writes the charts and the workbook, and leaves the JSON whole", async () => {
    const out = join(scratch(), "new", "folder");
    const { status, stdout } = await bobot(["--json", "--out", out, "/backtest DEMO 2020-2023"]);
    expect([status, JSON.parse(stdout).demo]).toEqual([0, true]);
    expect(readdirSync(out)).toEqual([
      "bobot-backtest-DEMO-2020-2023-backtest.png",
      "bobot-backtest-DEMO-2020-2023.xlsx",
    ]);
    expect(
      readFileSync(join(out, readdirSync(out)[0]))
        .subarray(1, 4)
        .toString(),
    ).toBe("PNG");
  });

  it("numbers the buttons, and keeps lists and settings for the next run", async () => {
    const options = { env: { BOBOT_HOME: scratch() }, cwd: scratch() };
    const input = [
      "/save faves DM01 DM02 DM03 DM04",
      "/optimal faves 2020-2023",
      "4",
      "2",
      "1",
      "99",
      "/settings lang=id",
      "exit",
      "/help",
    ].join("\n");
    const { status, stdout, stderr } = await bobot([], { ...options, input });
    expect(status).toBe(0);
    expect(stdout).toMatch(/\[1\] Chart {2}\[2\] Lots.*\[4\] More….*More for \/optimal faves.*Steps: faves/s);
    expect(stdout).not.toMatch(/Ketik perintah, saham/);
    expect(stderr).toMatch(/There is no button 99/);
    expect(readdirSync(options.cwd)).toEqual(["bobot-optimal-faves-2020-2023.xlsx"]);
    expect((await bobot(["/lists"], options)).stdout).toMatch(/Daftar:\nfaves: DM01, DM02/);
  });

  it("does not overwrite settings that it cannot read", async () => {
    const home = scratch();
    const profile = join(home, "data", "terminal", "profile");
    mkdirSync(join(profile, ".."), { recursive: true });
    writeFileSync(profile, '{"version":99,"value":{}}');
    expect((await bobot(["/save faves BBCA"], { env: { BOBOT_HOME: home } })).status).toBe(1);
    expect(readFileSync(profile, "utf8")).toBe('{"version":99,"value":{}}');
  });
});

describe("files that cannot give an answer", () => {
  const stock = wideCsv({ BBCA: "BBCA" }, "2020-01-01", "2020-12-31");

  it("one stock without IHSG is not offered market=equal, which needs two", async () => {
    const { status, stderr } = await bobot(["--prices", join(files({ "a.csv": stock }), "a.csv"), "/sharpe"]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/no prices for IHSG/)]);
    expect(stderr).not.toContain("market=equal");
  });

  it("a stock and an index that share no dates are told apart from a suspension", async () => {
    const folder = files({ "a.csv": stock, "b.csv": wideCsv({ IHSG: "^JKSE" }, "2023-01-01", "2023-12-31") });
    const { status, stderr } = await bobot([
      "--prices",
      join(folder, "a.csv"),
      "--prices",
      join(folder, "b.csv"),
      "/sharpe",
    ]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/2020, and those of IHSG from .* 2023.*same dates/)]);
  });
});

it("does not claim dividends for a file with one price column", async () => {
  const folder = files({ "a.csv": wideCsv({ BBCA: "BBCA", IHSG: "^JKSE" }, "2020-01-01", "2020-12-31") });
  const { stdout } = await bobot(["--prices", join(folder, "a.csv"), "/sharpe"]);
  expect(stdout).toMatch(/on the prices as given.*dividends may be missing/s);
});
