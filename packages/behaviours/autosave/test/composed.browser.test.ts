import { expect, test } from "vitest";
import { pageHtml } from "../../../../test/support/page.js";
import { form, openForms } from "./page.js";

const comment = (
  swap,
  value = "",
) => `<form class="fn-autosave fn-ajaxLoader" method=post action="/comments" data-swap=${swap}>
  <input name=text value="${value}"><input name=other><button>Send</button></form>`;
const inside = (html) => html.replace(/<\/?form[^>]*>/g, "");

test.each(["outer", "inner", "morph"])(
  "with a loader that swaps %s: kept through a 422, gone after a save",
  async (swap) => {
    const { page, server, stored, values, show } = await openForms(comment(swap), {
      script: 'window.loads = 0; fnbus.bus.on("after_load", () => loads++)',
    });
    const send = async (answer, loads) => {
      server.routes["/comments"] = answer;
      await page.press("[name=text]", "Enter");
      await expect.poll(() => page.evaluate("loads")).toBe(loads);
    };
    await page.fill("[name=text]", "Hi");
    await send({ status: 422, body: comment(swap, "Hi") }, 1);
    await show(comment(swap));
    expect(await values()).toEqual(["text=Hi", "other="]);

    await page.fill("[name=text]", "Hi there");
    await send(swap === "inner" ? inside(comment(swap)) : comment(swap), 2);
    await page.focus("[name=other]");
    expect(await values()).toEqual(["text=", "other="]);
    await show("");
    expect(await stored()).toEqual({});
  },
);

test("a save that ends after its form has left the page still clears the draft", async () => {
  let release: (answer: object) => void;
  const routes = { "/comments": () => new Promise((answer) => (release = answer)) };
  const { page, stored, show } = await openForms(comment("none"), { routes });
  await page.fill("[name=text]", "Hi");
  await page.click("button");
  await expect.poll(() => release).toBeDefined();
  await show("");
  expect(Object.keys(await stored())).toHaveLength(1);
  release({ status: 204 });
  await expect.poll(stored).toEqual({});
});

test("two records that load into an overlay, with no action and no id, have drafts of their own", async () => {
  const edit = "<form class=fn-autosave method=post><input name=title></form>";
  const { page } = await openForms(
    [1, 2].map((id) => `<a class="fn-ajaxLoader fn-overlay" href="/items/${id}/edit">Item ${id}</a>`).join(" "),
    { routes: { "/items/1/edit": edit, "/items/2/edit": edit } },
  );
  const visit = async (id, text) => {
    await page.getByText(`Item ${id}`).click();
    const found = await page.inputValue("input");
    await page.fill("input", text);
    await page.keyboard.press("Escape");
    await page.locator("input").waitFor({ state: "detached" });
    return found;
  };
  expect([await visit(1, "one"), await visit(2, "two"), await visit(1, ""), await visit(2, "")]).toEqual([
    "",
    "",
    "one",
    "two",
  ]);
});

test("Select2, which fires change through jQuery alone, is saved and shows what is restored", async () => {
  const { page, stored } = await openForms(
    '<form class=fn-autosave autocomplete=off action="/x"><select name=s><option>first<option>second</select></form>',
    {
      jquery: "3.7",
      scripts: ["/node_modules/select2/dist/js/select2.js", "/fnbus.global.js"],
      csp: false,
      script: 'addEventListener("DOMContentLoaded", () => $("select").select2())',
    },
  );
  await page.evaluate(() => void $("select").val("second").trigger("change"));
  await expect.poll(async () => Object.values(await stored()).join()).toContain("second");
  await page.reload();
  await expect.poll(() => page.textContent(".select2-selection__rendered")).toBe("second");
});

test.each(["inner", "morph"])("a loader around the form that swaps %s clears the draft too", async (swap) => {
  const blank = '<form class="fn-autosave" method=post action="/comments"><input name=text></form>';
  const { page, stored, values, show } = await openForms(
    `<div class="fn-ajaxLoader" data-swap=${swap}>${blank}</div>`,
    {
      routes: { "/comments": blank },
      script: 'fnbus.bus.on("after_load", () => (window.isLoaded = true))',
    },
  );
  await page.fill("input", "Hi");
  await page.press("input", "Enter");
  await expect.poll(() => page.evaluate("window.isLoaded")).toBe(true);
  expect(await values()).toEqual(["text="]);
  await show("");
  expect(await stored()).toEqual({});
});

test("a form with no action, in a frame, has the draft of its own URL and not of the page beneath", async () => {
  const edit = pageHtml({ body: `<main>${form("<input name=title>", "")}</main>` });
  const link = (id) => `<a class="fn-ajaxLoader fn-overlay" href="/posts/${id}/edit" data-frame>Edit ${id}</a>`;
  const { page, server } = await openForms(link(7) + link(8), {
    routes: { "/posts/7/edit": edit, "/posts/8/edit": edit },
  });
  const visit = async (id, text) => {
    await page.getByText(`Edit ${id}`).click();
    const found = await page.inputValue("[name=title]");
    await page.fill("[name=title]", text);
    await page.keyboard.press("Escape");
    await page.locator("[name=title]").waitFor({ state: "detached" });
    return found;
  };
  expect([await visit(7, "seven"), await visit(8, "eight"), await visit(7, "seven!")]).toEqual(["", "", "seven"]);
  await page.goto(`${server.origin}/posts/8/edit`);
  expect(await page.inputValue("[name=title]")).toBe("eight");
});
