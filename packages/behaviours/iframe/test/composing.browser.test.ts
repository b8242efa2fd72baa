import { expect, test } from "vitest";
import { FNBUS, LINK, redirect } from "./site.js";
import { openList } from "./support.js";

test("confirm asks before it loads, toast tells of the save once, and share tells another tab", async () => {
  const { page, context, server, frame, question, closed, notices } = await openList({
    opener: `${LINK.replace("fn-iframe", "fn-iframe fn-confirm")}<div class="fn-toast fn-share"></div>`,
  });
  const second = await context.newPage();
  await second.goto(server.origin);
  await expect.poll(() => second.evaluate(`!!fnbus.instance(document.querySelector(".fn-share"), "share")`)).toBe(true);
  await page.click("#open");
  await question.getByRole("button", { name: "Cancel" }).click();
  expect(server.requests.filter(({ path }) => path === "/edit")).toEqual([]);
  await page.click("#open");
  await question.getByRole("button", { name: "OK" }).click();
  await frame.locator("#save").click();
  await closed();
  await notices().toEqual(["The book was changed."]);
  await expect.poll(() => second.evaluate("log")).toEqual(["saved"]);
});

test.each(["#save", "#cancel"])("it stays when its opener is swapped away, until %s", async (id) => {
  const { page, frame, open, closed, listed, answer } = await openList();
  await open();
  await frame.locator("#title").fill("Persuasion");
  await page.evaluate(() => document.getElementById("open").remove());
  await frame.locator(id).click();
  if (id === "#cancel") await answer("Discard");
  await closed();
  await listed().toBe(id === "#save" ? "Persuasion" : "Emma");
});

test("as a tab, it keeps its text while another is selected", async () => {
  const { page, frame, listed } = await openList({
    opener: `<div class="fn-tabs"><ul><li><a href="#about">About</a></li>
      <li><a id="open" class="fn-iframe" href="/edit" data-refresh="#books">Edit</a></li></ul><p id="about">About</p></div>`,
  });
  await page.getByRole("tab", { name: "Edit" }).click();
  await frame.locator("#title").fill("Persuasion");
  await page.getByRole("tab", { name: "About" }).click();
  await page.getByRole("tab", { name: "Edit" }).click();
  await frame.locator("#save").click();
  await listed().toBe("Persuasion");
});

test("a container loads by itself, takes no focus, and starts again after a save", async () => {
  const { page, frame, listed, notices } = await openList({
    opener: `<div class="fn-iframe" data-url="/edit" data-refresh="#books"></div>`,
  });
  await frame.locator("#title").waitFor();
  expect(await page.evaluate("[document.activeElement.localName, history.state]")).toEqual(["body", null]);
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await listed().toBe("Persuasion");
  await frame.locator("[value=Persuasion]").waitFor();
  await notices().toEqual(["The book was changed."]);
});

test("with a target, Cancel puts back what was there", async () => {
  const { page, frame, open } = await openList({
    opener: `<a id="open" class="fn-iframe" href="/edit" data-target="#place">Edit</a><div id="place">Before</div>`,
  });
  await open();
  await frame.locator("#cancel").click();
  await expect.poll(() => page.innerHTML("#place")).toBe("Before");
  expect(await page.evaluate("document.activeElement.id")).toBe("open");
});

test("a container in the site's layout does not nest itself", async () => {
  const part = `<div class="fn-iframe" data-url="/edit"></div>`;
  const { page, frame, server } = await openList({ opener: part, extra: part, head: FNBUS });
  await frame.locator("#title").waitFor();
  await expect
    .poll(() => page.evaluate(`!!framed().fnbus.instance(framed().document.querySelector(".fn-iframe"), "iframe")`))
    .toBe(true);
  expect(await frame.locator("iframe").count()).toBe(0);
  expect(server.requests.filter(({ path }) => path === "/edit")).toHaveLength(1);
});

