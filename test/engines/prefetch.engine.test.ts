import { expect, test } from "vitest";
import { openPage } from "./open.js";

test("prefetch: the click shows what the hover fetched, unless a write came between", async () => {
  let version = 0;
  const { page, server, until, untilShown } = await openPage({
    body: `<p class="fn-prefetch"><a id="a" class="fn-ajaxLoader" href="/a" data-target="#out">A</a>
      <a id="b" class="fn-ajaxLoader" href="/b" data-target="#out">B</a></p><div id="out"></div>`,
    routes: { "/a": () => `A${++version}`, "/b": () => `B${++version}`, "/write": { status: 204 } },
  });
  const untilFetched = (path: string) =>
    until(`performance.getEntriesByName(location.origin + "${path}").length`).toBeGreaterThan(0);
  await page.hover("#a");
  await untilFetched("/a");
  await page.click("#a");
  await untilShown("#out").toEqual(["A1"]);

  await page.hover("#b");
  await untilFetched("/b");
  await page.evaluate("fetch('/write', { method: 'POST' }).then((response) => response.text())");
  await untilFetched("/write");
  await page.click("#b");
  await untilShown("#out").toEqual(["B3"]);
  expect(server.requests.map(({ headers }) => headers.purpose ?? "")).toEqual(["prefetch", "prefetch", "", ""]);
});
