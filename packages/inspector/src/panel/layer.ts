import { IGNORE_ATTRIBUTE, unshadowed } from "../../../core/src/internal.js";
import { h } from "./dom.js";
import { STYLES } from "./styles.js";

// The page would take these for a click outside its menu, or for its own shortcuts.
const KEPT_IN = "click dblclick pointerdown pointerup mousedown mouseup keydown keypress keyup input focusin focusout";

/**
 * A shadow root in the top layer. A modal dialog makes all that is outside it inert, so the host moves into the
 * topmost one for as long as that is open.
 */
export class Layer {
  readonly host = document.createElement("fnbus-inspector");
  readonly root = this.host.attachShadow({ mode: "open" });
  readonly #popover = h("div", { class: "layer", popover: "manual" });
  readonly #onMove: () => void;
  /** In the order in which they opened. */
  #modals: Element[] = [];

  constructor(content: Node[], signal: AbortSignal, onMove: () => void) {
    this.#onMove = onMove;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.root.adoptedStyleSheets = [sheet];
    this.#popover.append(...content);
    this.root.append(this.#popover);
    this.host.setAttribute(IGNORE_ATTRIBUTE, "");
    for (const type of KEPT_IN.split(" ")) this.root.addEventListener(type, (event) => event.stopPropagation());

    const observer = new MutationObserver(() => this.place());
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ["open"] });
    signal.addEventListener("abort", () => {
      observer.disconnect();
      this.host.remove();
    });
    this.place();
  }

  place(): void {
    const open = [...this.#modals, ...document.querySelectorAll("dialog:modal")].filter((one) => one.matches(":modal"));
    // Only the topmost can have the focus. That is also how one in a shadow root is found.
    const focused = focusedModal();
    this.#modals = [...new Set([...open.filter((one) => one !== focused), ...(focused ? [focused] : [])])];

    // Not the body, which Turbo replaces, and which a script in the head finds missing.
    const parent = this.#modals.at(-1) ?? document.documentElement;
    const isAfterPage = !document.body || this.host.nextElementSibling !== document.body;
    if (this.host.parentNode === parent && isAfterPage && this.#popover.matches(":popover-open")) return;
    parent.append(this.host);
    this.#popover.showPopover();
    this.#onMove();
  }
}

function focusedModal(): Element | undefined {
  let modal: Element | undefined;
  for (let focused = document.activeElement; focused; focused = unshadowed(focused).shadowRoot?.activeElement ?? null) {
    modal = unshadowed(focused).closest("dialog:modal") ?? modal;
  }
  return modal;
}
