import { expect, test } from "vitest";
import { behaviourFolders } from "../../../scripts/bundles.mjs";
import { button, openGallery, shown } from "./open.js";

test("every shipped behaviour has a live example, with its own markup and its class's options", async () => {
  const { page } = await openGallery();
  const sections = await page.locator(".example:has(.options)").evaluateAll((all) =>
    all.map((section) => {
      const name = section.querySelector("h3").textContent;
      const bound = fnbus.instance(section.querySelector(`.fn-${name}`), name);
      const asText = (value) => (typeof value === "function" ? "function" : JSON.stringify(value));
      return {
        id: section.id,
        defaults: Object.entries(bound.constructor.defaults).map(([key, value]) => [key, asText(value), true]),
        listed: [...section.querySelectorAll(".options tbody tr")].map(({ cells: [key, initial, meaning] }) => [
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
  expect(sources).toHaveLength(sections.length + 5);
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
    await page.locator("#overlay .event-log").getByText(`value: ${choice.toLowerCase()}`).waitFor();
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
