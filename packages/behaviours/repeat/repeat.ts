import { Behaviour } from "fnbus";
import { AttributeChanges, FnbusError, NestedFields, unshadowed, watchChildren } from "fnbus/interfaces";

const defaults = { min: 0, max: 0, placeholder: "" };

export type RepeatOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    repeat: Repeat;
  }
  interface EventMap {
    "added.repeat": { row: HTMLElement };
    "removed.repeat": { row: HTMLElement; names: string[] };
  }
}

const CONTROLS = "input:not([type=hidden]),select,textarea";
const REMOVE = "[data-repeat-part~=remove]";
const HIDDEN = "fnbus-repeat";
const isSet = ({ type, checked, value }: HTMLInputElement) =>
  type === "checkbox" ? checked : /^(1|true|on)$/i.test(value);
const setFlag = (flag: HTMLInputElement, isOn: boolean) =>
  Object.assign(flag, flag.type === "checkbox" ? { checked: isOn } : { value: isOn ? "1" : "" });

/** Adds and removes the rows of a nested form, under the names that Rails, Django or PHP expects. */
export class Repeat extends Behaviour<RepeatOptions> {
  static override defaults = defaults;
  readonly #form = unshadowed(this.element).closest("form") ?? this.element;
  readonly #buttons = new AttributeChanges();
  /** Not undone at teardown, since those rows will still be deleted. */
  readonly #hiding = new AttributeChanges();
  readonly #added = new WeakSet<Element>();
  /** The server's indexes may be the ids of its records, so those of removed rows are not given out again. */
  #firstFree = 0;
  #serial = -1;
  #fields!: NestedFields;
  #isRefreshDue = false;

  /** Old pages use `$.fn.repeat` for something else. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    const { rows, min } = this.#refresh({ isFromServer: true });
    if (rows.length < min) this.#insert((next) => range(next, next + min - rows.length));
    watchChildren(this, () => this.#refresh({ isFromServer: true }));
    // A morph may bring a removed row back and change nothing else.
    const observer = new MutationObserver((records) => {
      const isBack = records.some(({ target, oldValue }) => oldValue === HIDDEN && !(target as HTMLElement).hidden);
      if (isBack) this.#refresh({ isFromServer: true });
    });
    observer.observe(this.element, { subtree: true, attributeFilter: ["hidden"], attributeOldValue: true });
    this.signal.addEventListener("abort", () => observer.disconnect());
    this.on("change", "[name$='[_destroy]'],[name$='-DELETE']", (_, flag) => this.#flagChanged(flag));
    this.on("click", `[data-repeat-part~=add],${REMOVE}`, (event, button) => {
      event.preventDefault();
      if (this.parts("add").includes(button)) this.add();
      else if (this.parts("remove").includes(button)) this.remove(button);
    });
    this.on(this.#form, "reset", () => setTimeout(() => this.signal.aborted || this.#refresh()));
    this.on(this.#form, "missing", ({ detail }) => this.#addNamed((detail as { names: string[] }).names));
  }

  override teardown(): void {
    this.#buttons.restore();
  }

  override optionChanged(): void {
    this.#refresh();
  }

  /** Gives the new row, or nothing if there are `max` already. */
  add(): HTMLElement | undefined {
    const [row] = this.#insert((next) => [next]);
    row?.querySelector<HTMLElement>(CONTROLS)?.focus();
    row?.dispatchEvent(new Event("change", { bubbles: true }));
    return row;
  }

