import { fileURLToPath } from "node:url";
import { openSite } from "../../test/open.js";

export const PICTURE = fileURLToPath(new URL("fixtures/square.png", import.meta.url));

/** The newest generated product, so the first row. */
export const FIRST = { id: 60, name: "Slate pail" };

export async function openAdmin(path = "/", options = {}) {
  const opened = await openSite(path, options);
  return { ...opened, ...controlsOf(opened.page) };
}

export function controlsOf(page) {
  const link = (name) => page.getByRole("link", { name, exact: true });
  const button = (name) => page.getByRole("button", { name, exact: true });
  return {
    page,
    link,
    button,
    field: (name) => page.locator(`#product-${name}`),
    names: () => page.locator("tbody .name").allTextContents(),
    dialogs: () => page.locator("dialog[open]").count(),
    /** Waits until these words show. */
    sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    async fill(values) {
      for (const [name, value] of Object.entries(values)) await page.locator(`#product-${name}`).fill(value);
    },
  };
}
