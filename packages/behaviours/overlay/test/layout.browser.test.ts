import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { CHROMIUM_FLAGS, findBrowser } from "../../../../scripts/browsers.mjs";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import { pageHtml } from "../../../../test/support/page.js";
import { serve } from "../../../../test/support/server.js";
import { dialogs, HELPERS } from "./support.js";

const body = `<main><h1>Page</h1><button id="a" class="fn-overlay" data-source="#t">Open</button></main>
  <template id="t"><h2>Edit</h2><label>Name <input></label></template>`;

test("the lock shifts nothing, with real scrollbars and however the page sets its overflow", async () => {
  // The shared browser hides its scrollbars, so no shift could show there.
  const browser = await chromium.launch({
    executablePath: findBrowser("chromium"),
    args: CHROMIUM_FLAGS,
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
  const server = await serve({
    "/": pageHtml({
      head: `<style>header { position: sticky; top: 0 } aside { position: fixed; right: 0; top: 0 } main { height: 3000px }</style>`,
      body: `<header>Sticky</header><aside>Fixed</aside>${body}`,
    }),
  });
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage({ reducedMotion: "reduce" });
  const layout = () =>
    page.evaluate(() =>
      [...document.querySelectorAll("header,aside,main")].map((e) => e.getBoundingClientRect().toJSON()),
    );
  const openText = (text) => page.evaluate((text) => void fnbus.instance(a, "overlay").open(text), text);

  for (const css of [
    "html { overflow-y: scroll }",
    "body { overflow-x: hidden }",
    "html, body { height: 100% }",
    "p {}",
  ]) {
    await page.goto(server.origin);
    await page.addStyleTag({ content: css });
    await page.evaluate(() => scrollTo(0, 500));
    expect(await page.evaluate(() => innerWidth - document.documentElement.clientWidth)).toBeGreaterThan(0);
    const before = await layout();
    await openText("Short");
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, 300);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    expect(await layout(), css).toEqual(before);
    await page.keyboard.press("Escape");
    expect(await page.locator("[style]").count()).toBe(0);
    const top = await page.evaluate(() => scrollY);
    expect(top, css).toBe(500);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);
  }

  await openText("Long ".repeat(3000));
  const edge = await page.evaluate(() => document.querySelector("dialog").getBoundingClientRect().right);
  // The scrollbar takes clicks only once it has been drawn. None of them is a click on the backdrop.
  const clickScrollbar = async () => {
    await page.mouse.click(edge - 5, 600);
    return page.evaluate(() => document.querySelector("dialog").scrollTop);
  };
  await expect.poll(clickScrollbar).toBeGreaterThan(0);
  expect(await dialogs(page)).toHaveLength(1);
});

test("sizes and drawers, in both directions, with no motion when it is unwanted", async () => {
  const { page } = await openPage({ body, script: HELPERS, context: { viewport: { width: 1000, height: 600 } } });
  const animations = () =>
    page.evaluate(() => getComputedStyle(document.querySelector(".fnbus-dialog-panel")).animationDuration);
  const place = async (options, dir = "ltr") => {
    await page.evaluate(
      ([options, dir]) => {
        overlay("a").close();
        document.dir = dir;
        overlay("a").option(options);
        overlay("a").open();
      },
      [options, dir],
    );
    const { x, width, height } = await page.locator(".fnbus-dialog-panel").boundingBox();
    return [x, width, height === 600];
  };
  await place({});
  expect(await animations()).toBe("0.16s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await place({})).toEqual([228, 544, false]);
  expect(await animations()).toBe("0s");
  expect(await place({ size: "large" })).toEqual([52, 896, false]);
  expect(await place({ size: "small", layout: "drawer" })).toEqual([616, 384, true]);
  expect(await place({}, "rtl")).toEqual([0, 384, true]);
  expect(await place({ layout: "drawer-start" }, "rtl")).toEqual([616, 384, true]);
  expect(await place({ size: "full" })).toEqual([0, 1000, true]);
});

test.each(["light", "dark"])("axe finds nothing in %s, with a form or a long text", async (colorScheme) => {
  const { page } = await openPage({ body, script: HELPERS, context: { colorScheme } });
  await page.click("#a");
  expect(await axeFindings(page)).toEqual([]);
  await page.evaluate(() => void overlay("a").open("Long ".repeat(2000)));
  expect(await axeFindings(page)).toEqual([]);
});
