import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { LINK } from "./site.js";
import { gate, openList, SHOWN } from "./support.js";

const heightOf = (page) => page.$eval(SHOWN, (frame) => frame.offsetHeight);
const overflowIn = (page) =>
  page.evaluate(() => {
    const root = framed().document.documentElement;
    return { x: root.scrollWidth > root.clientWidth, y: root.scrollHeight > root.clientHeight };
  });

test("it shows that it loads, then the content alone, with the page's own styles", async () => {
  const { page, frame, routes, form } = await openList();
  const { opened, release } = gate();
  routes["/edit"] = () => opened.then(() => form());
  await page.click("#open");
  await page.getByRole("dialog").getByRole("status").getByText("Loading…").waitFor();
  expect(await axeFindings(page)).toEqual([]);

  await page.evaluate(() => {
    const frame = document.querySelector("iframe");
    // biome-ignore lint: it is the rendered text that counts.
    const read = () => frame.contentDocument.body.innerText;
    new MutationObserver(() => (window.firstText ??= read())).observe(frame, { attributeFilter: ["inert"] });
  });
  release();
  await frame.locator("#title").waitFor();
  expect(await page.evaluate("firstText")).toMatch(/^Edit book\s+Title\s+Save.*Cancel$/);
  expect(await frame.locator("h1").evaluate((it) => getComputedStyle(it).color)).toBe("rgb(0, 90, 60)");
  expect((await frame.locator("main").evaluate((it) => it.getBoundingClientRect().toJSON())).left).toBeLessThan(24);
  expect([await page.getAttribute(SHOWN, "title"), await page.getByText("Loading…").count()]).toEqual(["Edit book", 0]);
  expect(await page.evaluate("framed().document.activeElement.id")).toBe("title");
  expect(await axeFindings(page, { iframes: false })).toEqual([]);
  expect(await axeFindings(await (await page.$(SHOWN)).contentFrame())).toEqual([]);
});

test("a page that a script draws anew is trimmed again", async () => {
  const { page, frame, open } = await openList();
  await open();
  await page.evaluate(() => {
    framed().document.body.innerHTML = "<header>Library</header><main>Next</main>";
  });
  await frame.getByText("Next").waitFor();
  expect(await frame.locator("header").isVisible()).toBe(false);
});

test("select names the part to show", async () => {
  const { page, frame } = await openList({ opener: LINK.replace("href", 'data-select="#book" href') });
  await page.click("#open");
  await frame.locator("#title").waitFor();
  expect(await frame.locator("h1").isVisible()).toBe(false);
});

test("it follows its content's height, up to the window's", async () => {
  const { page, frame, open } = await openList({ extra: `<div id="more"></div>` });
  await open();
  const start = await heightOf(page);
  expect([start < 300, await overflowIn(page)]).toEqual([true, { x: false, y: false }]);
  const grow = (name) => frame.locator("#more").evaluate((it, name) => (it.className = name), name);
  await grow("some");
  await expect.poll(() => heightOf(page)).toBeGreaterThanOrEqual(start + 150);
  await grow("tall");
  await expect.poll(() => overflowIn(page)).toEqual({ x: false, y: true });
  expect(await page.$eval("dialog", (it) => it.scrollHeight - it.clientHeight), "one scrollbar").toBe(0);
  await grow("");
  await expect.poll(() => heightOf(page)).toBe(start);
});

test("a popup that the page adds shows whole, and takes the first Escape", async () => {
  const { page, frame, open, closed } = await openList({
    extra: `<button type="button" id="pick">Pick</button>`,
    inner: `const popup = Object.assign(document.createElement("div"), { className: "popup", textContent: "Calendar" });
      pick.onclick = () => document.body.append(popup);
      addEventListener("keyup", ({ key }) => key === "Escape" && popup.remove());`,
  });
  await open();
  await frame.locator("#pick").click();
  await frame.getByText("Calendar").waitFor();
  await expect.poll(() => overflowIn(page)).toEqual({ x: false, y: false });
  await page.keyboard.press("Escape");
  await frame.getByText("Calendar").waitFor({ state: "detached" });
  await frame.locator("#pick").click();
  await page.keyboard.press("Escape");
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  await page.keyboard.press("Escape");
  await closed();
  expect(await page.evaluate("document.activeElement.id")).toBe("open");
});

test("a popup that waits shrunk to a dot, as DokuWiki's do, can be opened", async () => {
  const { frame, open } = await openList({
    extra: `<button type="button" id="pick">Pick</button>`,
    inner: `const picker = Object.assign(document.createElement("div"), { textContent: "Symbols" });
      picker.style.cssText = "position: absolute; width: 1px; height: 1px; border: 1px solid; overflow: hidden";
      document.body.append(picker);
      pick.onclick = () => (picker.style.cssText = "");`,
  });
  await open();
  await frame.locator("#pick").click();
  expect(await frame.getByText("Symbols").isVisible()).toBe(true);
});

test("an Escape that a widget cancels closes nothing, and Tab reaches the close button", async () => {
  const { page, frame, open, closed } = await openList({
    inner: `document.getElementById("title").addEventListener("keydown", (event) => event.key === "Escape" && event.preventDefault())`,
  });
  await open();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await frame.locator("#save:focus").waitFor();
  for (let step = 0; step < 2; step++) await page.keyboard.press("Shift+Tab");
  await page.locator(".fnbus-overlay-close:focus").waitFor();
  await page.keyboard.press("Enter");
  await closed();
});

test.each([
  ["a phone", { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true }],
  ["200% zoom", { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 }],
])("on %s a long form fits, and can be saved", async (_, context) => {
  const { page, frame, open, closed } = await openList({ context, extra: `<div class="tall"></div>` });
  await open();
  const box = await page.locator(SHOWN).boundingBox();
  expect(box.x + box.width).toBeLessThanOrEqual(context.viewport.width);
  expect(box.y + box.height).toBeLessThanOrEqual(context.viewport.height);
  expect(box.height).toBeGreaterThan(context.viewport.height * 0.7);
  expect(await overflowIn(page)).toEqual({ x: false, y: true });
  await frame.locator("#save").click();
  await closed();
});
