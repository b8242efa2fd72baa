import { unshadowed } from "../../../core/src/internal.js";

// Long enough for a screen reader to notice a new region, and for a typist to finish a word.
const PAUSE = 500;

/** Tells screen readers of a change, once the changes pause. It is in the page from its first use to teardown. */
export class LiveRegion {
  readonly #element: Element;
  #region: HTMLElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor({ element, signal }: { readonly element: Element; readonly signal: AbortSignal }) {
    this.#element = element;
    signal.addEventListener("abort", () => {
      this.hush();
      this.#region?.remove();
    });
  }

  say(words: () => string): void {
    const region = (this.#region ??= createRegion());
    // All that lies outside a modal dialog is inert, and so silent.
    const home = unshadowed(this.#element).closest("dialog,[aria-modal=true]") ?? document.body;
    if (region.parentNode !== home) home.append(region);
    this.hush();
    this.#timer = setTimeout(() => (region.textContent = words()), PAUSE);
  }

  /** Drops what has not been said yet. */
  hush(): void {
    clearTimeout(this.#timer);
    if (this.#region?.firstChild) this.#region.textContent = "";
  }
}

function createRegion(): HTMLElement {
  const region = document.createElement("div");
  region.className = "fnbus-live-region";
  region.setAttribute("role", "status");
  // Set here, so that it stays out of sight on a page without the stylesheet.
  region.style.cssText = "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
  return region;
}
