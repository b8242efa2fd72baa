// Each generated answer is loaded as part of a page, and placed by the loader. Both must give the same tree.
import { expect, test } from "vitest";
import { type Answering, fragments, pages } from "./markup.js";
import { expectNoDifference, openStage, sample, TIMEOUT } from "./support.js";

/** Runs in the page. */
async function placeBothWays(cases: Answering[]) {
  const XHTML = "http://www.w3.org/1999/xhtml";
  // Through the prototype, since a field may hide any member of its form.
  const read = (node, key) => Reflect.get(Element.prototype, key, node);

  /** The loader makes URLs absolute, so they are compared by where they lead. */
  function meaningOf({ name, value }, page) {
    const resolve = (text) => new URL(text, page.baseURI).href;
    if (name === "srcset") return value.replace(/(^|, |(?<=x),)(\S+?)(?=,? |$)/g, (_, gap, url) => gap + resolve(url));
    // A bare hash stays: it now means a place in this page. An empty source means none.
    if (value.startsWith("#") || (!value && name !== "href")) return value;
    return /^(href|xlink:href|src|cite|poster|formaction)$/.test(name) ? resolve(value) : value;
  }

  /** The tree as text. `page` is left out inside a template, whose URLs stay as they are. */
  function print(parent, page) {
    const printed = [...Reflect.get(Node.prototype, "childNodes", parent)].map((node) => {
      const type = Reflect.get(Node.prototype, "nodeType", node);
      if (type !== Node.ELEMENT_NODE)
        return type === Node.TEXT_NODE ? node.data.replaceAll("<", "&lt;") : `<!${node.data}>`;
      const [name, space, shadow] = ["localName", "namespaceURI", "shadowRoot"].map((key) => read(node, key));
      // The loader leaves these out: one shows nothing, and the other would rename the page.
      if (space === XHTML && /^(noscript|title)$/.test(name)) return "";
      const isForm = page && space === XHTML && name === "form";
      const attributes = [...read(node, "attributes")]
        .filter((it) => !isForm || it.name !== "action")
        .map((it) => ` ${it.namespaceURI ? "ns:" : ""}${it.name}="${page ? meaningOf(it, page) : it.value}"`);
      // A form with no action is given the one that it had in effect.
      if (isForm) attributes.push(` action="${Reflect.get(HTMLFormElement.prototype, "action", node)}"`);
      const prefix = space === XHTML ? "" : `${space.split("/").at(-1)}:`;
      const inside = space === XHTML && name === "template" ? print(node.content) : print(node, page);
      return `<${prefix}${name}${attributes.join("")}>${shadow ? `<#shadow>${print(shadow, page)}</>` : ""}${inside}</>`;
    });
    return printed.join("");
  }

  const innermost = (root, around) => root.querySelector(around.match(/\w+/g).join(">"));
  const frame = document.body.appendChild(document.createElement("iframe"));
  const stage = document.body.appendChild(document.createElement("div"));

  async function byBrowser({ around, head }, url) {
    await new Promise((resolve) => {
      frame.onload = resolve;
      frame.contentWindow.location.replace(url);
    });
    const page = frame.contentDocument;
    const body = Reflect.get(Document.prototype, "body", page);
    if (head) return print(body, page);
    // Markup that closes its target, or that the parser moves out of it, has no counterpart in a swap.
    const target = innermost(body, around);
    for (let step = target; step !== body; step = step.parentNode) {
      if (step.parentNode.childNodes.length > 1) return undefined;
    }
    return print(target, page);
  }

  async function byLoader({ around, swap }, url) {
    stage.innerHTML = around;
    const parent = innermost(stage, around);
    const target = swap === "outer" ? parent.appendChild(document.createElementNS(parent.namespaceURI, "old")) : parent;
    target.id = "target";
    stage.insertAdjacentHTML(
      "beforeend",
      `<a class=fn-ajaxLoader href="${url}" data-target=#target data-swap=${swap}></a>`,
    );
    await Promise.resolve();
    const ended = new Promise((resolve) => (window.onEnd = resolve));
    stage.lastChild.click();
    const { type, detail } = await ended;
    return type === "failed" ? String(detail.error) : print(parent, document);
  }

  for (const type of ["after_load", "failed"]) fnbus.bus.on(type, (event) => window.onEnd(event));
  const results = [];
  for (const [index, input] of cases.entries()) {
    const url = `/answers/here/page?case=${index}`;
    const [browser, loader] = await Promise.all([byBrowser(input, url), byLoader(input, url)]);
    if (browser !== undefined) results.push({ input, browser, loader });
  }
  return results;
}

async function compare(cases: Answering[]) {
  const page = await openStage(({ url, headers }) => {
    const isAsked = /^(iframe|empty)$/.test(headers["sec-fetch-dest"]) && url.searchParams.has("case");
    if (!isAsked) return { status: 404 };
    const { around, head, markup } = cases[url.searchParams.get("case")];
    return (head ?? (headers["x-requested-with"] ? "" : `<!doctype html>${around}`)) + markup;
  });
  const results = await page.evaluate(placeBothWays, cases);
  expectNoDifference(results);
  expect(results.length, "cases that could be compared").toBeGreaterThan(cases.length * 0.8);
}

test("a fragment is placed as if the page had loaded with it", { timeout: TIMEOUT }, async () => {
  await compare(sample(fragments, 120));
});

test("a whole page's body is placed as the browser would load it", { timeout: TIMEOUT }, async () => {
  await compare(sample(pages, 40));
});
