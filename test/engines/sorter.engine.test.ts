import { expect, test } from "vitest";
import { bundle } from "../support/assets.js";
import { pageHtml } from "../support/page.js";
import { openPage } from "./open.js";

// More pages than a back/forward cache holds.
const HOPS = 8;

test("sorter: after Back, a tick and a typed value are in their own rows", async () => {
  const row = (name) =>
    `<tr class=${name}><td>${name}<td><input type=checkbox name=ids value=${name}><input name=note>`;
  const { page, server, until } = await openPage({
    body: `<form><table class=fn-sorter><thead><tr><th>Name<tbody>${["Cy", "Ann", "Bob"].map(row).join("")}</table></form>`,
    routes: { "/away": pageHtml({ scripts: [] }) },
  });
  await page.click("th button");
  await page.click(".Ann [type=checkbox]");
  await page.type(".Bob [name=note]", "call");
  await page.evaluate("window.isOldPage = true");
  for (let hop = 0; hop < HOPS; hop++) await page.goto(`${server.origin}/away?${hop}`);
  await page.evaluate(`void setTimeout(() => history.go(-${HOPS}))`);
  await until("document.forms.length === 1 && document.readyState").toBe("complete");
  expect(await page.evaluate("window.isOldPage")).toBeUndefined();
  await until("String(new URLSearchParams(new FormData(document.forms[0])))").toBe("note=&ids=Ann&note=&note=call");
});

test("sorter: columns of what this engine's Intl prints are in order", async () => {
  const script = await bundle(`export * from "./packages/behaviours/sorter/test/intl-columns.ts"`, {
    globalName: "columns",
  });
  const { page } = await openPage({ scripts: [], script });
  for (const kind of ["dates", "money"]) {
    expect.soft(await page.evaluate(`columns.misordered("${kind}", { seed: 13, runs: 250 })`)).toEqual([]);
  }
});
