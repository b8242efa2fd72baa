import type { Autosave } from "./autosave.js";
import type { Drafts } from "./drafts.js";
import { type Field, idOf, writeValues } from "./fields.js";
import type { FormReader } from "./form-reader.js";
import { triage } from "./triage.js";

/** Puts a draft's values back in the form. */
export class Restorer {
  /** The `input` and `change` events that come meanwhile are its own. */
  isFilling = false;
  readonly #owner: Autosave;
  readonly #form: FormReader;
  readonly #drafts: Drafts;
  /** While set, `fill` writes to these fields alone. */
  #arrivals: Set<Field> | undefined;

  constructor(owner: Autosave, form: FormReader, drafts: Drafts) {
    this.#owner = owner;
    this.#form = form;
    this.#drafts = drafts;
  }

  /** Fills all fields, or the named ones. Gives nothing if none changed. */
  fill(names?: string[]): { names: string[]; savedAt: number } | undefined {
    const arrivals = this.#arrivals;
    const drafts = this.#drafts;
    // Or the last keystrokes would give way to the draft before them.
    if (!drafts.edits.isEmpty) drafts.write();
    const draft = drafts.read();
    if (!draft) return undefined;

    const restored = new Set<string>();
    const wasFilling = this.isFilling;
    this.isFilling = true;
    for (const saved of draft.fields) {
      // Looked up each time, as a field's `change` may replace the next one.
      const group = !names || names.includes(saved.name) ? this.#form.groups().get(idOf(saved)) : undefined;
      if (!group) continue;
      const changed = writeValues(group, saved.values, (field) => arrivals?.has(field) ?? true);
      drafts.edits.accept([group]);
      for (const field of changed) {
        restored.add(saved.name);
        for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
      }
    }
    this.isFilling = wasFilling;
    if (restored.size === 0) return undefined;
    if (draft.submitted) drafts.write(false);
    return { names: [...restored], savedAt: draft.savedAt };
  }

  /** Restores the fields that have just arrived where that is safe, and tells of the rest. */
  welcome(arrivals: Set<Field>): void {
    const drafts = this.#drafts;
    const isNew = (field: Field) => arrivals.has(field);
    const groups = [...this.#form.groups().values()].filter(({ fields }) => fields.some(isNew));
    if (!drafts.edits.isEmpty) drafts.write();
    drafts.edits.accept(groups);
    drafts.edits.forget(groups.filter(({ fields }) => fields.every(isNew)));
    const draft = drafts.read();
    if (!draft) return;

    const { safe, doubtful, isEchoed } = triage(draft, groups);
    if (draft.submitted && isEchoed) drafts.write(false);
    if (!this.#owner.options.autoRestore) doubtful.push(...safe.splice(0));
    this.#arrivals = arrivals;
    // By way of the method, so that its hooks fire.
    if (safe.length > 0) this.#owner.restore(safe);
    this.#arrivals = undefined;
    if (doubtful.length > 0) this.#owner.emit("withheld", { names: doubtful, savedAt: draft.savedAt });
  }
}
