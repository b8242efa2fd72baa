import { FnbusError } from "fnbus/interfaces";
import { messageOf } from "../../core/src/internal.js";
import { Edits } from "./edits.js";
import { areSame, currentValues, idOf } from "./fields.js";
import type { FormReader } from "./form-reader.js";
import { keyOf, subjectOf } from "./key.js";
import type { Owner } from "./options.js";
import { type Draft, DraftStore } from "./store.js";

type DraftsOwner = Owner<"element" | "name" | "options">;

const DAY = 86_400_000;

/** One form's draft: where it is kept, and the edits that have yet to get there. Nothing here throws. */
export class Drafts {
  readonly edits = new Edits();
  readonly #owner: DraftsOwner;
  readonly #form: FormReader;
  readonly #onOutcome: (error?: unknown) => void;
  #place = { subject: "", key: "", storage: "none" };
  #hasSwept = false;

  constructor(owner: DraftsOwner, form: FormReader, onOutcome: (error?: unknown) => void) {
    this.#owner = owner;
    this.#form = form;
    this.#onOutcome = onOutcome;
  }

  /** Whether the form now stands for another record, as after a morph, or its options name another place. */
  get hasNewSubject(): boolean {
    return this.#subject() !== this.#place.subject;
  }

  /** Whether a copy of the form as it is now, such as one that comes back with errors, would have another key. */
  get hasNewKey(): boolean {
    return this.#key() !== this.#place.key;
  }

  /** Works the key out anew. It then stays, though the page's URL or a hidden field may change while one types. */
  updateKey(): void {
    const key = this.#key();
    if (key !== this.#place.key) this.edits.reset();
    this.#place = { subject: this.#subject(), key, storage: this.#owner.options.draftStorage };
  }

  read(): Draft | undefined {
    try {
      return this.#store()?.read();
    } catch {
      // Forbidden storage is told of when there is something to lose.
      return undefined;
    }
  }

  /** Lays the edits over the stored draft. Gives `false` if that failed. */
  write(submitted?: boolean): boolean {
    const stored = this.read();
    const groups = this.#form.groups();
    submitted ??= this.edits.isEmpty && Boolean(stored?.submitted);
    const kept = (stored?.fields ?? []).filter((field) => {
      if (!stored?.submitted || submitted) return true;
      // What was submitted is done with, unless the form still shows it.
      const group = groups.get(idOf(field));
      return group && areSame(field.values, currentValues(group));
    });
    const fields = this.edits.merge(kept).filter(({ name }) => !this.#form.isSecret(name));
    const isSame = stored
      ? stored.submitted === submitted && JSON.stringify(stored.fields) === JSON.stringify(fields)
      : fields.length === 0;

    let store: DraftStore | undefined;
    try {
      store = isSame ? undefined : this.#store();
      if (store && !this.#hasSwept) store.sweep();
      store?.write(fields, submitted, this.#owner.options.draftDays * DAY);
    } catch (cause) {
      this.#onOutcome(new FnbusError(`the draft could not be stored: ${messageOf(cause)}`, this.#owner, { cause }));
      return false;
    }
    this.edits.dropPending();
    if (store) {
      this.#hasSwept = true;
      this.#onOutcome();
    }
    return true;
  }

  remove(): void {
    this.edits.dropPending();
    try {
      this.#store()?.remove();
    } catch {
      // Forbidden storage holds no draft.
    }
  }

  #key(): string {
    const { element, options } = this.#owner;
    return `${encodeURIComponent(options.draftOwner)}:${options.draftKey || keyOf(element)}`;
  }

  #subject(): string {
    const { element, options } = this.#owner;
    return JSON.stringify([options.draftKey || subjectOf(element), options.draftOwner, options.draftStorage]);
  }

  #store(): DraftStore | undefined {
    const { storage, key } = this.#place;
    return storage === "none" ? undefined : new DraftStore(storage === "session" ? sessionStorage : localStorage, key);
  }
}
