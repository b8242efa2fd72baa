import { unshadowed } from "fnbus/interfaces";

/** Stops what plays at or inside a node that stays in the page. */
export function stopMedia(root: Element | Document | ShadowRoot): void {
  for (const element of [root, ...unshadowed(root as Element).querySelectorAll("*")]) {
    const view = unshadowed(element as Element);
    // By name, as an element in a frame is of that frame's classes.
    if (view.localName === "video" || view.localName === "audio") (element as HTMLMediaElement).pause();
    else if (view.localName === "iframe") stopFrame(element as HTMLIFrameElement);
    if (view.shadowRoot) stopMedia(view.shadowRoot);
  }
}

function stopFrame(frame: HTMLIFrameElement): void {
  if (frame.hasAttribute("data-fn-keep")) return;
  // The site's own frame may be an editor, which must keep its text.
  if (frame.contentDocument) stopMedia(frame.contentDocument);
  else unload(frame);
}

/** It gets its address back only when it is next shown: loaded again at once, `autoplay` would start it unseen. */
function unload(frame: HTMLIFrameElement): void {
  const src = frame.getAttribute("src");
  const { parentNode, nextSibling } = frame;
  // Changed while it is out of the page, so that the history gets no entry.
  frame.remove();
  frame.removeAttribute("src");
  if (parentNode) unshadowed(parentNode as Element).insertBefore(frame, nextSibling);
  if (src === null) return;
  const observer = new ResizeObserver(() => {
    if (frame.getClientRects().length === 0) return;
    observer.disconnect();
    if (!frame.hasAttribute("src")) frame.setAttribute("src", src);
  });
  observer.observe(frame);
}
