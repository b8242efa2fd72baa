import { expect, test } from "vitest";
import { createSite, fieldsOf, LINK, type SiteOptions } from "../../packages/behaviours/iframe/test/site.js";
import { engine, openPage } from "./open.js";

const HEADING = `framed()?.document.querySelector("h1")?.textContent`;
const OVERLAYS = `document.querySelectorAll("dialog").length`;

/** The site's list, whose link has fn-iframe, with the form open. The drivers reach a framed page by the keyboard. */
async function openForm(options: SiteOptions = {}, before?: (site, routes) => void) {
  const site = createSite({ listHead: `<script src="/watch.js"></script>`, ...options });
  const opened = await openPage({ routes: { ...site.routes, "/": "<title>Before</title>" } });
  const { page, server, until } = opened;
  server.routes["/before"] = server.routes["/"];
  server.routes["/"] = site.routes["/"];
  await page.goto(`${server.origin}/before`);
  await page.goto(server.origin);
  before?.(site, server.routes);
  await page.click("#open");
  if (!before) await until("framed()?.document.activeElement.id").toBe("title");

  const focus = (id: string) => page.evaluate(`framed().document.getElementById("${id}").focus()`);
  return {
    ...opened,
    ...site,
    routes: server.routes,
    press: (id: string) => focus(id).then(() => page.keyboard.press("Enter")),
    async fill(id: string, text: string) {
      await focus(id);
      await page.evaluate("framed().document.activeElement.select()");
      await page.keyboard.type(text);
    },
    async expectNoDeadEntry() {
      await until(OVERLAYS).toBe(0);
      await until("history.state").toBe(null);
      await page.evaluate("void setTimeout(() => history.back())");
      await until("location.pathname").toBe("/before");
    },
  };
}

const withButton = (code: string) => ({
  extra: `<button type="button" id="go">Go</button>`,
  inner: `document.getElementById("go")?.addEventListener("click", ({ target: { form } }) => { ${code} })`,
});

test.each([
  ["a button", "save", ""],
  ["form.submit()", "go", "form.submit()"],
  ["a listener that sends it later", "go", "form.onsubmit = () => !setTimeout(() => form.submit()); save.click()"],
])("iframe sees a refusal, then a save, by %s, and leaves no history entry", async (_, button, code) => {
  const { fill, press, until, untilShown, db, expectNoDeadEntry } = await openForm(withButton(code));
  await fill("title", "P");
  await press(button);
  await until(`framed().document.querySelector(".errorlist")?.textContent`).toBe("Too short");
  await fill("title", "Pride");
  await press(button);
  await untilShown("#books").toEqual(["Pride"]);
  await untilShown(".fnbus-notice").toEqual(["The book was changed."]);
  await until("log").toEqual(["saved", "refreshed"]);
  expect(db.saves).toBe(1);
  await expectNoDeadEntry();
});

test("iframe leaves a submit to the script that took it over, and refreshes at closing", async () => {
  const { page, fill, press, until, untilShown, db } = await openForm({
    inner: `addEventListener("submit", async (event) => {
      event.preventDefault();
      await (await fetch("/edit", { method: "POST", body: new URLSearchParams(new FormData(event.target)) })).text();
      document.querySelector("main").innerHTML = "<h1>Stored</h1>";
    })`,
  });
  await fill("title", "Pride");
  await press("save");
  await until(HEADING).toBe("Stored");
  await page.click(".fnbus-overlay-close");
  await untilShown("#books").toEqual(["Pride"]);
  expect([await page.evaluate("log"), db.saves]).toEqual([["refreshed"], 1]);
});

test.each(["Back", "Escape"])(
  "after a script has navigated the page, %s closes it and leaves no entry",
  async (way) => {
    const { page, press, until, expectNoDeadEntry } = await openForm(withButton(`location.href = "/other"`));
    for (let time = 0; time < 2; time++) {
      await press("go");
      await until(HEADING).toBe("Other");
      await press("again");
      await until(HEADING).toBe("Edit book");
    }
    await (way === "Back" ? page.evaluate("history.back()") : page.keyboard.press("Escape"));
    await expectNoDeadEntry();
  },
);

