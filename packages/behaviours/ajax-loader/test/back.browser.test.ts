// `push` under an overlay, and beside a guard.
import { expect, test } from "vitest";
import { pageHtml } from "../../../../test/support/page.js";
import { AUTO_TAGS, gate, openAuto, whenBound, wholePage } from "./support.js";

const GUARDED = '<form class="fn-guard" action="/save" method="post"><input name="text"></form>';

/** A list that was reached from an earlier page. */
async function openList(body) {
  const whole = (body) => pageHtml({ scripts: [], head: AUTO_TAGS, body });
  const opened = await openAuto("Earlier", {
    "/list": whole(body),
    "/edit": whole(`<main><h1>Editor</h1>${GUARDED}</main>`),
  });
  const { page, server } = opened;
  await page.goto(`${server.origin}/list`);
  await whenBound(page);
  await page.evaluate(() => void (window.isSameDocument = true));
  const state = () =>
    page
      .evaluate(() => [
        location.pathname + location.search,
        document.querySelectorAll("dialog[open]").length,
        !!window.isSameDocument,
      ])
      .catch(() => "loading");
  const back = () => page.evaluate(() => void setTimeout(() => history.back()));
  return { ...opened, back, shows: (...expected) => expect.poll(state).toEqual(expected) };
}

test.each(["", "data-history"])(
  "Back closes a pushed overlay with no reload, and after a close leaves the page (%s)",
  async (extra) => {
    const { page, click, back, shows } = await openList(
      `<a class="fn-ajaxLoader fn-overlay" href="/edit" data-frame data-push ${extra}>Edit</a>`,
    );
    await click("a");
    await shows("/edit", 1, true);
    await back();
    await shows("/list", 0, true);
    await click("a");
    await shows("/edit", 1, true);
    await page.keyboard.press("Escape");
    await shows("/list", 0, true);
    await back();
    await shows("/", 0, false);
  },
);

test("a reload under a pushed overlay gives that page, and Back the list", async () => {
  const { page, click, back, shows } = await openList(
    '<a class="fn-ajaxLoader fn-overlay" href="/edit" data-frame data-push>Edit</a>',
  );
  await click("a");
  await page.reload();
  await page.waitForFunction(() => fnbus[Symbol.for("fnbus.internal")].definitions.get("ajaxLoader").Class);
  await shows("/edit", 0, false);
  await back();
  await page.getByRole("link", { name: "Edit" }).waitFor();
  await shows("/list", 0, false);
});

test("when guard's question at Back is declined, the overlay keeps its address", async () => {
  const { page, click, back, shows } = await openList(
    '<a class="fn-ajaxLoader fn-overlay" href="/edit" data-frame data-push>Edit</a>',
  );
  await click("a");
  await whenBound(page);
  await page.fill("[name=text]", "Typed");
  await back();
  await page.getByRole("button", { name: "Keep editing" }).click();
  await shows("/edit", 1, true);
  await back();
  await page.getByRole("button", { name: "Discard" }).click();
  await shows("/list", 0, true);
});

test("when guard's question about a pushed link's content is declined, the address stays", async () => {
  const { page, server, loading, shows } = await openList(
    `<a class="fn-ajaxLoader" href="/next" data-target="#box" data-push>Next</a><div id="box">${GUARDED}</div>`,
  );
  server.routes["/next"] = async () => {
    await page.fill("[name=text]", "Typed");
    return wholePage("Next");
  };
  await loading(async () => {
    await page.click("a");
    await page.getByRole("button", { name: "Keep editing" }).click();
  });
  await shows("/list", 0, true);
});

test("when guard's question at Back is declined, the address returns to the pushed content", async () => {
  const { page, click, back, shows } = await openList(
    `<a class="fn-ajaxLoader" href="/edit" data-select="form" data-target="#box" data-push>Next</a><div id="box"></div>`,
  );
  await click("a");
  await whenBound(page);
  await page.fill("[name=text]", "Typed");
  await back();
  await page.getByRole("button", { name: "Keep editing" }).click();
  await shows("/edit", 0, true);
  await back();
  await page.getByRole("button", { name: "Discard" }).click();
  await shows("/list", 0, false);
});

test("Back to a list that was refreshed does not show the cache's old one", async () => {
  const { page, server, click, back } = await openList("");
  let version = 1;
  const touch = '<button class="fn-ajaxLoader" data-url="/touch" data-method="post" data-refresh="#count">Add</button>';
  Object.assign(server.routes, {
    "/counted": () => pageHtml({ scripts: [], head: AUTO_TAGS, body: `<p id="count">${version}</p>${touch}` }),
    "/touch": () => ({ status: 204, body: `${version++}` }),
  });
  await page.goto(`${server.origin}/counted`);
  await whenBound(page);
  await click("button");
  await page.goto(`${server.origin}/edit`);
  await back();
  await page.waitForURL("**/counted");
  await expect.poll(() => page.textContent("#count")).toBe("2");
  expect(await page.evaluate("performance.getEntriesByType('navigation')[0].type")).toBe("back_forward");
});

test.each([
  ["data-history", "/next"],
  ["data-push", "/edit"],
])("a pager's slow response takes its entry beneath an overlay with %s", async (option, address) => {
  const { page, server, click, loading, back, shows } = await openList(
    `<a id="next" class="fn-ajaxLoader" href="/next" data-target="#box" data-push>Next</a><div id="box"></div>
    <a id="edit" class="fn-ajaxLoader fn-overlay" href="/edit" data-frame ${option}>Edit</a>`,
  );
  const next = gate();
  server.routes["/next"] = next.route;
  await page.click("#next");
  await click("#edit");
  await loading(async () => (await next.arrived()).answer("Second"));
  await shows(address, 1, true);
  await back();
  await shows("/next", 0, true);
  await back();
  await shows("/list", 0, false);
});

test("a pushed overlay's address goes with it, though a second overlay above it stays", async () => {
  const link = (id, option) =>
    `<a id="${id}" class="fn-ajaxLoader fn-overlay" href="/${id}" data-frame ${option}>Open</a>`;
  const { page, server, click, back, shows } = await openList(link("outer", "data-push"));
  Object.assign(server.routes, { "/outer": link("inner", "data-history"), "/inner": '<input name="text">' });
  await click("#outer");
  await click("#inner");
  await page.fill("[name=text]", "Typed");
  await page.$eval("#outer", (opener) => void fnbus.instance(opener, "overlay").close());
  await shows("/list", 1, true);
  await page.waitForFunction(() => history.state?.fnbusEntry);
  await back();
  await shows("/list", 0, true);
  await back();
  await shows("/", 0, false);
});
