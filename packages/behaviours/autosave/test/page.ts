import { openPage } from "../../../../test/support/browser.js";

export const form = (inside, attributes = 'action="/items/1"') =>
  `<form class="fn-autosave" method="post" ${attributes}>${inside}</form>`;

/** A page with a `<main>` to put forms in. `heard` has autosave's events. */
export async function openForms(body = "", options = {}) {
  const script = `window.heard = []; fnbus.bus.on("failed restored withheld drafted", (e) => heard.push({ type: e.type, ...e.detail }));`;
  const opened = await openPage({ body: `<main>${body}</main>`, ...options, script: script + (options.script ?? "") });
  const { page } = opened;
  return {
    ...opened,
    /** Replaces the forms, as a swap or an overlay does. */
    show: (html) => page.evaluate((html) => void (document.querySelector("main").innerHTML = html), html),
    stored: () => page.evaluate(() => ({ ...localStorage })),
    heard: (type) => page.evaluate((type) => heard.filter((event) => event.type === type), type),
    values: () =>
      page.evaluate(() => [...document.forms].flatMap((form) => [...new FormData(form)].map((pair) => pair.join("=")))),
    call: (method) => page.evaluate((method) => fnbus.instance(document.forms[0], "autosave")[method](), method),
  };
}
