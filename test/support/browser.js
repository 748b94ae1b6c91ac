import { createHmac } from "node:crypto";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { TOKEN } from "./telegram.js";

/** `CHROMIUM`, or the browser on PATH. Without one, the page's tests are skipped. */
export const CHROMIUM =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);

export const launchBrowser = () =>
  chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });

/** What Telegram gives a Mini App, signed as it signs. */
export function initDataOf(user, { token = TOKEN, age = 0, ...more } = {}) {
  const fields = {
    user: JSON.stringify(user),
    auth_date: String(Math.floor(Date.now() / 1000) - age),
    signature: "c2ln",
    ...more,
  };
  const lines = Object.entries(fields).map(([name, value]) => `${name}=${value}`);
  const secret = createHmac("sha256", "WebAppData").update(token).digest();
  const hash = createHmac("sha256", secret).update(lines.sort().join("\n")).digest("hex");
  return new URLSearchParams({ ...fields, hash }).toString();
}

export const THEMES = {
  light: { bg_color: "#ffffff", secondary_bg_color: "#efeff3", text_color: "#000000", button_color: "#2481cc" },
  dark: { bg_color: "#212121", secondary_bg_color: "#0f0f0f", text_color: "#ffffff", button_color: "#8774e1" },
};

/** The fragment with which Telegram opens the page. */
export const launchOf = (initData, theme = "light") =>
  `#${new URLSearchParams({ tgWebAppData: initData, tgWebAppVersion: "9.0", tgWebAppThemeParams: JSON.stringify(THEMES[theme]) })}`;

const TELEGRAM_SCRIPT = `window.told = []; window.Telegram = { WebApp: {
  isVersionAtLeast: () => true, onEvent: (name, handler) => { window[name] = handler; },
  requestWriteAccess: (done) => done(window.allowsWriting),
  ...Object.fromEntries(["ready", "expand", "disableVerticalSwipes"].map((name) => [name, () => told.push(name)])) } };`;

/** A phone's tab, which reaches loopback and a stand-in for Telegram's script and nothing else. */
export async function openTab(browser, address, { before, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 360, height: 720 },
    hasTouch: true,
    locale: "en",
    ...options,
  });
  const [requests, errors] = [[], []];
  await context.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) =>
      route.request().url() === "https://telegram.org/js/telegram-web-app.js"
        ? route.fulfill({ contentType: "text/javascript", body: TELEGRAM_SCRIPT })
        : route.abort(),
  );
  context.on("request", (request) => requests.push(request.url()));
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (line) => /Content.Security.Policy/.test(line.text()) && errors.push(line.text()));
  await before?.(context);

  /** Waits until the result is that of the controls, and gives its command. */
  const settled = async () => (await page.waitForSelector('main[aria-busy="false"]')).getAttribute("data-command");
  const control = async (name) => {
    const button = page.locator(`[aria-controls="panel-${name}"]`);
    if ((await button.getAttribute("aria-expanded")) !== "true") await button.click();
    return page.locator(`#panel-${name}`);
  };
  await page.goto(address);
  return {
    page,
    context,
    requests,
    errors,
    settled,
    control,
    text: () => page.locator("main").innerText(),
    async click(name) {
      await page.getByRole("button", { name }).first().click();
      return settled();
    },
    /** Moves a slider by the arrow keys until it reads so. */
    async slide(name, key, reading, nth = 0) {
      const slider = (await control(name)).getByRole("slider").nth(nth);
      for (let moves = 0; (await slider.getAttribute("aria-valuetext")) !== reading; moves++) {
        if (moves > 100) throw new Error(`The slider never read ${reading}`);
        await slider.press(key);
      }
      return settled();
    },
  };
}
