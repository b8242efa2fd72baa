import { expect, test } from "vitest";
import { fieldsOf, LINK, redirect } from "./site.js";
import { gate, openList } from "./support.js";

test("errors show in the page; a save closes the overlay, refreshes the list and shows its message once", async () => {
  const { page, frame, open, db, closed, log, notices, listed } = await openList({
    inner: `document.querySelector("form")?.append("Widget started")`,
  });
  await open();
  await frame.locator("#title").fill("P");
  await frame.locator("#save").click();
  await frame.getByText("Too short").waitFor();
  await frame.getByText("Widget started").waitFor();
  await log().toEqual([]);

  await page.evaluate(() => {
    window.seen = new Set();
    const note = () => {
      for (const each of document.querySelectorAll("iframe")) {
        if (each.checkVisibility({ visibilityProperty: true })) seen.add(each.contentDocument.title);
      }
    };
    new MutationObserver(note).observe(document, { attributes: true, childList: true, subtree: true });
    addEventListener("load", note, true);
  });
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await closed();
  await listed().toBe("Persuasion");
  await log().toEqual(["saved", "refreshed"]);
  await notices().toEqual(["The book was changed."]);
  expect([db.saves, await page.evaluate("[...seen]")], "the list never showed").toEqual([1, ["Edit book"]]);
  expect(await page.evaluate("document.activeElement.id")).toBe("open");
});

test("Save and continue stays open with the page's own message, and refreshes the list around its opener at once", async () => {
  const { page, frame, open, closed, log, notices, listed } = await openList({ opener: "", row: LINK });
  await open();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#continue").click();
  await frame.getByText("The book was changed.").waitFor();
  await listed().toBe("PersuasionEdit");
  await log().toEqual(["saved continues", "refreshed"]);
  await notices().toEqual([]);
  await page.keyboard.press("Escape");
  await closed();
});

test.each([
  ["form.submit()", `form.submit()`, undefined],
  ["requestSubmit()", `form.requestSubmit(save)`, "1"],
  [
    "a listener that cancels, then calls submit()",
    `form.onsubmit = (e) => { e.preventDefault(); setTimeout(() => form.submit()); }; save.click()`,
    undefined,
  ],
  ["a listener that stops propagation", `form.onsubmit = (e) => e.stopPropagation(); save.click()`, "1"],
  [
    "a form that is made, sent and removed",
    `const copy = document.body.appendChild(form.cloneNode(true)); form.reset(); copy.submit(); copy.remove()`,
    undefined,
  ],
])("a save by %s is seen, and sent once", async (_, code, button) => {
  const { frame, open, closed, listed, posts, log } = await openList({
    extra: `<button type="button" id="go">Go</button>`,
    inner: `document.getElementById("go")?.addEventListener("click", ({ target: { form } }) => { ${code} })`,
  });
  await open();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#go").click();
  await closed();
  await listed().toBe("Persuasion");
  await log().toEqual(["saved", "refreshed"]);
  expect(posts().map(fieldsOf)).toEqual([{ csrf_token: "t0", title: "Persuasion", _save: button }]);
});

test("a submit that a script takes over is left to it, and closing then refreshes the list", async () => {
  const { page, frame, open, closed, listed, posts, log } = await openList({
    inner: `addEventListener("submit", async (event) => {
      event.preventDefault();
      await (await fetch("/edit", { method: "POST", body: new URLSearchParams(new FormData(event.target)) })).text();
      event.target.replaceWith("Stored");
    })`,
  });
  await open();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await frame.getByText("Stored").waitFor();
  await log().toEqual([]);
  await page.click(".fnbus-overlay-close");
  await closed();
  await listed().toBe("Persuasion");
  expect(posts()).toHaveLength(1);
});

test("a double click on Save sends once, and shows that it is busy", async () => {
  const { page, frame, open, routes, edit, closed, db } = await openList();
  const { opened, release } = gate();
  await open();
  routes["/edit"] = (request) => opened.then(() => edit(request));
  await frame.locator("#save").dblclick();
  await page.locator(".fnbus-iframe[aria-busy=true]").waitFor();
  release();
  await closed();
  expect(db.saves).toBe(1);
});

test("the second click of a double click does nothing on the page that the first has brought", async () => {
  const { page, frame, open, db, settled, posts } = await openList();
  await open();
  await frame.locator("#continue").hover();
  await page.mouse.down();
  await page.mouse.up();
  await frame.getByText("The book was changed.").waitFor();
  await frame.locator("#continue").hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await settled();
  expect([db.saves, posts().length]).toEqual([1, 1]);
});

test("after the page's own record is deleted, the browser follows the server's redirect", async () => {
  const { page, frame, open, routes } = await openList();
  await open();
  routes["/"] = { status: 404 };
  routes["/edit"] = redirect("/other");
  await frame.locator("#save").click();
  await page.waitForURL(/other/);
  expect(await page.locator("h1").textContent()).toBe("Other");
});

test("a refusal by redirect keeps the form, and says why", async () => {
  const { frame, open, routes, db, log, notices, settled } = await openList();
  await open();
  routes["/edit"] = () => {
    db.flash = "Not allowed on Sundays.";
    return redirect("/");
  };
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await notices().toEqual(["Not allowed on Sundays."]);
  await settled();
  await log().toEqual(["failed"]);
  expect(await frame.locator("#title").inputValue()).toBe("Persuasion");
});

test("a link that changes something and leads back is a save; a Cancel button is none", async () => {
  const { frame, open, routes, db, log, listed, closed } = await openList({
    extra: `<a id="trash" href="/trash">Trash</a><button id="quit" name="cancel" formaction="/quit">Cancel</button>`,
  });
  routes["/quit"] = redirect("/");
  routes["/trash"] = () => {
    Object.assign(db, { title: "None", flash: "Moved to the trash." });
    return redirect("/");
  };
  await open();
  await frame.locator("#quit").click();
  await closed();
  await log().not.toContain("saved");
  await open();
  await frame.locator("#trash").click();
  await closed();
  await listed().toBe("None");
  await log().toContain("saved");
});

test("a script that calls the server, then leads to the list with a message, has saved", async () => {
  const { frame, open, routes, db, log, listed, closed, notices } = await openList({
    extra: `<button type="button" id="trash">Trash</button>`,
    inner: `document.getElementById("trash").onclick = async () => {
      await (await fetch("/api", { method: "DELETE" })).text();
      location.href = "/?trashed=1";
    }`,
  });
  routes["/api"] = () => JSON.stringify(Object.assign(db, { title: "None", flash: "Moved to the trash." }));
  await open();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#trash").click();
  await closed();
  await listed().toBe("None");
  await log().toEqual(["saved", "refreshed"]);
  await notices().toEqual(["Moved to the trash."]);
});

test("with until, the steps before the last are shown, and each decision is told", async () => {
  const { page, frame, open, routes, layout, heading, closed } = await openList({
    opener: LINK.replace('href="/edit"', 'href="/one" data-until="/done"'),
  });
  const step = (title, next) => (request) =>
    request.method === "POST" ? redirect(next) : layout(title, `<form method="post"><button>Next</button></form>`);
  Object.assign(routes, { "/one": step("One", "/two"), "/two": step("Two", "/done"), "/done": layout("Done", "") });
  await page.evaluate(() => void fnbus.bus.on("decided", ({ detail }) => (window.decided = detail)));
  await open();
  await frame.locator("button").click();
  await heading().toBe("Two");
  await frame.locator("button").click();
  await closed();
  expect(await page.evaluate("decided")).toMatchObject({ outcome: "saved", because: "the URL matches until" });
});
