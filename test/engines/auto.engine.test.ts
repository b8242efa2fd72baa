import { expect, test } from "vitest";
import { autoBuild } from "../support/assets.js";
import { openPage } from "./open.js";

const AUTO = { scripts: [], head: '<script type="module" src="/fnbus.auto.js"></script>' };

test("fnbus.auto.js fetches what a page uses, and markup that comes later gets its code too", async () => {
  const { page, untilShown } = await openPage({
    ...AUTO,
    body: '<a class="fn-ajaxLoader fn-overlay" href="/edit">Edit</a>',
    routes: { "/edit": "<button id=more class=fn-toggle>More</button><p hidden>Details</p>" },
  });
  const hasToggle = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("/auto/toggle-")));
  expect(await hasToggle()).toBe(false);
  await page.click("a");
  await untilShown("dialog [aria-expanded=false]").toEqual(["More"]);
  expect(await hasToggle()).toBe(true);
  await page.click("#more");
  await untilShown("dialog p").toEqual(["Details"]);
});

test("a module can import another on demand, under the strict policy", async () => {
  const { page, server, until } = await openPage({
    body: '<button>Load</button><script type="module" src="/main.js"></script>',
    routes: {
      "/main.js": 'document.onclick = async () => (document.title = (await import("./parts/late.js")).title);',
      "/parts/late.js": 'export const title = "Loaded";',
    },
  });
  await page.click("button");
  await until("document.title").toBe("Loaded");
  expect(server.requests.map(({ path }) => path)).toEqual(["/parts/late.js"]);
});

/** Routes for one behaviour's own file, which `answer` may keep back or refuse. */
async function routesFor(name: string, answer: (code: string) => unknown) {
  const { files, filesFor } = await autoBuild();
  const [path] = filesFor(name);
  return { [`/${path}`]: () => answer(files.get(path)) };
}

const DELETE = '<form class="fn-confirm fn-ajaxLoader" method=post action="/delete"><button>Delete</button></form>';

test("a click that comes before the code of confirm still asks first", async () => {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const routes = await routesFor("confirm", (code) => released.then(() => code));
  const { page, server, until } = await openPage({ ...AUTO, routes });
  // Added once the page has loaded, since an engine may hold back `load` for a pending import.
  await page.evaluate((html) => void (document.body.innerHTML = html), DELETE);
  await page.click("button");
  release();
  await until("document.querySelector('dialog:modal')?.textContent").toContain("Are you sure?");
  expect(server.requests.filter(({ path }) => path === "/delete")).toEqual([]);
});

test("a file that failed is reported, and fetched again at the next click", async () => {
  let isBroken = true;
  const routes = await routesFor("confirm", (code) => (isBroken ? { status: 503 } : code));
  const { page, until } = await openPage({ ...AUTO, body: DELETE, routes });
  await until("errors.splice(0).join()").toContain("fnbus confirm");
  isBroken = false;
  await page.click("button");
  await until("document.querySelector('dialog:modal')?.textContent").toContain("Are you sure?");
});
