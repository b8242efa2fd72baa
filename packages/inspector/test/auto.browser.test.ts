import { expect, test } from "vitest";
import { openInspected } from "./open.js";

const AUTO = `<script type="module" src="/fnbus.auto.js"></script>`;

test("inspects a page whose kit loads on demand, and loads none of it", async () => {
  const { page, panel, showTab, findings, timeline, heardBy } = await openInspected({
    head: `${AUTO}<script src="/fnbus.inspector.global.js"></script>`,
    scripts: [],
    behaviours: "",
    body: `<button class="fn-toggle" data-fn-on="keydown@document->toggle.toggle key:ctrl+k">More</button><p>Text</p>
      <p class="fn-tooltp"></p>
      <template><a class="fn-overlay" data-layout="drawr" href="#a">Open</a></template>`,
  });
  await expect.poll(() => page.evaluate(() => !!fnbus.instance(document.querySelector("button"), "toggle"))).toBe(true);
  await page.keyboard.press("Control+k");
  await expect.poll(timeline).toContain("  changed.toggle");
  expect(await heardBy("keydown")).toEqual(["wiring data-fn-on of button.fn-toggle"]);

  await showTab("Findings");
  const misspelt = 'No behaviour has the class "fn-tooltp". Did you mean "fn-tooltip"?';
  await expect.poll(findings).toEqual([misspelt]);
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect((await fetched()).join()).not.toContain("overlay");

  await page.evaluate(() => document.body.append(document.querySelector("template").content));
  await expect.poll(findings).toEqual([misspelt, 'overlay has no layout "drawr". Did you mean "drawer"?']);
  expect((await fetched()).join()).toContain("overlay");
  await panel.getByRole("button", { name: "a.fn-overlay" }).click();
  expect(await panel.locator(".card:visible h4").first().textContent()).toContain("overlay");
});

test("shows what an iframe decided, and its mistakes", async () => {
  const { page, panel, showTab, findings, timeline, takeErrors } = await openInspected({
    head: `${AUTO}<script src="/fnbus.inspector.global.js"></script>`,
    scripts: [],
    behaviours: "",
    body: `<div class="fn-iframe" data-url="/edit" data-timeout="soon"></div>`,
    routes: {
      "/edit": ({ method }) =>
        `<form method="post">${method === "POST" ? '<p class="errorlist">Required</p>' : ""}<input name="title"></form>`,
    },
  });
  await page.frameLocator("iframe:not([inert])").locator("input").press("Enter");
  await expect.poll(timeline).toContain("decided.iframe");
  expect(await panel.locator("summary", { hasText: "decided.iframe" }).last().textContent()).toContain(
    "invalid, because the form is back with error marks",
  );
  await showTab("Findings");
  await expect.poll(findings).toEqual([expect.stringContaining('data-timeout="soon"')]);
  expect(await takeErrors()).toEqual([expect.stringContaining("wanted a number")]);
});
