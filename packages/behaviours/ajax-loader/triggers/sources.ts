import { unshadowed } from "fnbus/interfaces";
import { isIgnored } from "../../../interfaces/src/dom/index.js";
import { linkMethod } from "../../../interfaces/src/neighbours/index.js";
import { isAllowed } from "../../../interfaces/src/request/index.js";
import { FRAME_CLASS, type Loader } from "../options.js";
import { attribute, saysNo } from "../request.js";

const LINKS = "a[*|href],area";
const CONTROLS = `${LINKS},button,input,select,textarea,label,summary,[contenteditable],[data-fn-on],.${FRAME_CLASS}`;

/** Submit buttons that have a loader of their own. */
export const buttonLoaders = new WeakMap<Element, Loader>();

/** It has nothing of its own to load, so it loads the links and forms inside it. */
export function isContainer({ element, options }: Loader): boolean {
  const isControl = unshadowed(element).matches("a,area,form,button,input,select,textarea");
  return !options.url && !isControl && !(element.constructor as { formAssociated?: boolean }).formAssociated;
}

/** What a click asks this loader to load, if anything. `path` leads from what was clicked upwards. */
export function clickedSource(loader: Loader, path: EventTarget[], click?: Partial<MouseEvent>): Element | undefined {
  const { element, options } = loader;
  const below = path.slice(0, Math.max(0, path.indexOf(element)));
  const inner = below.find((stop): stop is Element => stop instanceof Element && unshadowed(stop).matches(CONTROLS));
  const source = isContainer(loader) ? inner : !inner && element;
  if (!source) return undefined;
  if (!unshadowed(source).matches(LINKS)) return source === element ? source : undefined;

  const isModified = click?.button || click?.ctrlKey || click?.metaKey || click?.shiftKey || click?.altKey;
  // In an editor, a click on a link only moves the caret.
  if (isModified || (source as HTMLElement).isContentEditable) return undefined;
  if (source.hasAttribute("download") || isForBrowser(loader, source, attribute(source, "target"))) return undefined;
  if (source === element) return source;
  const href = attribute(source, "href") ?? "#";
  // Only a frame does the work of the library that would send it.
  const hasMethod = linkMethod(source) ? !options.frame : source.hasAttribute("data-method");
  return !href.startsWith("#") && !hasMethod && mayAdopt(source, href) ? source : undefined;
}

/** A link or form that did not ask for a loader is taken only if it can be loaded, and is the site's own. */
export function mayAdopt(element: Element, address: string): boolean {
  const { baseURI } = document;
  const isOwn = URL.canParse(address, baseURI) && isAllowed(new URL(address, baseURI));
  return isOwn && !isIgnored(element);
}

export function isForBrowser({ element, options }: Loader, source: Element, target: string | undefined): boolean {
  if (options.frame && source !== element && (target || saysNo(source, "data-frame"))) return true;
  const name = target || attribute(document.querySelector("base[target]"), "target");
  return !!name && name.toLowerCase() !== "_self";
}
