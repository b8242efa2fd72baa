// In an iframe, each app's page is itself: its widgets work, and it looks as it does in a window of its own.
import { describe, expect, test } from "vitest";
import { FILE, fill, IFRAME, keep, TYPED, useApp } from "./apps.js";
import { COMMENT, JOBS } from "./jobs.js";
import { difference, pictureOf } from "./looks.js";
import { FORMS } from "./widgets.js";

describe.each(Object.keys(FORMS))("%s", (name) => {
  const app = useApp(name);
  const form = FORMS[name];

  async function openIframe({ link, hover, ...options }) {
    const visit = await app.open({ as: IFRAME, ...options });
    const { page, inside, send } = visit;
    async function open() {
      if (hover) await page.locator(hover).hover();
      await send(() => page.locator(link).click());
      await inside.waitFor();
    }
    await open();
    const close = () => visit.overlay.getByRole("button", { name: "Close" }).click();
    return { ...visit, open, close, press: (selector) => send(() => inside.locator(selector).first().click()) };
  }

  test.for(Object.keys(form.widgets))("%s: at first, then after an error at a second opening", async (title) => {
    const { use, stored } = form.widgets[title];
    const id = app.nextId();
    const visit = await openIframe(form.open(id));
    const { page, inside, open, close, press, count, loads, expectText, expectClosed } = visit;

    await use(visit, `first${id}`);
    await fill(inside, form.right(id));
    await close();
    await page.getByRole("button", { name: "Discard" }).click();
    await expectClosed();

    await open();
    await fill(inside, form.wrong.values);
    await press(form.save);
    await expectText(inside, form.wrong.error);
    await use(visit, `second${id}`);
    expect(count("saved")).toBe(0);

    await fill(inside, form.right(id));
    await press(form.save);
    await expectClosed();
    const [query, value] = stored(id, `second${id}`);
    expect(app.store.read(query)).toBe(value);
    expect(count("saved")).toBe(1);
    expect(loads).toEqual([]);
  });

  test("the form looks as it does on its own page, and the site's header and menus are hidden", async () => {
    const { edit } = JOBS[name];
    const viewport = { width: 1400, height: 3200 };
    const { page, context, inside } = await openIframe({ ...edit(app.nextId()), context: { viewport } });
    const [url, width] = await inside.evaluate(() => [location.href, innerWidth]);
    const own = await context.newPage();
    await own.setViewportSize({ ...viewport, width });
    await own.goto(url);

    const { part, around } = form.looks;
    for (const selector of around) {
      expect(await own.locator(selector).isVisible(), `${selector} on its own page`).toBe(true);
      expect(await inside.locator(selector).isVisible(), `${selector} in the iframe`).toBe(false);
    }
    const partWidth = Math.floor((await own.locator(part).boundingBox()).width);
    const expected = await pictureOf(own.locator(part), partWidth);
    await page.bringToFront();
    keep(`${name} own.png`, expected);
    // The dialog may still move, as the iframe follows its page's height.
    async function compare() {
      const actual = await pictureOf(inside.locator(part), partWidth);
      keep(`${name} iframe.png`, actual);
      return difference(page, expected, actual);
    }
    await expect.poll(compare, { message: "the share of pixels that differ", timeout: 60_000 }).toBeLessThan(0.001);
  });

  if (name === "django") {
    test("a chosen file outlasts an error", async () => {
      const id = app.nextId();
      const { inside, press, expectText, expectClosed } = await openIframe(form.open(id));
      await fill(inside, { ...form.wrong.values, excerpt: FILE });
      await press(form.save);
      await expectText(inside, form.wrong.error);
      await fill(inside, form.right(id));
      await press(form.save);
      await expectClosed();
      expect(app.store.read(`SELECT excerpt FROM library_book WHERE id = ${id}`)).toBe(FILE.name);
    });
  }

  if (name === "wordpress") {
    const post = (id) => ({
      list: "/wp-admin/edit.php",
      links: /post\.php.*action=edit/,
      link: `#post-${id} .row-title`,
    });

    test("the block editor saves by its own requests, and the list follows when it is closed", async () => {
      const id = 100 + app.nextId();
      const { page, inside, open, close, loads, expectText, expectClosed } = await openIframe(post(id));
      for (const title of [TYPED, "At a second opening"]) {
        if (title !== TYPED) await open();
        await inside.getByRole("textbox", { name: "Add title" }).fill(title);
        await inside.getByRole("button", { name: "Update", exact: true }).click();
        await inside.locator(".components-snackbar", { hasText: "Post updated." }).waitFor();
        expect(app.store.read(`SELECT post_title FROM wp_posts WHERE ID = ${id}`)).toBe(title);
        await close();
        await expectClosed();
        await expectText(page.locator(`#post-${id}`), title);
      }
      expect(loads).toEqual([]);
    });

    test("the block editor's own beforeunload handler makes closing ask first", async () => {
      const { page, inside, close } = await openIframe(post(100 + app.nextId()));
      const title = inside.getByRole("textbox", { name: "Add title" });
      await title.fill(TYPED);
      await close();
      await page.getByRole("button", { name: "Keep editing" }).click();
      expect(await title.innerText()).toBe(TYPED);
    });

    test("the block editor's Move to trash closes the overlay, and the row goes", async () => {
      const id = 100 + app.nextId();
      const { page, inside, loads, expectClosed } = await openIframe(post(id));
      await inside.getByRole("button", { name: "Move to trash" }).click();
      await expectClosed();
      expect(app.store.read(`SELECT post_status FROM wp_posts WHERE ID = ${id}`)).toBe("trash");
      await page.locator(`#post-${id}`).waitFor({ state: "detached" });
      expect(loads).toEqual([]);
    });

    test("a comment's toolbar", async () => {
      const { inside, press, count, expectClosed } = await openIframe(COMMENT);
      await inside.locator("#content").fill("Loud");
      await inside.locator("#content").selectText();
      await inside.locator("#qt_content_strong").click();
      await press("#save");
      await expectClosed();
      expect(app.store.read("SELECT comment_content FROM wp_comments")).toBe("<strong>Loud</strong>");
      expect(count("saved")).toBe(1);
    });
  }
});
