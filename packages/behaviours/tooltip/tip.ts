import { keepBeside, type Position, unshadowed } from "fnbus/interfaces";
import { uniqueId } from "../../interfaces/src/attributes/index.js";
import { carryIgnore, create } from "../../interfaces/src/dom/index.js";

/** The box that describes an element, and its place in the page while it shows. */
export class Tip {
  readonly box = create("div", { id: uniqueId(), className: "fnbus-tooltip" });
  readonly #anchor: Element;
  #stopFollowing: (() => void) | undefined;

  constructor(anchor: Element) {
    this.#anchor = anchor;
    this.box.setAttribute("role", "tooltip");
    this.box.setAttribute("popover", "manual");
    // A description is read once, at focus. Words that arrive later have to announce themselves.
    this.box.setAttribute("aria-live", "polite");
  }

  get isShowing(): boolean {
    return !!this.#stopFollowing;
  }

  /** Text, the nodes of a fragment, or a copy of what is inside an element or template. */
  fill(content: string | DocumentFragment | Element): void {
    const { box } = this;
    if (typeof content === "string") {
      if (box.textContent !== content || box.firstElementChild) box.textContent = content;
      return;
    }
    carryIgnore(content, box);
    box.replaceChildren(content instanceof Element ? copyInside(content) : content);
  }

  show(position: Position): void {
    const { box } = this;
    const anchor = this.#anchor;
    box.dir = getComputedStyle(anchor).direction;
    const language = unshadowed(anchor).closest("[lang]")?.getAttribute("lang");
    if (language) box.lang = language;
    if (!box.isConnected) {
      // Outside the modal it would be inert, and could not be hovered.
      (dialogAround(anchor) ?? document.body).append(box);
      box.showPopover();
      this.#describe(true);
    }
    this.#stopFollowing?.();
    this.#stopFollowing = keepBeside(anchor, box, position);
  }

  hide(): void {
    if (!this.#stopFollowing) return;
    this.#stopFollowing();
    this.#stopFollowing = undefined;
    this.box.remove();
    this.#describe(false);
  }

  // Only its own id comes and goes: a validator may change the list while the tip shows.
  #describe(isOn: boolean): void {
    const anchor = unshadowed(this.#anchor);
    const { id } = this.box;
    const ids =
      anchor
        .getAttribute("aria-describedby")
        ?.match(/\S+/g)
        ?.filter((other) => other !== id) ?? [];
    if (isOn) ids.push(id);
    if (ids.length > 0) anchor.setAttribute("aria-describedby", ids.join(" "));
    else anchor.removeAttribute("aria-describedby");
  }
}

/** The open dialog that an element is in, also from inside a shadow root. */
export function dialogAround(element: Element): Element | undefined {
  const view = unshadowed(element);
  const root = view.getRootNode();
  return view.closest("dialog[open]") ?? (root instanceof ShadowRoot ? dialogAround(root.host) : undefined);
}

function copyInside(source: Element): DocumentFragment {
  if (source instanceof HTMLTemplateElement) return document.importNode(source.content, true);
  const copy = new DocumentFragment();
  for (const node of unshadowed(source).childNodes) copy.append(node.cloneNode(true));
  // The originals are still in the page.
  for (const element of copy.querySelectorAll("[id]")) element.removeAttribute("id");
  return copy;
}
