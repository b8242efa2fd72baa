import { unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { isIgnored } from "../../interfaces/src/dom/index.js";
import { takeFromUjs } from "../../interfaces/src/neighbours/index.js";
import { isAllowed } from "../../interfaces/src/request/index.js";
import { isField } from "../../interfaces/src/swap/index.js";
import type { LoadCause, Loader } from "./options.js";
import { attribute, formSentBy, isForm } from "./plan.js";

type Start = (cause: LoadCause) => unknown;

const CONTROLS = "a[*|href],area,button,input,select,textarea,label,summary,[contenteditable],[data-fn-on]";

// From wiring or from htmx. Other names with a colon, such as turbo:load, are events.
const WIRING_SYNTAX = /@|->|^(delay|debounce|throttle|from):/;

/** Native events that a loader has acted on, so that one further out does not. */
const taken = new WeakSet<object>();
/** Submit buttons that have a loader of their own. */
const buttonLoaders = new WeakMap<Element, Loader>();

/** Listens for what starts a load. Gives the function that stops it. */
export function listenForTriggers(loader: Loader, start: Start): () => void {
  const { element, options } = loader;
  const form = formSentBy(loader);
  const names = options.trigger.match(/[^\s,]+/g) ?? defaultTriggers(loader);
  const stops = names.map((name) => {
    if (name === "load" || name === "none") return undefined;
    if (WIRING_SYNTAX.test(name)) {
      report(
        `"${name}" is no event name. Call load from data-fn-on, which has @document and debounce.`,
        loader,
        "trigger",
      );
      return undefined;
    }
    if (name === "visible") return whenVisible(element, () => loader.isEnabled && start({ trigger: name }));
    if (name !== "click" || !form) return loader.on(name, (event) => onEvent(loader, event as never, start));
    // By way of the form, so that validation and the form's own listeners come first.
    buttonLoaders.set(element, loader);
    return loader.on(form, "submit", (event) => nativeOf(event).submitter === element && onEvent(loader, event, start));
  });
  return () => {
    buttonLoaders.delete(element);
    for (const stop of stops) stop?.();
  };
}

function defaultTriggers(loader: Loader): string[] {
  const { element, options } = loader;
  if (isForm(element)) return ["submit"];
  if (isField(element)) return isWired(loader) ? [] : ["change"];
  // One that polls has something of its own to load: the page.
  if (isContainer(loader) && !options.poll) return ["click", "submit"];
  return element.matches("a,area,button,input") || !(options.poll || isWired(loader)) ? ["click"] : [];
}

/** It has nothing of its own to load, so it loads the links and forms inside it. */
function isContainer({ element, options }: Loader): boolean {
  return !options.url && !unshadowed(element).matches("a,area,form,button,input,select,textarea");
}

/** Whether its own `data-fn-on` calls `load`, for this type of event or for any. */
function isWired({ element, name }: Loader, type?: string): boolean {
  return (attribute(element, "data-fn-on") ?? "").split(";").some((rule) => {
    const [, event, behaviour] = /^\s*(\S+?)\s*->\s*([\w-]+)\.load\b/.exec(rule) ?? [];
    return behaviour?.replaceAll("-", "").toLowerCase() === name.toLowerCase() && (!type || event === type);
  });
}

function onEvent(loader: Loader, event: Event, start: Start): unknown {
  const { element } = loader;
  const { type } = event;
  const native = nativeOf(event);
  if (type !== "click" && type !== "submit") {
    if (taken.has(native)) return undefined;
    if (native instanceof Event && !(native instanceof CustomEvent)) taken.add(native);
    return start({ trigger: type });
  }

  const source = type === "click" ? clicked(loader, event.target as Element, native) : submitted(loader, event);
  if (!source || event.defaultPrevented || taken.has(native) || !takeFromUjs(source, event)) return undefined;
  taken.add(native);
  // A cancelled click would untick a box.
  if (!isField(source)) event.preventDefault();
  return isWired(loader, type) && source === element
    ? undefined
    : start({ trigger: type, source, submitter: native.submitter });
}

/** What a click asks this loader to load, if anything. */
function clicked(loader: Loader, target: Element, click: MouseEvent): Element | undefined {
  const { element } = loader;
  const nearest = unshadowed(target).closest(CONTROLS);
  const inner = nearest !== element && unshadowed(element).contains(nearest) ? nearest : null;
  const source = isContainer(loader) ? inner : !inner && element;
  if (!source) return undefined;
  if (!unshadowed(source).matches("a[*|href],area")) return source === element ? source : undefined;

  const isForBrowser = click.button || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey;
  if (isForBrowser || source.hasAttribute("download") || isOtherWindow(attribute(source, "target"))) return undefined;
  const href = attribute(source, "href") ?? "#";
  const isPlain = !href.startsWith("#") && !source.hasAttribute("data-method");
  return source === element || (isPlain && mayAdopt(source, href)) ? source : undefined;
}

function submitted(loader: Loader, event: Event): Element | undefined {
  const form = event.target as HTMLFormElement;
  const { submitter } = nativeOf(event);
  const setting = (name: string) => attribute(submitter, `form${name}`) ?? attribute(form, name);
  const owner = submitter && buttonLoaders.get(submitter);
  if (owner?.isEnabled && owner !== loader) return undefined;
  if (/^dialog$/i.test(setting("method") ?? "") || isOtherWindow(setting("target"))) return undefined;
  if (owner === loader || form === loader.element) return form;
  return (isContainer(loader) || loader.options.trigger) && mayAdopt(form, setting("action") ?? "") ? form : undefined;
}

/** A link or form that did not ask for a loader is taken only if it can be loaded, and is the site's own. */
function mayAdopt(element: Element, address: string): boolean {
  const { baseURI } = document;
  const isOwn = URL.canParse(address, baseURI) && isAllowed(new URL(address, baseURI));
  return isOwn && !isIgnored(element);
}

function isOtherWindow(target: string | undefined): boolean {
  return !!target && target.toLowerCase() !== "_self";
}

function nativeOf(event: Event): MouseEvent & SubmitEvent {
  return ((event as { originalEvent?: Event }).originalEvent ?? event) as MouseEvent & SubmitEvent;
}

function whenVisible(element: Element, action: () => unknown): () => void {
  const observer = new IntersectionObserver((entries) => {
    // A failure has been told of through `failed`.
    if (entries.at(-1)?.isIntersecting) Promise.resolve(action()).catch(() => undefined);
  });
  observer.observe(element);
  return () => observer.disconnect();
}
