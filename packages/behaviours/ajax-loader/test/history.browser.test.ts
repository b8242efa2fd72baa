import { expect, test } from "vitest";
import { pageHtml } from "../../../../test/support/page.js";
import { open, redirect } from "./support.js";

const PUSH = 'class="fn-ajaxLoader" data-target="#list" data-push';
const CONTROLS = `<a id="next" ${PUSH} href="/list?page=2">next</a><a id="bare" ${PUSH} href="/list?page=bare">bare</a><a id="hash" href="#hash">hash</a>
  <a id="away" href="/away">away</a><a id="write" ${PUSH} href="/list?page=w" data-method="post">write</a>
  <input ${PUSH} name="page" data-url="/list" data-trigger="input">
  <form ${PUSH} action="/upload" method="post"><input type="file" name="f"><button>Send</button></form>`;

/** One URL serves page and fragment. Both may be cached for an hour, and there is no Vary. */
async function openList(scripts = ["/fnbus.global.js"], head = "") {
  const opened = await open("", {
    "/list": ({ url, headers }) => {
      const number = url.searchParams.get("page");
      const page = pageHtml({
        scripts,
        head,
        body: `<h1>Site</h1>${number === "bare" ? "" : CONTROLS}<p id="list">${number}</p>`,
      });
      const body = headers["x-requested-with"] ? `<title>Page ${number}</title>${number}` : page;
      return { headers: { "cache-control": "max-age=3600" }, body };
    },
    "/stamp.js": 'history.replaceState(history.state, "", location.search + "&at=" + performance.timeOrigin);',
    "/upload": redirect("/list?page=uploaded", 303),
    "/away": pageHtml({ scripts, body: '<h1>Away</h1><p id="list">away</p>' }),
  });
  const { page, server } = opened;
  await page.goto(`${server.origin}/list?page=1`);
  const state = () =>
    page.evaluate(() => [document.querySelector("h1")?.textContent, document.querySelector("#list")?.textContent]);
  const shows = (text, heading = "Site") =>
    expect.poll(() => state().catch(() => "loading"), { timeout: 20_000 }).toEqual([heading, text]);
  const go = async (steps, ...expected) => {
    await page.evaluate((steps) => void setTimeout(() => history.go(steps)), steps);
    await shows(...expected);
    await page.waitForLoadState();
  };
  return { ...opened, shows, go };
}

test("Back, Forward and reload give the right whole page, never a cached fragment", async () => {
  const { page, shows, go, stuck } = await openList();
  await page.click("#next");
  await shows("2");
  expect([new URL(page.url()).search, await page.title()]).toEqual(["?page=2", "Page 2"]);
  await page.click("#away");
  await shows("away", "Away");
  await go(-1, "2");
  await go(-1, "1");
  await go(1, "2");

  await page.setInputFiles("[type=file]", { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  await page.click("button");
  await shows("uploaded");
  await page.click("#away");
  await shows("away", "Away");
  await go(-1, "uploaded");
  expect(await stuck()).toBe(0);

  await page.click("#bare");
  await shows("bare");
  await page.reload();
  await go(-1, "uploaded");
});

test.each([
  ["the whole kit", ["/fnbus.global.js"], "", "**/fnbus.global.js"],
  ["the loader's own code", [], '<script type="module" src="/fnbus.auto.js"></script>', "**/auto/*"],
])("Forward gives the right page while %s is still on its way after Back", async (_, scripts, head, files) => {
  const { page, shows } = await openList(scripts, head);
  await page.click("#next");
  await shows("2");

  let letThrough: (value?: unknown) => void;
  const held = new Promise((resolve) => (letThrough = resolve));
  await page.route(files, (route) => held.then(() => route.continue()));
  const asked = page.waitForRequest(files);
  await page.evaluate(() => void setTimeout(() => history.back()));
  await asked;
  await page.evaluate(
    () =>
      new Promise((arrived) => {
        addEventListener("popstate", () => arrived());
        history.forward();
      }),
  );
  letThrough();
  await page.waitForURL("**/list?page=2");
  await shows("2");
});

test("a page whose own script rewrites its address is loaded once by Back", async () => {
  const { page, server, shows, go } = await openList(["/stamp.js", "/fnbus.global.js"]);
  await page.click("#next");
  await shows("2");
  await go(-1, "1");
  await page.click("#next");
  await shows("2");
  const pages = server.requests.filter(({ url, headers }) => url.pathname === "/list" && !headers["x-requested-with"]);
  expect(pages).toHaveLength(2);
});

test("typing makes one entry, a write makes none, a hash reloads nothing, and others' state stays", async () => {
  const { page, shows, go } = await openList();
  const length = await page.evaluate(() => {
    history.replaceState({ theirs: 1 }, "");
    window.isSameDocument = true;
    return history.length;
  });
  for (const text of ["a", "ab", "abc"]) {
    await page.fill("[name=page]", text);
    await shows(text);
  }
  await page.click("#write");
  await shows("w");
  expect(await page.evaluate("[history.length, location.search]")).toEqual([length + 1, "?page=abc"]);
  await page.click("#hash");
  await page.goBack();
  await page.click("#next");
  await shows("2");
  expect(await page.evaluate("window.isSameDocument")).toBe(true);
  await go(-2, "1");
  expect(await page.evaluate("history.state.theirs")).toBe(1);
});

test("push lives beside Turbo", async () => {
  const { page, shows, go } = await openList([
    "/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js",
    "/fnbus.global.js",
  ]);
  await page.evaluate(() => void (window.isSameDocument = true));
  await page.click("#next");
  await shows("2");
  await page.click("#away");
  await shows("away", "Away");
  expect(await page.evaluate("window.isSameDocument")).toBe(true);
  await go(-1, "2");
  await go(-1, "1");
  await go(2, "away", "Away");
});
