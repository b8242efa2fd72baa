import { AttributeChanges, keepBeside } from "fnbus/interfaces";
import { authored, ManagedAttributes } from "../../interfaces/src/attributes/index.js";

interface Owner {
  readonly element: HTMLInputElement;
  readonly name: string;
  readonly signal: AbortSignal;
  readonly isEnabled: boolean;
  pick(option: Element): void;
}

/** The roles, the popup and the active option of an input that offers suggestions. */
export class Combobox {
  readonly #input: HTMLInputElement;
  readonly #list: HTMLElement;
  readonly #life = new AbortController();
  readonly #attributes: ManagedAttributes;
  // Options may be thousands, and attributes would watch each of them.
  readonly #roles = new AttributeChanges();
  #options: Element[] = [];
  #active: Element | undefined;
  #stopPlacing: (() => void) | undefined;

  constructor(owner: Owner, list: HTMLElement) {
    const { element, name } = owner;
    const { signal } = this.#life;
    this.#input = element;
    this.#list = list;
    this.#attributes = new ManagedAttributes(
      { element, name, signal },
      (overwritten) => overwritten && this.#mark(this.isOpen),
    );

    // Focus stays in the field.
    list.addEventListener("mousedown", (event) => event.preventDefault(), { signal });
    const onClick = ({ target }: Event) => {
      const option = this.#options.find((option) => option.contains(target as Node));
      if (option && owner.isEnabled) owner.pick(option);
    };
    list.addEventListener("click", onClick, { signal });
    // A snapshot may have been taken while one was active.
    for (const option of list.querySelectorAll("[aria-selected=true]")) option.removeAttribute("aria-selected");
    this.#mark(false);
  }

  get isOpen(): boolean {
    return this.#stopPlacing !== undefined;
  }

  get active(): Element | undefined {
    return this.#active;
  }

  /** Opens with these options, or closes if there are none. */
  show(options: Element[]): void {
    this.#roles.restore((element) => !element.isConnected);
    for (const option of options) if (option.role !== "option") this.#roles.set(option, "role", "option");
    this.#options = options.filter((option) => option.ariaDisabled !== "true");
    if (this.#active && !this.#options.includes(this.#active)) this.#active = undefined;

    const shouldOpen = options.length > 0;
    this.#mark(shouldOpen);
    if (shouldOpen === this.isOpen) return;
    this.#stopPlacing?.();
    this.#stopPlacing = undefined;
    if (!shouldOpen) return;
    this.#list.style.minWidth = `${this.#input.offsetWidth}px`;
    this.#stopPlacing = keepBeside(this.#input, this.#list, "bottom-start", 4);
  }

  /** Goes to the next option or the one before, and round at the ends. */
  move(step: 1 | -1): void {
    const index = this.#active ? this.#options.indexOf(this.#active) + step : Math.min(step, 0);
    this.activate(this.#options.at(index % this.#options.length));
  }

  activate(option: Element | undefined): void {
    this.#active = option;
    this.#mark(this.isOpen);
    option?.scrollIntoView({ block: "nearest" });
  }

  release(): void {
    this.show([]);
    this.#life.abort();
    this.#roles.restore();
    Object.assign(this.#list.style, { left: "", top: "", minWidth: "", visibility: "" });
    if (!this.#list.getAttribute("style")) this.#list.removeAttribute("style");
  }

  #mark(isOpen: boolean): void {
    const [attributes, input, list, active] = [this.#attributes, this.#input, this.#list, this.#active];
    attributes.update(() => {
      attributes.set(input, {
        role: "combobox",
        autocomplete: "off",
        "aria-autocomplete": "list",
        "aria-controls": attributes.id(list),
        "aria-expanded": String(isOpen),
        "aria-activedescendant": active ? attributes.id(active) : null,
      });
      // As a popover it shows above an overlay and outside any clipping. `tabindex` keeps Tab from a list that scrolls.
      attributes.set(list, {
        role: "listbox",
        popover: "manual",
        hidden: null,
        tabindex: "-1",
        "data-fnbus-suggestions": "",
      });
      if (!authored(list, "aria-label") && !authored(list, "aria-labelledby")) {
        const label = input.labels?.[0];
        attributes.set(list, {
          "aria-label": input.ariaLabel ?? (label ? null : input.placeholder),
          "aria-labelledby": input.getAttribute("aria-labelledby") ?? (label ? attributes.id(label) : null),
        });
      }
      if (active) attributes.set(active, { "aria-selected": "true" });
    });
    if (list.isConnected) list.togglePopover(isOpen);
  }
}
