import { emitHoldable } from "fnbus/interfaces";
import { isolate } from "../../../core/src/internal.js";
import { create } from "../../../interfaces/src/dom/index.js";
import type { Load } from "../load.js";
import type { Loader } from "../options.js";
import { Refresh } from "../writes/refresh.js";
import { frameOf, leadsBack, urlOf } from "./frame.js";

/** The links by which frames go back to their start. They may well lead to the page beneath. */
const restarts = new WeakSet<Element>();

/** If a load inside a frame is of a link back to the page beneath, ends the frame. Gives whether it did. */
export function endIfLeadsBack({ loader, source, request, isWrite }: Load): boolean {
  const wrapper = loader.element;
  const frame = frameOf(wrapper);
  const isLink = !isWrite && source instanceof HTMLAnchorElement && !restarts.has(source);
  if (!isLink || !leadsBack(frame, request.url, urlOf(wrapper))) return false;

  // Cancel in a row that is being edited is not meant for the overlay around the list.
  const stop = frame.putBack && loader.on("dismiss", (event) => event.stopPropagation());
  const verdict = emitHoldable(loader, "dismiss", undefined);
  stop?.();
  isolate(async () => (await verdict) && rewind(loader), loader, "ending the frame");
  return true;
}

/** For a frame that has ended but that nobody has put away: what it replaced comes back, or else its first page. */
export function rewind(loader: Loader): void {
  const { putBack, startUrl } = frameOf(loader.element);
  if (!loader.element.isConnected) return;
  if (putBack) {
    putBack();
    return;
  }
  const source = create("a", { href: startUrl });
  restarts.add(source);
  // A failure is told of through `failed`.
  Promise.resolve(loader.load({ trigger: "click", source })).catch(() => undefined);
}

/** For a frame that has left the page. What it wrote on its way shows in the page beneath. */
export function endFrame(loader: Loader): void {
  const frame = frameOf(loader.element);
  if (!frame.hasWritten) return;
  frame.hasWritten = false;
  new Refresh(loader).run();
}
