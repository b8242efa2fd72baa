const prototypeView: ProxyHandler<HTMLFormElement> = {
  get(form, key) {
    const seen = Reflect.get(form, key);
    const isField = typeof seen === "object" && Object.hasOwn(form, key);
    const value = isField ? Reflect.get(HTMLFormElement.prototype, key, form) : seen;
    return typeof value === "function" ? value.bind(form) : value;
  },
};

/**
 * A form's fields hide the form's own members: with `<input name="action">`, `form.action` is that input.
 * This gives a view that reads the real ones. Use it to read and to call; it is not the element itself.
 */
export function unshadowed<Target extends EventTarget>(target: Target): Target {
  return target instanceof HTMLFormElement ? (new Proxy(target, prototypeView) as typeof target) : target;
}

/** The next stop of a bubbling event. A removed tree leads on to the document, so that the page still hears it. */
export function parentOf(target: EventTarget): EventTarget | null {
  if (target === document) return window;
  if (target === window) return null;
  const node = unshadowed(target) as Partial<ShadowRoot>;
  if (!node.nodeType) return null;
  return node.parentNode ?? (node instanceof ShadowRoot ? node.host : document);
}

export function isElement(target: unknown): target is Element {
  return typeof Element === "function" && target instanceof Element;
}

/** The element as an error message shows it: `<a id="edit" class="fn-overlay">`. */
export function describe(element: Element): string {
  const view = unshadowed(element);
  const attributes = ["id", "class"].map((name) => {
    const value = view.getAttribute(name);
    return value ? ` ${name}="${value}"` : "";
  });
  return `<${view.localName}${attributes.join("")}>`;
}