test("a framed page's own guard and toast add no second question or message", async () => {
  const { page, frame, open, answer, closed, notices, question } = await openList({
    head: FNBUS,
    extra: `<div class="fn-toast"></div>`,
    inner: `document.getElementById("book")?.classList.add("fn-guard")`,
  });
  const isGuarded = `!!framed().fnbus.instance(framed().book, "guard")`;
  await open();
  await expect.poll(() => page.evaluate(isGuarded)).toBe(true);
  await frame.locator("#title").fill("Persuasion");
  await page.keyboard.press("Escape");
  await answer("Discard");
  await closed();
  await open();
  await expect.poll(() => page.evaluate(isGuarded)).toBe(true);
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await closed();
  await notices().toEqual(["The book was changed."]);
  expect(await question.count()).toBe(0);
});

test.each(["fn-iframe", "fn-ajaxLoader"])("an overlay that %s opens from inside is usable", async (sender) => {
  const { page, frame, open, routes, layout, closed } = await openList({
    head: FNBUS,
    extra: `<a id="add" class="${sender} fn-overlay" href="/author" ${sender === "fn-iframe" ? "" : "data-frame"}>Add</a>`,
  });
  const authors = [];
  routes["/author"] = ({ method, body }) =>
    method === "POST"
      ? authors.push(body) && redirect("/edit")
      : layout(
          "Author",
          `<form method="post"><input name="name"><div class="some"></div><div class="some"></div><button>Add</button></form>`,
        );
  const inner = sender === "fn-iframe" ? frame.frameLocator("iframe:not([inert])") : frame.getByRole("dialog");
  await open();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#add").click();
  await inner.locator("[name=name]").waitFor();
  await expect.poll(() => frame.locator("dialog").evaluate((it) => it.clientHeight)).toBeGreaterThan(500);
  await page.keyboard.press("Escape");
  await frame.locator("dialog").waitFor({ state: "detached" });

  await frame.locator("#add").click();
  await inner.locator("[name=name]").fill("Austen");
  await inner.getByRole("button", { name: "Add" }).click();
  await frame.locator("dialog").waitFor({ state: "detached" });
  expect([authors, await frame.locator("#title").inputValue()]).toEqual([["name=Austen"], "Persuasion"]);
  await frame.locator("#save").click();
  await closed();
});

test("a framed form that its own loader saves ends the overlay, and its message shows once", async () => {
  const { page, frame, open, closed, listed, notices, db } = await openList({
    head: FNBUS,
    inner: `document.getElementById("book")?.classList.add("fn-ajaxLoader")`,
  });
  await open();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await closed();
  await listed().toBe("Persuasion");
  await notices().toEqual(["The book was changed."]);
  expect([db.saves, await page.evaluate("sessionStorage.getItem('fnbus:flash')")]).toEqual([1, null]);
});

const TURBO = {
  head: `<meta name="turbo-prefetch" content="false"><script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`,
  hasCsp: false,
};

test("with Turbo Drive in the framed page, links, errors and saves go as they do without", async () => {
  const { frame, open, closed, listed, notices, log, heading } = await openList({
    ...TURBO,
    extra: `<a id="away" href="/other">Away</a>`,
  });
  await open();
  await frame.locator("#away").click();
  await heading().toBe("Other");
  await frame.locator("#again").click();
  await frame.locator("#title").fill("P");
  await frame.locator("#save").click();
  await frame.getByText("Too short").waitFor();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await closed();
  await listed().toBe("Persuasion");
  await log().toEqual(["saved", "refreshed"]);
  await notices().toEqual(["The book was changed."]);
});

test("Turbo still asks for a data-turbo-confirm, and its redirect to the list ends the overlay", async () => {
  const { page, frame, open, closed, listed, routes, db } = await openList({
    ...TURBO,
    extra: `<a id="delete" href="/delete" data-turbo-method="delete" data-turbo-confirm="Sure?">Delete</a>`,
  });
  routes["/delete"] = () => Object.assign(db, { title: "None" }) && { ...redirect("/"), status: 303 };
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.message()) && dialog.accept());
  await open();
  await frame.locator("#delete").click();
  await closed();
  await listed().toBe("None");
  expect(asked).toEqual(["Sure?"]);
});
