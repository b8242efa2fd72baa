import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { exampleIn } from "../../../test/support/docs.js";
import { folderOf } from "../frameworks.mjs";
import { SITES, useSite } from "./sites.js";
import { formIn } from "./visit.js";

const RECIPES = {
  rails: ["ruby", "app/controllers/tags_controller.rb"],
  django: ["python", "blog/views.py"],
  laravel: ["php", "app/Http/Controllers/TagController.php"],
};
const unindented = (code) => code.replace(/^ +/gm, "");

describe.each(SITES)("$name, checks of a field", (site) => {
  const open = useSite(site);

  async function openForm(link) {
    const visitor = await open("post");
    const { page, row } = visitor;
    await page.goto(await row.getByRole("link", { name: link }).evaluate(({ href }) => href));
    const form = page.locator("main form");
    await form.evaluate((form) => form.classList.add("fn-validate"));
    await page.waitForFunction(() => fnbus.instance(document.querySelector("main form"), "validate"));
    /** Resolves with what the check came to: whether the field is valid, or the error. */
    async function leave(field, text) {
      await page.evaluate(() => {
        window.outcome = new Promise((resolve) => {
          fnbus.bus.on("validated failed", ({ detail }) => resolve(detail.isValid ?? detail.error.message));
        });
      });
      await field.fill(text);
      await field.blur();
      return page.evaluate("outcome");
    }
    return { ...visitor, form, leave };
  }

  test("the docs' lines are the site's", () => {
    const [language, file] = RECIPES[site.name];
    const code = readFileSync(join(folderOf(site.name), file), "utf8");
    expect(unindented(code)).toContain(unindented(exampleIn("docs/behaviours/validate.md", language)));
  });

  test("an error comes and goes, also in an added row, and nothing is saved", async () => {
    const { page, form, click, leave } = await openForm("Tags");
    const names = form.getByRole("textbox", { name: "Name" });
    const errors = () => form.getByText(/2 characters/).count();
    const stored = await names.first().inputValue();
    expect([await leave(names.first(), "x"), await errors()]).toEqual([false, 1]);
    await click(form, "Add a tag");
    expect([await leave(names.last(), "y"), await errors()]).toEqual([false, 2]);
    expect([await leave(names.last(), ""), await errors()]).toEqual([true, 1]);
    expect([await leave(names.last(), "z"), await errors()]).toEqual([false, 2]);
    expect([await leave(names.first(), "right"), await errors()]).toEqual([true, 1]);
    expect([await leave(names.last(), "added"), await errors()]).toEqual([true, 0]);
    expect([await names.first().inputValue(), await names.last().inputValue()]).toEqual(["right", "added"]);
    await page.goto(page.url());
    expect(await names.first().inputValue()).toBe(stored);
  });

  test("a stock controller shows errors, but saves what is valid, and that is reported", async () => {
    const { main, title, leave, stored, takeErrors } = await openForm("Edit");
    const field = formIn(main).field("title");
    expect([await leave(field, "x"), await field.getAttribute("aria-invalid")]).toEqual([false, "true"]);
    expect(await leave(field, title)).toContain("may have saved the record");
    expect([await stored(), await takeErrors()]).toEqual([expect.stringContaining(title), [expect.any(String)]]);
  });
});
