import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";

const emit = (page, name, detail?, selector = "body") =>
  page.evaluate(
    ([name, detail, selector]) => fnbus.bus.emit(name, detail, { target: document.querySelector(selector) }),
    [name, detail, selector],
  );
const notices = (page) =>
  page.$$eval(".fnbus-notice", (all) =>
    all.map((notice) => `${notice.className.split("-").pop()}: ${notice.textContent}`),
  );

test("it shows saved, failed and named events once, as text, by the nearest toast", async () => {
  const { page } = await openPage({
    body: `<div id="page" class="fn-toast" data-events="saved, failed, notify" data-duration="0"></div>
      <form class="fn-toast" data-saved-text="Profile saved." data-duration="0"><input aria-label="Name"></form>`,
  });
  await emit(page, "saved", undefined, "input");
  await emit(page, "saved", undefined);
  await emit(page, "saved", { json: { message: "Order placed." } });
  await emit(page, "notify", { message: "<b>Hi</b>", kind: "nonsense" });
  await emit(page, "notify", {});
  expect(await emit(page, "failed", { error: "for developers" })).toBe(true);
  expect(await emit(page, "failed", { message: "No luck." }, "input"), "it claims the failure").toBe(false);
  expect(await notices(page)).toEqual([
    "success: Profile saved.",
    "success: Saved.",
    "success: Order placed.",
    "info: <b>Hi</b>",
    "error: No luck.",
  ]);
  await expect.poll(() => page.locator(".fnbus-notice:visible").count()).toBe(5);
  expect(await axeFindings(page, { runOnly: ["wcag2a", "wcag2aa", "wcag22aa"] })).toEqual([]);

  await emit(page, "notify", "Sixth");
  await emit(page, "notify", "Sixth");
  expect((await notices(page)).join()).toBe(
    "success: Saved.,success: Order placed.,info: <b>Hi</b>,error: No luck.,info: Sixth",
  );
  await page.evaluate(() => document.forms[0].remove());
  await page.evaluate(() => fnbus.detach(document.getElementById("page"), "toast"));
  expect(await notices(page), "a removed form's notice stays, a detached toast's go").toEqual(["error: No luck."]);
});

test("it claims the saved that it shows, and is silent about remote outcomes unless their sender is named", async () => {
  const { page } = await openPage({
    body: '<div class="fn-toast" data-events="saved, failed, notify, saved.named" data-duration="0"></div>',
  });
  expect(await emit(page, "saved.any", { message: "Post updated." })).toBe(false);
  expect(await emit(page, "saved.any", { message: "Elsewhere", remote: true })).toBe(true);
  expect(await emit(page, "failed.any", { message: "Elsewhere", remote: true })).toBe(true);
  await emit(page, "saved.named", { message: "Asked for", remote: true });
  expect(await emit(page, "notify.any", { message: "Pushed", remote: true })).toBe(true);
  await page.evaluate(() => void fnbus.bus.on("saved", (event) => event.preventDefault()));
  await emit(page, "saved.any", { message: "Shown by the site" });
  expect(await notices(page)).toEqual(["success: Post updated.", "success: Asked for", "info: Pushed"]);
});

test("a notice runs out, but not under the pointer; an error stays", async () => {
  const { page } = await openPage({ body: '<div class="fn-toast"></div>' });
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await emit(page, "failed", { message: "Stays" });
  await emit(page, "saved", undefined, ".fn-toast");
  await page.clock.runFor(5000);
  await page.hover(".fnbus-notice-success");
  await page.clock.runFor(20_000);
  expect(await notices(page)).toEqual(["error: Stays", "success: Saved."]);
  await page.mouse.move(0, 0);
  await page.clock.runFor(5000);
  expect(await notices(page)).toEqual(["error: Stays"]);
  await emit(page, "saved");
  expect(await notices(page), "until its sender succeeds").toEqual(["success: Saved."]);
  await page.evaluate(() => fnbus.instance(document.querySelector(".fn-toast"), "toast").clear());
  expect(await page.locator(".fnbus-notices").count()).toBe(0);
});

test.each([
  ["a toast", '<div class="fn-toast"></div>'],
  ["the loader's own notice", ""],
])("%s is seen, announced and dismissed over modal dialogs", async (_, toast) => {
  const { page, context } = await openPage({
    body: `${toast}<dialog id="upper"><a class="fn-ajaxLoader" href="/404">Load</a></dialog><dialog id="lower"><input></dialog>`,
  });
  const session = await context.newCDPSession(page);
  // Chromium's own accessibility tree, which leaves out all that is inert.
  const alerts = async () =>
    (await session.send("Accessibility.getFullAXTree")).nodes.filter(
      (node) => !node.ignored && node.role?.value === "alert",
    ).length;
  const host = () => page.$eval(".fnbus-notices", ({ parentNode }) => parentNode.id || parentNode.localName);

  await page.evaluate("lower.showModal(); upper.showModal()");
  await page.click("a");
  await expect.poll(alerts).toBe(1);
  await page.click(".fnbus-notice-dismiss");
  expect(await page.evaluate("[upper.open, document.activeElement.localName]")).toEqual([true, "a"]);
  expect(await alerts()).toBe(0);

  await page.click("a");
  await expect.poll(host).toBe("upper");
  for (const [change, next] of [
    ["upper.remove()", "lower"],
    ["lower.close()", "body"],
    ["lower.showModal()", "lower"],
  ]) {
    await page.evaluate(change);
    expect([await host(), await alerts()]).toEqual([next, 1]);
  }
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await page.evaluate("[document.activeElement.localName, lower.children.length]")).toEqual(["input", 1]);
});

test.each([
  ["a long form", 14, "modal", { width: 360, height: 640 }],
  ["a short form", 3, "modal", { width: 360, height: 640 }],
  ["a drawer, with the phone on its side", 14, "drawer", { width: 640, height: 360 }],
])("on a phone, errors leave the buttons of %s free", async (_, fields, layout, viewport) => {
  const { page } = await openPage({
    context: { viewport, reducedMotion: "reduce" },
    body: `<div class="fn-toast"></div><button class="fn-overlay" data-source="#t" data-layout="${layout}">Open</button>
      <template id="t"><h2>Edit</h2>${"<p><label>Name<br><input></label></p>".repeat(fields)}
      <button>Save</button> <button>Cancel</button></template>`,
  });
  /** Whether a finger on it, or near its corners, would reach it. */
  const isFree = (locator) =>
    locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [0.2, 0.5, 0.8].every((at) =>
        element.contains(document.elementFromPoint(x + width * at, y + height * at)),
      );
    });
  const button = (name) => page.getByRole("button", { name }).last();
  await button("Open").click();
  for (const count of [1, 2, 3, 4, 5]) {
    await emit(page, "failed", { message: `The server could not be reached. Try again in ${count} minutes.` });
    await page.$eval("dialog", (dialog) => dialog.scrollTo(0, 0));
    expect(await isFree(button("Close"))).toBe(true);
    await page.$eval("dialog", (dialog) => dialog.scrollTo(0, dialog.scrollHeight));
    for (const name of ["Save", "Cancel", "Dismiss"]) expect(await isFree(button(name)), name).toBe(true);
  }
});
