import { expect, test } from "vitest";
import { openProbe } from "./probe.js";

const MODULE = "export default class extends Probe {}";
const lazily = (when) =>
  `let tries = 0; fnbus.define("chart", { load: () => import("/chart.js?" + tries++), when: "${when}" });`;
const addChart = (id) => document.body.insertAdjacentHTML("beforeend", `<p id="${id}" class="fn-chart">Chart</p>`);

test.each(["present", "idle"])("%s: loads once, and only when the page has such an element", async (when) => {
  const { page, server } = await openProbe("", { script: lazily(when), routes: { "/chart.js": MODULE } });
  expect(await page.evaluate(() => tries)).toBe(0);
  await page.evaluate(addChart, "a");
  await page.evaluate(addChart, "b");
  await expect.poll(() => page.evaluate(() => log)).toEqual(["setup a", "setup b"]);
  expect(server.requests).toHaveLength(1);
});

test("visible: loads when one scrolls into view", async () => {
  const { page } = await openProbe(`${"<p>Above</p>".repeat(200)}<p id="a" class="fn-chart">Chart</p>`, {
    script: lazily("visible"),
    routes: { "/chart.js": MODULE },
  });
  const twoFrames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  await page.evaluate(twoFrames);
  expect(await page.evaluate(() => tries)).toBe(0);
  await page.locator("#a").scrollIntoViewIfNeeded();
  await expect.poll(() => page.evaluate(() => log)).toEqual(["setup a"]);
});

test.each([
  ["fails to load", { status: 500 }, "Failed to fetch"],
  ["has no behaviour", "export default 1", "make a class that extends Behaviour its default export"],
])("a module that %s is reported once, and tried again for the next element", async (_, answer, cause) => {
  const { page, server, errors, takeErrors, logOf } = await openProbe(
    '<p id="a" class="fn-chart"></p><p id="b" class="fn-chart"></p>',
    { script: lazily("present"), routes: { "/chart.js": answer } },
  );
  await expect.poll(() => errors.length).toBe(1);
  await logOf(() => byId("b").classList.add("other"));
  expect(await page.evaluate(() => tries)).toBe(1);
  expect(await takeErrors()).toEqual([expect.stringMatching(`^fnbus chart on <p id="a".*${cause}`)]);

  server.routes["/chart.js"] = MODULE;
  await page.evaluate(addChart, "c");
  await expect.poll(() => page.evaluate(() => log)).toEqual(["setup a", "setup b", "setup c"]);
});
