import { describe, expect, test } from "vitest";
import { openPage } from "./support/browser.js";

const orders = (words: string[]): string[] =>
  words.length < 2
    ? words
    : words.flatMap((word) => orders(words.filter((other) => other !== word)).map((rest) => `${word} ${rest}`));
const sent = (server) => server.requests.map(({ method, path }) => `${method} ${path}`);
const answer = (page, name) => page.getByRole("alertdialog").getByRole("button", { name }).click();
const dialog = (page, name) => page.getByRole("dialog", { name });
const COUNT = `window.asked = 0; fnbus.bus.on("before_ask.confirm", () => asked++);`;

/** A route that answers when the test says so. */
function held(body: string) {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  return { route: () => released.then(() => body), release };
}

/** Resolves, in the page's `loaded`, when the next load is over. */
const watchLoad = (page) =>
  page.evaluate(() => {
    window.loaded = new Promise((resolve) => fnbus.bus.on("after_load", () => resolve(), { once: true }));
  });

describe("the shipped behaviours", () => {
  test.each(orders(["fn-confirm", "fn-ajaxLoader", "fn-overlay"]))("%s asks once, loads and shows", async (classes) => {
    const { page, server } = await openPage({
      script: COUNT,
      routes: { "/edit": "<h2>Edit</h2>", "/send": "<h2>Receipt</h2>" },
      body: `<a id="link" class="${classes}" href="/edit">Link</a>
        <form id="form" class="${classes}" action="/send" method="post"><button name="copies" value="2">Send</button></form>`,
    });
    for (const [control, name] of [
      ["#link", "Edit"],
      ["#form button", "Receipt"],
    ]) {
      await page.click(control);
      await answer(page, "Cancel");
      await page.click(control);
      await answer(page, "OK");
      await dialog(page, name).getByRole("button", { name: "Close" }).click();
      expect(await page.locator(`${control}:focus`).count()).toBe(1);
    }
    await page.evaluate(() => void fnbus.instance(link, "ajaxLoader").load());
    await answer(page, "Cancel");

    expect(sent(server)).toEqual(["GET /edit", "POST /send"]);
    expect(server.requests[1].body).toBe("copies=2");
    expect(await page.evaluate(() => [asked, link.textContent, location.pathname])).toEqual([5, "Link", "/"]);
    expect(await page.locator("dialog, [aria-busy]").count()).toBe(0);
  });

  test.each(orders(["fn-ajaxLoader", "fn-overlay"]))("%s shows its source until the answer comes", async (classes) => {
    const [first, second] = [held("<h2>Edit</h2>"), held("<h2>Too late</h2>")];
    const { page, server } = await openPage({
      routes: { "/edit": first.route },
      body: `<a id="link" class="${classes}" href="/edit" data-source="#wait">Link</a><template id="wait"><h2>Loading</h2></template>`,
    });
    await page.click("#link");
    await dialog(page, "Loading").waitFor();
    first.release();
    await dialog(page, "Edit").waitFor();
    await page.keyboard.press("Escape");

    server.routes["/edit"] = second.route;
    await watchLoad(page);
    await page.click("#link");
    await page.keyboard.press("Escape");
    second.release();
    await page.evaluate(() => loaded);
    expect([await page.locator("dialog").count(), await page.textContent("#link")]).toEqual([0, "Link"]);
    await page.click("#link");
    await dialog(page, "Too late").waitFor();
  });

  test.each([undefined, "3.7"])(
    "a row is edited in an overlay, through a 422 and an inner save (jQuery %s)",
    async (jquery) => {
      const row = (name) =>
        `<tr id="row"><td>${name}</td><td><a class="fn-overlay fn-ajaxLoader" href="/edit">Edit</a></td></tr>`;
      const form = (
        heading,
        invalid = "",
      ) => `<form class="fn-ajaxLoader" action="/save" method="post" data-target="#row" data-swap="outer">
      <h2>${heading}</h2><a class="fn-ajaxLoader fn-overlay" href="/team">New team</a><input id="name" name="name" ${invalid}></form>`;
      const { page, server } = await openPage({
        jquery,
        script: `window.results = []; fnbus.bus.on("after_close.overlay", ({ detail }) => results.push(detail.result.status));`,
        body: `<a href="/">Home</a><table>${row("Old")}</table>`,
        routes: {
          "/edit": form("Edit user"),
          "/team": `<form class="fn-ajaxLoader" action="/teams" method="post"><h2>Team</h2><button>Add</button></form>`,
          "/teams": { status: 204 },
          "/save": ({ body }) =>
            body === "name=" ? { status: 422, body: form("Name is missing", 'aria-invalid="true"') } : row("New"),
        },
      });
      await page.getByRole("link", { name: "Edit" }).click();
      await dialog(page, "Edit user").getByText("New team").click();
      await dialog(page, "Team").getByText("Add").click();
      await dialog(page, "Team").waitFor({ state: "detached" });
      await page.press("#name", "Enter");
      await dialog(page, "Name is missing").locator("#name:focus").fill("New");
      await page.keyboard.press("Enter");
      await page.locator("#row:has-text('New') a:focus").waitFor();

      expect(await page.locator("dialog, [style]").count()).toBe(0);
      expect(await page.evaluate(() => results)).toEqual([204, 200]);
      expect(sent(server)).toEqual(["GET /edit", "GET /team", "POST /teams", "POST /save", "POST /save"]);
    },
  );

  test("a poll takes away neither a link that is loading nor the opener of an overlay", async () => {
    const row = (text) => `${text} <a class="fn-ajaxLoader fn-overlay" href="/edit" data-timeout="0">Edit</a>`;
    const [list, edit] = [held(row("New")), held("<h2>Edit</h2><input>")];
    const { page, server } = await openPage({
      routes: { "/list": list.route, "/edit": edit.route },
      body: `<p id="list" class="fn-ajaxLoader" data-url="/list" data-timeout="0">${row("Old")}</p>`,
    });
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.evaluate(() => document.getElementById("list").setAttribute("data-poll", "1000"));
    await page.clock.runFor(1000);
    await expect.poll(() => sent(server)).toEqual(["GET /list"]);

    await watchLoad(page);
    await page.click("a");
    list.release();
    await page.evaluate(() => loaded);
    expect(await page.textContent("#list")).toBe("Old Edit");
    edit.release();
    await page.fill("dialog input", "Typed");
    await watchLoad(page);
    await page.clock.runFor(1000);
    await page.evaluate(() => loaded);
    expect([await page.inputValue("dialog input"), sent(server)]).toEqual(["Typed", ["GET /list", "GET /edit"]]);

    await page.keyboard.press("Escape");
    await page.clock.runFor(1000);
    await expect.poll(() => page.textContent("#list")).toBe("New Edit");
  });

  test("a failure is told above the overlay, and the toast for a save outlives it", async () => {
    const { page, server } = await openPage({
      routes: { "/save": { status: 409, headers: { "content-type": "text/plain" }, body: "Out of date" } },
      body: `<button class="fn-overlay" data-source="#t">Open</button><div class="fn-toast"></div><template id="t">
        <form class="fn-ajaxLoader" action="/save" method="post"><h2>Edit</h2><input id="name" name="name"></form></template>`,
    });
    await page.getByText("Open").click();
    await page.fill("#name", "Typed");
    await page.keyboard.press("Enter");
    // A trial click proves that nothing covers it and that it is not inert.
    await page.getByText("Out of date").first().click({ trial: true });
    expect(await page.inputValue("#name")).toBe("Typed");

    server.routes["/save"] = { status: 204 };
    await page.press("#name", "Enter");
    await dialog(page, "Edit").waitFor({ state: "detached" });
    await page.getByText("Saved").first().click({ trial: true });
  });

  test("a dialog form with a loader closes with its value and sends nothing", async () => {
    const { page, server } = await openPage({
      body: `<i id="opener" class="fn-overlay" data-source="#t"></i><template id="t">
        <form class="fn-confirm fn-ajaxLoader" action="/save" method="post"><button formmethod="dialog" value="later">Later</button></form></template>`,
    });
    await page.evaluate(
      () => void (window.result = fnbus.instance(document.getElementById("opener"), "overlay").ask()),
    );
    await page.getByText("Later").click();
    expect([await page.evaluate(() => result), sent(server)]).toEqual(["later", []]);
  });

  test.each(orders(["fn-ajaxLoader", "fn-tooltip"]))(
    "%s is a remote tooltip that a late answer does not pop up",
    async (classes) => {
      const card = held("<b>Card</b>");
      const { page, server } = await openPage({
        routes: { "/card": card.route },
        body: `<a id="hover" class="${classes}" href="/card" data-trigger="mouseenter focus" data-once data-show-delay="0">Hover</a>
        <a id="click" class="${classes}" href="/card">Click</a>`,
      });
      await watchLoad(page);
      await page.hover("#hover");
      await page.mouse.move(400, 400);
      card.release();
      await page.evaluate(() => loaded);
      expect(await page.getByRole("tooltip").count()).toBe(0);

      for (const [id, act] of [
        ["hover", "hover"],
        ["click", "click"],
      ]) {
        await page[act](`#${id}`);
        await page.getByRole("link", { name: id, description: "Card" }).waitFor();
      }
      expect(sent(server)).toEqual(["GET /card", "GET /card"]);
      expect(await page.locator("a").allTextContents()).toEqual(["Hover", "Click"]);
    },
  );

  test("an opener that has a tip loads into its overlay, in every order", async () => {
    const links = orders(["fn-tooltip", "fn-ajaxLoader", "fn-overlay"]);
    const { page } = await openPage({
      routes: { "/edit": "<h2>Edit</h2>" },
      body: links
        .map((classes) => `<p><a class="${classes}" href="/edit" title="Hint" data-placement="end">Link</a></p>`)
        .join(""),
    });
    for (const classes of links) {
      await page.click(`[class="${classes}"]`);
      await dialog(page, "Edit").getByRole("button", { name: "Close" }).click();
    }
    expect(await page.locator("a").allTextContents()).toEqual(links.map(() => "Link"));
  });
});

