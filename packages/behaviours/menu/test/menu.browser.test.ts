import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import { exampleIn } from "../../../../test/support/docs.js";
import { afterTeardown, focusedText } from "../../../../test/support/markup.js";

const EXAMPLE = exampleIn("docs/behaviours/menu.md", "html");
const REMOTE = exampleIn("docs/behaviours/menu.md", "html", "A remote menu");
const state = (page) =>
  page.evaluate(() => {
    const isOpen = !!document.querySelector("[role=menu]:popover-open");
    const isExpanded = document.querySelector(".fn-menu").ariaExpanded === "true";
    return `${isOpen === isExpanded ? (isOpen ? "open" : "closed") : "wrong"}: ${document.activeElement.textContent}`;
  });

test("the keys of a menu button", async () => {
  const { page, server } = await openPage({
    routes: { "/go": { status: 204 } },
    script: `window.chosen = []; addEventListener("click", ({ target }) => target.role && chosen.push(target.textContent));`,
    body: `<form action="/sent"><button class="fn-menu">More</button><div hidden>
      <a href="/go">Edit</a><button type="button" disabled>Off</button><a href="/go" hidden>Gone</a>
      <a href="/never" aria-disabled="true">Éclair</a><button type="button">★ Save as</button>
      <span role="menuitemcheckbox" aria-checked="false">Save now</span></div><a href="/go">After</a></form>`,
  });
  await page.focus(".fn-menu");
  for (const [keys, expected] of [
    ["Enter", "open: Edit"],
    ["ArrowDown", "open: Éclair"],
    ["Enter", "open: Éclair"],
    ["End", "open: Save now"],
    ["ArrowDown", "open: Edit"],
    ["ArrowUp", "open: Save now"],
    ["Escape", "closed: More"],
    ["ArrowUp", "open: Save now"],
    ["Enter", "closed: More"],
    ["ArrowDown", "open: Edit"],
    ["e", "open: Éclair"],
    ["e", "open: Edit"],
    ["Home s a v e Space n", "open: Save now"],
    ["ArrowUp Space", "closed: More"],
    ["Space", "open: Edit"],
    ["Space", "closed: More"],
    ["Enter Tab", "closed: After"],
  ]) {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
    expect(await state(page), keys).toBe(expected);
  }
  expect(await page.evaluate(() => chosen)).toEqual(["Save now", "★ Save as", "Edit"]);
  await expect.poll(() => server.requests.map(({ path }) => path)).toEqual(["/go"]);
});

test("clicks open and close it, an item's question gives focus back, and a morph does it no harm", async () => {
  const markup = EXAMPLE.replace("<form", '<form class="fn-confirm"');
  const { page, server } = await openPage({
    routes: { "/posts/7/archive": { status: 204 } },
    body: `<p>Outside</p><main class="fn-ajaxLoader" data-url="/main" data-swap="morph" data-trigger="none">${markup}</main>`,
  });
  const morph = async (html) => {
    server.routes["/main"] = html;
    await page.$eval("main", async (main) => void (await fnbus.instance(main, "ajaxLoader").load()));
    server.requests.length = 0;
  };
  await page.click(".fn-menu");
  expect(await state(page)).toBe("open: Edit");
  await page.click(".fn-menu");
  expect(await state(page)).toBe("closed: Actions");
  await page.click(".fn-menu");
  await page.click("p");
  expect(await state(page)).toMatch(/^closed/);

  await morph(markup);
  expect(await page.getAttribute(".fn-menu", "aria-haspopup")).toBe("menu");
  await page.click(".fn-menu");
  await page.keyboard.press("ArrowDown");
  await morph(markup.replace("History", "Changes"));
  expect(await state(page)).toBe("open: Changes");
  await page.getByRole("menuitem", { name: "Archive" }).click();
  await page.getByRole("button", { name: "OK" }).click();
  await expect.poll(() => server.requests.map(({ method }) => method)).toEqual(["POST"]);
  expect(await state(page)).toBe("closed: Actions");
});

