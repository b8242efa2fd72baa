import { expect, test } from "vitest";
import { axeFindings } from "../../../test/support/axe.js";
import { openInspected } from "./open.js";

const optionRows = (panel) =>
  panel
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim()).join(" | ")));

test("a picked element shows its options and where each came from, live", async () => {
  const { page, panel, press } = await openInspected({
    body: `<a id="a" href="/away" class="fn-counter fn-chart" data-fn-on="click->counter.add" data-step="2"
      data-counter-step="3" data-counter='{"label": "x", "box": {"a": 1}}'><b>Add</b></a>`,
    script: `fnbus.define("chart", { load: () => new Promise(() => {}) });
      addEventListener("DOMContentLoaded", () => fnbus.attach(a, "counter", { size: 5 }).option("speed", 9), true);`,
  });
  await press("Pick an element");
  await page.hover("#a b");
  expect(await page.locator(".frame").boundingBox()).toEqual(await page.locator("#a").boundingBox());
  await page.click("#a b");
  await expect
    .poll(() => optionRows(panel))
    .toEqual([
      "step | 3 | data-counter-step over data-step",
      'label | "x" | data-counter',
      "size | 5 | code",
      "speed | 9 | option()",
      'trigger | "" | default',
      "box | {a: 1, b: 0} | default + data-counter",
    ]);
  expect(await panel.locator("h4").allTextContents()).toEqual(["counter ", "chart lazy, not loaded yet", "Wiring"]);
  expect(await page.evaluate(() => [window.added, location.pathname])).toEqual([undefined, "/"]);

  await page.evaluate(() => a.removeAttribute("data-counter-step"));
  await expect.poll(() => optionRows(panel)).toContain("step | 2 | data-step");
  await page.evaluate(() => {
    Counter.defaults.trigger = "later";
  });
  await expect.poll(() => optionRows(panel)).toContain('trigger | "" | an earlier value, or its own code');
});

test("knows legacy metadata and adopted plugins", async () => {
  const { page, panel, press, showTab, findings } = await openInspected({
    jquery: "4",
    body: `<p id="p" class="fn-counter { step: 4 } fn-fancy { step: 'x' } fn-oops" data-fancy-any="1"
      data-fn-on="after_shine.fancy->fancy.dim">Text</p>`,
    script: `$.fn.fancy = function () { return this; }; fnbus.adopt("fancy");`,
  });
  await press("Pick an element");
  await page.click("#p");
  await expect
    .poll(() => optionRows(panel))
    .toEqual(expect.arrayContaining(["step | 4 | class metadata", 'step | "x" | class metadata']));
  await showTab("Findings");
  expect(await findings()).toEqual([expect.stringContaining('"fn-oops"')]);
});

test("findings follow the markup, the definitions and the listeners", async () => {
  const { page, showTab, findings } = await openInspected({
    jquery: "3.7",
    body: `<p id="p" class="fn-late"></p><p class="fn-late"></p>
      <div data-fn-ignore class="fn-a"><p class="fn-b"></p></div>
      <form class="fn-counter"><input name="attributes" aria-label="a"><input name="id" aria-label="b">
        <p data-fn-on="click->counter.add"></p></form>
      <template><p data-fn-on="click->counter.add"></p></template>
      <p hidden class="fn-chart" data-chart-any="1" data-fn-on="after_any.chart->chart.any"></p><div id="shadowed"></div>`,
    script: `fnbus.define("chart", { when: "visible", load: async () => { window.loaded = true; } });`,
  });
  await showTab("Findings");
  const found = (...parts) => expect.poll(findings).toEqual(parts.map((part) => expect.stringContaining(part)));
  await found('class "fn-late"');
  await page.evaluate(() => fnbus.define("late", class extends fnbus.Behaviour {}));
  await found();

  await page.evaluate(() => {
    p.dataset.fnOn = "click->counter.add";
    document.querySelector("template").content.firstChild.className = "fn-countr";
    const inner = Object.assign(document.createElement("p"), { className: "fn-deep" });
    shadowed.attachShadow({ mode: "open" }).append(inner);
    fnbus.start(shadowed.shadowRoot);
  });
  await found("No counter is here to call", 'Did you mean "fn-counter"', 'class "fn-deep"');

  await page.evaluate(() => {
    for (const element of [p, shadowed, document.querySelector("template")]) element.remove();
    $("h1").on("before_one.counter", () => {});
    fnbus.attach(document.forms[0].lastElementChild, "counter", { trigger: "before_two.counter" });
    document.addEventListener("before_three.counter", () => {});
    window.off = fnbus.bus.on("before_four.counter", () => {});
  });
  await found("before_one", "before_two", "before_three", "before_four");
  await page.evaluate(() => off());
  await found("before_one", "before_two", "before_three");
  expect(await page.evaluate(() => window.loaded)).toBeUndefined();
});