// Each knows the public API and the shared words, and nothing of the shipped behaviours.
const THEIR_LOADER = `fnbus.define("fetcher", class extends fnbus.Behaviour {
  setup() { this.on("click", (event) => { event.preventDefault(); return this.fetch(); }); }
  async fetch() {
    const request = { url: this.element.href, method: this.element.dataset.verb ?? "GET", headers: {}, body: null };
    if (!this.emit("request", request)) return;
    const fragment = document.createRange().createContextualFragment(await (await fetch(request.url, request)).text());
    if (request.method !== "GET") this.emit("saved");
    else if (this.emit("content", { fragment })) this.element.replaceChildren(fragment);
  }
});`;

const THEIR_OVERLAY = `fnbus.define("sidebar", class extends fnbus.Behaviour {
  setup() {
    const aside = document.querySelector("aside");
    this.on("content", (event) => {
      event.preventDefault();
      aside.replaceChildren(event.detail.fragment);
    });
    this.on(aside, "saved", () => aside.replaceChildren());
  }
});`;

describe("third-party stand-ins", () => {
  test("are ten lines each", () => {
    expect([THEIR_LOADER, THEIR_OVERLAY].map((source) => source.split("\n").length)).toEqual([10, 10]);
  });

  test.each([
    ["fn-fetcher", "fn-overlay", "dialog"],
    ["fn-ajaxLoader", "fn-sidebar", "aside"],
    ["fn-fetcher", "fn-sidebar", "aside"],
  ])("%s with %s asks, shows and closes on a save, in every order", async (loader, viewer, place) => {
    const links = orders(["fn-confirm", loader, viewer]);
    const { page, server } = await openPage({
      script: COUNT + THEIR_LOADER + THEIR_OVERLAY,
      body: `${links.map((classes) => `<a class="${classes}" href="/edit">Link</a>`).join(" ")}<aside></aside>`,
      routes: {
        "/edit": `<a id="save" class="${loader}" href="/save" data-verb="POST" data-method="post">Save</a>`,
        "/save": { status: 204 },
      },
    });
    for (const classes of links) {
      await page.click(`[class="${classes}"]`);
      await answer(page, "OK");
      await page.click(`${place} #save`);
      await page.locator("#save").waitFor({ state: "detached" });
    }
    expect(sent(server)).toEqual(links.flatMap(() => ["GET /edit", "POST /save"]));
    expect(await page.evaluate(() => asked)).toBe(links.length);
  });

  test("the stand-in loader makes a remote tooltip too", async () => {
    const { page } = await openPage({
      script: THEIR_LOADER,
      routes: { "/card": "<b>Card</b>" },
      body: `<a class="fn-fetcher fn-tooltip" href="/card">Who</a>`,
    });
    await page.click("a");
    expect(await page.getByRole("tooltip").innerHTML()).toBe("<b>Card</b>");
  });
});
