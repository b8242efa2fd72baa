import { expect, test } from "vitest";
import { behaviourFolders } from "../../../scripts/bundles.mjs";
import { button, openGallery, shown } from "./open.js";

test("every shipped behaviour has a live example, with its own markup and its class's options", async () => {
  const { page } = await openGallery();
  // That one's form is in a dialog.
  await button(page, "Add an engraving").click();
  await page.waitForFunction(() => fnbus.instance(document.querySelector("dialog form"), "guard"));
  const sections = await page.locator(".example:has(.options)").evaluateAll((all) =>
    all.map((section) => {
      const name = section.querySelector("h3").textContent;
      const bound = fnbus.instance(section.querySelector(`.fn-${name}`) ?? document.querySelector("dialog form"), name);
      const asText = (value) => (typeof value === "function" ? "function" : JSON.stringify(value));
      return {
        id: section.id,
        defaults: Object.entries(bound.constructor.defaults).map(([key, value]) => [key, asText(value), true]),
        listed: [...section.querySelectorAll(".options tbody tr")].map(({ cells: [key, , initial, meaning] }) => [
          key.textContent,
          initial.textContent,
          meaning.textContent !== "",
        ]),
      };
    }),
  );
  expect(sections.map(({ id }) => id).sort()).toEqual(behaviourFolders());
  for (const { id, listed, defaults } of sections) expect(listed, id).toEqual(defaults);

  const sources = await page.evaluate(async () => {
    const served = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
    return [...served.querySelectorAll(".example")].map((section) => {
      const fromCode = document.createElement("template");
      fromCode.innerHTML = section.querySelector(".markup code").textContent;
      return [fromCode.innerHTML, section.querySelector(".stage").innerHTML];
    });
  });
  expect(sources).toHaveLength(sections.length + 12);
  for (const [code, live] of sources) expect(code).toBe(live);
});

test("ajaxLoader, overlay, confirm and toast", async () => {
  const { page, stage, logs } = await openGallery();
  await stage("ajax-loader").getByLabel("Maple trays").fill("4");
  await button(page, "Get a quote").click();
  await expect.poll(() => page.locator("#quote").innerText()).toBe("4 × $24.50 comes to $98.00.");
  await logs("ajax-loader", "before_load.ajaxLoader", "request.ajaxLoader", "content.ajaxLoader");

  for (const [opener, choice] of [
    ["Open a dialog", "Express"],
    ["Open a drawer", "Standard"],
  ]) {
    await button(page, opener).click();
    await button(page.getByRole("dialog"), choice).click();
    await page.locator("#overlay .event-log").getByText(`closed.overlay value: ${choice.toLowerCase()}`).waitFor();
  }

  const note = page.getByLabel("Gift note");
  await note.fill("Enjoy");
  await button(page, "Clear the note").click();
  await button(page, "Cancel").click();
  expect(await note.inputValue()).toBe("Enjoy");
  await button(page, "Clear the note").click();
  await button(page, "Clear").click();
  await expect.poll(() => note.inputValue()).toBe("");

  await button(stage("toast"), "Save").click();
  await page.locator(".fnbus-notice", { hasText: "Saved." }).waitFor();
  await button(page, "Fail to save").click();
  await page.locator(".fnbus-notice", { hasText: "already been shipped" }).waitFor();
  await logs("toast", "saved.ajaxLoader", "failed.ajaxLoader", "after_show.toast");
  expect((await shown(stage("toast").getByRole("button"))).join()).toBe("Save,Fail to save");
});

test("tabs, tooltip, toggle, filter and sorter", async () => {
  const { page, stage, logs } = await openGallery();
  await page.getByRole("tab", { name: "About" }).press("ArrowRight");
  expect(await shown(stage("tabs").getByRole("tabpanel"))).toEqual(["32 cm across and 3 cm deep."]);
  await logs("tabs", "changed.tabs");

  await button(page, "Duplicate").hover();
  await expect.poll(() => shown(page.getByRole("tooltip"))).toEqual(["Makes a copy to edit"]);

  await stage("toggle").getByRole("button").last().click();
  expect(await shown(stage("toggle").locator("p"))).toEqual(["Yes, for thirty days."]);

  await page.getByLabel("Narrow the list").fill("CREME");
  await expect.poll(() => shown(page.locator("#finishes li"))).toEqual(["Crème"]);
  const wood = page.getByRole("combobox", { name: "Pick a wood" });
  await wood.fill("ma");
  await page.getByRole("option", { name: "Maple" }).click();
  expect(await wood.inputValue()).toBe("Maple");

  const products = () => shown(stage("sorter").locator("td:first-child"));
  await stage("sorter").getByRole("button", { name: "Price" }).click();
  expect(await products()).toEqual(["Cork coaster", "Étagère", "Oak table"]);
  await stage("sorter").getByRole("button", { name: "Added" }).click();
  expect(await products()).toEqual(["Cork coaster", "Oak table", "Étagère"]);
});

