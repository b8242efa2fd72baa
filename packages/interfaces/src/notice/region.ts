import { create } from "../dom/create.js";

const HEIGHT = "--fnbus-notices-height";

let region: HTMLElement | undefined;
let observer: MutationObserver | undefined;
let sizeObserver: ResizeObserver | undefined;
/** The dialog that has been told how high the region is. */
let roomy: HTMLElement | undefined;

/** The one place for notices. It exists only while it holds any. */
export function openRegion(): HTMLElement {
  if (!region) {
    region = create("div", { className: "fnbus-notices", popover: "manual", ariaLive: "polite" });
    // A press on a notice must not take focus from the field that is being typed in.
    region.onmousedown = (event) => event.target instanceof HTMLButtonElement && event.preventDefault();
    observer = new MutationObserver(follow);
    observer.observe(document, { childList: true, subtree: true, attributeFilter: ["open"] });
    sizeObserver = new ResizeObserver(makeRoom);
    sizeObserver.observe(region);
  }
  follow();
  return region;
}

export function closeRegionIfEmpty(): void {
  if (region?.firstChild) return;
  observer?.disconnect();
  region?.remove();
  sizeObserver?.disconnect();
  region = observer = sizeObserver = undefined;
  makeRoom();
}

/** On a narrow screen, the stylesheet starts a dialog's content below an error, which would cover a field until dismissed. */
function makeRoom(): void {
  const dialog = region?.parentElement?.closest<HTMLElement>(".fnbus-dialog") ?? undefined;
  if (dialog !== roomy) roomy?.style.removeProperty(HEIGHT);
  roomy = dialog;
  if (!region || !roomy) return;
  const stack = region.getBoundingClientRect();
  roomy.style.setProperty(HEIGHT, `${stack.height}px`);
  const field = roomy.querySelector(":is(input,select,textarea):focus");
  const box = field?.getBoundingClientRect();
  if (box && box.bottom > 0 && box.top < stack.bottom) field?.scrollIntoView({ block: "nearest" });
}

/** Over a dialog, the region is only so high. */
export function scrollToNewest(): void {
  if (region) region.scrollTop = region.scrollHeight;
  makeRoom();
}

/** All but the top modal dialog is inert: not announced, and deaf to clicks. So the region goes where that dialog is. */
function follow(): void {
  const modals = [...document.querySelectorAll("dialog[open]")].filter((dialog) => dialog.matches(":modal"));
  // The order in the document is not the order on the screen, but a point on the backdrop hits the top one.
  const top = modals.length > 1 && document.elementFromPoint(0, 0)?.closest("dialog:modal");
  const host = top || modals.at(-1) || document.body;
  if (!region || !host || region.parentNode === host) return;
  host.append(region);
  region.showPopover?.();
  makeRoom();
}
