// The README's link, on each app's plain forms, against its database.
import { describe, expect, test } from "vitest";
import { fill, TYPED, useApp } from "./apps.js";

const PASSWORDS = { pass1: "Generated pass 1!", pass2: "Generated pass 1!" };

/** `id` numbers a generated record. `open` gives the link to click, and the options that make it open a frame. */
const JOBS = {
  redmine: {
    create: {
      open: () => ({ links: /\/issues\/new$/, link: "#content a.new-issue" }),
      values: { "issue[subject]": "A new issue", "issue[description]": TYPED },
      stored: () => "SELECT description FROM issues WHERE subject = 'A new issue'",
      listed: "A new issue",
      message: /Issue #\d+ created\./,
    },
    edit: (id) => ({ opener: `/issues/${id}/edit`, link: "#opener" }),
    typed: "issue[subject]",
    stored: (id) => `SELECT subject FROM issues WHERE id = ${id}`,
    save: "#issue-form [name=commit]",
    saved: "Successful update.",
    wrong: { values: { "issue[estimated_hours]": "many" }, error: "Estimated time is invalid" },
    mended: () => ({ "issue[estimated_hours]": "2" }),
    remove: {
      open: (id) => ({ links: /\/issues\/\d+$/, link: `#issue-${id} .subject a` }),
      presses: [".contextual .drdn-trigger", ".contextual a.icon-del"],
    },
    row: (id) => `#issue-${id}`,
  },
  django: {
    create: {
      open: () => ({ links: /book\/add\/$/, link: ".object-tools .addlink" }),
      values: { title: "A new book", summary: TYPED },
      save: "[name=_save]",
      stored: () => "SELECT summary FROM library_book WHERE title = 'A new book'",
      listed: "A new book",
      message: /was added successfully/,
    },
    edit: (id) => ({ links: /book\/\d+\/change\/$/, link: `.field-title a[href*="/${id}/change/"]` }),
    typed: "title",
    stored: (id) => `SELECT title FROM library_book WHERE id = ${id}`,
    save: "[name=_save]",
    saved: "was changed successfully",
    wrong: { values: { published: "soon" }, error: "Enter a valid date." },
    mended: () => ({ published: "2020-02-02" }),
    remove: { presses: [".deletelink", "[type=submit]"] },
    row: (id) => `.field-title a[href*="/${id}/change/"]`,
  },
  dokuwiki: {
    create: {
      open: (id) => ({ links: /id=notes:.*do=edit/, link: `a[href*="notes:new${id}&"]` }),
      values: { wikitext: TYPED },
      stored: (id) => `wiki/pages/notes/new${id}.txt`,
      row: (id) => `a.wikilink1[href*="notes:new${id}&"]`,
    },
    edit: (id) => ({ links: /id=notes:.*do=edit/, link: `a[href*="notes:note${id}&"]` }),
    typed: "wikitext",
    stored: (id) => `wiki/pages/notes/note${id}.txt`,
    save: "#edbtn__save",
    // Its list has no text of the pages, and it has no message for a save.
    unlisted: true,
    wrong: { values: { summary: "blocked-word" }, error: "blocked text" },
    mended: () => ({ summary: "" }),
    remove: { values: { wikitext: "" }, presses: ["#edbtn__save"] },
    row: (id) => `a.wikilink1[href*="notes:note${id}&"]`,
  },
  wordpress: {
    create: {
      open: () => ({ links: /user-new\.php$/, link: ".page-title-action" }),
      values: { user_login: "second", email: "second@example.invalid", first_name: TYPED, ...PASSWORDS },
      save: "#createusersub",
      stored: () =>
        "SELECT meta_value FROM wp_usermeta JOIN wp_users ON ID = user_id WHERE user_login = 'second' AND meta_key = 'first_name'",
      listed: "second@example.invalid",
      message: /New user created\./,
    },
    edit: (id) => ({ links: /user-edit\.php/, link: `#user-${id} strong a` }),
    typed: "first_name",
    stored: (id) => `SELECT meta_value FROM wp_usermeta WHERE user_id = ${id} AND meta_key = 'first_name'`,
    save: "#submit",
    saved: "User updated.",
    wrong: { values: { email: "demo@example.invalid" }, error: "already registered" },
    mended: (id) => ({ email: `mended${id}@example.invalid` }),
    remove: {
      open: (id) => ({ links: /users\.php\?action=delete/, hover: `#user-${id}`, link: `#user-${id} .submitdelete` }),
      presses: ["#submit"],
      stored: (id) => `SELECT ID FROM wp_users WHERE ID = ${id}`,
    },
    row: (id) => `#user-${id}`,
  },
};