test("autosave, highlight, footnote, preload and timeAgo", async () => {
  const { page, stage, logs } = await openGallery();
  const review = page.getByLabel("Your review");
  await review.fill("Sturdy");
  await logs("autosave", "after_save.autosave");
  await page.reload();
  await logs("autosave", "restored.autosave");
  expect(await review.inputValue()).toBe("Sturdy");
  await button(page, "Send").click();
  await logs("autosave", "saved.ajaxLoader", "after_clear.autosave");
  expect(await review.inputValue()).toBe("");

  expect(await shown(stage("highlight").locator("strong"))).toEqual(["free this week", "returns"]);
  const flashes = () => page.locator("#highlight .event-log li", { hasText: "before_flash" }).count();
  const before = await flashes();
  await button(page, "Light up this row").click();
  expect(await flashes()).toBe(before + 1);

  await stage("footnote").getByRole("link", { name: "Note 2" }).click();
  expect(await stage("footnote").locator("li:target").innerText()).toContain("Linseed");

  await button(page, "Preload three images").click();
  await logs("preload", "progressed.preload", "completed.preload");
  await button(page, "Show them").click();
  const widths = () =>
    stage("preload")
      .locator("img")
      .evaluateAll((all) => all.map((image) => image.naturalWidth));
  await expect.poll(widths).toEqual([64, 64, 64]);

  expect((await shown(stage("time-ago").locator("time"))).join()).toMatch(/^3 days ago,\d+ minutes ago,in \d Stunden$/);
});

test("a log keeps only its latest lines", async () => {
  const { page, stage } = await openGallery();
  await stage("tabs").evaluate((target) => {
    for (let count = 1; count <= 200; count++) fnbus.bus.emit("counted", { count }, { target });
  });
  const lines = await page.locator("#tabs .event-log li").allTextContents();
  expect([lines.length, lines.at(-1)]).toEqual([60, "counted count: 200"]);
});

test("validate and guard", async () => {
  const { page, stage, logs } = await openGallery();
  const errors = () => shown(stage("validate").locator(".error"));
  await page.locator("#user").fill("Ada");
  await page.keyboard.press("Tab");
  await expect.poll(errors).toEqual(["That name is taken."]);
  await page.locator("#user").fill("Grace");
  await page.locator("#postcode").fill("12345");
  await expect.poll(errors).toEqual([]);
  await button(page, "Sign up").click();
  await logs("validate", "validated.validate", "saved.ajaxLoader");

  await button(page, "Add an engraving").click();
  await page.getByLabel("Type something").fill("For Ada");
  await page.keyboard.press("Escape");
  await button(page, "Keep editing").click();
  expect(await page.getByLabel("Type something").inputValue()).toBe("For Ada");
  await page.keyboard.press("Escape");
  await button(page, "Discard").click();
  await logs("guard", "discarded.guard", "closed.overlay");
});

test("menu, repeat and checkAll", async () => {
  const { page, stage, logs } = await openGallery();
  await button(page, "Go to").press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL("**/#toggle");
  await button(page, "Order 7").click();
  await page.getByRole("menuitem", { name: "Refund it" }).click();
  await logs("menu", "refunded");

  const names = () =>
    stage("repeat")
      .locator("input")
      .evaluateAll((all) => all.map(({ name }) => name));
  await button(page, "Add a guest").click();
  await button(page, "Add a guest").click();
  expect(await names()).toEqual([0, 1, 2].map((index) => `guests[${index}][name]`));
  expect(await button(page, "Add a guest").getAttribute("aria-disabled")).toBe("true");
  await button(stage("repeat"), "Remove").nth(1).click();
  expect(await names()).toEqual(["guests[0][name]", "guests[1][name]"]);

  const all = page.getByLabel("All extras");
  expect(await all.evaluate((box) => box.indeterminate)).toBe(true);
  await all.click();
  await stage("check-all").getByText("Extras: 4 chosen").waitFor();
});

