import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { dialogs, focused, HELPERS } from "./support.js";

const STYLES = [
  "/node_modules/select2/dist/css/select2.css",
  "/node_modules/jquery-ui/dist/themes/base/jquery-ui.css",
  "/site.css",
];
const FIELDS = `<h2>Edit</h2><input id="first">
  <p><select id="fruit"><option>Apple</option><option>Banana</option><option>Cherry</option></select></p>
  <p><input id="date" value="01/10/2030"></p><p><input id="city"></p>
  <button id="more" class="fn-overlay" data-source="#inner">More</button>`;

/** Real widgets, set up with no word about the dialog, on a page that is scrolled down. */
async function open({ css = "", select2 = "{}", jquery = "3.7" } = {}) {
  const opened = await openPage({
    jquery,
    scripts: [
      "/node_modules/select2/dist/js/select2.js",
      "/node_modules/jquery-ui/dist/jquery-ui.js",
      "/fnbus.global.js",
    ],
    csp: false,
    context: { reducedMotion: "reduce" },
    head: STYLES.map((href) => `<link rel="stylesheet" href="${href}">`).join(""),
    routes: { "/site.css": `main { padding-block: 1500px } select { width: 200px } ${css}` },
    script: HELPERS,
    body: `<main><input id="outside"><button id="a" class="fn-overlay" data-source="#t">Open</button></main>
      <template id="t">${FIELDS}</template><template id="inner"><h2>Inner</h2><input><input id="until" value="01/10/2030"></template>`,
  });
  await opened.page.evaluate(`
    $("#outside").datepicker();
    fnbus.bus.on("after_open", ({ detail: { result: dialog } }) => {
      $("#fruit", dialog).select2(${select2});
      $("#date, #until", dialog).datepicker();
      $("#city", dialog).autocomplete({ source: ["Lima", "Lisbon"], delay: 0, appendTo: "body" });
    });`);
  await opened.page.click("#a");
  return opened;
}

async function expectBelow(page, popup, field) {
  const distance = async () => {
    const [below, above] = [await page.locator(popup).boundingBox(), await page.locator(field).boundingBox()];
    return Math.hypot(below.x - above.x, below.y - above.y - above.height);
  };
  await expect.poll(distance).toBeLessThan(2);
}

test.each([
  ["with no code", {}],
  ["under a positioned body", { css: "body { position: relative; margin: 40px }", jquery: "2.2" }],
  ["with the dialog as its dropdownParent", { select2: "{ dropdownParent: dialog }" }],
])("Select2 works by mouse and keyboard %s", async (_, options) => {
  const { page } = await open(options);
  const searchHasFocus = () => expect.poll(() => page.locator(".select2-search__field:focus").count()).toBe(1);
  await page.click(".select2-selection");
  await expectBelow(page, ".select2-dropdown", ".select2-selection");
  await page.click(".select2-results__option:has-text('Cherry')");
  expect(await page.inputValue("#fruit")).toBe("Cherry");

  await page.press(".select2-selection", "Enter");
  await searchHasFocus();
  await page.keyboard.type("ban");
  await page.keyboard.press("Enter");
  expect(await page.inputValue("#fruit")).toBe("Banana");

  await page.click(".select2-selection");
  await page.mouse.click(5, 5);
  await page.click(".select2-selection");
  await searchHasFocus();
  await page.keyboard.press("Escape");
  expect([await page.locator(".select2-dropdown").count(), await dialogs(page)]).toEqual([0, ["Edit"]]);
  await page.keyboard.press("Escape");
  expect(await dialogs(page)).toEqual([]);
});

test("the page's one datepicker serves each overlay of a stack, and then the page again", async () => {
  const { page } = await open();
  const pick = async (field, day) => {
    await page.click(field);
    await page.click(`.ui-datepicker a:text-is('${day}')`);
    await page.locator(".ui-datepicker").waitFor({ state: "hidden" });
    return page.inputValue(field);
  };
  await page.click("#date");
  await expectBelow(page, ".ui-datepicker", "#date");
  await page.keyboard.press("Control+ArrowRight");
  await page.keyboard.press("Enter");
  expect(await page.inputValue("#date")).toBe("01/11/2030");
  await page.locator(".ui-datepicker").waitFor({ state: "hidden" });

  await page.click("#more");
  expect(await pick("#until", 20)).toBe("01/20/2030");
  await page.getByRole("dialog", { name: "Inner" }).getByRole("button", { name: "Close" }).click();
  expect(await pick("#date", 21)).toBe("01/21/2030");

  await page.click("#first");
  await page.click("#date");
  await page.keyboard.press("Escape");
  expect([await dialogs(page), await focused(page)]).toEqual([["Edit"], "date"]);
  await page.keyboard.press("Escape");
  expect(await dialogs(page)).toEqual([]);
  expect(await pick("#outside", 15)).toMatch(/\/15\//);
  expect(await page.locator("body > .ui-datepicker").count()).toBe(1);
});

test("so do an autocomplete, and a widget that is named in popups and lets Escape through", async () => {
  const { page } = await open({ css: ".mine { position: absolute }" });
  await page.locator("#city").pressSequentially("lis");
  await expectBelow(page, ".ui-autocomplete", "#city");
  await page.click(".ui-menu-item:has-text('Lisbon')");
  expect(await page.inputValue("#city")).toBe("Lisbon");

  await page.evaluate(() => {
    overlay("a").close();
    a.dataset.popups = ".mine";
    overlay("a").open();
    document.body.insertAdjacentHTML("beforeend", '<div class="mine"><input id="own"></div><div id="unrelated"></div>');
    document.addEventListener("keydown", ({ key }) => key === "Escape" && document.querySelector(".mine")?.remove());
  });
  await page.fill("dialog #own", "usable");
  await page.focus("#first");
  await page.keyboard.press("Escape");
  expect([await dialogs(page), await page.locator(".mine, dialog #unrelated").count()]).toEqual([["Edit"], 0]);
});

test("a popups selector that cannot be read is reported, and the overlay still works", async () => {
  const { page, takeErrors } = await openPage({
    script: HELPERS,
    body: `<i id="a" class="fn-overlay" data-popups="a[">A</i>`,
  });
  await page.evaluate(() => void overlay("a").open("Shown"));
  expect(await takeErrors()).toEqual([expect.stringMatching(/id="a".*popups is "a\[". Use a selector/)]);
  await page.keyboard.press("Escape");
  expect(await dialogs(page)).toEqual([]);
});
