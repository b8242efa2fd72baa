import { expect } from "vitest";
import { openSite } from "../../test/open.js";

export async function openGallery(options = {}) {
  const opened = await openSite("/gallery/", options);
  const { page } = opened;
  return {
    ...opened,
    /** The live part of a section. */
    stage: (id) => page.locator(`#${id} .stage`),
    /** Waits until a section's log has these events. */
    async logs(id, ...names) {
      const logged = async () =>
        (await page.locator(`#${id} .event-log li`).allTextContents()).map((line) => line.split(" ")[0]);
      await expect.poll(logged).toEqual(expect.arrayContaining(names));
    },
  };
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

export const shown = (locator) => locator.filter({ visible: true }).allInnerTexts();
