import { describe, expect, test } from "vitest";
import { SITES, useSite } from "./sites.js";
import { FILE, formIn } from "./visit.js";

describe.each(SITES)("$name, with fragments", (site) => {
  const open = useSite(site);

  test("the form is sent back for an error, and the row for a save", async () => {
    const { page, row, overlay, title, click, expectText, expectGone, loads } = await open("note");
    const answers = [];
    page.on("response", (answer) => answer.url().includes("/notes/") && answers.push(answer));
    const form = formIn(overlay);
    await click(row, "Edit");
    await form.save({ title: "x", file: FILE });
    await expectText(overlay, site.tooShort);
    await form.expectValues({ title: "x" });
    await form.expectFocus("title");
    expect(await overlay.locator("h1").count()).toBe(1);

    await form.save({ title });
    await expectGone(overlay);
    await expectText(row, title);
    expect(await row.innerText()).toMatch(/plan.*\.txt/);
    expect(answers.map((answer) => answer.status())).toEqual([200, 422, 200]);
    expect(await answers[0].text()).not.toContain("<html");
    expect(answers[0].headers().vary).toContain("X-Requested-With");
    expect(loads).toEqual([]);
  });

  test.each([true, false])("the form saves on its own page (JavaScript: %s)", async (javaScriptEnabled) => {
    const { page, origin, id, main, row, title, expectText, expectFlash } = await open("note", { javaScriptEnabled });
    const form = formIn(main);
    await page.goto(origin + site.editNote(id));
    await form.save({ title: "x" });
    await expectText(main, site.tooShort);
    await form.expectValues({ title: "x" });
    await form.save({ title, file: FILE });
    await expectText(row, title);
    expect(await row.innerText()).toMatch(/plan.*\.txt/);
    await expectFlash("Note was successfully updated.");
  });
});
