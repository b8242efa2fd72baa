import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import { exampleIn } from "../../../../test/support/docs.js";
import { afterTeardown, focusedText, restoreSnapshot } from "../../../../test/support/markup.js";
import { link, main, panel, SCRIPT, shownText, tab } from "./fixtures.js";

const remote = (name, attributes = "", hash = "") =>
  `<li><a class="fn-ajaxLoader" href="/${name}${hash}" ${attributes}>${name}</a></li>`;
const tabs = (items, panels = "") => `<div class="fn-tabs"><ul>${items.join("")}</ul>${panels}</div>`;
const routes = { "/x": "<p>From x</p>", "/y": "<p>From y</p>", "/z": "<p>From z</p>" };

async function open(html, options = {}) {
  const opened = await openPage({ body: main(html), script: SCRIPT, routes, ...options });
  const shows = (...texts) => expect.poll(() => shownText(opened.page)).toEqual(texts);
  return { ...opened, shows, asked: () => opened.server.requests.splice(0).map(({ path }) => path) };
}

test("loads as the default tab, by key, by mouse and from the hash, once each time", async () => {
  const html = tabs([
    remote("x"),
    remote("y", "data-once"),
    remote("z", "", "#zed"),
    remote("off", 'aria-disabled="true"'),
  ]);
  const { page, shows, asked, server } = await open(html);
  await shows("From x");
  asked();
  await page.evaluate(() => document.addEventListener("click", () => changes.push("click")));
  await tab(page, "x").press("ArrowRight");
  await shows("From y");
  expect(await page.evaluate(() => changes)).toEqual([["x", "y", 1]]);
  await tab(page, "off").click({ force: true });
  await tab(page, "z").click();
  await shows("From z");
  await tab(page, "y").click();
  await shows("From y");
  expect([asked(), page.url()]).toEqual([["/y", "/z"], `${server.origin}/`]);
  expect(await axeFindings(page)).toEqual([]);

  await page.evaluate(() => history.replaceState(null, "", "#zed"));
  await page.reload();
  await shows("From z");
  expect(asked().filter((path) => path in routes)).toEqual(["/z"]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);

  await page.evaluate(() => fnbus.start());
  await shows("From z");
  await restoreSnapshot(page);
  await shows("From z");
  expect(await page.locator("[role=tabpanel]").count()).toBe(4);
});

test("a loader in a panel is not claimed, one with its own trigger is, and a plain link stays a link", async () => {
  const inner = '<a class="fn-ajaxLoader" href="/x" data-target="#slot">Inner</a> <span id="slot"></span>';
  const html = tabs([link("a"), remote("y", 'data-trigger="load"'), '<li><a href="/z">z</a></li>'], panel("a", inner));
  const { page, shows, server } = await open(html);
  await page.getByText("Inner").click();
  await shows("Inner From x");
  await tab(page, "y").click();
  await shows("From y");
  await page.keyboard.press("ArrowRight");
  expect([await focusedText(page), await shownText(page)]).toEqual(["z", ["From y"]]);
  await page.keyboard.press("Enter");
  await page.waitForURL(`${server.origin}/z`);
});

test("a slow answer goes to its own panel, and never over a later one in a shared panel", async () => {
  const answers = [];
  const slow = () => new Promise((resolve) => answers.push(resolve));
  const html = tabs(
    [link("a"), remote("own"), remote("slow", "", "#all"), remote("x", "", "#all")],
    panel("a") + panel("all"),
  );
  const { page, shows } = await open(html, { routes: { ...routes, "/own": slow, "/slow": slow } });
  await page.evaluate(() => {
    window.loads = 0;
    fnbus.bus.on("after_load.ajaxLoader", () => loads++);
  });
  for (const name of ["own", "slow", "x"]) await tab(page, name).click();
  await shows("From x");
  await expect.poll(() => answers.length).toBe(2);
  for (const answer of answers) answer("<p>Late</p>");
  await expect.poll(() => page.evaluate(() => loads)).toBe(3);
  expect(await page.locator("[role=tabpanel]").allTextContents()).toEqual(["About a", "From x", "Late"]);
  expect(await page.getByRole("tabpanel", { name: "x" }).count()).toBe(1);
});

test("a behaviour that is defined late still fills the default tab", async () => {
  const { page, shows } = await open(tabs(['<li><button class="fn-late">Late</button></li>']));
  await page.evaluate(() => {
    class Late extends fnbus.Behaviour {
      setup() {
        this.on("click", () =>
          this.emit("content", { fragment: document.createRange().createContextualFragment("Mine") }),
        );
      }
    }
    fnbus.define("late", Late);
  });
  await shows("Mine");
});

test("the docs' example works, also after a loader has morphed it", async () => {
  const html = exampleIn("docs/behaviours/tabs.md", "html");
  const refresh = '<a class="fn-ajaxLoader" href="/again" data-target="#box" data-swap="morph">Refresh</a>';
  const { page, shows } = await open("", {
    body: main(html) + refresh,
    routes: { "/account/history": "<p>Orders</p>", "/again": html.replace("Billing", "Payments") },
  });
  await shows("Name and address");
  await tab(page, "History").click();
  await shows("Orders");
  await page.getByText("Refresh").click();
  await tab(page, "Payments").waitFor();
  await shows("Orders");
  expect(await page.locator("[role=tabpanel]").count()).toBe(3);
});

test("data-target names a tab's panel, also one that remote tabs share", async () => {
  const remote = (name) => `<li><a class="fn-ajaxLoader" href="/${name}" data-target="#pane">${name}</a></li>`;
  const { page } = await openPage({
    body: `<div class="fn-tabs"><ul>${remote("a")}${remote("b")}<li><button data-target="#local">c</button></li></ul>
      <div id="pane">Loading</div><div id="local">Local</div></div>`,
    routes: { "/a": "First", "/b": "Second" },
  });
  const text = () => page.locator(".fn-tabs > div:visible").allTextContents();
  await expect.poll(text).toEqual(["First"]);
  await tab(page, "b").click();
  await expect.poll(text).toEqual(["Second"]);
  await tab(page, "c").click();
  expect(await text()).toEqual(["Local"]);
});
