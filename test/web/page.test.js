import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { unzipSync } from "fflate";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { localeFor } from "../../src/report/locale.ts";
import { CHROMIUM, launchBrowser, openTab } from "../support/browser.js";
import { bobot, scratch } from "../support/program.js";
import { startServe } from "../support/served.js";
import { gate } from "../support/server.js";
import { closeOn, startYahoo } from "../support/yahoo.js";

const { source: AXE } = createRequire(import.meta.url)("axe-core");
const { percent } = localeFor("en");

describe.skipIf(!CHROMIUM)("the page, from bobot serve", () => {
  let [browser, yahoo, served, env] = [];
  const tabs = [];
  const open = async (command, options) => {
    tabs.push(
      await openTab(browser, `${served.address}${command ? `?q=${encodeURIComponent(command)}` : ""}`, options),
    );
    return tabs.at(-1);
  };
  const inTerminal = async (command) => JSON.parse((await bobot(["--json", command], { env })).stdout);
  const weightsOn = async ({ page }) => ({
    symbols: await page.locator(".weights b").allInnerTexts(),
    weights: await page.locator(".weights .weight").allInnerTexts(),
  });
  const calls = ({ requests }) => requests.filter((url) => url.includes("/api/")).length;

  beforeAll(async () => {
    [browser, yahoo] = await Promise.all([launchBrowser(), startYahoo()]);
    env = { YAHOO_API_ROOT: yahoo.root, BOBOT_HOME: scratch() };
    await bobot(["/save banks BBCA BBRI BMRI BBNI"], { env });
    await bobot([`/bought BBCA 10lot @${closeOn("BBCA", "2024-03-01")} 2024-03-01`], { env });
    served = await startServe([], env);
  });
  afterEach(async () => {
    const closing = tabs.splice(0);
    for (const { context } of closing) await context.close();
    expect(closing.flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), yahoo.close(), served.stop()]));

  it("opens on its command, with the terminal's figures and warnings, and loads nothing from elsewhere", async () => {
    const command = "/optimal LQ45 2020-2023 top=4 capital=100jt";
    const tab = await open(command);
    expect(await tab.settled()).toBe(command);
    const { weights, warnings, allocation, afterwards } = await inTerminal(command);
    expect(await weightsOn(tab)).toEqual({
      symbols: Object.keys(weights),
      weights: Object.values(weights).map((weight) => percent(weight)),
    });
    const text = await tab.text();
    expect(warnings.length).toBeGreaterThan(0);
    for (const warning of warnings) expect(text).toContain(`⚠ ${localeFor("en").note(warning)}`);
    for (const lots of Object.values(allocation.lots)) expect(text).toContain(`${lots} lot`);
    expect(text).toContain(`Held for the next 12 months, to Dec 2024: ${localeFor("en").change(afterwards.portfolio)}`);
    expect(text).toMatch(/Not investment advice.*80% range/s);
    expect(tab.requests.filter((url) => !url.startsWith(new URL(served.address).origin))).toEqual([]);
    expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  it("measures American stocks at home as the terminal does, finds them by name, and changes language", async () => {
    const command = "/optimal AAPL MSFT HOOD XAU 2020-2023 goal=minrisk";
    const tab = await open(command);
    await tab.settled();
    const { weights, riskFree } = await inTerminal(command);
    expect((await weightsOn(tab)).weights).toEqual(Object.values(weights).map((weight) => percent(weight)));
    expect(await tab.page.locator("main").textContent()).toMatch(
      new RegExp(`In US dollars, against SPX.*<b>Hood & Co.*${percent(riskFree * 12, 2)}`, "s"),
    );
    expect(await tab.slide("capital", "ArrowRight", "US$1m")).toBe(`${command} capital=1000000 currency=USD`);
    await (await tab.control("stocks")).getByRole("searchbox").fill("coca");
    expect(await tab.click("KO Coca-Cola")).toContain("XAU KO");
    await tab.click("ID: Bahasa Indonesia");
    expect(await tab.text()).toContain("Dalam dolar AS");
  });

  it("follows the rule, the limits and a stock left out with no request, by keyboard", async () => {
    const tab = await open("/optimal LQ45 2020-2023 max=22%");
    await tab.settled();
    const before = tab.requests.length;
    expect(await tab.slide("max", "ArrowLeft", "≤ 20%")).toBe("/optimal LQ45 2020-2023 max=20%");
    await tab.slide("top", "ArrowLeft", "≤ 29");
    await tab.slide("capital", "ArrowRight", "Rp5m");
    const [first] = (await weightsOn(tab)).symbols;
    await tab.page.locator(".weights button").first().press("Enter");
    expect(await tab.settled()).toBe(`/optimal LQ45 -${first} 2020-2023 max=20% top=29 capital=5jt`);
    expect((await weightsOn(tab)).symbols).not.toContain(first);
    expect(await tab.page.locator(":focus").getAttribute("aria-label")).toBe(`Put back ${first}`);
    await tab.click(`Put back ${first}`);
    await (await tab.control("rule")).getByLabel("Risk model").selectOption("shrunk");
    // Least risk takes no top=, which gives way.
    await (await tab.control("rule")).getByLabel("Goal").selectOption("minrisk");
    const command = await tab.settled();
    expect(command).toBe("/optimal LQ45 2020-2023 model=shrunk goal=minrisk max=20% capital=5jt");
    expect(tab.requests.slice(before)).toEqual([]);
    expect((await weightsOn(tab)).symbols[0]).toBe(Object.keys((await inTerminal(command)).weights)[0]);
    expect(new URL(tab.page.url()).searchParams.get("q")).toBe(command);
  });

  it("takes a period by dragging, and stocks by index, list, ticker or name", async () => {
    const tab = await open();
    expect(await tab.settled()).toBe("/optimal LQ45 2020-2023");
    expect(await tab.slide("period", "ArrowRight", "Mar 2020")).toMatch(/^\/optimal LQ45 \S*2020-03/);
    await tab.slide("period", "ArrowLeft", "Jan 2020");
    const panel = await tab.control("stocks");
    await panel.getByRole("searchbox").fill("telkom");
    expect(await tab.click(/^TLKM Telkom Indonesia.*(?<!%)$/)).toBe("/optimal TLKM 2020-2023");
    await panel.getByRole("searchbox").fill("asii");
    await panel.getByRole("searchbox").press("Enter");
    expect(await tab.settled()).toBe("/optimal TLKM ASII 2020-2023");
    await panel.getByRole("combobox").selectOption("banks");
    expect(await tab.settled()).toBe("/optimal banks 2020-2023");
    await tab.click("Remove banks");
    expect(await tab.text()).toContain("No stocks yet");
  });

  it("gives a limit back once its conflict ends, and shows an option that has no control", async () => {
    const tab = await open("/optimal LQ45 2020-2023 max=25% maxsector=50% top=5");
    await tab.settled();
    expect(await tab.slide("top", "ArrowLeft", "≤ 2")).toContain("max=50%");
    expect(await tab.slide("top", "ArrowRight", "≤ 6")).toBe("/optimal LQ45 2020-2023 max=25% maxsector=50% top=6");
    expect(await tab.click("Remove maxsector=50%")).toBe("/optimal LQ45 2020-2023 max=25% top=6");
  });

  async function add(tab, typed) {
    const box = (await tab.control("stocks")).getByRole("searchbox");
    await box.fill(typed);
    await box.press("Enter");
    return tab.settled();
  }

  it("never turns a capital into the same number of another currency", async () => {
    const tab = await open("/optimal LQ45 2020-2023 capital=10jt");
    await tab.settled();
    expect(await add(tab, "AAPL")).toBe("/optimal AAPL 2020-2023 capital=10jt currency=IDR");
    const abroad = await open("/optimal AAPL MSFT 2020-2023 capital=5000");
    await abroad.settled();
    expect(await add(abroad, "bca")).toBe("/optimal AAPL MSFT BBCA 2020-2023");
  });

  it("keeps the amounts of holdings when their stocks change", async () => {
    const tab = await open("/portfolio BBCA:60% TLKM:20% ASII:20% 2023");
    await tab.settled();
    await tab.control("stocks");
    expect(await tab.click("Remove ASII")).toBe("/portfolio BBCA:75% TLKM:25% 2023");
    await add(tab, "bni");
    expect(await tab.click(/^\/portfolio/)).toMatch(/BBCA:56.\d+% TLKM:18.\d+% BBNI:25%/);
  });

  it("keeps what it could read of a slip, and offline leads back from what it has not loaded", async () => {
    const tab = await open("/optimal JII 2021-2023 BBRII");
    await tab.settled();
    expect(await tab.slide("max", "ArrowLeft", "≤ 90%")).toBe("/optimal JII BBRI 2021-2023 max=90%");
    await tab.context.setOffline(true);
    await tab.click("Backtests");
    expect(await tab.text()).toContain("No connection");
    expect(await tab.click("Go back")).toBe("/optimal JII BBRI 2021-2023 max=90%");
    expect(tab.errors.splice(0).filter((error) => !/dynamically imported/.test(error))).toEqual([]);
    const other = await open("/optmal DEMO");
    await other.settled();
    expect(await other.click("/optimal DEMO")).toBe("/optimal DEMO");
  });

  it("reads a point by touch and by key", async () => {
    const tab = await open("/optimal DEMO 2020-2023");
    await tab.settled();
    const growth = tab.page.getByRole("slider", { name: /Growth/ });
    await growth.press("Home");
    expect(await growth.getAttribute("aria-valuetext")).toMatch(/Dec 2019 \(Fitted\): Portfolio 100 · DEMO 100/);
    await growth.tap({ position: { x: 290, y: 80 } });
    expect(await growth.getAttribute("aria-valuetext")).toMatch(/2024 \(Afterwards\)/);
    const optimum = tab.page.locator(".dot.optimum");
    await optimum.evaluate((dot) => dot.scrollIntoView({ block: "center" }));
    await optimum.tap({ force: true });
    const { portfolio } = await inTerminal("/optimal DEMO 2020-2023");
    expect(await tab.text()).toContain(`Portfolio: mean return ${percent(portfolio.mean * 12)}`);
  });

  it("sorts the stocks, sets the rules side by side, shows the holdings, and keeps the options meanwhile", async () => {
    const tab = await open("/optimal banks 2020-2023 top=2");
    await tab.settled();
    expect(await tab.click("Stocks")).toBe("/sharpe banks 2020-2023");
    const { stocks, ranking } = await inTerminal("/sharpe banks 2020-2023");
    const order = async () =>
      (await tab.page.locator(".stocks tbody button").allInnerTexts()).map((text) => text.slice(0, 4));
    expect(await order()).toEqual(ranking);
    await tab.click("Beta");
    await tab.click("Beta");
    expect(await order()).toEqual(ranking.toSorted((a, b) => stocks[a].beta - stocks[b].beta));
    expect(await tab.click("Backtests")).toBe("/models banks 2020-2023");
    expect(await tab.text()).toMatch(/Promise\s+Got.*Markowitz.*Equal/s);
    expect(await tab.click("Mine")).toBe("/holdings");
    expect(await tab.text()).toContain(`Worth ${localeFor("en").money((await inTerminal("/holdings")).value, "IDR")}`);
    expect(await tab.click("Weights")).toBe("/optimal banks 2020-2023 top=2");
  });

  it("gives the workbook", async () => {
    const tab = await open("/optimal DEMO 2020-2023");
    await tab.settled();
    const [file] = await Promise.all([tab.page.waitForEvent("download"), tab.click("Download workbook")]);
    expect(file.suggestedFilename()).toBe("bobot-optimal-DEMO-2020-2023.xlsx");
    expect(Object.keys(unzipSync(readFileSync(await file.path())))).toContain("xl/workbook.xml");
  });

  it("keeps a mistaken command as text, and leads on from it", async () => {
    const tab = await open("/optimal DEMO <img/src=x>");
    await tab.settled();
    expect(await tab.text()).toContain("<img");
    expect(await tab.page.locator("img").count()).toBe(0);
    expect(await tab.click(/^\/optimal/)).toMatch(/^\/optimal DEMO/);
    const other = await open("/forget");
    await other.settled();
    expect(await other.text()).toContain("“/forget” does not work on this page");
  });

  it("says that it is loading, and offline keeps what it has and recovers", async () => {
    const held = gate();
    let isOffline = false;
    const before = (context) =>
      context.route("**/api/prices", (route) => held.opened.then(() => (isOffline ? route.abort() : route.continue())));
    const tab = await open("/optimal banks 2020-2023", { before });
    await tab.page.getByRole("status").getByText("Working it out").waitFor();
    held.open();
    await tab.settled();
    isOffline = true;
    expect(await tab.slide("max", "ArrowLeft", "≤ 80%")).toContain("max=80%");
    expect(await tab.text()).toContain("made the cut");
    await (await tab.control("stocks")).getByRole("combobox").selectOption("JII");
    await tab.settled();
    expect(await tab.text()).toContain("No connection");
    isOffline = false;
    await tab.click("Try again");
    expect(await tab.text()).toMatch(/^JII.*made the cut/s);
  });

  it("stays in hand during long work", async () => {
    const tab = await open("/optimal DEMO 2012-2025");
    await tab.settled();
    const seen = await tab.page.evaluate(async () => {
      document.querySelectorAll("nav button")[2].click();
      await new Promise(requestAnimationFrame);
      return {
        busy: document.querySelector("main").ariaBusy,
        tab: document.querySelector("[aria-current=page]").textContent,
      };
    });
    expect(seen).toEqual({ busy: "true", tab: "Backtests" });
    expect(calls(tab)).toBe(1);
  });

  it.each([
    ["en", "light"],
    ["id", "dark"],
  ])("passes the accessibility check in %s and %s, on every view", async (locale, colorScheme) => {
    const tab = await open("/optimal banks 2020-2023 capital=50jt", { locale, colorScheme, reducedMotion: "reduce" });
    await tab.settled();
    await tab.page.evaluate(AXE);
    const faults = async () => {
      await tab.settled();
      const { violations } = await tab.page.evaluate(() => window.axe.run());
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => [id, html, failureSummary]));
    };
    expect(await tab.page.getAttribute("html", "lang")).toBe(locale);
    for (const position of [0, 1, 2, 3]) {
      await tab.page.locator("nav button").nth(position).click();
      if (position < 3) await tab.control(["rule", "stocks", "max"][position]);
      expect(await faults()).toEqual([]);
    }
  });
});
