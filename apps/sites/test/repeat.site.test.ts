import { describe, expect, test } from "vitest";
import { SITES, useSite } from "./sites.js";
import { formIn } from "./visit.js";

describe.each(SITES)("$name, a nested form", (site) => {
  const open = useSite(site);

  async function openTags(moreClasses = []) {
    const visitor = await open("post");
    const { page, main, row } = visitor;
    await page.addInitScript((classes) => {
      document.addEventListener("DOMContentLoaded", () => {
        document.querySelector("main form")?.classList.add(...classes);
      });
    }, moreClasses);
    const href = await row.getByRole("link", { name: "Tags" }).evaluate((link) => link.href);
    const show = async () => {
      await page.goto(href);
      await page.waitForFunction(() => fnbus.instance(document.querySelector("main form"), "repeat"));
    };
    await show();
    const names = main.getByRole("textbox", { name: "Name" });
    return {
      ...visitor,
      show,
      names,
      shown: () => names.evaluateAll((fields) => fields.map(({ value }) => value)),
      save: () => Promise.all([page.waitForNavigation(), formIn(main).save()]),
      remove: (nth) => main.getByRole("button", { name: "Remove" }).nth(nth).click(),
      async add(...texts) {
        for (const text of texts) {
          await main.getByRole("button", { name: "Add a tag" }).click();
          await page.keyboard.type(text);
        }
      },
    };
  }

  test("rows are added and removed, stay so through errors, and are saved", async () => {
    const { page, main, names, shown, add, remove, save, expectText } = await openTags();
    const [, kept] = await shown();
    await add("first", "dropped", "x");
    for (const nth of [4, 2, 0]) await remove(nth);
    expect(await shown()).toEqual([kept, "first", "x"]);

    await save();
    await expectText(main, /2 characters/);
    await expect.poll(shown).toEqual([kept, "first", "x"]);
    await names.last().fill("second");
    await add("third");
    await remove(1);
    await save();
    expect(await page.innerText("#tags")).toBe(`${kept}, second, third`);
  });

  test("a draft brings its rows back, and they are saved", async () => {
    const { page, shown, show, add, save } = await openTags(["fn-autosave"]);
    await page.waitForFunction(() => fnbus.instance(document.querySelector("main form"), "autosave"));
    const [first, second] = await shown();
    await add("one", "two");
    await show();
    await expect.poll(shown).toEqual([first, second, "", "one", "two"]);
    await save();
    expect(await page.innerText("#tags")).toBe(`${first}, ${second}, one, two`);
  });
});
