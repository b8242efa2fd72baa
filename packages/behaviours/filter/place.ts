const GAP = 4;

/** Keeps a popover under its field, or over it where there is more room. Gives the function that stops that. */
export function keepBeside(field: HTMLElement, popup: HTMLElement): () => void {
  let frame = 0;
  // Each frame, as no event tells of a field that other content has pushed along.
  const place = () => {
    frame = requestAnimationFrame(place);
    const { top, bottom, left, right, width } = field.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const roomBelow = innerHeight - bottom - GAP;
    const isAbove = popup.offsetHeight > roomBelow && top > roomBelow;
    const start = field.matches(":dir(rtl)") ? right - Math.max(width, popup.offsetWidth) : left;
    const x = Math.max(0, Math.min(start, clientWidth - popup.offsetWidth));
    const y = isAbove ? top - GAP - popup.offsetHeight : bottom + GAP;
    Object.assign(popup.style, { left: `${x}px`, top: `${y}px`, minWidth: `${width}px` });
  };
  place();
  return () => {
    cancelAnimationFrame(frame);
    Object.assign(popup.style, { left: "", top: "", minWidth: "" });
    if (!popup.getAttribute("style")) popup.removeAttribute("style");
  };
}