  /** Removes the row that is or holds `inside`, or else the last, unless there are only `min`. */
  remove(inside?: Element): void {
    const { fields, rows, min } = this.#refresh();
    const row = inside ? rows.find((each) => each.contains(inside)) : rows.at(-1);
    if (!row || rows.length <= min) return;
    const { names } = fields;
    const flag = this.#added.has(row) ? undefined : fields.deleteFlagOf(row);
    if (!flag && fields.isStored(row)) throw new FnbusError("a saved row needs its _destroy or DELETE field.", this);
    const next = rows[rows.indexOf(row) + 1]?.querySelector<HTMLElement>(CONTROLS) ?? this.part("add");
    if (row.matches(":focus-within")) next?.focus();
    if (flag) setFlag(flag, true);
    else this.#takeOut(row, fields);
    const left = new Set(this.#refresh().fields.names);
    this.emit("removed", { row, names: names.filter((name) => !left.has(name)) });
    unshadowed(flag ?? this.element).dispatchEvent(new Event("change", { bubbles: true }));
  }

  /** Adds rows, up to `max`. `choose` gives their indexes from the first that is free. The form is read once for all. */
  #insert(choose: (next: number) => Iterable<number>): HTMLElement[] {
    const { template, blank, fields, rows, max } = this.#refresh();
    const added: HTMLElement[] = [];
    const fragment = new DocumentFragment();
    for (const index of choose(Math.max(fields.nextIndex, this.#firstFree))) {
      if (rows.length + added.length >= max) break;
      const row = document.importNode(blank, true);
      this.#serial = Math.max(this.#serial + 1, index);
      fields.number(row, index, this.#serial);
      row.dataset.repeatPart = "row";
      this.#added.add(row);
      added.push(fragment.appendChild(row));
    }
    if (added.length === 0) return added;
    const last = this.parts("row").at(-1);
    if (last) last.after(fragment);
    else template.before(fragment);
    this.#refresh();
    for (const row of added) this.emit("added", { row });
    return added;
  }

  /** Django allows no gap in the indexes. Elsewhere only added rows close up, as the server may know the others'. */
  #takeOut(row: HTMLElement, fields: NestedFields): void {
    const mayMove = (each: Element) => this.#added.has(each) || !!fields.management("TOTAL_FORMS");
    const index = fields.indexOf(row);
    row.remove();
    if (!mayMove(row)) this.#firstFree = Math.max(this.#firstFree, index + 1);
    const later = this.parts("row").filter((each) => mayMove(row) && mayMove(each) && fields.indexOf(each) > index);
    for (const each of later) fields.renumber(each, fields.indexOf(each) - 1);
  }

  #addNamed(names: string[]): void {
    const { fields } = this.#refresh();
    const indexes = [...new Set(names.map((name) => fields.indexOf(name)))].sort((a, b) => a - b);
    const highest = indexes.at(-1) ?? -1;
    if (highest < 0) return;
    const isFormset = !!fields.management("TOTAL_FORMS");
    this.#insert((next) => (isFormset ? range(next, highest + 1) : indexes.filter((index) => index >= next)));
  }

  /** A draft may set a thousand flags in one go. Each row hides at once, and the rest is worked out once. */
  #flagChanged(flag: Element): void {
    const row = flag.closest("[data-repeat-part~=row]");
    if (row && this.#fields.deleteFlagOf(row) === flag && this.#isRemoved(row)) {
      this.#hiding.set(row, "hidden", HIDDEN);
      if (!this.#isRefreshDue) queueMicrotask(() => this.#isRefreshDue && !this.signal.aborted && this.#refresh());
      this.#isRefreshDue = true;
    } else this.#refresh();
  }

  #isRemoved(row: Element): boolean {
    const flag = this.#fields.deleteFlagOf(row);
    return !!flag && isSet(flag) && !!row.querySelector(REMOVE);
  }

  /** The row is still sent, so that it is whole if the server sends it back. But no field of it may stop the submit. */
  #hide(row: Element): void {
    const flag = this.#fields.deleteFlagOf(row);
    this.#hiding.set(row, "hidden", HIDDEN);
    for (const field of row.querySelectorAll<HTMLInputElement>(CONTROLS)) {
      if (field !== flag) this.#hiding.set(field, field.validity.valid ? "readonly" : "disabled", "");
    }
  }

  /** Takes back the removals that the server has refused. Hidden, those rows would fail every later save too. */
  #undoRefused(rows: Element[]): void {
    const fields = this.#fields;
    const arrived = rows.filter((row) => !row.hasAttribute("hidden") && this.#isRemoved(row));
    if (arrived.length === 0) return;
    // Django finds errors in a blank row that is to be deleted, and then ignores them.
    const stored = Number(fields.management("INITIAL_FORMS")?.value ?? Infinity);
    const candidates = arrived.filter((row) => fields.indexOf(row) < stored);
    for (const row of arrived) if (fields.indexOf(row) >= stored) this.#hide(row);
    for (const row of fields.refusedAmong(candidates)) {
      const flag = fields.deleteFlagOf(row) as HTMLInputElement;
      setFlag(flag, false);
      // Or a reset would remove it again.
      flag.defaultChecked = false;
    }
  }

  /** Reads the markup, which a swap or an outer row may have changed, and brings what follows from it up to date. */
  #refresh({ isFromServer = false } = {}) {
    this.#isRefreshDue = false;
    const template = this.part("template") as HTMLTemplateElement;
    const blank = (template?.content?.childElementCount === 1 && template.content.firstElementChild) as HTMLElement;
    if (!blank) throw new FnbusError('it needs one row in a <template data-repeat-part="template">.', this);
    const fields = NestedFields.from(this.#form, blank, this.options.placeholder);
    if (!fields) throw new FnbusError("no name in its template has a placeholder, as in rows[__INDEX__][a].", this);

    this.#fields = fields;
    const all = this.parts("row");
    if (isFromServer) this.#undoRefused(all);
    this.#hiding.restore();
    const rows: HTMLElement[] = [];
    for (const row of all) {
      if (this.#isRemoved(row)) this.#hide(row);
      else rows.push(row);
    }
    fields.management("TOTAL_FORMS")?.setAttribute("value", `${fields.nextIndex}`);
    const min = this.options.min || Number(fields.management("MIN_NUM_FORMS")?.value) || 0;
    const max = this.options.max || Number(fields.management("MAX_NUM_FORMS")?.value) || Infinity;
    this.#buttons.restore((button) => !button.isConnected);
    for (const [part, isOff] of Object.entries({ add: rows.length >= max, remove: rows.length <= min })) {
      for (const button of this.parts(part)) {
        // Or Enter in a field would press it.
        if (button.localName === "button") this.#buttons.set(button, "type", "button");
        this.#buttons.set(button, "aria-disabled", isOff ? "true" : null);
      }
    }
    return { template, blank, fields, rows, min, max };
  }
}

function* range(start: number, end: number): Iterable<number> {
  for (let index = start; index < end; index++) yield index;
}
