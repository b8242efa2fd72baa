import puppeteer, { type KeyInput, type Page } from "puppeteer-core";
import { requireBrowser } from "../../scripts/browsers.mjs";
import type { Driver, Tab } from "./driver.js";

// Without these, Firefox keeps calling its maker's servers. The tests need no names looked up: they use 127.0.0.1.
const OFFLINE_PREFS = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.prefetch-next": false,
  "app.normandy.enabled": false,
  "browser.region.update.enabled": false,
  "browser.region.network.url": "",
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "security.remote_settings.crlite_filters.enabled": false,
  "security.remote_settings.intermediates.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.unified": false,
};

function tabOf(page: Page): Tab {
  return {
    goto: (url) => page.goto(url, { timeout: 60_000 }),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    hover: (selector) => page.hover(selector),
    async press(keys: KeyInput[]) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    async close() {
      const profile = page.browserContext();
      await page.close();
      await profile.deleteCookie(...(await profile.cookies()));
    },
  };
}

/** Firefox, through WebDriver BiDi. */
export async function start(): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: requireBrowser("firefox"),
    extraPrefsFirefox: OFFLINE_PREFS,
    timeout: 100_000,
  });
  return {
    version: await browser.version(),
    newTab: async () => tabOf(await browser.newPage()),
    close: () => browser.close(),
  };
}