test("it is whole in a scrolled table in an overlay, follows its button, and keeps Escape to itself", async () => {
  const { page } = await openPage({
    head: '<link rel="stylesheet" href="/site.css">',
    routes: { "/site.css": "#box { height: 60px; overflow: auto; transform: scale(1) } td { padding: 20px 0 200px }" },
    body: `<button class="fn-overlay" data-source="#source">Open</button>
      <template id="source"><div id="box"><table><tr><td>${EXAMPLE}</td></tr></table></div></template>`,
  });
  const gap = () =>
    page.evaluate(() => {
      const button = document.querySelector(".fn-menu");
      return Math.round(button.nextElementSibling.getBoundingClientRect().top - button.getBoundingClientRect().bottom);
    });
  await page.click("text=Open");
  await page.click(".fn-menu");
  await expect.poll(gap).toBe(4);
  const isOnTop = (item) => {
    const { x, y } = item.getBoundingClientRect();
    return y > box.getBoundingClientRect().bottom && document.elementFromPoint(x + 9, y + 9) === item;
  };
  expect(await page.getByRole("menuitem", { name: "Archive" }).evaluate(isOnTop)).toBe(true);
  await page.evaluate(() => (box.scrollTop = 15));
  await expect.poll(gap).toBe(4);
  await page.keyboard.press("Escape");
  expect([await state(page), await page.locator("dialog").count()]).toEqual(["closed: Actions", 1]);
  await page.keyboard.press("Escape");
  expect(await page.locator("dialog").count()).toBe(0);
});

test("a remote menu loads when it opens, closes if that fails, and stays shut for a late answer", async () => {
  const answers = [];
  const { page, server } = await openPage({
    routes: { "/posts/7/actions": () => new Promise((resolve) => answers.push(resolve)) },
    body: REMOTE,
  });
  const answer = async (value) => {
    await expect.poll(() => answers.length).toBe(1);
    answers.pop()(value);
    await page.locator(".fn-menu:not([aria-busy])").waitFor();
  };
  await page.click(".fn-menu");
  await answer({ status: 500 });
  expect(await state(page)).toBe("closed: Actions");

  await page.keyboard.press("ArrowDown");
  await answer('<li><a href="/a">One</a></li><li><a href="/b">Two</a></li>');
  await expect.poll(() => state(page)).toBe("open: One");
  await page.click(".fn-menu");
  await page.click(".fn-menu");
  await page.keyboard.press("End");
  await answer('<ul><li><a href="/a">Three</a></li><li><a href="/b">Four</a></li></ul>');
  await expect.poll(() => state(page)).toBe("open: Four");

  await page.keyboard.press("Escape");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await answer('<li><a href="/a">Late</a></li>');
  await expect.poll(() => page.textContent("ul")).toBe("Late");
  expect([await state(page), server.requests.length]).toEqual(["closed: Actions", 4]);
});

test("from right to left it lines up on the right, passes axe, and is left as it was", async () => {
  const { page } = await openPage({
    html: 'lang="ar" dir="rtl"',
    body: `<main><h1>Post</h1><div>${EXAMPLE}</div></main>`,
  });
  expect(await axeFindings(page)).toEqual([]);
  await page.click(".fn-menu");
  const rightOf = (selector) => page.$eval(selector, (element) => Math.round(element.getBoundingClientRect().right));
  await expect.poll(() => rightOf("ul")).toBe(await rightOf(".fn-menu"));
  expect(await page.getByRole("menu", { name: "Actions" }).getByRole("menuitem").count()).toBe(3);
  expect(await axeFindings(page)).toEqual([]);
  const { actual, expected } = await afterTeardown(page, "main div", EXAMPLE);
  expect(actual).toEqual(expected);
  expect(await focusedText(page)).toBe("Actions");
});

test("mistakes are named", async () => {
  const { page, takeErrors } = await openPage({
    body: `<a class="fn-menu">A</a><button class="fn-menu">B</button><p></p>
      <button id="c" class="fn-menu" data-position="under">C</button><ul hidden></ul>`,
  });
  await page.click("#c");
  expect(await takeErrors()).toEqual([
    expect.stringContaining("needs a <button>"),
    expect.stringContaining("put its list right after it"),
    expect.stringContaining('position is "under"'),
  ]);
});

test("Enter in a field presses the first submit button outside the menu, and never an item", async () => {
  const { page, server } = await openPage({
    scripts: [],
    head: '<script type="module" src="/fnbus.auto.js"></script>',
    routes: { "/go": { status: 204 } },
    body: `<form action="/go"><input type="checkbox" name="id"><button class="fn-menu">More</button>
      <ul hidden><li><button name="do" value="delete">Delete</button></li></ul></form>`,
  });
  await page.locator("[aria-haspopup]").waitFor();
  await page.press("input", "Enter");
  await page.$eval("form", (form) =>
    form.insertAdjacentHTML("beforeend", '<button name="do" value="find">Find</button>'),
  );
  await page.press("input", "Enter");
  const asked = () => server.requests.map(({ url }) => url.search);
  await expect.poll(asked).toEqual(["?do=find"]);
  await page.click(".fn-menu");
  await page.keyboard.press("Enter");
  await expect.poll(asked).toEqual(["?do=find", "?do=delete"]);
});
