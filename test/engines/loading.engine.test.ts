import { expect, test } from "vitest";
import { openPage } from "./open.js";

test("ajaxLoader: a link puts bare rows in a table, and Back undoes a push", async () => {
  const { page, until, untilShown } = await openPage({
    body: `<a class=fn-ajaxLoader href="/rows" data-target=tbody data-push>Next</a><table><tbody><tr><td>one</td></tr></tbody></table>`,
    routes: { "/rows": "<tr><td>two</td></tr>" },
  });
  await page.click("a");
  await untilShown("td").toEqual(["two"]);
  await until("location.pathname").toBe("/rows");
  await page.evaluate("void setTimeout(() => history.back())");
  await untilShown("td").toEqual(["one"]);
});

test("ajaxLoader: a morph keeps the focus and the text, and toast shows a failure", async () => {
  const field =
    '<input id=q name=q class=fn-ajaxLoader data-url="/find" data-trigger=input data-target=main data-swap=morph>';
  const { page, server, until, untilShown } = await openPage({
    body: `<main>${field}<p></p></main><div class=fn-toast></div>`,
    routes: { "/find": ({ url }) => `${field}<p>${url.searchParams.get("q")}</p>` },
  });
  await page.type("#q", "ab");
  await untilShown("main p").toEqual(["ab"]);
  await until("[document.activeElement.id, q.value, q.selectionStart]").toEqual(["q", "ab", 2]);
  server.routes["/find"] = { status: 403, headers: { "content-type": "text/plain" }, body: "Not for you" };
  await page.keyboard.type("c");
  await until("document.body.innerText").toContain("Not for you");
});

test("ajaxLoader, overlay and autosave: an edit is put aside, refused, then saved", async () => {
  const form = (
    value,
    error = "",
  ) => `<form class="fn-ajaxLoader fn-autosave" method=post action="/items/1" data-target="#name">
    <label>Name <input name=name value="${value}" ${error && "aria-invalid=true"}></label><p>${error}</p><button>Save</button></form>`;
  const { page, until, untilShown } = await openPage({
    body: `<p id=name>Old</p><a id=edit class="fn-ajaxLoader fn-overlay" href="/items/1/edit">Edit</a>`,
    routes: {
      "/items/1/edit": form(""),
      "/items/1": ({ body }) => (body === "name=New" ? "New" : { status: 422, body: form("Ne", "Too short") }),
    },
  });
  const edit = async (value) => {
    await page.click("#edit");
    await until("document.querySelector('dialog:modal input')?.value").toBe(value);
    await page.focus("dialog input");
    await page.keyboard.press("End");
  };
  await edit("");
  await page.keyboard.type("Ne");
  await page.keyboard.press("Escape");
  await until("[document.forms.length, document.activeElement.id]").toEqual([0, "edit"]);

  await edit("Ne");
  await page.keyboard.press("Enter");
  await untilShown("form p").toEqual(["Too short"]);
  await until("document.activeElement.name").toBe("name");
  await page.keyboard.press("End");
  await page.keyboard.type("w");
  await page.keyboard.press("Enter");
  await untilShown("#name").toEqual(["New"]);
  await until("[document.forms.length, localStorage.length]").toEqual([0, 0]);
});

test("confirm: nothing is sent until the answer is yes", async () => {
  const { page, server, until, untilShown } = await openPage({
    body: `<a id=drop class="fn-ajaxLoader fn-confirm" href="/items/1" data-method=delete data-swap=remove data-confirm="Sure?">Delete</a>`,
    routes: { "/items/1": { status: 204 } },
  });
  const ask = () => page.click("#drop").then(() => until("document.activeElement.textContent").toBe("Cancel"));
  await ask();
  await page.keyboard.press("Escape");
  await untilShown("dialog").toEqual([]);
  await ask();
  expect(server.requests).toEqual([]);
  await untilShown("dialog button:not(:focus)").toEqual(["OK"]);
  await page.click("dialog button:not(:focus)");
  await untilShown("#drop").toEqual([]);
  expect(server.requests).toMatchObject([{ method: "POST", body: "_method=DELETE" }]);
});

test("preload: fetches its images and tells of those that fail", async () => {
  const { until } = await openPage({
    body: '<div class=fn-preload data-folder="/slides" data-count=2 data-extension=svg></div>',
    routes: { "/slides/1.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>' },
    script: 'fnbus.bus.on("completed.preload", ({ detail }) => (window.outcome = detail))',
  });
  await until("window.outcome").toMatchObject({
    loaded: [expect.stringContaining("/slides/1.svg")],
    failed: [expect.stringContaining("/slides/2.svg")],
  });
});
