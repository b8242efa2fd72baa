// Needs a current build.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../scripts/root.mjs";
import { openPage } from "./support/browser.js";
import { pageHtml } from "./support/page.js";

const dist = (file) => readFileSync(join(root, "dist", file));
const BODY = '<a class="fn-ajaxLoader fn-overlay" href="/edit">Edit</a>';
const EDIT = { "/edit": "<h2>Edit user</h2>" };

test.each(["windows-1251", "GBK", "Shift_JIS"])(
  "the script-tag file runs with no charset in a page in %s",
  async (charset) => {
    const { page } = await openPage({
      routes: {
        ...EDIT,
        "/": { headers: { "content-type": `text/html; charset=${charset}` }, body: pageHtml({ body: BODY }) },
        "/fnbus.global.js": { headers: { "content-type": "text/javascript" }, body: dist("fnbus.global.js") },
      },
    });
    expect(await page.evaluate(() => document.characterSet)).toBe(charset);
    await page.click("a");
    await page.getByRole("dialog", { name: "Edit user" }).waitFor();
  },
);

test("through a bundler, fnbus/lazy fetches what the page uses, beside the bridge and the inspector", async () => {
  const contents = `import { start } from "./dist/index.js";
    import { openInspector } from "./dist/inspector.js";
    import { useJQuery } from "./dist/jquery.js";
    import { defineAll } from "./dist/lazy.js";
    useJQuery($);
    defineAll();
    start();
    $(document).on("after_open.overlay", () => { document.title = "Heard"; });
    openInspector({ minimised: true });`;
  const options = { bundle: true, splitting: true, format: "esm", outdir: "/", write: false, logLevel: "silent" };
  const { outputFiles, warnings } = await build({ ...options, stdin: { contents, resolveDir: root } });
  expect(warnings).toEqual([]);
  const files = Object.fromEntries(outputFiles.map(({ path, text }) => [path, text]));
  const { page } = await openPage({
    body: BODY,
    jquery: "3.7",
    scripts: [],
    head: '<script type="module" src="/stdin.js"></script>',
    routes: { ...files, ...EDIT },
  });
  await page.click("a");
  await expect.poll(() => page.title()).toBe("Heard");
  const paths = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname),
  );
  const fetched = paths.map((path) => files[path]).join();
  expect(fetched).toMatch(/Overlay = class/);
  expect(fetched).not.toMatch(/Sorter = class/);
});
