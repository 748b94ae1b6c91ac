import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { sharedPageLink } from "../../src/bot/page-link.ts";
import { unpackPrices } from "../../src/service/page/protocol.ts";
import { CHROMIUM, initDataOf, launchBrowser, launchOf, openTab } from "../support/browser.js";
import { until } from "../support/server.js";
import { ME } from "../support/telegram.js";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";
import { closeOn } from "../support/yahoo.js";

const ORIGIN = "https://bobot.example.workers.dev";
let worker;
beforeAll(async () => {
  worker = await startWorker({ vars: { WORKER_URL: ORIGIN, COMMANDS_PER_MINUTE: "12", NEW_SYMBOLS_PER_DAY: "40" } });
});
afterAll(async () => {
  await worker.stop();
  expect(worker.telegram.violations).toEqual([]);
});

const signed = (user, more) => initDataOf({ id: user.chatId, first_name: "A <i> & ü" }, more);
const call = (path, initData, body) =>
  worker.request(`/api/${path}`, {
    headers: initData ? { Authorization: `tma ${initData}` } : {},
    ...(body && { method: "POST", body: JSON.stringify(body) }),
  });

it("serves the page as static files that Telegram may frame", async () => {
  const { status, headers } = await worker.request("/app/?q=/optimal");
  expect(status).toBe(200);
  expect(headers.get("content-security-policy")).toMatch(
    /default-src 'none'.*frame-ancestors https:\/\/web\.telegram\.org$/,
  );
  expect(headers.get("x-frame-options")).toBeNull();
});

it("refuses all under /api/ without a fresh signature of this bot's, before any object is reached", async () => {
  const user = person();
  const wrong = [
    undefined,
    "user=%7B%22id%22%3A1%7D",
    signed(user, { token: "1:another-bot" }),
    signed(user, { age: 86_500 }),
    signed(user, { age: -3600 }),
    signed(user).replace(String(user.chatId), String(user.chatId + 1)),
    `${signed(user)}&user=%7B%22id%22%3A1%7D`,
    initDataOf({ id: -100 }),
  ];
  const { objectRequests } = await worker.probe();
  for (const initData of wrong)
    for (const path of ["profile", "trades", "nothing"]) expect((await call(path, initData)).status).toBe(401);
  expect((await worker.probe()).objectRequests).toBe(objectRequests);
  expect((await call("profile", signed(user, { age: 86_000 }))).status).toBe(200);
});

it("gives users their own settings, lists and trades, and nobody else's", async () => {
  const [one, other] = [person(), person()];
  await worker.ask(one, "/save banks BBCA BBRI");
  await worker.ask(one, "/settings lang=id");
  await worker.ask(one, `/bought BBCA 10lot @${closeOn("BBCA", "2024-03-01")} 2024-03-01`);
  const read = async (path, user) => (await call(`${path}?user=${one.chatId}`, signed(user))).json();
  expect(await read("profile", one)).toMatchObject({
    settings: { language: "id" },
    lists: [{ name: "banks", symbols: ["BBCA", "BBRI"] }],
  });
  expect(await read("trades", one)).toMatchObject([{ symbol: "BBCA", shares: 1000 }]);
  expect(await read("profile", other)).toMatchObject({ lists: [], held: [] });
  expect(await read("trades", other)).toEqual([]);
});

it("is no open relay: symbols are checked, and the chat's limits hold", async () => {
  const user = person();
  const prices = (symbols) => call("prices", signed(user), { symbols });
  const { lookups } = await unpackPrices(await (await prices(["TLKM", "ZZZZ"])).bytes());
  expect([lookups.get("TLKM").value.days.length > 1000, lookups.get("ZZZZ")]).toEqual([true, "unknown"]);
  const asked = worker.yahoo.requests.length;
  const made = (count) => Array.from({ length: count }, (_, i) => `Z${100 + i}`);
  for (const symbols of [["../v7/quote"], ["A?b=c"], made(51), "BBCA"])
    expect((await prices(symbols)).status).toBe(400);
  expect((await (await prices(made(39))).json()).note.code).toBe("limit-symbols");
  expect((await call("send", signed(user), { command: "/forget", action: "run" })).status).toBe(400);
  expect(worker.yahoo.requests.length).toBe(asked);

  const statuses = [];
  for (let i = 0; i < 6; i++) statuses.push((await call("profile", signed(user))).status);
  expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
  await worker.post(user.says("/help"));
  await until(() =>
    worker.telegram.messages.some(({ chatId, text }) => chatId === user.chatId && /over 12 commands/.test(text)),
  );
});

it("puts a button under a private result and /app, and none in a group until BotFather knows the app", async () => {
  const user = person();
  const linkOf = ({ buttons }) => buttons.find(({ text }) => text === "Explore")?.web_app.url;
  const result = await worker.ask(user, "/optimal DEMO 2020-2023 max=15%");
  expect(linkOf(result)).toBe(`${ORIGIN}/app/?q=%2Foptimal%20DEMO%202020-2023%20max%3D15%25`);
  expect(result.buttons.length).toBeLessThanOrEqual(6);
  expect(linkOf(await worker.ask(user, "/app"))).toBe(`${ORIGIN}/app/`);
  const group = person({ group: true });
  expect(linkOf(await worker.ask(group, "/optimal DEMO 2020-2023"))).toBeUndefined();
  expect((await worker.ask(group, "/app")).text).toContain("has not set the page up for groups");
});

describe.skipIf(!CHROMIUM)("in the browser", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  it("takes Telegram's colours and the user's lists, and sends the result and its workbook to the chat", async () => {
    const user = person();
    await worker.ask(user, "/save banks BBCA BBRI BMRI BBNI");
    const tab = await openTab(
      browser,
      `${worker.origin()}/app/?q=/optimal banks 2020-2023${launchOf(signed(user), "dark")}`,
    );
    expect(await tab.settled()).toBe("/optimal banks 2020-2023");
    await tab.page.waitForFunction(() => window.told?.includes("ready"));
    expect(await tab.page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(15, 15, 15)");
    const sent = () => worker.telegram.messages.filter(({ chatId }) => chatId === user.chatId);
    await tab.click("Send to chat");
    const { text } = await until(() => sent().find((message) => /^banks · /.test(message.text)));
    expect(await tab.text()).toContain(/Held for.*/.exec(text)[0]);
    await tab.page.getByText("on its way").waitFor();
    await tab.click("Send workbook");
    expect((await until(() => sent().find((message) => message.document))).document.name).toMatch(/\.xlsx$/);
    expect(tab.errors).toEqual([]);
    expect(worker.logs.join("\n")).not.toMatch(/auth_date|banks/);
  });

  it("opens on the command of a group's link", async () => {
    const link = sharedPageLink({ ...ME, has_main_web_app: true }, "/sharpe DEMO -DM01 2023 rf=5%");
    const start_param = new URL(link).searchParams.get("startapp");
    const tab = await openTab(browser, `${worker.origin()}/app/${launchOf(signed(person(), { start_param }))}`);
    expect(await tab.settled()).toBe("/sharpe DEMO -DM01 2023 rf=5%");
  });

  it("outside Telegram, loads none of its script, and offers DEMO", async () => {
    const tab = await openTab(browser, `${worker.origin()}/app/?q=/optimal LQ45 2020-2023`);
    await tab.settled();
    expect(await tab.text()).toContain("Send /app to the bot");
    expect(await tab.click("Try it on DEMO")).toBe("/optimal DEMO 2020-2023");
    expect(tab.requests.join()).not.toContain("telegram.org");
  });
});
