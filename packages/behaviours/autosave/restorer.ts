import { classify } from "./classify.js";
import type { Drafts } from "./drafts.js";
import { currentValues, type Field, fieldsOf, type Group, idOf, isRemovalFlag, writeValues } from "./fields.js";
import type { FormReader } from "./form-reader.js";
import type { Owner } from "./options.js";
import { hiddenDepth, renumberedFields, rowOf } from "./rows.js";
import type { Draft, DraftField } from "./store.js";

type RestorerOwner = Owner<"element" | "options" | "emit"> & { restore(names: string[]): unknown };

/** Puts a draft's values back in the form. */
export class Restorer {
  /** The `input` and `change` events that come meanwhile are its own. */
  isFilling = false;
  /** The removal flags that were not restored, because nothing hid their rows. */
  readonly flagsToRetry = new Set<Field>();
  readonly #owner: RestorerOwner;
  readonly #form: FormReader;
  readonly #drafts: Drafts;
  /** While set, `fill` writes to these fields alone. */
  #newFields: Set<Field> | undefined;

  constructor(owner: RestorerOwner, form: FormReader, drafts: Drafts) {
    this.#owner = owner;
    this.#form = form;
    this.#drafts = drafts;
  }

  /** Fills all fields, or the named ones. Gives nothing if none changed. */
  fill(names?: string[]): { names: string[]; savedAt: number } | undefined {
    const newFields = this.#newFields;
    const draft = this.#readDraft();
    if (!draft) return undefined;
    const wanted = names && new Set(names);
    const fields = draft.fields.filter(({ name }) => wanted?.has(name) ?? true);

    if (!newFields) this.askFor(this.#absentNames(fields));
    const restored = this.#whileFilling(() => this.#fillFields(fields, (field) => newFields?.has(field) ?? true));
    if (restored.length === 0) return undefined;
    if (draft.submitted) this.#drafts.write(false);
    return { names: restored, savedAt: draft.savedAt };
  }

  /** The names that the form lacks, of a draft that is to be restored unasked. */
  missingNames(): string[] {
    const draft = this.#owner.options.autoRestore ? this.#readDraft() : undefined;
    return draft && !draft.submitted ? this.#absentNames(draft.fields) : [];
  }

  /** Listeners may add these fields. */
  askFor(names: string[]): void {
    if (names.length > 0) this.#whileFilling(() => this.#owner.emit("missing", { names }));
  }

  /** Gives the draft's rows the numbers that they have in the form. */
  followRenumbering(): void {
    const draft = this.#readDraft();
    const renumbered = draft && renumberedFields(draft.fields, this.#form.groups());
    if (!renumbered?.size) return;
    this.#drafts.edits.rename(renumbered);
    this.#drafts.write(draft?.submitted);
  }

  /** Restores the fields that have just arrived where that is safe, and tells of the rest. */
  restoreNewFields(newFields: Set<Field>, { isWholeForm = false } = {}): void {
    const drafts = this.#drafts;
    const isNew = (field: Field) => newFields.has(field);
    const groups = [...this.#form.groups().values()].filter(({ fields }) => fields.some(isNew));
    const draft = this.#readDraft();
    drafts.edits.accept(groups);
    drafts.edits.forget(groups.filter(({ fields }) => fields.every(isNew)));
    if (!draft) return;

    const { safe, doubtful, isEchoed } = classify(draft, groups);
    if (draft.submitted && isEchoed) drafts.write(false);
    let withheld = doubtful;
    if (!this.#owner.options.autoRestore) {
      withheld = doubtful.concat(safe, isWholeForm ? this.#absentNames(draft.fields).filter(rowOf) : []);
    } else if (safe.length > 0) {
      this.#newFields = newFields;
      // By way of the method, so that its hooks fire.
      this.#owner.restore(safe);
      this.#newFields = undefined;
    }
    if (withheld.length > 0) this.#owner.emit("withheld", { names: withheld, savedAt: draft.savedAt });
  }

  #readDraft(): Draft | undefined {
    // Or the last keystrokes would give way to the draft before them.
    if (!this.#drafts.edits.isEmpty) this.#drafts.write();
    return this.#drafts.read();
  }

  #absentNames(fields: DraftField[]): string[] {
    const present = new Set(fieldsOf(this.#owner.element).map(({ name }) => name));
    return [...new Set(fields.map(({ name }) => name))].filter((name) => !present.has(name));
  }

  #whileFilling<Result>(action: () => Result): Result {
    const wasFilling = this.isFilling;
    this.isFilling = true;
    try {
      return action();
    } finally {
      this.isFilling = wasFilling;
    }
  }

  /** Gives the names that changed. One field's `change` may replace or add others, so it goes round until none is new. */
  #fillFields(fields: DraftField[], may: (field: Field) => boolean): string[] {
    const restored = new Set<string>();
    for (let waiting = fields, before = 0; waiting.length > 0 && waiting.length !== before; ) {
      let groups = this.#form.groups();
      before = waiting.length;
      waiting = waiting.filter((saved) => {
        if (groups.get(idOf(saved))?.fields.some((field) => !field.isConnected)) groups = this.#form.groups();
        const group = groups.get(idOf(saved));
        if (group && this.#fillGroup(group, saved.values, may)) restored.add(saved.name);
        return !group;
      });
    }
    return [...restored];
  }

  #fillGroup(group: Group, values: string[], may: (field: Field) => boolean): boolean {
    const write = (values: string[]) => {
      const changed = writeValues(group, values, may);
      this.#drafts.edits.accept([group]);
      for (const field of changed) {
        for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
      }
      return changed.length > 0;
    };
    const flag = group.fields.find(isRemovalFlag);
    if (!flag) return write(values);

    const former = currentValues(group);
    const depth = hiddenDepth(flag);
    if (!write(values)) return false;
    if (hiddenDepth(flag) !== depth) return true;
    // A row that still shows must not be deleted by the next save.
    write(former);
    this.flagsToRetry.add(flag);
    return false;
  }
}
