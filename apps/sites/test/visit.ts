import { expect } from "vitest";
import { newPage } from "../../../test/support/browser.js";

export const FILE = { name: "plan.txt", mimeType: "text/plain", buffer: Buffer.from("Generated file: é, ü\r\n") };

const submit = (scope) => scope.locator("[type=submit]").first().click();

/** What a person does with the form in a scope, which is an overlay or the page's main part. */
export function formIn(scope) {
  const field = (label) => scope.getByLabel(new RegExp(`^\\s*(change:\\s*)?${label}`, "i"));
  const fileField = scope.locator("[type=file]");
  const fill = async ({ file, ...texts }) => {
    for (const [label, text] of Object.entries(texts)) await field(label).fill(text);
    if (file) await fileField.setInputFiles(file);
  };
  return {
    field,
    fill,
    async save(values = {}) {
      await fill(values);
      await submit(scope);
    },
    async signIn() {
      await fill({ username: "demo", password: "demo" });
      await submit(scope);
    },
    expectFocus: (label) => expect.poll(() => field(label).evaluate((input) => input.matches(":focus"))).toBe(true),
    async expectValues(values) {
      for (const [label, text] of Object.entries(values)) await expect.poll(() => field(label).inputValue()).toBe(text);
    },
  };
}

/** Signs in with a fresh profile, and stays on the list at `path`. `loads` has each page load after that. */
export async function visit(origin, path, contextOptions) {
  const { page, context, takeErrors } = await newPage(contextOptions);
  const main = page.locator("main");
  await page.goto(origin + path);
  await formIn(main).signIn();
  await page.waitForURL((url) => url.pathname.replace(/\/$/, "") === path);

  const loads = [];
  page.on("request", (request) => request.isNavigationRequest() && loads.push(request.url()));

  const overlay = page.locator("dialog[open]");
  const timesShown = async (text) => (await page.locator("body").innerText()).split(text).length - 1;

  return {
    page,
    context,
    main,
    overlay,
    loads,
    takeErrors,
    timesShown,
    click: (scope, name) => scope.getByRole("link", { name }).or(scope.getByRole("button", { name })).click(),
    expectText: (scope, text) => expect.poll(() => scope.innerText()).toMatch(text),
    expectGone: (scope) => expect.poll(() => scope.count()).toBe(0),

    /** The message is on the page once, and the server does not still hold it for the next page. */
    async expectFlash(text) {
      await expect.poll(() => timesShown(text), { message: `times that "${text}" is shown` }).toBe(1);
      expect(await (await context.request.get(page.url())).text()).not.toContain(text);
      expect(await timesShown(text)).toBe(1);
    },

    /** The list as the server has it now. */
    stored: async () => (await context.request.get(origin + path)).text(),

    async expectDownload(row) {
      const href = await row.getByRole("link", { name: /^plan.*\.txt$/ }).getAttribute("href");
      expect(await (await context.request.get(new URL(href, origin).href)).body()).toEqual(FILE.buffer);
    },

    /** Signing out and in again, in another tab, makes the tokens in this one stale. */
    async renewSessionElsewhere() {
      const other = await context.newPage();
      await other.goto(origin + path);
      await other.getByRole("button", { name: "Sign out" }).click();
      await formIn(other.locator("main")).signIn();
      await other.locator("#posts").waitFor();
      await other.close();
    },
  };
}
