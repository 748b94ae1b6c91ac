import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { toIso } from "../../src/common/days.ts";
import { CHROMIUM, launchBrowser, openTab } from "../support/browser.js";
import { bobot, NOWHERE, scratch } from "../support/program.js";
import { startServe } from "../support/served.js";
import { simulatedSeries } from "../support/yahoo.js";

let served;
beforeAll(async () => {
  served = await startServe([], { YAHOO_API_ROOT: NOWHERE });
});
afterAll(() => served.stop());

/** Unlike `fetch`, this sends the path and the Host as they are given. */
const get = (path, headers) =>
  new Promise((done, fail) => {
    request(served.address, { path, headers }, (response) => done(response.resume()))
      .on("error", fail)
      .end();
  });

it("serves the page on loopback, under a strict policy", async () => {
  expect(served.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/app\/$/);
  const { statusCode, headers } = await get("/app/");
  expect(statusCode).toBe(200);
  expect(headers["content-security-policy"]).toMatch(
    /^default-src 'none'; script-src 'self' https:\/\/telegram\.org\/\S+;/,
  );
  expect(headers["content-security-policy"]).not.toContain("unsafe");
  expect((await get("/?q=x")).headers.location).toBe("/app/?q=x");
  expect((await get("/api/profile")).statusCode).toBe(200);
});

it.each([
  ["/app/", { Host: "rebound.example" }, 403],
  ["/api/profile", { Host: "127.0.0.1.example" }, 403],
  ["/api/profile", { Origin: "https://other.example" }, 403],
  ["/api/profile", { Origin: "null" }, 403],
  ["/api/trades", { "Sec-Fetch-Site": "same-site" }, 403],
  ["/app/../../bobot.js", {}, 404],
  ["/app/..%2f_headers", {}, 404],
  ["/api/send", {}, 404],
])("answers %s with %j by %i", async (path, headers, status) => {
  expect((await get(path, headers)).statusCode).toBe(status);
});

it("names a port that is taken or makes no sense", async () => {
  const { port } = new URL(served.address);
  expect(await bobot(["serve", "--port", port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`port ${port} (EADDRINUSE)`),
  });
  expect((await bobot(["serve", "--port", "99999"])).stderr).toContain("--port needs a value");
});

it.skipIf(!CHROMIUM)("opens on DEMO without Yahoo, and on the stocks of --prices", async () => {
  const path = join(scratch(), "<b>mine.csv");
  const columns = ["BBCA", "TLKM", "ASII", "^JKSE"].map(simulatedSeries);
  const rows = [...columns[0].days.slice(-500)].map((day, i) => [
    toIso(day),
    ...columns.map(({ close }) => close.at(i - 500)),
  ]);
  writeFileSync(path, ["Date,BBCA,TLKM,ASII,IHSG", ...rows].join("\n"));
  const [browser, own] = await Promise.all([launchBrowser(), startServe(["--prices", path], {})]);
  try {
    const demo = await openTab(browser, served.address);
    expect(await demo.settled()).toBe("/optimal DEMO 2020-2023");
    expect(await demo.text()).toContain("DEMO: a simulated market");
    const tab = await openTab(browser, own.address);
    expect(await tab.settled()).toBe("/optimal BBCA TLKM ASII");
    expect(await tab.text()).toMatch(/From your files: .*\(<b>mine\.csv\)/);
  } finally {
    await Promise.all([browser.close(), own.stop()]);
  }
});
