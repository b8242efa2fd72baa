import { describe, expect, test } from "vitest";
import { scrollsSideways } from "../../test/open.js";
import { CREATED, SITES, useSite } from "./sites.js";
import { FILE, formIn } from "./visit.js";

const whenBound = (page, name) =>
  page.waitForFunction((name) => fnbus.instance(document.querySelector(`.fn-${name}`) ?? document.body, name), name);

describe.each(SITES)("$name, in daily use", (site) => {
  const open = useSite(site);

  test.each(["post", "note"])("Escape and Back ask before a %s's text is lost", async (kind) => {
    const { page, row, overlay, click, expectGone, loads } = await open(kind);
    const form = formIn(overlay);
    await click(row, "Edit");
    await form.expectFocus("title");
    // Until then, it is the browser's own confirm() that asks.
    await whenBound(page, "guard");
    const title = await form.field("title").inputValue();
    await form.fill({ title: "Half typed" });
    await page.keyboard.press("Escape");
    await click(page, "Keep editing");
    await form.expectValues({ title: "Half typed" });
    await page.evaluate(() => history.back());
    await click(page, "Discard");
    await expectGone(overlay);

    await click(row, "Edit");
    await whenBound(page, "guard");
    await form.expectValues({ title });
    expect(loads).toEqual([]);
  });

  test("a note's text is back after an expired session", async () => {
    const { page, origin, main, row, overlay, title, click, expire, expectText } = await open("note");
    await click(row, "Edit");
    await whenBound(page, "autosave");
    await expire();
    await formIn(overlay).save({ title });
    if (site.tokenIsInSession) {
      await page.getByText("had expired").waitFor();
      await formIn(overlay).save();
    }
    await page.getByLabel("Username").waitFor();
    await Promise.all([page.waitForNavigation(), formIn(main).signIn()]);

    await page.goto(`${origin}/notes`);
    await click(row, "Edit");
    await formIn(overlay).expectValues({ title });
    await formIn(overlay).save();
    await expectText(row, title);
  });

  test("a new post is saved with its tags, after an error in one", async () => {
    const { page, main, list, overlay, title, click, expectText, expectFlash } = await open("post");
    const names = overlay.getByRole("textbox", { name: "Name" });
    await click(main, "New post");
    await whenBound(page, "repeat");
    await names.fill("oak");
    await click(overlay, "Add a tag");
    await page.keyboard.type("x");
    await formIn(overlay).save({ title });
    await expectText(overlay, /2 characters/);
    await names.last().fill("ash");
    await formIn(overlay).save();
    await expectFlash(CREATED);
    await click(list, title);
    expect(await page.innerText("#tags")).toBe("oak, ash");
  });

  test("a long file name does not widen a phone's page", async () => {
    const { page, row, overlay, click, expectText } = await open("post", { viewport: { width: 320, height: 640 } });
    await click(row, "Edit");
    await formIn(overlay).save({ file: { ...FILE, name: `${"plan_".repeat(15)}.txt` } });
    await expectText(row, "plan_plan");
    expect(await scrollsSideways(page)).toBe(false);
    await click(row, "Edit");
    await formIn(overlay).expectFocus("title");
    expect(await overlay.evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
  });

  test("at 200% zoom, the error and its field are in view", async () => {
    const { row, overlay, click } = await open("post", { viewport: { width: 640, height: 360 } });
    const isInView = (element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    };
    const form = formIn(overlay);
    await click(row, "Edit");
    await form.save({ title: "x" });
    const error = overlay.getByText(site.tooShort);
    await error.waitFor();
    await form.expectFocus("title");
    await expect
      .poll(() => Promise.all([error, form.field("title")].map((it) => it.evaluate(isInView))))
      .toEqual([true, true]);
  });
});
