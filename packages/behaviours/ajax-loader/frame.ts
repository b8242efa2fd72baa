// A frame is a place with a URL. Its wrapper is a loader with the opener's options, so it works wherever it is shown.
import { emitHoldable, unshadowed } from "fnbus/interfaces";
import { create, pathUp } from "../../interfaces/src/dom/index.js";
import type { Sign } from "../../interfaces/src/outcome/index.js";
import { pageUrl, URL_ATTRIBUTE } from "../../interfaces/src/refresh/index.js";
import type { Loader } from "./options.js";

export const FRAME_CLASS = "fnbus-frame";

/** What a frame remembers between its loads. */
export interface Frame {
  /** None while it is being opened. */
  wrapper?: Element;
  /** The last URL of its content that can be fetched again. */
  url: string;
  /** What it was opened with. */
  readonly startUrl: string;
  /** The URLs of the frame and the page that it was opened from. */
  readonly beneath: string[];
  /** The messages and marks that its page came with, which are no news when they come again. */
  served?: Sign[];
  /** Gives its place back to what stood there, if it took one at a click. */
  putBack?(): void;
  /** Something may have been stored that no refresh has shown yet. */
  owesRefresh?: boolean;
  /** While the user signs in: where they were going, and the form that they had filled in with all around it. */
  detour?: { wantedUrl: string; filled?: { form: Element; content: Node[] } };
}

/** These say how a frame is opened, and mean nothing inside it. */
const OPENING_OPTIONS = {
  url: "",
  method: "",
  target: "",
  swap: "inner",
  trigger: "",
  include: "",
  once: false,
  poll: 0,
  push: false,
  saves: true,
};

const frames = new WeakMap<Element, Frame>();
/** The links by which frames go back to their start. They may well lead to the page beneath. */
export const restarts = new WeakSet<Element>();

/** The frame that the element wraps, if any. A copy of a wrapper, as in a restored snapshot, starts anew where it is. */
export function frameOf(element: Element): Frame | undefined {
  if (!(element instanceof HTMLDivElement && element.classList.contains(FRAME_CLASS))) return undefined;
  const frame = frames.get(element) ?? {
    ...newFrame(element, element.getAttribute(URL_ATTRIBUTE) ?? pageUrl()),
    wrapper: element,
  };
  frames.set(element, frame);
  return frame;
}

/** The frame that this loader wraps, or else the one that it is about to open at `url`. */
export function frameFor({ element }: Loader, url: string): Frame {
  return frameOf(element) ?? newFrame(element, url);
}

/** The innermost first. */
export function framesAround(element: Element): Frame[] {
  return pathUp(unshadowed(element).parentElement).flatMap((step) => frameOf(step) ?? []);
}

function newFrame(opener: Element, url: string): Frame {
  const [outer] = framesAround(opener);
  return { url, startUrl: url, beneath: [...(outer ? [outer.url] : []), pageUrl()] };
}

export function createWrapper(opener: Loader, frame: Frame): Element {
  const { defaults } = opener.constructor as { defaults?: Record<string, unknown> };
  const options = Object.entries({ ...opener.options, ...OPENING_OPTIONS }).filter(
    ([key, value]) => value !== defaults?.[key],
  );
  // In an inert document, so that pictures load only when it is placed.
  const wrapper = create("template", {}).content.ownerDocument.createElement("div");
  wrapper.className = `${FRAME_CLASS} fn-${opener.name}`;
  wrapper.setAttribute(`data-${opener.name.toLowerCase()}`, JSON.stringify(Object.fromEntries(options)));
  frames.set(wrapper, frame);
  return wrapper;
}

/** Ends the frame that the loader wraps, unsaved. Whoever shows it puts it away, or else it is reset. */
export async function dismissFrame(loader: Loader, frame: Frame): Promise<void> {
  // Cancel in a row that is being edited is not meant for the overlay around the list.
  const stop = frame.putBack && loader.on("dismiss", (event) => event.stopPropagation());
  const verdict = emitHoldable(loader, "dismiss", undefined);
  stop?.();
  if (await verdict) resetFrame(loader, frame);
}

/** For a frame that has ended but that nobody has put away: what it replaced comes back, or else its first page. */
export function resetFrame(loader: Loader, { wrapper, putBack, startUrl }: Frame): void {
  if (!wrapper?.isConnected) return;
  if (putBack) {
    putBack();
    return;
  }
  const source = create("a", { href: startUrl });
  restarts.add(source);
  // A failure is told of through `failed`.
  Promise.resolve(loader.load({ trigger: "click", source })).catch(() => undefined);
}