test("iframe shows a page with its own script, and closes at its save", async () => {
  const { page, logs } = await openGallery();
  const framed = page.frameLocator("iframe:not([inert])");
  await page.getByRole("link", { name: "Paint a sign" }).click();
  await framed.getByLabel("Words").fill("");
  await button(framed, "Paint it").click();
  await framed.getByText("Enter a text").waitFor();
  await framed.getByLabel("Words").fill("Back soon");
  expect(await framed.locator("output").textContent()).toBe("Back soon");
  await button(framed, "Paint it").click();
  await page.locator(".fnbus-notice").getByText("The sign was painted.").waitFor();
  await logs("iframe", "closed.overlay");
});

test("live and share reach another tab", async () => {
  const { page, logs, openTab } = await openGallery();
  const tab = await openTab();
  for (const each of [page, tab]) await each.locator("[data-fnbus-live=open]").waitFor();
  await button(tab, "Ring the bell").click();
  await page.locator("#bell").getByText("The bell rang").waitFor();
  await logs("live", "placed.live", "rung.live", "before_flash.highlight");

  await button(tab, "Wave to it").click();
  await page.locator(".fnbus-notice", { hasText: "Another tab waves." }).waitFor();
  expect(await tab.locator(".fnbus-notice").count()).toBe(0);
});

test("prefetch", async () => {
  const { page, stage } = await openGallery();
  const asked = [];
  page.on("request", (request) => request.url().includes("/reports/") && asked.push(request.headers().purpose));
  const fetched = page.waitForResponse("**/reports/sales");
  await stage("prefetch").getByText("With prefetch").hover();
  await fetched;
  await stage("prefetch").getByText("With prefetch").click();
  await stage("prefetch").getByText("The sales report").waitFor();
  await stage("prefetch").getByText("Without").click();
  await stage("prefetch").getByText("The returns report").waitFor();
  expect(asked).toEqual(["prefetch", undefined]);
});

test("a shortcut, a click outside and a frame", async () => {
  const { page, stage, origin } = await openGallery();
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog", { name: "Help" }).waitFor();
  await page.keyboard.press("Escape");

  const basket = stage("outside").getByText("Two maple trays");
  await button(page, "Your basket").click();
  await basket.click();
  expect(await basket.isVisible()).toBe(true);
  await page.locator("#outside h3").click();
  await basket.waitFor({ state: "hidden" });

  await stage("frame").scrollIntoViewIfNeeded();
  await page.getByRole("link", { name: "About returns" }).click();
  await stage("frame").getByText("within thirty days").waitFor();
  await page.getByRole("link", { name: "All topics" }).click();
  await page.getByRole("link", { name: "About warranty" }).waitFor();
  expect([page.url(), await stage("frame").locator("header").count()]).toEqual([`${origin}/gallery/`, 0]);
});

test("Enter in a field sends its example's form, and the page stays", async () => {
  const { page, stage, logs, origin } = await openGallery();
  for (const id of ["confirm", "repeat"]) {
    await stage(id).getByRole("textbox").press("Enter");
    await logs(id, "saved.ajaxLoader");
  }
  expect(page.url()).toBe(`${origin}/gallery/`);
});

test("an example's markup can be copied, and an option's attribute sets it", async () => {
  const { page } = await openGallery({ permissions: ["clipboard-read", "clipboard-write"] });
  const section = page.locator("#confirm");
  await button(section, "Copy").click();
  await button(section, "Copied").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(await section.locator(".markup code").textContent());

  await section.locator(".options summary").click();
  const attribute = await section
    .getByRole("row", { name: /^noLabel/ })
    .getByText("data-")
    .innerText();
  await button(section, "Clear the note").evaluate((element, name) => element.setAttribute(name, "Never"), attribute);
  await button(section, "Clear the note").click();
  await button(page.locator("dialog"), "Never").click();
});