test("iframe hides the site's header, fits its page, and asks at Escape", async () => {
  const { page, fill, until, untilShown } = await openForm();
  expect(await page.evaluate("framed().document.body.innerText")).not.toMatch(/Library|Menu|Footer/);
  await until("framed().innerHeight - framed().document.documentElement.offsetHeight").toBeLessThan(2);
  await fill("title", "Pride");
  await page.keyboard.press("Escape");
  await untilShown("[role=alertdialog] button").toEqual(["Keep editing", "Discard"]);
  await page.click(".fnbus-confirm-yes");
  await until(OVERLAYS).toBe(0);
  await until("document.activeElement.id").toBe("open");
});

test("iframe asks for a page with a beforeunload handler", async () => {
  const { page, untilShown, until } = await openForm({ inner: `onbeforeunload = () => "Unsaved"` });
  await page.keyboard.press("Escape");
  await untilShown("[role=alertdialog] button").toEqual(["Keep editing", "Discard"]);
  await page.click(".fnbus-confirm-yes");
  await until(OVERLAYS).toBe(0);
});

test("iframe brings the form back after a sign-in", async () => {
  const { page, fill, press, until, untilShown, db, server } = await openForm();
  await fill("title", "Pride");
  db.isSignedIn = false;
  await press("save");
  await until(HEADING).toBe("Sign in");
  await fill("password", "x");
  await page.keyboard.press("Enter");
  await until(HEADING).toBe("Edit book");
  await press("save");
  await untilShown("#books").toEqual(["Pride"]);
  expect(fieldsOf(server.requests.findLast(({ method }) => method === "POST")).csrf_token).toBe("t00");
});

const FAILURES = {
  "a 500": { status: 500, body: "<h1>Sorry</h1>" },
  "a dropped connection": (_, response) => void response.destroy(),
};

test.each(Object.keys(FAILURES))("%s at opening gives failed, and no dialog stays", async (name) => {
  const { until } = await openForm({}, (_, routes) => (routes["/edit"] = FAILURES[name]));
  await until("log").toContain("failed");
  await until(OVERLAYS).toBe(0);
});

test.each(Object.keys(FAILURES))("%s at saving keeps the text", async (name) => {
  const { page, fill, press, until, routes } = await openForm({
    opener: LINK.replace("href", `data-timeout="8000" href`),
  });
  routes["/edit"] = FAILURES[name];
  await fill("title", "Pride");
  await press("save");
  // WebKit has no status for the response to a POST, so that shows, with a way back.
  if (engine === "webkit" && name === "a 500") {
    await until(HEADING).toBe("Sorry");
    await page.click(".fnbus-iframe-back");
  } else await until("log").toEqual(["failed"]);
  expect(await page.evaluate("framed().book.elements.title.value")).toBe("Pride");
  await page.keyboard.press("Escape");
  await until(OVERLAYS).toBe(2);
  await page.click(".fnbus-confirm-yes");
});

test("a server that has stopped gives failed, and the text stays", async () => {
  const { page, fill, press, until, server } = await openForm();
  await server.close();
  await fill("title", "Pride");
  await press("save");
  await until("log").toEqual(["failed"]);
  expect(await page.evaluate("framed().book.elements.title.value")).toBe("Pride");
  await page.keyboard.press("Escape");
  await until(OVERLAYS).toBe(2);
  await page.click(".fnbus-confirm-yes");
});

test("a page that refuses framing opens as a normal page", async () => {
  const headers = { "x-frame-options": "DENY" };
  const { until } = await openForm({}, ({ layout }, routes) => (routes["/edit"] = layout("Edit", "", { headers })));
  await until("location.pathname").toBe("/edit");
});
