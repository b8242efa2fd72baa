import { describe, expect, test } from "vitest";
import { CREATED, RECORDS, REFUSED, SITES, TYPED, UPDATED, useSite } from "./sites.js";
import { FILE, formIn } from "./visit.js";

describe.each(SITES)("$name, with JavaScript off", (site) => {
  const open = useSite(site);

  async function openPosts() {
    const visitor = await open("post", { javaScriptEnabled: false });
    const { page, main, click } = visitor;
    return {
      ...visitor,
      form: formIn(main),
      /** Waits for the page that follows a write, and gives its status. */
      async landing(write) {
        const [answer] = await Promise.all([page.waitForNavigation(), write()]);
        return answer.status();
      },
      toList: () => click(page.locator("nav"), "Posts"),
      async remove(row) {
        await click(row, "Delete");
        if (site.asksOnAPage) await click(main, "OK");
      },
    };
  }

  test("list, and a post's own page", async () => {
    const { main, list, row, expectText } = await openPosts();
    expect(await list.locator("tbody tr").count()).toBe(RECORDS);
    await row.getByRole("link").first().click();
    await expectText(main, "Generated sample text");
  });

  test("create, after an invalid try", async () => {
    const { main, list, form, title, click, toList, expectText, expectFlash } = await openPosts();
    await click(main, "New post");
    await form.save({ title: "x", body: TYPED });
    await expectText(main, site.tooShort);
    await form.expectValues({ title: "x", body: TYPED });
    await form.save({ title });
    await expectFlash(CREATED);
    await toList();
    await expectText(list, title);
  });

  test("edit, with an upload", async () => {
    const { row, form, title, click, toList, expectText, expectFlash, expectDownload } = await openPosts();
    await click(row, "Edit");
    await form.save({ title, file: FILE });
    await expectFlash(UPDATED);
    await toList();
    await expectText(row, title);
    await expectDownload(row);
  });

  test("delete, and a refused delete", async () => {
    const { row, pinnedRow, remove, expectFlash } = await openPosts();
    await remove(row);
    await expectFlash(site.deleted);
    expect(await row.count()).toBe(0);
    await remove(pinnedRow);
    await expectFlash(REFUSED);
    expect(await pinnedRow.count()).toBe(1);
  });

  test("an expired session leads through sign-in to the form", async () => {
    const { row, form, title, click, expire, expectFlash } = await openPosts();
    await expire();
    await click(row, "Edit");
    await form.signIn();
    await form.save({ title });
    await expectFlash(UPDATED);
  });

  test("a session that expires while typing saves nothing", async () => {
    const { page, origin, list, row, form, title, click, expire, landing } = await openPosts();
    await click(row, "Edit");
    await form.fill({ title });
    await expire();
    expect(await landing(form.save)).toBe(site.tokenIsInSession ? site.staleStatus : 200);
    if (site.tokenIsInSession) await page.goto(origin);
    await landing(form.signIn);
    await page.goto(origin);
    expect(await list.innerText()).not.toContain(title);
  });

  test("a stale CSRF token is refused", async () => {
    const { row, form, title, click, landing, stored, renewSessionElsewhere } = await openPosts();
    await click(row, "Edit");
    await form.fill({ title });
    await renewSessionElsewhere();
    expect(await landing(form.save)).toBe(site.staleStatus);
    expect(await stored()).not.toContain(title);
  });

  test("the nested form adds one tag and deletes another", async () => {
    const { page, main, row, form, click, expectText, expectFlash } = await openPosts();
    await click(row, "Tags");
    const names = form.field("name");
    const kept = await names.nth(1).inputValue();
    await names.last().fill("x");
    await form.save();
    await expectText(main, /2 characters/);

    await names.last().fill("added");
    if (site.name === "laravel") await names.first().clear();
    else await form.field("delete").first().check();
    await form.save();
    await expectFlash("Tags were successfully updated.");
    expect(await page.innerText("#tags")).toBe(`${kept}, added`);
  });
});
