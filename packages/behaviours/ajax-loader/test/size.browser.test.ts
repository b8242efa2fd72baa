// The right outcome for large answers. Their times are in the benchmark.
import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "./support.js";

const repeat = (count, markupOf) => Array.from({ length: count }, (_, index) => markupOf(index)).join("\n");

/** The content is hidden, since to lay it out would take most of the time. */
async function openBox(content, swap) {
  const { page, server } = await open(
    `<i class="fn-ajaxLoader" data-url="/x" data-target="#box" data-swap="${swap}"></i><div id="box" hidden>${content}</div>`,
  );
  const load = (answer) => {
    server.routes["/x"] = answer;
    return page.evaluate(async () => void (await fnbus.instance(document.querySelector("i"), "ajaxLoader").load()));
  };
  return { page, load };
}

test("70,000 rows in one answer are all placed", async () => {
  const { page, load } = await openBox("", "inner");
  await load(repeat(70_000, (index) => `<p>${index}</p>`));
  expect(await page.evaluate("[box.childElementCount, box.lastChild.textContent]")).toEqual([70_000, "69999"]);
});

test("a morph of 10,000 rows keeps each row that stays, and its input", async () => {
  const row = (id, text = "") => `<tr id="r${id}"><td>${text}${id === 7 ? '<input name="note">' : ""}</td></tr>`;
  const { page, load } = await openBox(`<table><tbody class="old" title="a">${repeat(10_000, row)}</table>`, "morph");
  await page.evaluate(`window.rows = [...box.querySelectorAll("tr")]; box.querySelector("input").value = "typed"`);
  // Turned round, without the first, and with one more.
  const fresh = repeat(10_000, (index) => row(10_000 - index, index % 100 ? "" : "changed"));
  const answer = `<table><tbody class="new">${fresh}</tbody></table>`;
  await load(answer);
  expect(await page.evaluate((answer) => box.innerHTML === answer, answer)).toBe(true);
  expect(await page.evaluate("rows.filter((row) => !row.isConnected).map(({ id }) => id)")).toEqual(["r0"]);
  expect(await page.evaluate("box.querySelector('input').value")).toBe("typed");
});

test("a morph of a long list leaves focus, and a row's kept element, where they are", async () => {
  const list = (first, text) =>
    repeat(150, (index) => `<p><a id="a${first + index}" href="/">${text}</a><b data-fn-keep>${text}</b></p>`);
  const { page, load } = await openBox(list(0, "old"), "morph");
  await page.evaluate("box.hidden = false; window.link = a90; link.focus(); link.onblur = () => (link.title = 'left')");
  await load(list(3, "new"));
  expect(await page.evaluate("[document.activeElement === link, link.title, link.parentNode.textContent]")).toEqual([
    true,
    "",
    "newold",
  ]);
});

test("after any morph between long and short lists, the page equals the answer", async () => {
  // Numbers are items with ids, which may change lists. The rest have none.
  const item = (it) => (typeof it === "number" ? `<p id="i${it}">${it}</p>` : it);
  const filler = fc.constantFrom("<p>plain</p>", "<hr>", "text", "<!--c-->", '<p><input value="v"></p>');
  const lists = fc
    .tuple(
      fc.shuffledSubarray([...Array(260).keys()], { minLength: 90 }),
      fc.array(fc.tuple(fc.nat(), filler), { maxLength: 60, size: "max" }),
      fc.nat(260),
      fc.constantFrom("", ' class="a"'),
    )
    .map(([ids, fillers, cut, attribute]) => {
      const items: unknown[] = [...ids];
      for (const [at, markup] of fillers) items.splice(at % items.length, 0, markup);
      const [first, second] = [items.slice(0, cut), items.slice(cut)].map((part) => part.map(item).join(""));
      return `<div${attribute}>${first}</div><section><div>${second}</div></section>`;
    });
  const { page, load } = await openBox("", "morph");
  for (const answer of fc.sample(lists, { seed: 13, numRuns: 40 })) {
    await load(answer);
    expect(await page.evaluate("box.innerHTML")).toBe(answer);
  }
});

test.each([
  ["a 422", "post", 422],
  ["a GET form", "get", 200],
])("%s with 5,000 edited fields sends the named ones, and keeps them all", async (_, method, status) => {
  // For a GET, a tenth have names, so that the server takes the URL.
  const form = (mark) =>
    `<form class="fn-ajaxLoader" method="${method}" action="/x" hidden ${mark}>
      ${repeat(5000, (index) => `<input id="f${index}" ${method === "get" && index % 10 ? "" : `name="f${index}"`}>`)}</form>`;
  const { page, server } = await open(form(""), { "/x": { status, body: form("data-new") } });
  await page.evaluate(async () => {
    for (const field of document.querySelectorAll("input")) field.value = field.id;
    await fnbus.instance(document.forms[0], "ajaxLoader").load();
  });
  const [{ body, url }] = server.requests;
  const arrived = [...new URLSearchParams(body || url.search)].filter(([name, value]) => name === value);
  expect(arrived).toHaveLength(method === "get" ? 500 : 5000);
  const kept = "[...document.querySelectorAll('[data-new] input')].filter(({ id, value }) => id === value).length";
  expect(await page.evaluate(kept)).toBe(5000);
});
