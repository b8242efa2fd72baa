// What the loader fetches on demand, and what it does when that fails.
import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { sent, wholePage } from "./support.js";

/** A page on which no file of the loader's arrives once `cut` is called. */
async function openAuto(markup, routes) {
  const opened = await openPage({
    scripts: [],
    head: '<script type="module" src="/fnbus.auto.js"></script>',
    body: '<a id="first" class="fn-ajaxLoader" href="/first" data-target="#out">first</a><p id="out"></p>',
    routes: { "/first": "loaded", ...routes },
  });
  const { page, server } = opened;
  await page.click("#first");
  await expect.poll(() => page.textContent("#out")).toBe("loaded");
  await page.route("**/auto/*", (route) => route.abort());
  await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), markup);
  server.requests.length = 0;
  return opened;
}

test.each([
  [
    "a form",
    '<form class="fn-ajaxLoader" action="/x" method="post"><button id="go" name="do" value="1">Go</button></form>',
    "POST /x do=1",
  ],
  ["a frame's link", '<a id="go" class="fn-ajaxLoader" href="/x" data-target="#out" data-frame>Go</a>', "GET /x"],
])("%s is sent once, by the browser, if the code for it cannot be had", async (_, markup, request) => {
  const { page, server, takeErrors } = await openAuto(markup, { "/x": wholePage("Native") });
  await page.click("#go");
  await page.waitForURL("**/x");
  expect([sent(server), server.requests[0].headers["sec-fetch-mode"]]).toEqual([[request], "navigate"]);
  expect((await takeErrors()).join()).toContain("could not be loaded");
});

test("a write that the browser cannot make is not sent, and works once the code arrives", async () => {
  const { page, server, takeErrors } = await openAuto(
    '<a id="go" class="fn-ajaxLoader" href="/x" data-method="delete" data-swap="remove">Go</a>',
    { "/x": { status: 204 } },
  );
  await page.click("#go");
  await page.waitForSelector(".fnbus-notice");
  expect([sent(server), (await takeErrors()).join()]).toEqual([[], expect.stringContaining("could not be loaded")]);
  await page.unroute("**/auto/*");
  await page.click("#go");
  await page.waitForSelector("#go", { state: "detached" });
  expect(sent(server)).toEqual(["POST /x _method=DELETE"]);
});

test("a morph that an answer asks for is a replacement, if the code for it cannot be had", async () => {
  const { page, takeErrors } = await openAuto('<a id="go" class="fn-ajaxLoader" href="/x" data-swap="none">Go</a>', {
    "/x": '<p id="out" data-fn-swap="morph">new</p>',
  });
  await page.click("#go");
  await expect.poll(() => page.textContent("#out")).toBe("new");
  expect((await takeErrors()).join()).toContain("loading a part");
});
