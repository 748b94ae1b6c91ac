import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { currentMembers } from "../../src/data/reference/reference.ts";
import { send, serve, until } from "../support/server.js";
import { reference } from "../support/study.js";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

const owner = person();
let [worker, table, site] = [];
beforeAll(async () => {
  site = await serve(({ response }) => send(response, 200, table ?? "<html>", "text/csv"));
  worker = await startWorker({ vars: { ADMIN_IDS: `1, ${owner.userId}`, REFERENCE_URL: site.root } });
});
afterAll(() => Promise.all([worker.stop(), site.close()]));

const indices = async () => (await (await worker.request("/health")).json()).data.indices;
async function cron(time) {
  await worker.probe({ clockShift: Date.parse(time) - Date.now(), cron: true });
  await until(async () => worker.yahoo.requests.length > 50 && (await worker.probe()).running === 0);
}

it("the cron warms the indices in use, and reminds the owner once before a review and once after", async () => {
  await worker.probe({ clockShift: Date.parse("2026-11-20") - Date.now() });
  await worker.ask(person(), "/members sri kehati");
  for (const day of ["2026-11-25", "2026-11-25T12:00", "2026-12-01T09:45"])
    await cron(`${day}${day.length > 10 ? "" : "T09:45"}Z`);
  const warmed = new Set(worker.yahoo.requests.flatMap(({ symbol }) => symbol ?? []));
  expect(warmed).toEqual(new Set(["^JKSE", ...currentMembers(reference, ["LQ45", "IDX30", "JII", "SRI-KEHATI"])]));
  expect(worker.telegram.inChat(owner.chatId).map(({ text }) => text)).toEqual([
    expect.stringMatching(/JII is reviewed for Dec 2026.\nSRI-KEHATI is reviewed for Dec 2026.\n\n/),
    expect.stringMatching(/JII: the review of Dec 2026 is overdue/),
  ]);
});

it("only the owner, typing it, renews a list, which then holds for every chat and through a restart", async () => {
  const command = "/setindex JII 2026-12-01 +ISAT -BRIS";
  const stranger = person();
  for (const [user, update] of [
    [stranger, stranger.says(command)],
    [stranger, stranger.presses({ callback_data: `1:r:${command}` })],
    [stranger, stranger.sends(worker.telegram, "a.csv", "index,from,members", "/setindex")],
    [owner, owner.says(command, { forward_origin: { type: "hidden_user" } })],
  ])
    expect((await worker.only(user, update)).text).toMatch(/^Only the bot's owner/);
  expect((await indices()).JII).toEqual({ knownTo: "2026-11-30", nextReview: "2026-12-01", overdue: true });

  await worker.ask(owner, command);
  expect((await worker.ask(stranger, "/members JII 2026-12")).text).toMatch(/ISAT/);
  await worker.restart();
  expect((await worker.ask(stranger, "/members JII 2026-12")).text).toMatch(/ISAT/);
  expect((await indices()).JII).toMatchObject({ nextReview: "2027-06-01", overdue: false });
});

it("follows REFERENCE_URL, but not a bad or huge reply", async () => {
  const row = (count) =>
    `MNC36,2026-11-02,2027-04-30,announced,${currentMembers(reference, ["LQ45"]).slice(0, count).join(" ")}\n`;
  const known = async (text) => {
    table = readFileSync("src/data/reference/membership.csv", "utf8") + text;
    await cron("2026-12-01T10:00Z");
    return (await indices()).MNC36.knownTo;
  };
  expect(await known(row(36))).toBe("2027-04-30");
  for (const bad of [row(35), row(36).repeat(6000), "MNC36,soon"])
    expect(await known(bad.replaceAll("04-30", "04-01"))).toBe("2027-04-30");
  expect(worker.telegram.violations).toEqual([]);
});
