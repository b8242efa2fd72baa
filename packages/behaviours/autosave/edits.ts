import { areSame, currentValues, type Group, idOf, serverValues } from "./fields.js";
import { hasCardNumber } from "./secrets.js";
import type { DraftField } from "./store.js";

// The first is the record's own value; the rest are the latest that were sent or came back with errors.
const MAX_BASES = 4;

/**
 * What has changed in a form since its draft was last written. Changes are noted as they happen, because a swap may
 * take the fields away before the timer fires; and only they are written, so the rest of a draft stays as it is.
 */
export class Edits {
  /** The values last seen. A group that is missing here has the server's. */
  readonly #seen = new Map<string, string[]>();
  /** The values last sent to the server, which it may send back. */
  readonly #sent = new Map<string, string[]>();
  /** `undefined` takes a field out of the draft. */
  readonly #pending = new Map<string, DraftField | undefined>();

  get isEmpty(): boolean {
    return this.#pending.size === 0;
  }

  /** Gives whether anything has changed. */
  note(groups: Iterable<Group>): boolean {
    let hasChanged = false;
    for (const group of groups) {
      const id = idOf(group);
      const values = currentValues(group);
      if (areSame(values, this.#seen.get(id) ?? serverValues(group))) continue;
      hasChanged = true;
      this.#seen.set(id, values);
      this.#pending.set(id, { name: group.name, kind: group.kind, values, bases: [serverValues(group)] });
    }
    return hasChanged;
  }

  /** Takes the groups' values as they are now for no change. */
  accept(groups: Iterable<Group>): void {
    for (const group of groups) this.#seen.set(idOf(group), currentValues(group));
  }

  /** Takes the groups for new ones, with the server's values. */
  forget(groups: Iterable<Group>): void {
    for (const group of groups) this.#seen.delete(idOf(group));
  }

  remove(groups: Iterable<Group>): void {
    for (const group of groups) {
      this.#seen.delete(idOf(group));
      this.#pending.set(idOf(group), undefined);
    }
  }

  rename(newNames: Map<DraftField, string>): void {
    for (const [field, name] of newNames) {
      this.#pending.set(idOf(field), undefined).set(idOf({ ...field, name }), { ...field, name });
    }
  }

  noteSent(groups: Iterable<Group>): void {
    for (const group of groups) this.#sent.set(idOf(group), currentValues(group));
  }

  /** The stored fields with the changes laid over them. */
  merge(stored: DraftField[]): DraftField[] {
    const fields = new Map(stored.map((field) => [idOf(field), field]));
    for (const [id, edit] of this.#pending) {
      if (!edit) {
        fields.delete(id);
        continue;
      }
      const sent = this.#sent.get(id);
      const bases = [...(fields.get(id)?.bases ?? []), ...edit.bases, ...(sent ? [sent] : [])].filter(
        (base, index, all) => all.findIndex((other) => areSame(other, base)) === index && !base.some(hasCardNumber),
      );
      bases.splice(1, Math.max(0, bases.length - MAX_BASES));
      const isUnchanged = bases.length > 0 && bases.every((base) => areSame(base, edit.values));
      if (isUnchanged || edit.values.some(hasCardNumber)) fields.delete(id);
      else fields.set(id, { ...edit, bases });
    }
    return [...fields.values()];
  }

  /** Call it when the changes are written, or are not wanted. */
  dropPending(): void {
    this.#pending.clear();
  }

  /** Starts again from the server's values. */
  reset(): void {
    this.#seen.clear();
    this.#sent.clear();
    this.#pending.clear();
  }
}
