import { unshadowed } from "fnbus/interfaces";
import type { FramedWindow } from "./options.js";

const MARK = "data-fnbus-trim";
/** With the weight of three ids, since a site's own `!important` must lose too. */
const marked = (role: string): string => `[${MARK}=${role}]:not(#_#_#_)`;
const important = (rules: string): string => rules.replaceAll(";", " !important;");

const UNPINNED = `float: none; inset: auto; width: auto; min-width: 0; max-width: none;
  height: auto; min-height: 0; max-height: none; margin: 0;`;
const STYLES = important(`
  ${marked("hidden")} { display: none; }
  ${marked("around")} { ${UNPINNED} display: flow-root; padding: 0; border: 0; box-shadow: none; transform: none; }
  ${marked("around")}:not(html) { overflow: visible; }
  ${marked("content")} { ${UNPINNED} border: 0; box-shadow: none; }
  :is(${marked("around")}, ${marked("content")})[${MARK}-pinned] { position: relative; }
  body${marked("around")}[${MARK}-padded] { padding: 0.5rem 1rem 1rem; }
  html${marked("around")} { overflow: auto; scroll-padding: 0; }`);

/** Hides all of a page but its content and its messages. What is out of sight now, or comes later, may be a popup, and stays. */
export function trim(view: FramedWindow, content: Element[], messages: Element[], signal: AbortSignal): void {
  const { document } = view;
  const { body } = document;
  // Unlike a <style>, this needs no leave from the page's CSP.
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(STYLES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

  const all = [...content, ...messages];
  const kept = all.filter((one) => !all.some((other) => other !== one && unshadowed(other).contains(one)));
  const around = new Set(kept.flatMap(ancestorsOf));
  const isOutside = (element: Element) => !around.has(element) && !kept.includes(element);
  const beside = [...around].flatMap((parent) => [...unshadowed(parent).children].filter(isOutside));
  const isPinned = (element: Element) => /fixed|absolute/.test(view.getComputedStyle(element).position);

  // All is measured before anything changes.
  const chrome = beside.filter(showsAnything);
  const pinned = [...around, ...content].filter(isPinned);
  const hasPadding = content.every((part) => Number.parseFloat(view.getComputedStyle(part).paddingLeft) >= 8);
  mark(chrome, "hidden");
  mark(around, "around");
  mark(content, "content");
  for (const element of pinned) unshadowed(element).setAttribute(`${MARK}-pinned`, "");
  if (content.includes(body)) body.removeAttribute(MARK);
  else body.toggleAttribute(`${MARK}-padded`, !hasPadding);

  // At another width, the site may show a menu that it hid before.
  let width = view.innerWidth;
  const isChrome = (element: Element) => !isPinned(element) || unshadowed(element).matches("nav,header,footer,aside");
  const onResize = () => {
    if (width !== view.innerWidth) mark(beside.filter(isChrome).filter(showsAnything), "hidden");
    width = view.innerWidth;
  };
  view.addEventListener("resize", onResize, { signal });
}

function mark(elements: Iterable<Element>, role: string): void {
  for (const element of elements) unshadowed(element).setAttribute(MARK, role);
}

function ancestorsOf(element: Element): Element[] {
  const parent = unshadowed(element).parentElement;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/**
 * A wrapper of no height may hold a menu that floats or is fixed. What is shrunk to a dot, border included, is there
 * to be heard, or is a popup that waits to be opened.
 */
function showsAnything(element: Element): boolean {
  const view = unshadowed(element);
  if (view.matches("dialog")) return false;
  const { width, height } = view.getBoundingClientRect();
  const isDot = [width, height].every((side) => side > 0 && side < 6);
  return !isDot && ((width > 1 && height > 1) || [...view.children].some(showsAnything));
}
