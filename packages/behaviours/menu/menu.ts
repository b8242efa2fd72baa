import { Behaviour, type FnEvent } from "fnbus";
import { AttributeChanges, FnbusError, keepBeside, ListKeys, type Position, unshadowed } from "fnbus/interfaces";

const POSITIONS = ["bottom", "top", "start", "end"].flatMap((side) => [side, `${side}-start`, `${side}-end`]);
const defaults = { position: "bottom-start" as Position };

export type MenuOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    menu: Menu;
  }
}

const LISTS = "ul,ol,menu,[hidden],[popover],[role=menu]";
const ITEMS = "a[href],button,[type=submit],[type=button],[role^=menuitem]";

/** Opens the list that follows its button as a menu, in the top layer. */
export class Menu extends Behaviour<MenuOptions, HTMLButtonElement> {
  static override defaults = defaults;
  static override choices = { position: POSITIONS };
  readonly #attributes = new AttributeChanges();
  readonly #keys = new ListKeys();
  #list!: HTMLElement;
  #opening: AbortController | undefined;
  /** While it is open, what last had focus in it. */
  #focused: HTMLElement | undefined;

  get isOpen(): boolean {
    return this.#list.matches(":popover-open");
  }

  /** Old pages use `$.fn.menu` for something else. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    const { element, signal } = this;
    if (element.localName !== "button") throw new FnbusError("it needs a <button>. Move the class there.", this);
    this.#mark();
    // Ahead of a loader, which must not act on the click that closes.
    element.addEventListener("click", (event) => this.isEnabled && this.#clicked(event), { capture: true, signal });
    this.on("keydown", (event) => {
      if (!this.isOpen && /^Arrow(Down|Up)$/.test(event.key)) element.click();
      if (this.isOpen) this.#pressed(event);
    });
    this.on("content", (event) => event.target === element && !event.defaultPrevented && this.#fill(event));
    this.on("failed", () => this.isOpen && this.#items().length === 0 && this.close());
    // A morph takes the attributes away, and so shuts the list.
    const repair = () => (this.#focused ? this.open() : this.#mark());
    const observer = new MutationObserver(() => element.hasAttribute("aria-haspopup") || repair());
    observer.observe(element, { attributeFilter: ["aria-haspopup"] });
    signal.addEventListener("abort", () => observer.disconnect());
  }

  override teardown(): void {
    this.#hide();
    this.#attributes.restore();
    for (const name of ["left", "top", "visibility"]) this.#list.style.removeProperty(name);
    if (!this.#list.getAttribute("style")) this.#list.removeAttribute("style");
  }

  open(): void {
    const { element, options, signal } = this;
    if (this.isOpen || signal.aborted) return;
    if (!POSITIONS.includes(options.position)) {
      throw new FnbusError(`position is "${options.position}". Use one of ${POSITIONS.join(", ")}.`, this);
    }
    const former = this.#focused;
    this.#hide();
    this.#mark();
    const list = this.#list;
    this.#attributes.set(list, "hidden", null);
    this.#attributes.set(element, "aria-expanded", "true");
    list.style.visibility = "";
    list.showPopover();
    this.#focused = former?.isConnected ? former : (this.#items()[0] ?? element);
    this.#focused.focus();

    this.#opening = new AbortController();
    const early = { capture: true, signal: this.#opening.signal };
    const isInside = (event: Event) => event.composedPath().some((target) => target === list || target === element);
    for (const type of ["pointerdown", "focusin"]) {
      addEventListener(type, (event) => isInside(event) || this.close(), early);
    }
    // Ahead of the item's own listeners, so that a dialog that they open gives focus back to the button.
    list.addEventListener("click", (event) => this.#chosen(event), early);
    list.addEventListener("focusin", (event) => (this.#focused = event.target as HTMLElement), early);
    list.addEventListener("keydown", (event) => this.#pressed(event), early);
    early.signal.addEventListener("abort", keepBeside(element, list, options.position, 4));
  }

  close(): void {
    this.#hide();
  }

  #hide(): void {
    this.#opening?.abort();
    this.#focused = undefined;
    if (this.#list.matches(":focus-within")) this.element.focus({ preventScroll: true });
    if (this.isOpen) this.#list.hidePopover();
    this.#attributes.set(this.element, "aria-expanded", "false");
  }

  /** Done at each opening too, since a swap may have renewed the list. */
  #mark(): void {
    const { element } = this;
    const next = element.nextElementSibling;
    if (!next?.matches(LISTS)) throw new FnbusError("put its list right after it: <ul hidden>, even if empty.", this);
    const list = (this.#list = next as HTMLElement);
    list.addEventListener("click", passOnEnter, { capture: true, signal: this.signal });
    const attributes = this.#attributes;
    const set = (target: Element, values: Record<string, string>) => {
      for (const [name, value] of Object.entries(values)) attributes.set(target, name, value);
    };
    attributes.restore((marked) => !marked.isConnected);
    set(element, { type: "button", "aria-haspopup": "menu", "aria-controls": attributes.id(list) });
    set(element, { "aria-expanded": `${this.isOpen}` });
    set(list, { role: "menu", popover: "manual", tabindex: "-1", "data-fnbus-menu": "" });
    if (!list.matches("[aria-label]")) set(list, { "aria-labelledby": attributes.id(element) });
    for (const item of list.querySelectorAll(ITEMS)) set(item, { role: item.role ?? "menuitem", tabindex: "-1" });
    for (const wrapper of list.querySelectorAll(":is(ul,ol,menu,li,form):not([role])")) set(wrapper, { role: "none" });
  }

  #items(): HTMLElement[] {
    const items = [...this.#list.querySelectorAll<HTMLElement>(ITEMS)];
    return items.filter((item) => !item.matches(":disabled") && item.checkVisibility());
  }

  #fill(event: FnEvent<{ fragment: DocumentFragment }>): void {
    event.preventDefault();
    const place = this.#items().findIndex((item) => item.matches(":focus"));
    this.#list.replaceChildren(event.detail.fragment);
    this.#mark();
    const items = this.#items();
    if (this.isOpen) (items[place] ?? items[0] ?? this.element).focus();
  }

  #clicked(event: Event): void {
    if (this.isOpen) {
      event.preventDefault();
      this.close();
    } else this.open();
  }

  #chosen(event: Event): void {
    const item = (event.target as Element).closest(ITEMS);
    if (item?.matches("[aria-disabled=true]")) {
      event.preventDefault();
      event.stopPropagation();
    } else if (item) this.close();
  }

  #pressed(event: KeyboardEvent): void {
    const { key } = event;
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || this.#keys.move(event, this.#items())) return;
    // Tab then goes on from the button.
    if (key === "Escape" || key === "Tab") this.close();
    const isChoice = (key === " " || key === "Enter") && !target.matches(key === " " ? "button" : "button,a[href]");
    if (key === "Escape" || isChoice) event.preventDefault();
    if (isChoice) target.click();
  }
}

/** Enter in a field clicks its form's first submit button, even one in a closed menu. The first outside gets it instead. */
function passOnEnter(event: Event): void {
  const item = event.target as HTMLButtonElement;
  const field = (item.getRootNode() as Document).activeElement;
  const isEnter =
    event.isTrusted && item.type === "submit" && field instanceof HTMLInputElement && field !== event.target;
  if (!isEnter || !item.form || field.form !== item.form || item.closest(":popover-open[role=menu]")) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  const controls = [...unshadowed(item.form).elements] as HTMLButtonElement[];
  controls.find((control) => control.type === "submit" && !control.closest("[data-fnbus-menu]"))?.click();
}
