const page = window as { jQuery?: unknown };

// The bridge has such a test too, but may not have been fetched yet.
function isJQuery(value: unknown): value is JQueryStatic {
  return typeof value === "function" && Boolean((value as Partial<JQueryStatic>).fn?.jquery);
}

/** Calls back with `window.jQuery`: now, or the moment that it is set, before a `noConflict(true)` can hide it. */
export function findJQuery(found: (jQuery: JQueryStatic) => void): void {
  const look = (): void => {
    if (isJQuery(page.jQuery)) found(page.jQuery);
  };
  // A second jQuery may have taken the first one's place by then.
  document.addEventListener("DOMContentLoaded", look, { once: true });
  look();
  if (isJQuery(page.jQuery)) return;

  const earlier = Object.getOwnPropertyDescriptor(page, "jQuery");
  // Someone else is waiting for it in the same way.
  if (earlier?.set) return;
  let value = page.jQuery;
  Reflect.defineProperty(page, "jQuery", {
    configurable: true,
    get: () => value,
    set(next) {
      value = next;
      if (!isJQuery(next)) return;
      Object.defineProperty(page, "jQuery", { value, writable: true, enumerable: true });
      found(next);
    },
  });
}
