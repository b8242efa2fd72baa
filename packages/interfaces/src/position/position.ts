import { autoUpdate, computePosition, flip, hide, offset, type Placement, shift } from "@floating-ui/dom";

/** A side, and optionally the edge to line up with. `start` and `end` follow the direction of the text. */
export type Position = `${"top" | "bottom" | "left" | "right" | "start" | "end"}${"" | "-start" | "-end"}`;

const VIEWPORT_MARGIN = 6;

/**
 * Keeps a `position: fixed` element beside its anchor and inside the viewport, and hides it while the anchor is out of
 * sight. Gives the function that stops it.
 */
export function keepBeside(anchor: Element, floating: HTMLElement, position: Position, gap = 6): () => void {
  const [start, end] = getComputedStyle(anchor).direction === "rtl" ? ["right", "left"] : ["left", "right"];
  const placement = position.replace(/^start/, start).replace(/^end/, end) as Placement;
  const padding = VIEWPORT_MARGIN;
  const middleware = [
    offset(gap),
    flip({
      padding,
      crossAxis: "alignment",
      fallbackAxisSideDirection: /^(top|bottom)/.test(placement) ? "none" : "end",
    }),
    shift({ padding }),
    hide(),
  ];
  return autoUpdate(anchor, floating, async () => {
    const { x, y, middlewareData } = await computePosition(anchor, floating, {
      strategy: "fixed",
      placement,
      middleware,
    });
    const visibility = middlewareData.hide?.referenceHidden ? "hidden" : "";
    Object.assign(floating.style, { left: `${x}px`, top: `${y}px`, visibility });
  });
}
