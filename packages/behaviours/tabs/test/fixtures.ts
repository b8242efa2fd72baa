import { shownIds } from "../../../../test/support/markup.js";

export const link = (id, attributes = "") => `<li><a href="#${id}" ${attributes}>${id}</a></li>`;
export const panel = (id, content = `About ${id}`) => `<section id="${id}">${content}</section>`;

export function tabs(attributes = "", ids = ["a", "b", "c"]) {
  const links = ids.map((id) => link(id)).join("");
  return `<div class="fn-tabs" id="tabs" ${attributes}><ul>${links}</ul>${ids.map((id) => panel(id)).join("")}</div>`;
}

export const main = (html) => `<main><h1>Tabs</h1><div id="box">${html}</div></main>`;
export const shown = (page) => shownIds(page, "[role=tabpanel]");
export const shownText = (page) => page.locator("[role=tabpanel]:visible").allTextContents();
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });

export const SCRIPT = `
  window.changes = [];
  fnbus.bus.on("changed.tabs", ({ detail }) => changes.push([detail.previous?.textContent, detail.tab.textContent, detail.index]));
  window.widget = () => fnbus.instance(document.querySelector(".fn-tabs"), "tabs");`;
