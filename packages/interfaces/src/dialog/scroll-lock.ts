let holders = 0;
let undo: (() => void)[] = [];

/** Keeps the page from scrolling. Gives the function that lets go; the page scrolls again when all have called theirs. */
export function lockScroll(): () => void {
  if (holders++ === 0) {
    const root = document.documentElement;
    const hasScrollbar = innerWidth > root.clientWidth;
    // The viewport takes its overflow from <body> unless <html> has one. Locking the other would unstick sticky headers.
    const scroller = getComputedStyle(root).overflow === "visible" ? document.body : root;
    undo = [force(scroller, "overflow-x", "hidden"), force(scroller, "overflow-y", "hidden")];
    // Unlike padding, a gutter keeps fixed elements in place too.
    if (hasScrollbar) undo.push(force(root, "scrollbar-gutter", "stable"));
  }
  let isHeld = true;
  return () => {
    if (isHeld && --holders === 0) for (const restore of undo.splice(0)) restore();
    isHeld = false;
  };
}

function force(element: HTMLElement, property: string, value: string): () => void {
  const { style } = element;
  const old = style.getPropertyValue(property);
  const priority = style.getPropertyPriority(property);
  style.setProperty(property, value, "important");
  return () => {
    style.setProperty(property, old, priority);
    if (!element.getAttribute("style")) element.removeAttribute("style");
  };
}
