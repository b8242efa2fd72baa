import { Behaviour } from "fnbus";
import { AttributeChanges, FnbusError, unshadowed } from "fnbus/interfaces";
import { type Box, inColumnOf, isShownIn, setBoxes } from "./boxes.js";
import { showCount } from "./output.js";

const defaults = { group: "", boxes: "", output: "", label: "Select all" };

export type CheckAllOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    checkAll: CheckAll;
  }
  interface EventMap {
    "counted.checkAll": { count: number; hidden: number; total: number };
  }
}

const GROUPS = "tbody,table,fieldset,[role=group],form,dialog,body";

/** The boxes that have this behaviour. One that stands over others does not count them. */
const heads = new WeakSet<Box>();

/** Ticks the visible boxes of its column or group, and shows whether all, some or none are ticked. */
export class CheckAll extends Behaviour<CheckAllOptions, HTMLInputElement> {
  static override defaults = defaults;
  readonly #attributes = new AttributeChanges();
  readonly #observer = new MutationObserver(() => this.#countSoon());
  #group!: Element;
  #root: ParentNode | undefined;
  #rangeStart: Box | undefined;
  #frame = 0;
  #lastCounts = "";

  /** Old pages use `$.fn.checkAll` for something else. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    const { element, options } = this;
    if (element.type !== "checkbox") throw new FnbusError('it needs an <input type="checkbox">.', this);
    this.optionChanged();
    heads.add(element);
    const hasName = element.labels?.length || element.matches("[aria-label],[aria-labelledby],[title]");
    if (!hasName) this.#attributes.set(element, "aria-label", options.label);

    const root = (this.#root = element.getRootNode() as ParentNode);
    let shifted: Element | undefined;
    // In Firefox, the click that Space makes does not tell of Shift.
    this.on(root, "keyup", "[type=checkbox]", (event, box) => (shifted = event.shiftKey ? box : undefined));
    this.on(root, "click", "[type=checkbox]", (event, box) => event.shiftKey && (shifted = box));
    this.on(root, "change", "[type=checkbox]", (_, box) => {
      if (box === element) this.tick(element.checked);
      else if (unshadowed(this.#group).contains(box)) this.#boxChanged(box as Box, box === shifted);
      shifted = undefined;
    });
    // Both change boxes with no `change`.
    this.on(root, "reset", () => this.#countSoon());
    this.on(window, "pageshow", () => this.#countSoon());
  }

  override teardown(): void {
    heads.delete(this.element);
    cancelAnimationFrame(this.#frame);
    this.#observer.disconnect();
    this.#attributes.restore();
    this.element.indeterminate = false;
    // A search that finds nothing takes the table away, and leaves the count outside it.
    if (!unshadowed(this.#group ?? this.element).isConnected) this.#showCount(0);
  }

  override optionChanged(): void {
    const group = this.element.closest(this.options.group || GROUPS);
    if (!group) throw new FnbusError(`group "${this.options.group}" matches no element around it.`, this);
    this.#group = group;
    this.#observer.disconnect();
    const attributeFilter = ["hidden", "class", "style", "disabled", "checked", "autocomplete"];
    this.#observer.observe(group, { subtree: true, childList: true, attributeFilter });
    this.#countSoon();
  }

  /** Ticks the visible boxes, or with `false` clears them. */
  tick(isChecked = true): void {
    setBoxes(this.#shown(), isChecked);
    this.#count();
  }

  #boxChanged(box: Box, isRange: boolean): void {
    const shown = isRange && this.#rangeStart !== box ? this.#shown() : [];
    const ends = [shown.indexOf(this.#rangeStart as Box), shown.indexOf(box)];
    if (!ends.includes(-1)) setBoxes(shown.slice(Math.min(...ends), Math.max(...ends) + 1), box.checked);
    this.#rangeStart = box;
    this.#countSoon();
  }

  #boxes(): Box[] {
    const { element, options } = this;
    const group = unshadowed(this.#group);
    const all = group.querySelectorAll<Box>(options.boxes || "input");
    const boxes = [...all].filter((box) => box.matches("[type=checkbox]:enabled") && !heads.has(box));
    return !options.boxes && group.matches("table,tbody") ? inColumnOf(element, boxes) : boxes;
  }

  #shown(boxes = this.#boxes()): Box[] {
    return boxes.filter((box) => isShownIn(this.#group, box));
  }

  #countSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#count());
  }

  #count(): void {
    const { element } = this;
    const boxes = this.#boxes();
    this.#stopRestoring([element, ...boxes]);
    const shown = this.#shown(boxes);
    const [count = 0, shownCount = 0] = [boxes, shown].map((list) => list.filter((box) => box.checked).length);
    element.checked = shownCount > 0 && shownCount === shown.length;
    element.indeterminate = shownCount > 0 && !element.checked;
    this.#showCount(count);

    const detail = { count, hidden: count - shownCount, total: boxes.length };
    if (this.#lastCounts === JSON.stringify(detail)) return;
    this.#lastCounts = JSON.stringify(detail);
    this.emit("counted", detail);
  }

  #showCount(count: number): void {
    const outputs = (this.options.output && this.#root?.querySelectorAll(this.options.output)) || [];
    for (const output of outputs) showCount(output, count);
  }

  /** After Back, a browser puts ticks back by position: on other records, if the list has gained a row. */
  #stopRestoring(boxes: Box[]): void {
    this.#attributes.restore((box) => !box.isConnected);
    for (const box of boxes) if (!box.hasAttribute("autocomplete")) this.#attributes.set(box, "autocomplete", "off");
  }
}
