import { expect, test } from "vitest";
import { openPage } from "../support/browser.js";
import { exampleIn, examplesIn } from "../support/docs.js";

const pageOf = (name) => `docs/behaviours/${name}.md`;

/** By page: each gets that page's scripts, and has a parameter for every one. */
const SCRIPTS = {
  async tabs(script) {
    const body = exampleIn(pageOf("tabs"), "html").replace('"fade"', '"zoom" data-effect-duration="600000"');
    const { page } = await openPage({ body, script });
    await page.click("text=Billing");
    const scales = (panel) =>
      panel
        .getAnimations()[0]
        .effect.getKeyframes()
        .map(({ scale }) => scale);
    expect(await page.$eval("#billing", scales)).toEqual(["0.96", "1"]);
  },

  async toggle(script) {
    const { page } = await openPage({ body: exampleIn(pageOf("toggle"), "html", "`do-toggle`"), jquery: "3.7" });
    const states = [];
    for (const line of script.trim().split("\n")) {
      await page.evaluate(`{ ${line}\n undefined }`);
      states.push(await page.isVisible("#filters"));
    }
    expect(states).toEqual([false, true, false]);
  },

  async highlight(script) {
    const { page } = await openPage({ body: exampleIn(pageOf("highlight"), "html"), script });
    expect(await page.textContent("p > mark")).toBe("Two left in stock");
  },

  async autosave(script, rowScript) {
    const body = exampleIn(pageOf("autosave"), "html");
    const { page } = await openPage({
      body,
      script: `${script}; ${rowScript}; addEventListener("turbo:render", () => (window.isRendered = true));
        function addRowFor(name) {
          document.querySelector("form").append(Object.assign(document.createElement("input"), { name }));
        }`,
      scripts: ["/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js", "/fnbus.global.js"],
      routes: { "/posts/7": { status: 303, headers: { location: "/" } } },
      csp: false,
    });
    const drafts = () => page.evaluate(() => localStorage.length);
    await page.fill("textarea", "Sent");
    await expect.poll(drafts).toBe(1);
    await page.click("button");
    await page.waitForFunction("window.isRendered");
    expect([await page.inputValue("textarea"), await drafts()]).toEqual(["", 0]);

    await page.evaluate(() => addRowFor("items[0][name]"));
    await page.fill("[name^=items]", "Added");
    await expect.poll(drafts).toBe(1);
    await page.reload();
    expect(await page.inputValue("[name^=items]")).toBe("Added");
  },
};

test.each(Object.keys(SCRIPTS))("the scripts on the page of %s work", async (name) => {
  const scripts = examplesIn(pageOf(name)).filter(({ language }) => language === "js");
  expect(scripts).toHaveLength(SCRIPTS[name].length);
  await SCRIPTS[name](...scripts.map(({ code }) => code));
});
