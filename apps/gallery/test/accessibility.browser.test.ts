import { expect, test } from "vitest";
import { axeFindings } from "../../../test/support/axe.js";
import { LOOKS, scrollsSideways } from "../../test/open.js";
import { button, openGallery } from "./open.js";

// axe measures each coloured token of the code.
const SLOW = 300_000;

test.each(LOOKS)(
  "axe finds nothing with everything unfolded, and a tip, a toast and suggestions showing: %s",
  async (_, look) => {
    const { page } = await openGallery(look);
    await page.locator("details").evaluateAll((all) => all.map((details) => (details.open = true)));
    await button(page, "Fail to save").click();
    await page.locator(".fnbus-notice").waitFor();
    await button(page, "Show them").click();
    await button(page, "Archive").hover();
    await page.getByRole("tooltip").waitFor();
    expect([await axeFindings(page), await scrollsSideways(page)]).toEqual([[], false]);

    // The contrast of all that code has been measured already.
    await page.locator("pre, details").evaluateAll((all) => all.map((element) => (element.hidden = true)));
    await button(page, "Sign up").click();
    await page.getByText("Enter five digits.").waitFor();
    await button(page, "Add a guest").click();
    await button(page, "Your basket").click();
    await page.locator("#frame .stage").scrollIntoViewIfNeeded();
    await page.getByRole("link", { name: "About returns" }).waitFor();
    await page.getByRole("link", { name: "Rename" }).click();
    await page.getByLabel("Product name").waitFor();
    await button(page, "Go to").click();
    await page.getByRole("menu").waitFor();
    expect([await axeFindings(page), await scrollsSideways(page)]).toEqual([[], false]);
    await page.keyboard.press("Escape");

    await page.getByRole("combobox", { name: "Pick a wood" }).click();
    await page.keyboard.type("a");
    await page.getByRole("listbox").waitFor();
    expect(await axeFindings(page)).toEqual([]);
  },
  SLOW,
);

test.each(LOOKS)(
  "axe finds nothing in the dialogs: %s",
  async (_, look) => {
    const { page } = await openGallery(look);
    for (const opener of [
      "Open a dialog",
      "Open a drawer",
      "Clear the note",
      "Edit shelf 1",
      "Add an engraving",
      "Search the help",
      "Send a gift",
    ]) {
      await page.locator(".stage").getByText(opener).click();
      await page.locator("dialog[open]").waitFor();
      expect(await axeFindings(page), opener).toEqual([]);
      await page.keyboard.press("Escape");
    }
  },
  SLOW,
);
