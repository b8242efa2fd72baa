// Which clicks and submits are a loader's, and which are left to the browser or to another script.
import { unshadowed } from "fnbus/interfaces";
import { isWaiting } from "../../../core/src/internal.js";
import { attribute, isIgnored, saysNo } from "../../../interfaces/src/dom/index.js";
import { isRemoteLink, linkMethod, optsOutOfTurbo } from "../../../interfaces/src/neighbours/index.js";
import { isAllowed } from "../../../interfaces/src/request/index.js";
import { isCustomField } from "../fields.js";
import { FRAME_CLASS } from "../frame.js";
import type { Loader } from "../options.js";

const LINKS = "a[href],area,svg a";
const CONTROLS = `${LINKS},button,input,select,textarea,label,summary,[contenteditable],[data-fn-on],.${FRAME_CLASS}`;

/** Submit buttons that have a loader of their own. */
export const buttonLoaders = new WeakMap<Element, Loader>();

/** It has nothing of its own to load, so it loads the links and forms inside it. */
export function isContainer({ element, options }: Loader): boolean {
  const isControl = unshadowed(element).matches("a,area,form,button,input,select,textarea");
  return !options.url && !isControl && !isCustomField(element);
}

/** Whether its own `data-fn-on` calls `load`, for this type of event or for any. */
export function isWired({ element, name }: Loader, type?: string): boolean {
  return (attribute(element, "data-fn-on") ?? "").split(";").some((rule) => {
    const [, event, behaviour] = /^\s*(\S+?)\s*->\s*([\w-]+)\.load\b/.exec(rule) ?? [];
    return behaviour?.replaceAll("-", "").toLowerCase() === name.toLowerCase() && (!type || event === type);
  });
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
  // Only a frame does the work of the library that would send it. A remote link expects a script in return.
  const isTheirs = linkMethod(source) ? !options.frame : source.hasAttribute("data-method");
  if (isTheirs || (options.frame && isRemoteLink(source))) return undefined;
  return !href.startsWith("#") && mayAdopt(loader, source, href) ? source : undefined;
}

/** Whether a submit is this loader's to send. */
export function takesSubmit(loader: Loader, form: Element, submitter: HTMLElement | null | undefined): boolean {
  const setting = (name: string) => attribute(submitter, `form${name}`) ?? attribute(form, name);
  const owner = submitter && buttonLoaders.get(submitter);
  if (owner?.isEnabled && owner !== loader) return false;
  if (/^dialog$/i.test(setting("method") ?? "") || isForBrowser(loader, form, setting("target"))) return false;
  if (submitter && owner !== loader && optsOutOfFrame(loader, submitter)) return false;
  if (owner === loader || form === loader.element) return true;
  return (isContainer(loader) || !!loader.options.trigger) && mayAdopt(loader, form, setting("action") ?? "");
}

/** A link or form that did not ask for a loader is taken only if it can be loaded, and is the site's own. */
function mayAdopt({ name }: Loader, element: Element, address: string): boolean {
  const { baseURI } = document;
  const isOwn = URL.canParse(address, baseURI) && isAllowed(new URL(address, baseURI));
  // Code that is missing would have put its response elsewhere. On a plain form, such code only guards or checks.
  const lacksItsCode = unshadowed(element).matches(`:not(form),.fn-${name}`) && isWaiting(element);
  return isOwn && !isIgnored(element) && !lacksItsCode;
}

function isForBrowser(loader: Loader, source: Element, target: string | undefined): boolean {
  if (source !== loader.element && ((loader.options.frame && target) || optsOutOfFrame(loader, source))) return true;
  const name = target || attribute(document.querySelector("base[target]"), "target");
  return !!name && name.toLowerCase() !== "_self";
}

function optsOutOfFrame({ element, options }: Loader, control: Element): boolean {
  return options.frame && (saysNo(control, "data-frame") || optsOutOfTurbo(control, element));
}
