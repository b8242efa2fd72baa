import { describe, expect, test } from "vitest";
import { CREATED, RECORDS, REFUSED, SITES, TYPED, UPDATED, useSite } from "./sites.js";
import { FILE, formIn } from "./visit.js";

describe.each(SITES)("$name, in a frame", (site) => {
  const open = useSite(site);

  async function openPosts() {
    const visitor = await open("post");
    const { overlay, list, loads, expectGone, expectText, expectFlash } = visitor;
    return {
      ...visitor,
      form: formIn(overlay),
      async expectSaved(flash) {
        await expectGone(overlay);
        await expectText(list, visitor.title);
        await expectFlash(flash);
        expect(loads).toEqual([]);
      },
    };
  }

  test("list: Edit shows the form without its layout, and Back ends the frame", async () => {
    const { page, list, row, overlay, form, click, expectGone, loads } = await openPosts();
    expect(await list.locator("tbody tr").count()).toBe(RECORDS);
    const title = await row.getByRole("link").first().innerText();
    await click(row, "Edit");
    await form.expectValues({ title });
    expect(await overlay.innerText()).not.toContain("Sign out");
    await click(overlay, "Back");
    await expectGone(overlay);
    expect(await page.locator("#posts").count()).toBe(1);
    expect(loads).toEqual([]);
  });

  test("create, after an invalid try", async () => {
    const { main, overlay, form, title, click, expectText, expectSaved } = await openPosts();
    await click(main, "New post");
    await form.save({ title: "x", body: TYPED });
    await expectText(overlay, site.tooShort);
    await form.expectValues({ title: "x", body: TYPED });
    await form.save({ title });
    await expectSaved(CREATED);
  });

  test("edit", async () => {
    const { page, row, form, title, click, expectSaved } = await openPosts();
    await click(row, "Edit");
    await form.save({ title });
    await expectSaved(UPDATED);
    expect(await row.innerText()).toContain(title);
    expect(await page.evaluate(() => document.activeElement.closest("tr")?.id)).toBe(await row.getAttribute("id"));
  });

  test("invalid: the errors show, the text stays and nothing is saved", async () => {
    const { page, row, overlay, form, click, expectText, timesShown, loads } = await openPosts();
    await page.evaluate(() => fnbus.bus.on("saved", () => (window.wasSaved = true)));
    await click(row, "Edit");
    await form.save({ title: "x", body: TYPED });
    await expectText(overlay, site.tooShort);
    await form.expectValues({ title: "x", body: TYPED });
    await form.expectFocus("title");
    expect(await timesShown(site.tooShort)).toBe(1);
    expect(await page.evaluate(() => window.wasSaved)).toBeUndefined();
    expect(loads).toEqual([]);
  });

  test("upload: the chosen file outlasts an invalid try", async () => {
    const { row, overlay, form, title, click, expectText, expectSaved, expectDownload } = await openPosts();
    await click(row, "Edit");
    await form.save({ title: "x", file: FILE });
    await expectText(overlay, site.tooShort);
    await form.save({ title });
    await expectSaved(UPDATED);
    await expectDownload(row);
  });

  test("delete, after a no", async () => {
    const { id, row, overlay, click, stored, expectGone, expectFlash, loads } = await openPosts();
    await click(row, "Delete");
    await click(overlay, "Cancel");
    await expectGone(overlay);
    expect(await stored()).toContain(`"post_${id}"`);

    await click(row, "Delete");
    await click(overlay, "OK");
    await expectGone(row);
    await expectFlash(site.deleted);
    expect(await stored()).not.toContain(`"post_${id}"`);
    expect(loads).toEqual([]);
  });

  test("a refused delete leaves the row and shows the alert", async () => {
    const { pinnedRow, overlay, click, expectGone, expectFlash, loads } = await openPosts();
    await click(pinnedRow, "Delete");
    await click(overlay, "OK");
    await expectFlash(REFUSED);
    // A frame stays open after a refusal, since it may hold typed text.
    if (site.asksOnAPage) await click(overlay, "Cancel");
    await expectGone(overlay);
    expect(await pinnedRow.count()).toBe(1);
    expect(loads).toEqual([]);
  });

  test("a session that expired before Edit: sign in, then edit and delete with the new token", async () => {
    const { row, overlay, form, title, click, expire, expectSaved, expectGone, loads } = await openPosts();
    await expire();
    await click(row, "Edit");
    await form.signIn();
    await form.save({ title });
    await expectSaved(UPDATED);
    await click(row, "Delete");
    await click(overlay, "OK");
    await expectGone(row);
    expect(loads).toEqual([]);
  });

  test("a session that expires while typing loses neither text nor file, even to a wrong password", async () => {
    const { row, overlay, form, title, click, expire, expectText, expectSaved, expectDownload } = await openPosts();
    await click(row, "Edit");
    await form.fill({ title, body: TYPED, file: FILE });
    await expire();
    await form.save();
    await form.save({ username: "demo", password: "wrong" });
    await expectText(overlay, /username and password/);
    await form.signIn();
    await form.expectValues({ title, body: TYPED });
    await form.save();
    await expectSaved(UPDATED);
    await expectDownload(row);
  });

  test("a stale CSRF token is reported, loses no text, and the next Save works", async () => {
    const { page, row, form, title, click, stored, renewSessionElsewhere, expectText, expectSaved } = await openPosts();
    await click(row, "Edit");
    await form.fill({ title, body: TYPED });
    await renewSessionElsewhere();
    await form.save();
    await expectText(page.locator(".fnbus-notice"), /expired/);
    await form.expectValues({ title, body: TYPED });
    expect(await stored()).not.toContain(title);
    await form.save();
    await expectSaved(UPDATED);
    expect(await page.innerText("body")).not.toContain("expired");
  });

  if (site.name === "rails") {
    /** Answers rails-ujs's question with no, then with yes. */
    async function destroyAfterNo({ page, id, stored, click, expectFlash }, scope) {
      const writes = [];
      page.on("request", (request) => request.method() !== "GET" && writes.push(request.url()));
      const answer = (word) =>
        Promise.all([page.waitForEvent("dialog").then((question) => question[word]()), click(scope, "Destroy")]);

      await answer("dismiss");
      expect(await stored()).toContain(`"post_${id}"`);
      expect(writes).toEqual([]);

      await answer("accept");
      await expectFlash(site.deleted);
      expect(await stored()).not.toContain(`"post_${id}"`);
      expect(writes).toHaveLength(1);
    }

    test("the scaffold's Destroy link, which rails-ujs guards, inside the frame", async () => {
      const visitor = await openPosts();
      const { row, overlay, click, expectGone } = visitor;
      await click(row, "Edit");
      await click(overlay, "Show");
      await destroyAfterNo(visitor, overlay);
      await expectGone(row);
    });

    test("the same link as a loader", async () => {
      const visitor = await openPosts();
      const { page, origin, id, main } = visitor;
      await page.goto(`${origin}/posts/${id}`);
      await main.getByText("Destroy").evaluate((link) => link.classList.add("fn-ajaxLoader"));
      await page.waitForFunction(() => fnbus.instance(document.querySelector("[data-method]"), "ajaxLoader"));
      await destroyAfterNo(visitor, main);
    });
  }

  if (site.name === "django") {
    test("the admin, in an iframe: an error, Save and continue, then Save", async () => {
      const { page, row, overlay, title, click, expectText, expectFlash, expectGone, expectDownload } =
        await openPosts();
      const loads = [];
      page.on("load", () => loads.push(page.url()));
      const admin = overlay.frameLocator("iframe:not([inert])").locator("body");
      const form = formIn(admin.locator("#content"));
      await click(row, "Admin");
      await form.save({ title: "x", body: TYPED });
      await expectText(admin, site.tooShort);
      await form.expectValues({ title: "x", body: TYPED });

      await form.fill({ title: "Under way", file: FILE });
      await click(admin, "Save and continue editing");
      await expectText(admin, "You may edit it again below.");
      await form.expectValues({ title: "Under way", body: TYPED });

      await form.save({ title });
      await expectGone(overlay);
      await expectText(row, title);
      await expectFlash(`The post “${title}” was changed successfully.`);
      await expectDownload(row);
      expect(loads).toEqual([]);
    });

    test("Books: one that is added in the admin comes into the list", async () => {
      const { page, main, overlay, title, click, expectText, expectGone } = await openPosts();
      await click(page, "Books");
      await click(main, "New book");
      await formIn(overlay.frameLocator("iframe:not([inert])").locator("#content")).save({ title });
      await expectGone(overlay);
      await expectText(page.locator("#books"), title);
    });
  }
});
