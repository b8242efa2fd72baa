// In a browser, since what `Intl` prints is its own.
import { expect, test } from "vitest";
import { bundle } from "../../../../test/support/assets.js";
import { openPage } from "../../../../test/support/browser.js";

const script = bundle(
  `import * as columns from "./packages/behaviours/sorter/test/intl-columns.ts"; window.columns = columns;`,
);

test.each(["dates", "money", "durations"])("a column of %s as Intl prints them is in order", async (kind) => {
  const { page } = await openPage({ scripts: [], script: await script });
  expect(await page.evaluate((kind) => columns.misordered(kind, { seed: 13, runs: 250 }), kind)).toEqual([]);
});
