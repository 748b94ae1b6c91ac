// Photographs the page on DEMO for the README, in both themes and languages.
import { launchBrowser, openTab } from "../test/support/browser.js";
import { startServe } from "../test/support/served.js";

const [browser, served] = await Promise.all([
  launchBrowser(),
  startServe([], { YAHOO_API_ROOT: "http://127.0.0.1:1" }),
]);
try {
  for (const [locale, colorScheme] of [
    ["en", "light"],
    ["id", "dark"],
  ]) {
    const tab = await openTab(browser, `${served.address}?q=/optimal DEMO 2020-2023 max=25%25 top=6`, {
      locale,
      colorScheme,
      deviceScaleFactor: 2,
    });
    await tab.settled();
    if (colorScheme === "light") await tab.control("max");
    else {
      const growth = tab.page.locator(".plot").first();
      await growth.evaluate((plot) => scrollBy(0, plot.getBoundingClientRect().top - 140));
      await growth.tap({ position: { x: 280, y: 100 } });
    }
    await tab.page.screenshot({ path: `docs/images/page-${colorScheme}.png` });
  }
} finally {
  await Promise.all([browser.close(), served.stop()]);
}
