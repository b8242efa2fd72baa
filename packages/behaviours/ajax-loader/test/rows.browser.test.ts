import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { pageHtml } from "../../../../test/support/page.js";

const AUTO = { scripts: [], head: '<script type="module" src="/fnbus.auto.js"></script>' };

test.each([
  ["ids", (id) => `id="post_${id}"`],
  ["links only", () => ""],
])("after a save from a row's menu, focus and nameless ticks are in their own rows, which have %s", async (_, mark) => {
  let ids = [1, 2, 3];
  const row = (id) => `<tr ${mark(id)}><td><input type="checkbox"></td><th>Post ${id}</th><td>
    <button class="fn-menu">More</button><ul hidden><li>
      <a class="fn-ajaxLoader fn-overlay" href="/edit?id=${id}" data-frame data-refresh="#posts">Edit</a></li></ul></td></tr>`;
  const { page, server } = await openPage({
    routes: {
      "/posts": () => pageHtml({ ...AUTO, body: `<table id="posts">${ids.map(row).join("")}</table>` }),
      "/edit": pageHtml({ body: '<main><form method="post" action="/save"><button>Save</button></form></main>' }),
      "/save": () => {
        ids = [3, 5, 4, 2];
        return { status: 303, headers: { location: "/posts" } };
      },
    },
  });
  await page.goto(`${server.origin}/posts`);
  for (const nth of [0, 1]) await page.getByRole("checkbox").nth(nth).check();
  await page.locator("[aria-haspopup=menu]").nth(2).click();
  await page.getByRole("menuitem").click();
  await page.getByText("Save").click();
  await page.getByText("Post 5").waitFor();
  await expect.poll(() => page.locator("tr:has(button:focus) th").allTextContents()).toEqual(["Post 3"]);
  expect(await page.locator("tr:has(:checked) th").allTextContents()).toEqual(["Post 2"]);
});

test.each(["append", "outer"])("a log at its end follows new rows, and a reader further up stays: %s", async (swap) => {
  let count = 20;
  const log = () => `<div id="log" role="log">${"<p>Line</p>".repeat(count)}</div>`;
  const { page } = await openPage({
    scripts: [],
    head: `${AUTO.head}<link rel="stylesheet" href="/log.css">`,
    body: `${log()}<a class="fn-ajaxLoader" href="/more" data-target="#log" data-swap="${swap}">More</a>`,
    routes: {
      "/log.css": "#log { height: 100px; overflow: auto; scroll-behavior: smooth }",
      "/more": () => {
        count++;
        return swap === "append" ? "<p>Line</p>" : log();
      },
    },
  });
  async function addAt(top) {
    const expected = count + 1;
    await page.$eval("#log", (log, top) => log.scrollTo({ top, behavior: "instant" }), top);
    await page.click("a");
    await expect.poll(() => page.locator("p").count()).toBe(expected);
    return page.$eval("#log", (log) => ({ top: log.scrollTop, below: log.scrollHeight - log.scrollTop - 100 }));
  }
  expect((await addAt(9999)).below).toBe(0);
  expect((await addAt(0)).top).toBe(0);
});