describe.each(Object.keys(JOBS))("%s", (name) => {
  const app = useApp(name);
  const jobs = JOBS[name];

  async function openFrame(optionsFor) {
    const id = app.nextId();
    const { link, hover, ...options } = optionsFor(id);
    const visit = await app.open(options);
    const { page, overlay, send } = visit;
    page.on("dialog", (question) => question.accept());
    if (hover) await page.locator(hover).hover();
    await send(() => page.locator(link).click());
    const press = (selector) => send(() => overlay.locator(selector).first().click());
    const typedText = () => overlay.locator(`[name="${jobs.typed}"]`).inputValue();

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
    const { create } = jobs;
    const { id, page, overlay, list, press, count, loads, expectClosed, expectText } = await openFrame(create.open);
    await fill(overlay, create.values);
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
    const { id, overlay, press, count, typedText, expectText, expectSaved } = await openFrame(jobs.edit);
    const stored = app.store.snapshot();
    await fill(overlay, { [jobs.typed]: TYPED, ...jobs.wrong.values });
    await press(jobs.save);
    await expectText(overlay, jobs.wrong.error);
    expect(await typedText()).toBe(TYPED);
    expect(app.store.snapshot()).toBe(stored);
    expect(count("saved")).toBe(0);

    await fill(overlay, jobs.mended(id));
    await press(jobs.save);
    await expectSaved();
  });

  test("deletes", async () => {
    const { open = jobs.edit, values, presses } = jobs.remove;
    const { row } = jobs;
    const { id, page, overlay, count, loads, expectClosed } = await openFrame(open);
    expect(await page.locator(row(id)).count()).toBe(1);
    await fill(overlay, values);
    for (const selector of presses) await overlay.locator(selector).first().click();
    await expectClosed();
    await expect.poll(() => page.locator(row(id)).count()).toBe(0);
    expect(app.store.read(jobs.remove.stored?.(id) ?? jobs.stored(id))).toBe("");
    expect(count("saved")).toBe(1);
    expect(loads).toEqual([]);
  });

  test("survives an expired session: the text comes back, and the first save after it works", async () => {
    const { overlay, press, send, signIn, count, typedText, expectSaved } = await openFrame(jobs.edit);
    const stored = app.store.snapshot();
    await fill(overlay, { [jobs.typed]: TYPED });
    app.store.expire();
    await press(jobs.save);
    await send(() => signIn(overlay));
    await expect.poll(typedText).toBe(TYPED);
    expect(app.store.snapshot()).toBe(stored);
    expect(count("saved")).toBe(0);

    await press(jobs.save);
    await expectSaved();
  });

  if (name === "dokuwiki") {
    test("Cancel, which is a submit button, ends the frame unsaved", async () => {
      const { overlay, press, count, loads, expectClosed } = await openFrame(jobs.edit);
      const stored = app.store.snapshot();
      await fill(overlay, { wikitext: TYPED });
      await press("[name='do[cancel]']");
      await expectClosed();
      expect(app.store.snapshot()).toBe(stored);
      expect(count("saved")).toBe(0);
      expect(loads).toEqual([]);
    });
  }

  if (name === "wordpress") {
    test("Move to Trash, a GET link that leads back to the list, ends the frame and refreshes the list", async () => {
      const { page, press, loads, timesShown, expectClosed } = await openFrame(() => ({
        list: "/wp-admin/edit-comments.php",
        refresh: "#the-comment-list",
        links: /action=editcomment/,
        hover: "#comment-1",
        link: "#comment-1 .edit a",
      }));
      await press("#delete-action a");
      await expectClosed();
      expect(app.store.read("SELECT comment_approved FROM wp_comments WHERE comment_ID = 1")).toBe("trash");
      await expect.poll(() => page.locator("#comment-1").count()).toBe(0);
      await expect.poll(() => timesShown("1 comment moved to the Trash.")).toBe(1);
      expect(loads).toEqual([]);
    });

    test("a form comes back with its text although the page after signing in is an error", async () => {
      const { overlay, press, send, signIn, count, expectClosed } = await openFrame(() => ({
        opener: "/wp-admin/term.php?taxonomy=category&tag_ID=2",
        link: "#opener",
      }));
      await fill(overlay, { name: "Kept" });
      app.store.expire();
      await press("[type=submit]");
      await send(() => signIn(overlay));
      await expect.poll(() => overlay.locator("[name=name]").inputValue()).toBe("Kept");
      expect(app.exchanges.map(({ status }) => status)).toContain(500);
      expect(count("saved")).toBe(0);

      await press("[type=submit]");
      await expectClosed();
      expect(app.store.read("SELECT name FROM wp_terms WHERE term_id = 2")).toBe("Kept");
      expect(count("saved")).toBe(1);
    });
  }

  if (name === "django") {
    test('the "+" is left to the script that opens its popup', async () => {
      const { page, overlay, typedText, settled } = await openFrame(jobs.edit);
      await fill(overlay, { title: TYPED });
      const [popup] = await Promise.all([page.waitForEvent("popup"), overlay.locator("#add_id_author").click()]);
      await popup.locator("[name=name]").waitFor();
      await settled();
      expect(await typedText()).toBe(TYPED);
      expect(app.exchanges.filter(({ url }) => url.includes("/author/add/"))).toHaveLength(1);
    });

    test("the developer is told once that the form's own scripts are missing, and pointed to iframe", async () => {
      const { page, id, overlay, warnings, send, expectClosed } = await openFrame(jobs.edit);
      await expect.poll(() => warnings).toEqual([expect.stringContaining("iframe")]);
      await page.keyboard.press("Escape");
      await expectClosed();
      await send(() => page.locator(jobs.edit(id).link).click());
      await overlay.locator("[name=title]").waitFor();
      expect(warnings).toHaveLength(1);
    });
  }
});
