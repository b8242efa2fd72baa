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
const isSet = ({ type, checked, value }: HTMLInputElement) =>
  type === "checkbox" ? checked : /^(1|true|on)$/i.test(value);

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

  /** Old pages use `$.fn.repeat` for something else. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    const { rows, min } = this.#refresh();
    for (let count = rows.length; count < min; count++) this.#insert();
    watchChildren(this, () => this.#refresh());
    this.on("change", "[name$='[_destroy]'],[name$='-DELETE']", () => this.#refresh());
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
    const row = this.#insert();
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
    if (flag) Object.assign(flag, flag.type === "checkbox" ? { checked: true } : { value: "1" });
    else this.#takeOut(row, fields);
    const left = new Set(this.#refresh().fields.names);
    this.emit("removed", { row, names: names.filter((name) => !left.has(name)) });
    unshadowed(flag ?? this.element).dispatchEvent(new Event("change", { bubbles: true }));
  }

  #insert(wanted?: number): HTMLElement | undefined {
    const { template, blank, fields, rows, max } = this.#refresh();
    if (rows.length >= max) return undefined;
    const row = document.importNode(blank, true);
    const index = wanted ?? Math.max(fields.nextIndex, this.#firstFree);
    this.#serial = Math.max(this.#serial + 1, index);
    fields.number(row, index, this.#serial);
    row.dataset.repeatPart = "row";
    const last = this.parts("row").at(-1);
    if (last) last.after(row);
    else template.before(row);
    this.#added.add(row);
    this.#refresh();
    this.emit("added", { row });
    return row;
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
    const isFormset = !!fields.management("TOTAL_FORMS");
    const isLacking = (index: number) => index >= Math.max(fields.nextIndex, this.#firstFree);
    for (const index of [...new Set(names.map((name) => fields.indexOf(name)))].sort((a, b) => a - b)) {
      while (isLacking(index)) if (!this.#insert(isFormset ? undefined : index)) return;
    }
  }

  /** Reads the markup, which a swap or an outer row may have changed, and brings what follows from it up to date. */
  #refresh() {
    const template = this.part("template") as HTMLTemplateElement;
    const blank = (template?.content?.childElementCount === 1 && template.content.firstElementChild) as HTMLElement;
    if (!blank) throw new FnbusError('it needs one row in a <template data-repeat-part="template">.', this);
    const fields = NestedFields.from(this.#form, blank, this.options.placeholder);
    if (!fields) throw new FnbusError("no name in its template has a placeholder, as in rows[__INDEX__][a].", this);

    this.#hiding.restore();
    const rows = this.parts("row").filter((row) => {
      const flag = fields.deleteFlagOf(row);
      if (!flag || !isSet(flag) || !row.querySelector(REMOVE)) return true;
      this.#hiding.set(row, "hidden", "fnbus-repeat");
      // An invalid field that cannot be seen would stop the submit.
      for (const field of row.querySelectorAll(CONTROLS)) if (field !== flag) this.#hiding.set(field, "disabled", "");
      return false;
    });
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