test("stays usable above modal dialogs, and outlives them and the body", async () => {
  const { page, panel, press, showTab } = await openInspected({
    body: `<dialog id="upper"><button class="fn-counter">Upper</button></dialog><dialog id="lower">Lower</dialog>
      <div id="shadowed"></div>`,
  });
  const parent = () =>
    page.locator("fnbus-inspector").evaluate(({ parentNode }) => parentNode.id || parentNode.localName);
  await page.evaluate(() => {
    upper.style.transform = "scale(0.5)";
    lower.showModal();
    upper.showModal();
  });
  await press("Pick an element");
  await page.getByText("Upper", { exact: true }).click();
  await panel.getByRole("table", { name: "Options of counter" }).waitFor();
  expect((await panel.boundingBox()).width).toBe(400);
  await page.keyboard.press("Escape");
  expect(await page.evaluate(() => upper.open)).toBe(true);
  await press("Inspector");

  await page.evaluate(() => upper.remove());
  await expect.poll(parent).toBe("lower");
  await showTab("Findings");
  await page.evaluate(() => {
    lower.close();
    const dialog = Object.assign(document.createElement("dialog"), { id: "inner" });
    shadowed.attachShadow({ mode: "open" }).append(dialog);
    dialog.showModal();
  });
  await expect.poll(parent).toBe("inner");
  await page.evaluate(() => document.body.replaceWith(document.createElement("body")));
  await expect.poll(parent).toBe("html");
  await showTab("Events");
});

test("works by keyboard alone", async () => {
  const { page, panel } = await openInspected({
    body: '<button id="b" class="fn-counter" data-fn-on="click->counter.add">Add</button>',
  });
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const focused = () => panel.evaluate((region) => region.getRootNode().activeElement?.textContent.trim());
  await keys("Tab", "Tab", "Enter", "Shift+Tab", "Enter");
  await panel.getByRole("table").waitFor();
  expect(await page.evaluate(() => window.added)).toBeUndefined();
  await keys("Tab", "Enter");
  expect(await focused()).toBe("button#b.fn-counter");
  await keys("Shift+Tab", "Shift+Tab", "ArrowRight");
  expect(await panel.getByText("No mistakes found.").isVisible()).toBe(true);
  await keys("ArrowRight", "Escape");
  expect(await focused()).toBe("Inspector 0");
  await keys("Enter");
  expect(await focused()).toBe("Events");
});

test.each([
  ["light", 1100],
  ["dark", 340],
])("passes axe, and fits, in %s at %i px", { timeout: 120_000 }, async (colorScheme, width) => {
  const { page, panel, showTab, press } = await openInspected({
    context: { colorScheme, viewport: { width, height: 700 } },
    body: '<button id="b" class="fn-counter fn-countr" data-step="2" data-fn-on="click->counter.add">Add</button>',
    script: `fnbus.bus.on("before_add", (event) => { event.waitUntil(new Promise(() => {})); event.preventDefault(); });`,
  });
  await page.click("#b");
  await panel.locator("summary", { hasText: "before_add" }).click();
  const steps = [
    () => {},
    () => showTab("Findings"),
    () => press("button#b.fn-counter.fn-countr"),
    () => press("All elements"),
    () => press("Minimise"),
  ];
  for (const step of steps) {
    await step();
    expect(await axeFindings(page)).toEqual([]);
    const box = await panel.boundingBox();
    expect([box.x >= 0, box.x + box.width <= width]).toEqual([true, true]);
  }
});

test("checks a lazy class's words once it has arrived, and knows the attributes that need no behaviour", async () => {
  const { page, panel, showTab, findings } = await openInspected({
    body: `<p class="fn-sheet" data-layout="drawr"></p><p data-fn-kepe></p>
      <button id="preview" data-saves="flase" data-fn-keep>Preview</button>`,
    script: `fnbus.define("sheet", { load: () => new Promise((resolve) => (window.arrive = resolve)) });`,
  });
  await showTab("Findings");
  const plain = [expect.stringContaining('"data-fn-keep"?'), expect.stringContaining('"false"?')];
  await expect.poll(findings).toEqual(plain);
  await page.evaluate(() => {
    class Sheet extends fnbus.Behaviour {}
    arrive(Object.assign(Sheet, { defaults: { layout: "modal" }, choices: { layout: ["modal", "drawer"] } }));
  });
  await expect.poll(findings).toEqual(['sheet has no layout "drawr". Did you mean "drawer"?', ...plain]);

  await panel.getByRole("button", { name: "button#preview" }).click();
  expect(await panel.locator(".card:visible code").allTextContents()).toEqual(["data-fn-keep", 'data-saves="flase"']);
});

test("leaves alone the classes of what the script tag skips", async () => {
  const { showTab, findings } = await openInspected({
    body: `<script data-fn-skip="time-ago, toggle"></script><p class="fn-timeAgo fn-time-ago fn-toggle fn-tabs"></p>`,
  });
  await showTab("Findings");
  await expect.poll(findings).toEqual([expect.stringContaining('"fn-tabs"')]);
});
