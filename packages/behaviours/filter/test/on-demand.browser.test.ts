import { expect, test } from "vitest";
import { autoBuild } from "../../../../test/support/assets.js";
import { openPage } from "../../../../test/support/browser.js";

const { files } = await autoBuild();
const suggestionsPath = `/${[...files.keys()].find((path) => path.startsWith("auto/suggestions-"))}`;

async function open(attributes, suggestionsRoute) {
  const opened = await openPage({
    body: `<input id=q class="fn-filter" data-list="ul" ${attributes}><ul><li>Bern</li><li>Oslo</li></ul>`,
    scripts: [],
    head: '<script type="module" src="/fnbus.auto.js"></script>',
    routes: suggestionsRoute && { [suggestionsPath]: suggestionsRoute },
  });
  await opened.page.waitForFunction(() => fnbus.instance(q, "filter"));
  return opened;
}

test("a filter with no suggestions fetches neither them nor Floating UI", async () => {
  const { page } = await open("");
  await page.fill("#q", "os");
  expect(await page.locator("li:visible").allTextContents()).toEqual(["Oslo"]);
  const hasFloatingUi = async () => {
    const urls = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    return urls.some((url) => files.get(new URL(url).pathname.slice(1))?.includes("referenceHidden"));
  };
  expect(await hasFloatingUi()).toBe(false);
  await page.evaluate(() => q.setAttribute("data-suggest", ""));
  await page.getByRole("combobox").waitFor();
  expect(await hasFloatingUi()).toBe(true);
});

test("what is typed before the suggestions have loaded is answered", async () => {
  let release: (text: string) => void;
  const held = new Promise((resolve) => (release = resolve));
  const { page } = await open("data-suggest", () => held);
  await page.fill("#q", "os");
  release(files.get(suggestionsPath.slice(1)));
  await expect.poll(() => page.getByRole("option").allTextContents()).toEqual(["Oslo"]);
});

test("a failed load is reported, and tried again when the field gets the focus", async () => {
  let answer: unknown = { status: 503 };
  const { page, errors, takeErrors } = await open("data-suggest", () => answer);
  await expect.poll(() => errors.length).toBe(1);
  expect((await takeErrors())[0]).toContain("loading its suggestions");
  answer = files.get(suggestionsPath.slice(1));
  await page.click("#q");
  await expect.poll(() => page.getByRole("option").allTextContents()).toEqual(["Bern", "Oslo"]);
});
