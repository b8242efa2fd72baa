import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import { afterTeardown, insert, morph, restoreSnapshot, WITH_MORPH } from "../../../../test/support/markup.js";

const open = (html, options = {}) =>
  openPage({ body: `<main><h1>Highlight</h1><div id="box">${html}</div></main>`, scripts: WITH_MORPH, ...options });
const colours = (page, selector) =>
  page.$eval(selector, (element) => [getComputedStyle(element).color, getComputedStyle(element).backgroundColor]);
const fading = (page) => page.evaluate(() => document.getAnimations().map(({ effect }) => effect.target.id));
const table = (body, attributes = "") => `<table><tbody id="rows" ${attributes}>${body}</tbody></table>`;
const row = (id, attributes = "") => `<tr id="${id}" ${attributes}><td id="${id}1">Name</td></tr>`;
const SLOW = 'data-fade-duration="600000"';
const YELLOW = "rgb(255, 236, 153)";

test("colours and wraps text, rows and lists, readably in light and dark, and is restored", async () => {
  const html = `<p class="fn-highlight" id="own" data-foreground="darkred" data-background="yellow">&lt;b&gt; <em>a</em></p>
    <p class="fn-highlight">Default</p><p class="fn-highlight" data-background="yellow">Light</p>
    <p class="fn-highlight" data-background="navy">Dark</p><ul class="fn-highlight"><li>Item</li></ul>
    ${table(row("a", 'class="fn-highlight"'))}<input class="fn-highlight" aria-label="Field">
    <svg class="fn-highlight" role="img" aria-label="Shape"><text>x</text></svg>`;
  const { page } = await open(html);
  expect(await colours(page, "#own")).toEqual(["rgb(139, 0, 0)", "rgb(255, 255, 0)"]);
  expect(
    await page.$$eval("strong", (all) => all.map((each) => `${each.parentNode.localName} ${each.innerHTML}`)),
  ).toEqual(["p &lt;b&gt; <em>a</em>", "p Default", "p Light", "p Dark", "li Item", "td Name"]);
  expect((await colours(page, "td"))[1]).toBe(YELLOW);
  expect(await axeFindings(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await colours(page, "td")).toEqual(["lch(100 0 0)", "rgb(77, 63, 0)"]);
  expect((await colours(page, "[data-background=yellow]:not(#own)"))[0]).toBe("lch(0 0 0)");
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("format can be replaced; one that does not wrap is reported and loses nothing", async () => {
  const script = `fnbus.Highlight.defaults.format = (content) => {
    const mark = document.createElement("mark");
    mark.append("» ", content);
    return mark;
  };`;
  const html = '<p class="fn-highlight">Some <input aria-label="Field"></p>';
  const { page, takeErrors } = await open(html, { script });
  expect(await page.textContent("p > mark")).toBe("» Some ");
  await page.focus("input");
  await page.$eval("p", (p) =>
    fnbus.instance(p, "highlight").option("format", (content) => `<b>${content.textContent}</b>`),
  );
  expect(await takeErrors()).toEqual([expect.stringContaining("must return an element")]);
  expect(await page.innerHTML("p")).toBe('Some <input aria-label="Field">');
  expect(await page.evaluate(() => document.activeElement.localName)).toBe("input");
  await page.$eval("p", (p) => fnbus.instance(p, "highlight").option({ format: null, background: "yelow" }));
  expect(await takeErrors()).toEqual([expect.stringContaining('"yelow" is no CSS colour')]);
  expect((await colours(page, "p"))[1]).toBe(YELLOW);
});

test("wraps once through late children, a morph and a snapshot", async () => {
  const { page } = await open('<p class="fn-highlight">One</p>');
  const state = async () => [await page.locator("strong").allTextContents(), (await colours(page, "p"))[1]];
  await insert(page, "p", "beforeend", " two");
  expect(await state()).toEqual([["One two"], YELLOW]);
  await morph(page, "#box", '<p class="fn-highlight">Three</p>');
  expect(await state()).toEqual([["Three"], YELLOW]);
  await restoreSnapshot(page);
  expect(await state()).toEqual([["Three"], YELLOW]);
});

test("a new row that carries the class fades once, and its markup is not touched", async () => {
  const { page } = await open(table(""));
  const html = row("a", `class="fn-highlight" data-fade ${SLOW}`);
  await insert(page, "#rows", "beforeend", html);
  expect(await fading(page)).toEqual(["a", "a1"]);
  expect((await colours(page, "td"))[1]).toBe(YELLOW);
  expect(await page.innerHTML("#rows")).toBe(html.replace("data-fade ", 'data-fade="" '));
  const seek = (time) =>
    page.evaluate((time) => document.getAnimations().map((each) => (each.currentTime = time)), time);
  await seek(500_000);
  expect((await colours(page, "td"))[1]).toMatch(/^(rgba\(255, 236, 153, 0\.|oklab\(.* \/ 0\.)/);
  await seek(600_000);
  expect([await fading(page), (await colours(page, "td"))[1]]).toEqual([[], "rgba(0, 0, 0, 0)"]);

  await page.emulateMedia({ reducedMotion: "reduce", colorScheme: "dark" });
  await page.$eval("tr", (tr) => void fnbus.instance(tr, "highlight").flash());
  await seek(599_000);
  expect((await colours(page, "td"))[1]).toBe("rgb(77, 63, 0)");
  await page.evaluate(() => fnbus.stop());
  expect(await fading(page)).toEqual([]);
});

test("fades the elements inside it that saved names, also those placed just after the event", async () => {
  const { page } = await open(
    `${table(row("a") + row("b"), `class="fn-highlight" data-fade-saved ${SLOW}`)}<p id="out">x</p>`,
  );
  expect(await fading(page)).toEqual([]);
  await page.evaluate(() => {
    const late = Object.assign(document.createElement("tr"), { id: "late" });
    for (const detail of [undefined, null, "text", { elements: 5 }]) fnbus.bus.emit("saved", detail);
    out.dispatchEvent(new CustomEvent("saved", { bubbles: true, detail: { elements: [b, out, late, null] } }));
    rows.append(late);
  });
  await expect.poll(() => fading(page)).toEqual(["b", "b1", "late"]);
});

test("shares an element with behaviours that also keep its content", async () => {
  const { page } = await open(
    `<article class="fn-highlight"><time class="fn-highlight fn-timeAgo" datetime="2001-01-01">Then</time>
     <span class="fn-footnote fn-highlight">Note</span></article><h2 class="fn-toggle fn-highlight">Go</h2><p hidden>Panel</p>`,
  );
  await page.getByRole("button").click();
  expect(await page.innerText("#box")).toMatch(/years ago\s+1\s+Note ↑\s+Go\s+Panel/);
});

test("with a loader, a saved row fades whether it is added, replaced or morphed", async () => {
  const form = (name, target, swap) =>
    `<form class="fn-ajaxLoader" method="post" action="/${name}" data-target="${target}" data-swap="${swap}"><button>${name}</button></form>`;
  const editable = row("a").replace("Name", form("replace", "closest tr", "outer"));
  const { page } = await open(
    table(editable + row("b") + row("other"), `class="fn-highlight" data-fade-saved ${SLOW}`) +
      form("morph", "#b", "morph") +
      form("add", "#rows", "append"),
    { routes: { "/replace": row("a"), "/morph": row("b"), "/add": row("c") } },
  );
  for (const name of ["replace", "morph", "add"]) await page.getByRole("button", { name }).click();
  await expect
    .poll(async () => (await fading(page)).filter((id) => id.endsWith("1")).sort())
    .toEqual(["a1", "b1", "c1"]);
});

test("a row that has the class itself fades when a save replaces it", async () => {
  const own = `class="fn-highlight" data-fade-saved ${SLOW}`;
  const form = `<form class="fn-ajaxLoader" method="post" action="/save" data-target="closest tr" data-swap="outer"><button>Save</button></form>`;
  const { page } = await open(table(row("a", own).replace("Name", form)), { routes: { "/save": row("a", own) } });
  await page.click("button");
  await expect.poll(async () => (await fading(page)).filter((id) => id.startsWith("a"))).toEqual(["a", "a1"]);
});
