// An iframe on the real apps in Firefox and WebKit, which tell less of a framed page's loads than Chromium does.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import type { Driver } from "../../../test/engines/driver.js";
import * as firefox from "../../../test/engines/firefox.js";
import * as webkit from "../../../test/engines/webkit.js";
import { APPS, BUSY, IFRAME, useApp } from "./apps.js";
import { JOBS } from "./jobs.js";

const ENGINES = { firefox, webkit };
const FRAMED = `document.querySelector("dialog[open] iframe:not([inert])").contentDocument`;

/** For each app, a widget to press, and what it then adds to the page. */
const WIDGETS = {
  redmine: ["fieldset:has(#issue_notes) .tab-preview", ".tab-preview.selected"],
  django: [".add-row a", "#id_chapters-1-heading"],
  dokuwiki: ["#tool__bar [title='Special Chars']", ".picker[aria-hidden=false]"],
  wordpress: [".wp-generate-pw", ".wp-generate-pw[aria-expanded=true]"],
};

const drivers: Record<string, Driver> = {};
beforeAll(async () => {
  for (const [engine, { start }] of Object.entries(ENGINES)) drivers[engine] = await start();
});
afterAll(() => Promise.all(Object.values(drivers).map((driver) => driver.close())));

describe.each(Object.keys(JOBS))("%s", (name) => {
  const app = useApp(name);
  const jobs = JOBS[name];

  test.for(Object.keys(ENGINES))("%s: an error, a widget, an expired session, and a save", async (engine) => {
    const tab = await drivers[engine].newTab();
    onTestFinished(() => tab.close());
    const until = (expression) => expect.poll(() => tab.evaluate(expression), { message: expression });
    const find = (selector, page = FRAMED) => `${page}.querySelector(${JSON.stringify(selector)})`;
    const settled = () => until(`!${find(BUSY, "document")}`).toBe(true);
    const field = (name, page?) => find(`[name="${name}"]:not([type=hidden])`, page);
    const untilThere = (element) => until(`${element}?.ownerDocument.readyState`).toBe("complete");

    async function fill(values, page?) {
      for (const [name, value] of Object.entries(values)) {
        await untilThere(field(name, page));
        // Emptied rather than selected, since DokuWiki's script moves the caret as it starts.
        await tab.evaluate(`void (${field(name, page)}.focus(), ${field(name, page)}.value = "")`);
        for (const key of value) await tab.press([key]);
      }
    }
    // These drivers cannot point into an iframe, so the keyboard does it.
    async function press(selector, page?) {
      await tab.evaluate(`${find(selector, page)}.focus()`);
      await tab.press(["Enter"]);
    }
    async function signIn(page) {
      const [user, password] = APPS[name].signIn;
      await untilThere(field(password, page));
      await tab.evaluate(`${field(user, page)}.value = ${field(password, page)}.value = "demo"`);
      await tab.evaluate(`void setTimeout(() => ${field(password, page)}.form.querySelector("[type=submit]").click())`);
    }

    const id = app.nextId();
    const { link, ...options } = jobs.edit(id);
    await tab.goto(app.mark({ ...options, as: IFRAME }));
    await signIn("document");
    await untilThere(find(link, "document"));
    await tab.evaluate(`void (window.saves = 0, fnbus.bus.on("saved", () => saves++))`);
    const stored = app.store.snapshot();

    await press(link, "document");
    await fill({ [jobs.typed]: engine, ...jobs.wrong.values });
    await press(jobs.save);
    await until(`${FRAMED}.body.innerText`).toContain(jobs.wrong.error);
    await settled();

    const [widget, result] = WIDGETS[name];
    expect(await tab.evaluate(`!!${find(result)}`)).toBe(false);
    await press(widget);
    await until(`${find(result)}?.checkVisibility()`).toBe(true);

    await fill(jobs.mended(id));
    app.store.expire();
    await press(jobs.save);
    await signIn(FRAMED);
    await until(`${field(jobs.typed)}?.value`).toBe(engine);
    await settled();
    expect(app.store.snapshot()).toBe(stored);
    expect(await tab.evaluate("saves")).toBe(0);

    await press(jobs.save);
    await until(`!${find("dialog[open]", "document")}`).toBe(true);
    expect(app.store.read(jobs.stored(id))).toBe(engine);
    expect(await tab.evaluate("saves")).toBe(1);
    if (!jobs.unlisted) await until(`${find(jobs.row(id), "document")}.textContent`).toContain(engine);
  });
});
