import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { dialogs, stylesheet } from "./support.js";

const options = "<option>One</option><option>Two</option>";
const popover = '<button id="start" popovertarget="tip">Help</button><div id="tip" popover>Words</div>';

test.each([
  ["a select's list", `<select id="start">${options}</select>`, ""],
  ["a styled select's list", `<select id="start" class="styled">${options}</select>`, ""],
  [
    "a date field's calendar",
    '<input id="day" type="date"><button id="start">Pick</button>',
    "start.onclick = () => day.showPicker()",
  ],
  ["a popover", popover, ""],
  ["a popover that its own script closes", popover, "start.onkeydown = () => tip.hidePopover()"],
  ["a popover whose script stops the key", popover, "start.onkeydown = (event) => event.stopPropagation()"],
  ["a popover in a shadow root", '<p id="host"></p>', `host.attachShadow({ mode: "open" }).innerHTML = '${popover}'`],
])("the first Escape is for %s, and the second for the overlay", async (_, content, script) => {
  const { page } = await openPage({
    ...stylesheet(".styled, .styled::picker(select) { appearance: base-select }"),
    body: `<button id="open" class="fn-overlay" data-source="#t">Open</button><template id="t">${content}</template>`,
  });
  const showing = () => page.locator("dialog :is(:open, :popover-open)").count();
  await page.click("#open");
  await page.evaluate(`${script}; 0`);
  await page.click("#start");
  await expect.poll(showing).toBe(1);
  await page.keyboard.press("Escape");
  await expect.poll(showing).toBe(0);
  expect(await dialogs(page)).toEqual(["Open"]);
  await page.keyboard.press("Escape");
  expect(await dialogs(page)).toEqual([]);
});

test("a popover that opened with the overlay goes alone", async () => {
  const { page } = await openPage({
    body: `<button id="open" class="fn-overlay" data-source="#t">Open</button><template id="t">${popover}</template>`,
    script: 'fnbus.bus.on("after_open", () => tip.showPopover())',
  });
  await page.click("#open");
  await page.keyboard.press("Escape");
  expect([await page.isVisible("#tip"), await dialogs(page)]).toEqual([false, ["Open"]]);
});
