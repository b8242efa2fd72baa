import { test } from "vitest";
import { openPage } from "./open.js";

const row = (id, more = "") => `<tr ${more}><td><input type="checkbox" id="${id}"></td></tr>`;

test("checkAll shows a mixed state, ticks the visible rows, and sets a range", async () => {
  const { page, until } = await openPage({
    body: `<table><thead><tr><th><input type="checkbox" id="all" class="fn-checkAll"></th></tr></thead>
      <tbody>${row("a") + row("b", "hidden") + row("c") + row("d")}</tbody></table>`,
  });
  const ticked = `[...document.querySelectorAll("input:checked")].map(({ id }) => id).join(" ")`;
  await page.click("#a");
  await until("all.indeterminate").toBe(true);
  await page.click("#all");
  await until(ticked).toBe("all a c d");
  await page.click("#a");
  await page.focus("#d");
  await page.keyboard.press("Shift+ ");
  await until(ticked).toBe("");
});
