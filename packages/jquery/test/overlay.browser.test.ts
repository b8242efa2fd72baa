import { expect, test } from "vitest";
import { JQUERY_BUILDS } from "../../../test/support/assets.js";
import { openPage } from "../../../test/support/browser.js";
import { exampleIn } from "../../../test/support/docs.js";

const SECTION = "Select2, jQuery UI and Slick";

const STYLES = [
  "select2/dist/css/select2.css",
  "jquery-ui/dist/themes/base/jquery-ui.css",
  "slick-carousel/slick/slick.css",
].map((path) => `<link rel="stylesheet" href="/node_modules/${path}">`);

// Select2 4.0 and Slick call helpers that jQuery 4 has dropped, such as these.
const DROPPED_HELPERS = `
  jQuery.isArray ??= Array.isArray;
  jQuery.isFunction ??= (value) => typeof value === "function";
  jQuery.trim ??= (text) => String(text ?? "").trim();
  jQuery.type ??= (value) => (Array.isArray(value) ? "array" : typeof value);
`;

/** All that a plugin could leave behind. */
function footprint() {
  const listeners = [window, document, document.body].flatMap((target) =>
    Object.values($._data(target, "events") ?? {}).flatMap((handles) =>
      handles.map(({ type, namespace }) => `${type}.${namespace}`),
    ),
  );
  const { definitions } = fnbus[Symbol.for("fnbus.internal")];
  return {
    listeners: listeners.sort(),
    elements: [...document.body.children].map((child) => `${child.localName}#${child.id} ${child.checkVisibility()}`),
    instances: ["select2", "datepicker", "sortable", "slick"].map((name) => definitions.get(name).instanceCount),
  };
}

// The plugins need the effects that the slim builds leave out.
const builds = Object.keys(JQUERY_BUILDS).filter((build) => !build.endsWith("slim"));

test.each(builds)(
  "real plugins load into an overlay, work and leave nothing, on jQuery %s",
  { timeout: 180_000 },
  async (jquery) => {
    const { page } = await openPage({
      jquery,
      // The plugins write style attributes.
      csp: false,
      head: STYLES.join(""),
      scripts: [
        "/fnbus.global.js",
        "/helpers.js",
        "/node_modules/jquery-ui/dist/jquery-ui.js",
        "/node_modules/select2/dist/js/select2.js",
        "/node_modules/slick-carousel/slick/slick.js",
      ],
      script: `window.$ = jQuery; ${exampleIn("docs/jquery.md", "js", SECTION)}
      // The datepicker makes one popup and one listener for the whole page, at its first use.
      $(() => $("<input>").datepicker().datepicker("destroy"));`,
      body: `<a id="edit" class="fn-ajaxLoader fn-overlay" href="/form">Edit</a>`,
      routes: {
        "/helpers.js": DROPPED_HELPERS,
        "/form": `<h2>Trip</h2>${exampleIn("docs/jquery.md", "html", SECTION)}`,
      },
    });
    const before = await page.evaluate(footprint);
    const dialog = page.locator("dialog");
    const openDialog = async () => {
      await page.click("#edit");
      await page.locator(".slick-initialized").waitFor();
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
    };
    await page.evaluate(() => {
      $.fx.off = true;
    });
    await openDialog();

    const city = page.locator("select");
    await page.click(".select2-selection");
    await page.click(".select2-results__option >> text=Oslo");
    expect(await city.inputValue()).toBe("Oslo");
    await page.focus(".select2-selection");
    await page.keyboard.press("Enter");
    await page.locator(".select2-search__field").pressSequentially("lim");
    await page.locator(".select2-results__option--highlighted >> text=Lima").waitFor();
    await page.keyboard.press("Enter");
    expect(await city.inputValue()).toBe("Lima");

    const day = page.locator(".fn-datepicker");
    await day.click();
    await page.click(".ui-datepicker-calendar >> text='20'");
    expect(await day.inputValue()).toBe("2030-01-20");
    await day.blur();
    await day.focus();
    await page.locator(".ui-datepicker").waitFor();
    await page.keyboard.press("Control+ArrowRight");
    await page.keyboard.press("Enter");
    expect(await day.inputValue()).toBe("2030-01-21");

    const stops = page.locator(".fn-sortable li");
    const [first, last] = [await stops.first().boundingBox(), await stops.last().boundingBox()];
    await page.mouse.move(first.x + 20, first.y + first.height / 2);
    await page.mouse.down();
    await page.mouse.move(last.x + 20, last.y + last.height, { steps: 12 });
    await page.mouse.up();
    expect(await stops.allTextContents()).toEqual(["Museum", "Park", "Harbour"]);

    const slide = () => page.locator(".slick-current").textContent();
    await page.click(".slick-next");
    await expect.poll(slide).toBe("Two");
    await expect.poll(() => page.evaluate(() => $(".fn-slick").slick("getSlick").animating)).toBe(false);
    await page.focus(".slick-current");
    await page.keyboard.press("ArrowRight");
    await expect.poll(slide).toBe("Three");

    await page.keyboard.press("Escape");
    await dialog.waitFor({ state: "detached" });
    await expect.poll(() => page.evaluate(footprint)).toEqual(before);

    for (const [opener, popup] of [
      [".select2-selection", ".select2-dropdown"],
      [".fn-datepicker", ".ui-datepicker"],
    ]) {
      await openDialog();
      await page.click(opener);
      await page.locator(popup).waitFor();
      await page.evaluate(() => void $("#edit").overlay("close"));
      await expect.poll(() => page.evaluate(footprint), { message: `closed with ${popup} open` }).toEqual(before);
    }
  },
);
