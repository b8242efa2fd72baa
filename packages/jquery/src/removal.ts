import { catchUp, parentOf, unbindAll } from "../../core/src/internal.js";
import type { Library } from "./library.js";

/** For each element that was taken out of the page: whether it was `.detach()` that last did so. */
const wasDetached = new WeakMap<EventTarget, boolean>();
let isDetaching = false;
let hasDetached = false;
/** What jQuery is cleaning up. It is still in the page, with its classes, until that is done. */
const beingRemoved: Element[][] = [];

/** Tears down where jQuery cleans up after elements, and notes what `.detach()` puts aside. */
export function followRemovals($: Library, cleaned: (element: Element) => void): void {
  const { cleanData } = $;
  $.cleanData = function (list, ...rest) {
    // The list may be live, and a teardown may change it.
    const elements = Array.from(list);
    const leaving = isDroppingEmptyData($, elements) ? [] : elements;
    beingRemoved.push(leaving);
    try {
      for (const element of leaving) unbindAll(element);
      cleanData.call(this, elements, ...rest);
    } finally {
      beingRemoved.pop();
    }
    for (const element of elements) cleaned(element);
  };

  const { detach } = $.fn;
  $.fn.detach = function (...args) {
    const outer = isDetaching;
    catchUp();
    isDetaching = hasDetached = true;
    try {
      return detach.apply(this, args);
    } finally {
      catchUp();
      isDetaching = outer;
    }
  };
}

/** jQuery 1 also cleans an element that stays, when its last listener or its last piece of data goes. */
function isDroppingEmptyData($: Library, [element, another]: Element[]): boolean {
  if (!$.cache || !element || another) return false;
  return Reflect.get(element, $.expando) in $.cache && !$.hasData(element);
}

export function isBeingRemoved(element: Element): boolean {
  return beingRemoved.some((elements) => elements.includes(element));
}

export function noteRemoval(element: Element): void {
  if (hasDetached) wasDetached.set(element, isDetaching);
}

/** The outermost removal decides: rows may be moved about inside a detached table. */
export function isDetachedByJQuery(element: Element): boolean {
  if (!hasDetached) return false;
  let isDetached = false;
  for (let node: EventTarget | null = element; node && node !== document; node = parentOf(node)) {
    isDetached = wasDetached.get(node) ?? isDetached;
  }
  return isDetached;
}
