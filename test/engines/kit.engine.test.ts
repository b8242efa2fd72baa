import { expect, test } from "vitest";
import { openPage } from "./open.js";

test("tabs: arrow keys, and a remote tab", async () => {
  const { page, untilShown } = await openPage({
    body: `<div class=fn-tabs><ul><li><a id=first href="#one">One</a></li><li><a href="#two">Two</a></li>
      <li><a class=fn-ajaxLoader href="/three">Three</a></li></ul><section id=one>1</section><section id=two>2</section></div>`,
    routes: { "/three": "<p>3</p>" },
  });
  await untilShown("[role=tabpanel]").toEqual(["1"]);
  await page.focus("#first");
  await page.keyboard.press("ArrowRight");
  await untilShown("[role=tabpanel]").toEqual(["2"]);
  await page.click(".fn-ajaxLoader");
  await untilShown("[role=tabpanel]").toEqual(["3"]);
});

test("toggle: a group is an accordion", async () => {
  const { page, untilShown } = await openPage({
    body: ["a", "b"]
      .map((id) => `<button id=${id} class=fn-toggle data-group=faq>${id}</button><p hidden>About ${id}</p>`)
      .join(""),
  });
  for (const id of ["a", "b"]) {
    await page.click(`#${id}`);
    await untilShown("p, [aria-expanded=true]").toEqual([id, `About ${id}`]);
  }
});

test("tooltip: by keyboard and by pointer, and Escape", async () => {
  const { page, until, untilShown } = await openPage({
    body: '<input><button id=a class=fn-tooltip title="First">A</button><button id=b class=fn-tooltip data-tooltip="Second" data-placement=bottom>B</button>',
  });
  await page.focus("input");
  await page.keyboard.press("Tab");
  await untilShown(".fnbus-tooltip").toEqual(["First"]);
  await page.keyboard.press("Escape");
  await untilShown(".fnbus-tooltip").toEqual([]);
  await page.hover("#b");
  await untilShown(".fnbus-tooltip").toEqual(["Second"]);
  await until(
    "document.querySelector(':popover-open').getBoundingClientRect().top >= b.getBoundingClientRect().bottom",
  ).toBe(true);
});

test("filter and sorter: on one table of a German page", async () => {
  const rows = [
    ["José", "1.200,50 €", "5. März 2024"],
    ["Søren", "", "1. Okt. 2023"],
    ["Josefa", "950 €", "2. Mai 2024"],
  ];
  const { page, untilShown } = await openPage({
    html: 'lang="de"',
    body: `<input class=fn-filter data-list=table data-counter=p><p></p><table class=fn-sorter><thead><tr><th>Wer<th id=sum>Summe<th id=day>Tag</thead>
      ${rows.map((cells) => `<tr><td>${cells.join("<td>")}`).join("")}</table>`,
  });
  await page.click("#day button");
  await untilShown("td:first-child").toEqual(["Søren", "José", "Josefa"]);
  await page.click("#sum button");
  await untilShown("td:first-child").toEqual(["Josefa", "José", "Søren"]);
  await page.type("input", "JOSE");
  await page.click("#sum button");
  await untilShown("p, td:first-child, [aria-sort=descending]").toEqual(["2 results", "Summe", "José", "Josefa"]);
});

test("filter: suggestions by keyboard and by pointer", async () => {
  const { page, until, untilShown } = await openPage({
    body: "<input id=q aria-label=Town class=fn-filter data-list=ul data-suggest><ul hidden><li>Bern<li>Łódź<li id=last>Bergen</ul>",
  });
  await page.type("#q", "ber");
  await untilShown("[role=option]").toEqual(["Bern", "Bergen"]);
  await page.click("#last");
  await until("[q.value, q.ariaExpanded, document.activeElement.id]").toEqual(["Bergen", "false", "q"]);
  for (const key of ["Backspace", "Backspace", "Backspace", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await until("[q.value, q.ariaExpanded]").toEqual(["Bern", "false"]);
});

test("autosave: the last keystrokes outlive the page, and the password does not", async () => {
  const { page, server, until } = await openPage({
    body: '<form class=fn-autosave action="/save" data-save-delay=600000><textarea name=text></textarea><input name=p type=password></form>',
    routes: { "/away": "<!doctype html><title>Away</title>" },
  });
  await page.type("input", "hunter2");
  await page.type("textarea", "draft");
  // Not a reload, after which Firefox fills the form itself.
  await page.goto(`${server.origin}/away`);
  await page.goto(server.origin);
  await until("document.querySelector('textarea').value").toBe("draft");
  expect(await page.evaluate("Object.values(localStorage).join()")).not.toContain("hunter2");
});

test("highlight, footnote, timeAgo and toast: what each adds to the page", async () => {
  const { page, shown, until } = await openPage({
    body: `<p id=lit class=fn-highlight data-background=gold>Lit</p><p id=fading class=fn-highlight data-fade data-duration=600000>New</p>
      <article><p id=text>Water<span class=fn-footnote>At sea level.</span></p></article><div class=fn-toast></div>
      <time class=fn-timeAgo datetime="${new Date(Date.now() - 3.1 * 3_600_000).toISOString()}">Today</time>`,
  });
  await until("getComputedStyle(lit).backgroundColor").toBe("rgb(255, 215, 0)");
  await until("fading.getAnimations().length").toBe(1);
  expect(await shown("time")).toEqual(["3 hours ago"]);

  expect(await shown("#text")).toEqual([expect.stringMatching(/^Water\W?1\W?$/)]);
  await page.click("#text a");
  await until("document.querySelector('li:target').textContent").toContain("At sea level.");

  await page.evaluate("fnbus.bus.emit('saved', {}, { target: lit })");
  await until("document.body.innerText").toContain("Saved.");
});
