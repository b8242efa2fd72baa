import { expect, test } from "vitest";
import { behaviourFolders } from "../../scripts/bundles.mjs";
import { autoBuild } from "../support/assets.js";
import { openPage } from "../support/browser.js";
import { examplesIn } from "../support/docs.js";

function codeIn(file, language, heading) {
  const isWanted = (example) => example.language === language && (!heading || example.heading === heading);
  return examplesIn(file)
    .filter(isWanted)
    .map(({ code }) => code)
    .join("\n");
}

/** A page made of the markup and the script under one heading. */
async function openSection(file, heading, { body = codeIn(file, "html", heading), ...options } = {}) {
  const script = `addEventListener("DOMContentLoaded", () => {${codeIn(file, "js", heading)}
    if (typeof heard !== "undefined") window.heard = heard; });`;
  const opened = await openPage({ body, script, ...options });
  return { ...opened, textOf: (selector) => expect.poll(() => opened.page.textContent(selector)) };
}

const HANDBOOK = {
  async Behaviours({ page, textOf }) {
    await page.dblclick("button");
    await textOf("output").toBe("4");
  },
  async "Rows that a script clones"({ page }) {
    await page.click("button");
    await page.click("button");
    await expect
      .poll(() => page.locator("label").allTextContents())
      .toEqual(["Rating *****", "Rating *****", "Rating"]);
  },
  async "The kit"({ page }) {
    await page.waitForFunction(() => fnbus.instance(document.querySelector(".fn-toast"), "toast"));
    await page.evaluate(() => fnbus.bus.emit("saved"));
    await page.getByText("Gespeichert.").first().waitFor();
  },
  async "Your own"({ textOf }) {
    await textOf("figure").toBe("Drawn");
  },
  async Options({ page }) {
    const options = { code: "007", maxItems: 3, open: true, tags: ["new", "sale"], size: { width: 2, height: 1 } };
    expect(JSON.parse(await page.textContent("p"))).toEqual(options);
  },
  async Events({ page }) {
    expect(await page.evaluate(() => heard)).toEqual(["bus: 3", "native: 3"]);
  },
  async Hooks({ page, textOf }) {
    await page.click("button");
    await textOf("button").toBe("Unlocked by the owner");
  },
  async Wiring({ page, textOf }) {
    await page.click("button");
    await textOf("output").toBe("Dim");
  },
  async Composing({ page, textOf }) {
    await page.click("a");
    await textOf("aside").toBe("Some help");
    await textOf("a").toBe("Help");
  },
  async Revealing({ page }) {
    await page.$eval("input", (field) => fnbus.bus.emit("reveal", undefined, { target: field }));
    expect(await page.isVisible("input")).toBe(true);
  },
  async "Answering a request"({ page, textOf }) {
    await page.click("a");
    await textOf("#help").toBe("Some help");
    const kept = async () =>
      (await caches.open("help")).put("/help", new Response("Kept help", { headers: { "content-type": "text/html" } }));
    await page.evaluate(kept);
    await page.click("a");
    await textOf("#help").toBe("Kept help");
  },
  async "Holding content"({ page, textOf }) {
    await page.evaluate(() =>
      fnbus.bus.on("content", () => document.querySelector("#page").getAnimations()[0].pause()),
    );
    await page.click("a");
    await page.waitForFunction(() => document.querySelector("#page").getAnimations().length);
    expect(await page.textContent("#page")).toBe("First page");
    await page.$eval("#page", (element) => element.getAnimations()[0].finish());
    await textOf("#page").toBe("Some help");
  },
};

test.each(Object.keys(HANDBOOK))("handbook: %s", async (heading) => {
  const routes = {
    "/chart.js": 'export default class extends fnbus.Behaviour { setup() { this.element.textContent = "Drawn"; } }',
    "/may-unlock": "yes",
    "/help": "<p>Some help</p>",
  };
  if (heading !== "The kit") return HANDBOOK[heading](await openSection("docs/handbook.md", heading, { routes }));

  const files = [...(await autoBuild()).files].map(([path, text]) => [`/fnbus/${path}`, text]);
  const opened = await openPage({
    head: codeIn("docs/handbook.md", "html", heading),
    body: '<div class="fn-toast"></div>',
    scripts: [],
    routes: { ...Object.fromEntries(files), "/app.js": codeIn("docs/handbook.md", "js", heading) },
  });
  await HANDBOOK[heading](opened);
});

test.each([
  ["is not marked, its clone has what setup made twice", "<div>", "<li>", "", 2],
  ["is in a marked wrapper, its clone has it once", "<div data-fn-ignore>", "<li>", "", 1],
  [
    "is marked, its clone has it once when a callback takes the mark off",
    "<div>",
    "<li data-fn-ignore>",
    'setTimeout(() => row.removeAttr("data-fn-ignore"))',
    1,
  ],
])("handbook: when a row that jQuery clones %s", async (_, wrapper, row, afterwards, count) => {
  const { page } = await openPage({
    jquery: "3.7",
    body: `<ul></ul>${wrapper}${row}<p class="fn-starred"></p></li></div>`,
    script: `fnbus.define("starred", class extends fnbus.Behaviour { setup() { this.element.append("*"); } });
      function add() { const row = $("li").clone(true).appendTo("ul"); ${afterwards} }`,
  });
  await page.evaluate("add()");
  await expect.poll(() => page.textContent("ul p")).toBe("*".repeat(count));
});

test("the handbook has no script that is left out here", () => {
  const scripts = examplesIn("docs/handbook.md").filter(({ language }) => language === "js");
  expect(scripts.map(({ heading }) => heading)).toEqual(Object.keys(HANDBOOK));
});

test.each(behaviourFolders())("the markup on the page of %s binds with no error", async (folder) => {
  const routes = { "/events": { status: 204 } };
  const { page, takeErrors } = await openPage({ body: codeIn(`docs/behaviours/${folder}.md`, "html"), routes });
  const name = folder.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const isBound = (name) =>
    [...document.querySelectorAll(`.fn-${name}`)].map((element) => !!fnbus.instance(element, name));
  expect(new Set(await page.evaluate(isBound, name))).toEqual(new Set([true]));
  expect(await takeErrors()).toEqual([]);
});

test("security: ignored markup sends nothing", async () => {
  const { page } = await openSection("docs/security.md", "What markup can do");
  expect(await page.evaluate(() => fnbus.instance(document.querySelector("a"), "ajaxLoader"))).toBeUndefined();
});

test("frameworks: htmx hears saved, and is told of what the loader places", async () => {
  const heading = "Beside htmx, Stimulus or Alpine";
  const { page, textOf } = await openSection("docs/frameworks.md", heading, {
    body: `${codeIn("docs/frameworks.md", "html", heading)}<a class="fn-ajaxLoader" href="/more" data-swap="outer">More</a>`,
    head: '<script src="/node_modules/htmx.org/dist/htmx.js"></script>',
    routes: { "/votes": { status: 204 }, "/count": "1", "/more": '<b hx-get="/count" hx-trigger="load">0</b>' },
    csp: false,
  });
  await page.click("button");
  await textOf("p").toBe("1");
  await page.click("a");
  await textOf("b").toBe("1");
});
