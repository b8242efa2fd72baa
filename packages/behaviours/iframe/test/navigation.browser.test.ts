import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../../../test/support/server.js";
import { openList } from "./support.js";

/** The next Back has to leave the list, and so no entry of the overlay's is left. */
async function expectNoDeadEntry({ page, back }) {
  await expect.poll(() => page.evaluate("history.state")).toBe(null);
  await back();
  await page.waitForURL(/before/);
}

const busy = {
  extra: `<a id="away" href="/other">Away</a><a id="jump" href="#title">Jump</a>
    <button type="button" id="push">Push</button><button type="button" id="move">Move</button>
    <button type="button" id="reload">Reload</button><button type="button" id="back">Back</button>`,
  inner: `const actions = {
      push: () => history.pushState({}, "", "?tab=2"),
      move: () => (location.href = "/other"),
      reload: () => location.reload(),
      back: () => history.back(),
    };
    addEventListener("click", ({ target }) => actions[target.id]?.());`,
};

async function wander({ page, frame, heading, settled }) {
  for (const id of ["#away", "#move"]) {
    await frame.locator(id).click();
    await heading().toBe("Other");
    await frame.locator("#again").click();
  }
  await frame.locator("#jump").click();
  await frame.locator("#push").click();
  await page.evaluate("framed().isOld = true");
  await frame.locator("#reload").click();
  await expect.poll(() => page.evaluate("!!framed() && !framed().isOld")).toBe(true);
  for (const title of ["A", "B"]) {
    await frame.locator("#title").fill(title);
    await frame.locator("#save").click();
    await frame.locator(`[value=${title}]`).waitFor();
    await settled();
  }
}

test("after links, scripted loads and submits, one Back closes it with no reload", async () => {
  const site = await openList(busy);
  await site.open();
  await wander(site);
  await site.page.evaluate("window.isSamePage = true");
  await site.back();
  await site.answer("Discard");
  await site.closed();
  expect(await site.page.evaluate("isSamePage")).toBe(true);
  await expectNoDeadEntry(site);
});

test("after the same, a save leaves no entry", async () => {
  const site = await openList(busy);
  await site.open();
  await wander(site);
  await site.frame.locator("#title").fill("Persuasion");
  await site.frame.locator("#save").click();
  await site.listed().toBe("Persuasion");
  await expectNoDeadEntry(site);
});

test.each(["#cancel", "#back"])("%s ends it, with no request and no entry", async (id) => {
  const site = await openList(busy);
  await site.open();
  await site.frame.locator(id).click();
  await site.closed();
  await site.log().toEqual(["dismiss"]);
  expect(site.server.requests.filter(({ path }) => path === "/")).toEqual([]);
  await expectNoDeadEntry(site);
});

test("a GET form loads in place", async () => {
  const { frame, open, routes, layout, heading } = await openList();
  routes["/edit"] = ({ url }) => layout(url.searchParams.get("q") ?? "Search", `<form><input name="q"></form>`);
  await open();
  await frame.locator("input").fill("Austen");
  await frame.locator("input").press("Enter");
  await heading().toBe("Austen");
});

test("a download, a popup and a target are the browser's, and the form stays", async () => {
  const { page, context, frame, open, routes, settled, log, question } = await openList({
    extra: `<a id="file" href="/export">Export</a> <a id="named" href="/other" download="a.html">Named</a>
      <a id="blank" href="/other" target="_blank">New tab</a> <a id="plus" href="/other">Add</a>
      <button id="preview" formaction="/other" formtarget="_blank">Preview</button>`,
    inner: `document.getElementById("plus")?.addEventListener("click", (event) => {
      event.preventDefault();
      window.open(event.target.href, "popup", "width=400");
    })`,
  });
  routes["/export"] = { headers: { "content-disposition": "attachment; filename=a.csv" }, body: "a,b" };
  await open();
  await frame.locator("#title").fill("Persuasion");
  for (const id of ["#blank", "#plus", "#preview"]) {
    const [popup] = await Promise.all([context.waitForEvent("page"), frame.locator(id).click()]);
    await popup.getByRole("heading", { name: "Other" }).waitFor();
    await popup.close();
  }
  for (const id of ["#named", "#file"]) {
    await Promise.all([page.waitForEvent("download"), frame.locator(id).click()]);
    await settled();
  }
  await log().toEqual([]);
  expect([await frame.locator("#title").inputValue(), await question.count()]).toEqual(["Persuasion", 0]);
});

test("a POST that stores nothing, and is answered with a file, leaves the form usable", async () => {
  const { page, frame, open, routes, settled, log, closed } = await openList({
    extra: `<button id="export" formaction="/export" data-saves="false">Export</button>`,
  });
  routes["/export"] = { headers: { "content-disposition": "attachment; filename=a.csv" }, body: "a,b" };
  await open();
  for (let time = 0; time < 2; time++) {
    await Promise.all([page.waitForEvent("download"), frame.locator("#export").click()]);
    await settled();
  }
  await log().toEqual([]);
  await frame.locator("#save").click();
  await closed();
});

test.each(["another origin", "_top"])("a link to %s takes the whole window, and Back gives the list", async (kind) => {
  const other = await serve({ "/": "<title>Other</title>" });
  onTestFinished(() => other.close());
  const attributes = kind === "_top" ? `href="/other" target="_top"` : `href="${other.origin}/"`;
  const site = await openList({ extra: `<a id="out" ${attributes}>Out</a>` });
  await site.open();
  await site.frame.locator("#out").click();
  await expect.poll(() => site.page.title().catch(() => "")).toBe("Other");
  await site.page.goBack();
  await site.page.locator("#open").waitFor();
  await site.closed();
  await expectNoDeadEntry(site);
});
