// The README's link, and the same link with an iframe, on each app's plain forms, against its database.
import { describe, expect, test } from "vitest";
import { FRAME, fill, IFRAME, TYPED, useApp } from "./apps.js";
import { COMMENT, JOBS } from "./jobs.js";

describe.each(Object.keys(JOBS))("%s", (name) => {
  describe("in a frame", () => everyday(name, FRAME));
  describe("in an iframe", () => everyday(name, IFRAME));
});

function everyday(name, as: typeof FRAME) {
  const app = useApp(name);
  const jobs = JOBS[name];

  async function openOverlay(optionsFor) {
    const id = app.nextId();
    const { link, hover, ...options } = optionsFor(id);
    const visit = await app.open({ ...options, as });
    const { page, inside, send } = visit;
    page.on("dialog", (question) => question.accept());
    if (hover) await page.locator(hover).hover();
    await send(() => page.locator(link).click());
    const press = (selector) => send(() => inside.locator(selector).first().click());
    const typedText = () => inside.locator(`[name="${jobs.typed}"]`).inputValue();

    async function expectSaved() {
      await visit.expectClosed();
      expect(app.store.read(jobs.stored(id))).toBe(TYPED);
      expect(visit.count("saved")).toBe(1);
      if (!jobs.unlisted) await visit.expectText(page.locator(jobs.row(id)), TYPED);
      if (jobs.saved) await expect.poll(() => visit.timesShown(jobs.saved)).toBe(1);
      expect(visit.loads).toEqual([]);
    }
    return { ...visit, id, press, typedText, expectSaved };
  }

  test("creates", async () => {
    const create = (as === IFRAME && jobs.createInIframe) || jobs.create;
    const { id, page, inside, list, press, count, loads, expectClosed, expectText } = await openOverlay(create.open);
    await fill(inside, create.values);
    await press(create.save ?? jobs.save);
    await expectClosed();
    expect(app.store.read(create.stored(id))).toBe(TYPED);
    expect(count("saved")).toBe(1);
    if (create.row) await page.locator(create.row(id)).waitFor();
    else await expectText(list, create.listed);
    if (create.message) await expectText(page.locator("body"), create.message);
    expect(loads).toEqual([]);
  });

  test("refuses, keeps the text, then saves", async () => {
    const { id, inside, press, count, typedText, expectText, expectSaved } = await openOverlay(jobs.edit);
    const stored = app.store.snapshot();
    await fill(inside, { [jobs.typed]: TYPED, ...jobs.wrong.values });
    await press(jobs.save);
    await expectText(inside, jobs.wrong.error);
    expect(await typedText()).toBe(TYPED);
    expect(app.store.snapshot()).toBe(stored);
    expect(count("saved")).toBe(0);

    await fill(inside, jobs.mended(id));
    await press(jobs.save);
    await expectSaved();
  });

  test("deletes", async () => {
    const { open = jobs.edit, values, presses } = jobs.remove;
    const { row } = jobs;
    const { id, page, inside, count, loads, expectClosed } = await openOverlay(open);
    expect(await page.locator(row(id)).count()).toBe(1);
    await fill(inside, values);
    for (const selector of presses) await inside.locator(selector).first().click();
    await expectClosed();
    await expect.poll(() => page.locator(row(id)).count()).toBe(0);
    expect(app.store.read(jobs.remove.stored?.(id) ?? jobs.stored(id))).toBe("");
    expect(count("saved")).toBe(1);
    expect(loads).toEqual([]);
  });

  test("survives an expired session: the text comes back, and the first save after it works", async () => {
    const { inside, press, send, signIn, count, typedText, expectSaved } = await openOverlay(jobs.edit);
    const stored = app.store.snapshot();
    await fill(inside, { [jobs.typed]: TYPED });
    app.store.expire();
    await press(jobs.save);
    await send(() => signIn(inside));
    await expect.poll(typedText).toBe(TYPED);
    expect(app.store.snapshot()).toBe(stored);
    expect(count("saved")).toBe(0);

    await press(jobs.save);
    await expectSaved();
  });

  if (name === "dokuwiki") {
    test("Cancel, which is a submit button, closes the overlay unsaved", async () => {
      const { inside, press, count, loads, expectClosed } = await openOverlay(jobs.edit);
      const stored = app.store.snapshot();
      await fill(inside, { wikitext: TYPED });
      await press("[name='do[cancel]']");
      await expectClosed();
      expect(app.store.snapshot()).toBe(stored);
      expect(count("saved")).toBe(0);
      expect(loads).toEqual([]);
    });
  }

  if (name === "wordpress") {
    test("a form comes back with its text although the page after signing in is an error", async () => {
      const { inside, press, send, signIn, count, expectClosed } = await openOverlay(() => COMMENT);
      await fill(inside, { content: TYPED });
      app.store.expire();
      await press("#save");
      await send(() => signIn(inside));
      await expect.poll(() => inside.locator("[name=content]").inputValue()).toBe(TYPED);
      expect(app.exchanges.map(({ status }) => status)).toContain(500);
      expect(count("saved")).toBe(0);

      await press("#save");
      await expectClosed();
      expect(app.store.read("SELECT comment_content FROM wp_comments")).toBe(TYPED);
      expect(count("saved")).toBe(1);
    });

    test("Move to Trash, a GET link that leads back to the list, closes the overlay and refreshes the list", async () => {
      const { page, press, loads, timesShown, expectClosed } = await openOverlay(() => COMMENT);
      await press("#delete-action a");
      await expectClosed();
      expect(app.store.read("SELECT comment_approved FROM wp_comments WHERE comment_ID = 1")).toBe("trash");
      await expect.poll(() => page.locator("#comment-1").count()).toBe(0);
      await expect.poll(() => timesShown("1 comment moved to the Trash.")).toBe(1);
      expect(loads).toEqual([]);
    });
  }

  if (name === "django") {
    test("Save and continue stays open, and the row that opened it is brought up to date", async () => {
      const { id, page, inside, events, press, typedText, expectText } = await openOverlay(jobs.edit);
      await fill(inside, { title: TYPED });
      await press("[name=_continue]");
      expect(app.store.read(jobs.stored(id))).toBe(TYPED);
      expect(events.filter(({ type }) => type === "saved")).toMatchObject([{ continues: true }]);
      await expectText(page.locator(`#result_list tr:has(${jobs.row(id)})`), TYPED);
      expect(await typedText()).toBe(TYPED);
    });
  }

  if (name === "django" && as === FRAME) {
    test('the "+" is left to the script that opens its popup', async () => {
      const { page, inside, typedText, settled } = await openOverlay(jobs.edit);
      await fill(inside, { title: TYPED });
      const [popup] = await Promise.all([page.waitForEvent("popup"), inside.locator("#add_id_author").click()]);
      await popup.locator("[name=name]").waitFor();
      await settled();
      expect(await typedText()).toBe(TYPED);
      expect(app.exchanges.filter(({ url }) => url.includes("/author/add/"))).toHaveLength(1);
    });

    test("the developer is told once that the form's own scripts are missing, and pointed to iframe", async () => {
      const { page, id, inside, warnings, send, expectClosed } = await openOverlay(jobs.edit);
      await expect.poll(() => warnings).toEqual([expect.stringContaining("iframe")]);
      await page.keyboard.press("Escape");
      await expectClosed();
      await send(() => page.locator(jobs.edit(id).link).click());
      await inside.locator("[name=title]").waitFor();
      expect(warnings).toHaveLength(1);
    });
  }
}
