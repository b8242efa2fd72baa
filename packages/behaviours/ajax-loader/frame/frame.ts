import { unshadowed } from "fnbus/interfaces";
import { create } from "../../../interfaces/src/dom/index.js";
import { fragmentOf } from "../../../interfaces/src/fragment/index.js";
import { focusOn, keepingInput, type Swap, swap } from "../../../interfaces/src/swap/index.js";
import { pageUrl } from "../history.js";
import type { Load } from "../load.js";
import { FRAME_CLASS, FRAME_URL, isDeliberate, type Loader } from "../options.js";
import { isSameUrl } from "../writes/refresh.js";

/** What a frame remembers between its loads. */
export interface Frame {
  /** What it was opened with. */
  readonly startUrl: string;
  /** The URLs of the frame and the page that it was opened from. */
  readonly beneath: string[];
  /** Gives its place back to what stood there, if it took one at a click. */
  putBack?(): void;
  /** It has made a write that no `refresh` has followed. */
  hasWritten?: boolean;
  /** Where the person was going when they were asked to sign in. */
  wantedUrl?: string;
  /** The form that they had filled in then. */
  filledForm?: Element;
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

export const urlOf = (wrapper: Element): string => wrapper.getAttribute(FRAME_URL) ?? location.href;

/** The state of a wrapper's frame. A copy of a wrapper, as in a restored snapshot, starts anew where it is. */
export function frameOf(wrapper: Element): Frame {
  const frame = frames.get(wrapper) ?? { startUrl: urlOf(wrapper), beneath: urlsBeneath(wrapper) };
  frames.set(wrapper, frame);
  return frame;
}

/** The frame that an opening load is about to make. */
export function newFrame({ loader, request, isWrite }: Load): Frame {
  return { startUrl: isWrite ? pageUrl().href : request.url, beneath: urlsBeneath(loader.element) };
}

/** The element that holds a new frame. It is a loader with the opener's options, so it works wherever it is shown. */
export function createWrapper(opener: Loader, frame: Frame, url: string, nodes: Iterable<Node>): Element {
  const { defaults } = opener.constructor as { defaults?: Record<string, unknown> };
  const options = Object.entries({ ...opener.options, ...OPENING_OPTIONS }).filter(
    ([key, value]) => value !== defaults?.[key],
  );
  // In an inert document, so that pictures load only when it is placed.
  const wrapper = create("template", {}).content.ownerDocument.createElement("div");
  wrapper.className = `${FRAME_CLASS} fn-${opener.name}`;
  wrapper.setAttribute(`data-${opener.name.toLowerCase()}`, JSON.stringify(Object.fromEntries(options)));
  wrapper.setAttribute(FRAME_URL, url);
  wrapper.append(fragmentOf(nodes));
  frames.set(wrapper, frame);
  return wrapper;
}

/** Call it before the wrapper is placed. Gives the function that puts back what stands there now. */
export function rememberPlace({ cause, source }: Load, target: Element, how: Swap, wrapper: Element): Frame["putBack"] {
  // A frame that came by itself is that place's content.
  if (!isDeliberate(cause)) return undefined;
  const isInner = how === "inner" || how === "morph";
  const old = isInner ? [...unshadowed(target).childNodes] : how === "outer" ? [target] : [];
  return () => {
    const hadFocus = wrapper.contains(document.activeElement);
    keepingInput(
      document,
      [wrapper],
      () => "never",
      () => swap(wrapper, fragmentOf(old), "outer"),
    );
    if (hadFocus && unshadowed(source).isConnected) focusOn(source);
  };
}

/** Whether a URL is that of the page beneath. A Cancel link seldom has the query that the page has. */
export function leadsBack({ beneath }: Frame, address: string, frameUrl: string): boolean {
  const url = new URL(address, document.baseURI);
  const isBare = !url.search && url.pathname !== new URL(frameUrl).pathname;
  const matches = (page: URL) =>
    isSameUrl(url, page) || (isBare && url.origin === page.origin && url.pathname === page.pathname);
  return !isSameUrl(url, frameUrl) && beneath.some((page) => matches(new URL(page)));
}

function urlsBeneath(element: Element): string[] {
  const outer = unshadowed(element).parentElement?.closest(`.${FRAME_CLASS}`);
  return [...(outer ? [urlOf(outer)] : []), pageUrl().href];
}
