import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.js";
import { exampleIn } from "../../../test/support/docs.js";
import { FRAMEWORKS, folderOf } from "../frameworks.mjs";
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

/** Prints a form of Django's own widgets, in the layout and with the POST body that it is given. */
const WIDGETS = `
import sys, django
from django.conf import settings
settings.configure()
django.setup()
from django import forms
from django.http import QueryDict

class Form(forms.Form):
    kind = forms.ChoiceField(choices=[("a", "Open"), ("b", "Closed")], widget=forms.RadioSelect)
    when = forms.SplitDateTimeField()
    born = forms.DateField(widget=forms.SelectDateWidget(years=[2001]))
    password1 = forms.CharField(widget=forms.PasswordInput)
    password2 = forms.CharField(widget=forms.PasswordInput)

    def clean(self):
        data = self.cleaned_data
        if data.get("kind") == "b":
            self.add_error("kind", "That is closed.")
        if "password2" in data and data.get("password1") != data["password2"]:
            self.add_error("password2", "They differ.")

print(getattr(Form(QueryDict(sys.argv[2]) or None), sys.argv[1])())
`;

test.each([
  ["as_p", "div"],
  ["as_ul", "ul"],
  ["as_table", "table"],
])("Django's radios, multi-widgets and a pair of passwords, %s", async (layout, tag) => {
  const [python] = FRAMEWORKS.django.version;
  const render = (body = "") =>
    `<form class="fn-validate" method="post" action="/check">
      <${tag}>${execFileSync(python, ["-c", WIDGETS, layout, body])}</${tag}><button>Save</button></form>`;
  const { page } = await openPage({
    scripts: [],
    head: '<script type="module" src="/fnbus.auto.js"></script>',
    body: render(),
    routes: { "/check": ({ body }) => render(body) },
  });
  await page.waitForFunction(() => window.fnbus?.instance(document.forms[0], "validate"));
  const errors = () => expect.poll(() => page.locator(".errorlist").allTextContents());
  const leave = (name, text) => page.fill(`[name=${name}]`, text).then(() => page.locator(`[name=${name}]`).blur());

  await page.getByLabel("Closed").check();
  await errors().toEqual(["That is closed."]);
  await page.check("[value=a]");
  await errors().toEqual([]);

  await leave("when_0", "2001-02-03");
  await leave("when_1", "noon");
  await errors().toEqual(["Enter a valid time."]);
  await leave("when_1", "10:00");
  await errors().toEqual([]);
  await page.selectOption("[name=born_month]", "2");
  await page.selectOption("[name=born_day]", "30");
  await errors().toEqual(["Enter a valid date."]);
  await page.selectOption("[name=born_month]", "3");
  await errors().toEqual([]);

  await leave("password1", "one");
  await leave("password2", "two");
  await errors().toEqual(["They differ."]);
  await leave("password1", "two");
  await errors().toEqual([]);
  await leave("password1", "three");
  await errors().toEqual(["They differ."]);
  const values = await page.$eval("form", (form) => [...new FormData(form).values()].join(" "));
  expect(values).toBe("a 2001-02-03 10:00 3 30 2001 three two");
  expect(await page.locator("[aria-invalid]").evaluateAll((all) => all.map(({ name }) => name))).toEqual(["password2"]);
});
