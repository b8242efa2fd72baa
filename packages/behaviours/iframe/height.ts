import { unshadowed } from "fnbus/interfaces";
import type { FramedWindow } from "./options.js";

/** Keeps an iframe as high as its page. The stylesheet limits that in a dialog. */
export function followHeight(frame: HTMLIFrameElement, view: FramedWindow, signal: AbortSignal): void {
  const root = view.document.documentElement;
  const contentHeight = () => Math.ceil(root.getBoundingClientRect().height);
  let last = 0;
  /** How far down its popups have reached, since its own height last changed. */
  let reach = 0;
  /** Its height depends on the iframe's, as with `100vh`, so to follow it would never end. */
  let isElastic = false;
  let request = 0;

  const fit = () => {
    request = 0;
    if (signal.aborted || frame.offsetWidth === 0) return;
    const content = contentHeight();
    if (content !== last) reach = 0;
    last = content;
    if (isElastic || isCovered(view)) {
      frame.style.height = "100dvh";
      return;
    }
    const before = frame.offsetHeight;
    const scrollbar = view.innerHeight - root.clientHeight;
    frame.style.height = `${Math.max(content, reach) + scrollbar}px`;
    const change = frame.offsetHeight - before;
    isElastic = Math.abs(change) > 4 && Math.abs(contentHeight() - content - change) <= 1;
    const isCut = root.scrollHeight > Math.max(root.clientHeight, content, reach);
    if (isCut) reach = root.scrollHeight;
    if (isCut || isElastic) frame.style.height = isElastic ? "100dvh" : `${reach + scrollbar}px`;
  };
  const fitSoon = () => {
    request ||= requestAnimationFrame(fit);
  };

  const resizes = new view.ResizeObserver(fitSoon);
  const changes = new MutationObserver(fitSoon);
  resizes.observe(root);
  changes.observe(root, { childList: true, subtree: true, attributeFilter: ["class", "style", "hidden", "open"] });
  signal.addEventListener("abort", () => {
    resizes.disconnect();
    changes.disconnect();
    cancelAnimationFrame(request);
  });
  fit();
}

/** Whether something is fixed over the page, such as a dialog or a full-screen editor. That needs a whole window. */
function isCovered(view: FramedWindow): boolean {
  const { document, innerWidth, innerHeight } = view;
  if (document.querySelector(":modal")) return true;
  let element = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
  for (; element; element = unshadowed(element).parentElement) {
    const isLarge = unshadowed(element).getBoundingClientRect().height > innerHeight / 2;
    if (isLarge && view.getComputedStyle(element).position === "fixed") return true;
  }
  return false;
}
