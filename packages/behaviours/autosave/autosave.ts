import { Behaviour } from "fnbus";
import { FnbusError, unshadowed } from "fnbus/interfaces";
import { ownedObserver, watchPage } from "../../interfaces/src/observers/index.js";
import { askAgainAfterSetups } from "./ask-again.js";
import { editorFinder } from "./editors.js";
import { watchEndings } from "./endings.js";
import { type Field, fieldsOf, type Group, isRemovalFlag } from "./fields.js";
import { FormReader } from "./form-reader.js";
import { type AutosaveOptions, defaults, STORAGES } from "./options.js";
import { Restorer } from "./restorer.js";
import { Saver } from "./saver.js";
import { markPassword } from "./secrets.js";

declare module "fnbus" {
  interface BehaviourMap {
    autosave: Autosave;
  }
  interface EventMap {
    "drafted.autosave": { place: "storage" | "server" };
    "missing.autosave": { names: string[] };
    "restored.autosave": { names: string[]; savedAt: number };
    "withheld.autosave": { names: string[]; savedAt: number };
  }
}

/** Keeps a draft of a form, and restores it. */
export class Autosave extends Behaviour<AutosaveOptions, HTMLFormElement> {
  static defaults = defaults;
  static choices: Record<string, readonly string[]> = { draftStorage: STORAGES };

  readonly #form = new FormReader(this.element);
  readonly #saver: Saver = new Saver(this, this.#form);
  readonly #restorer: Restorer = new Restorer(this, this.#form, this.#saver.drafts);
  #findEditors: (() => void) | undefined;
  /** How many edits have come since the last microtask. */
  #editsInBurst = 0;
  #stopAskingAgain: (() => void) | undefined;

  override setup(): void {
    const form = this.element;
    const saver = this.#saver;
    if (!(form instanceof HTMLFormElement)) throw new FnbusError("it needs a <form>. Move the class there.", this);
    if (!STORAGES.includes(this.options.draftStorage)) {
      throw new FnbusError(`draftStorage is "${this.options.draftStorage}". Use local, session or none.`, this);
    }
    this.#watchEdits();
    this.on("submit", (event) => event.target === form && saver.noteSubmit(event));
    watchEndings(this, saver.drafts);
    this.on(window, "pagehide", () => {
      saver.flush();
      saver.remote.sendNow();
    });
    this.on(document, "visibilitychange", () => document.hidden && saver.flush());
    this.on(window, "online", () => saver.remote.retry());
    this.#watchFields();
    this.#followFields();
  }

  override teardown(): void {
    this.#saver.flush();
  }

  override optionChanged(key: string): void {
    if (key.startsWith("draft")) this.#followFields();
  }

  /** Writes the changes now. Resolves with whether all went well; `failed` tells what did not. */
  save(): Promise<boolean> {
    // A script that sets a value fires no event.
    this.#noteEdits();
    return this.#saver.write();
  }

  /** Fills the form, or the named fields, from the draft, whatever they hold now. Gives the names that changed. */
  restore(names?: string[]): string[] {
    if (this.#editsInBurst > 1) this.#noteEdits();
    const restored = this.#restorer.fill(names);
    if (!restored) return [];
    this.#saver.noteUnsent();
    this.emit("restored", { ...restored, names: [...restored.names] });
    return restored.names;
  }

  /** Forgets the draft. The form keeps what it shows, and only later changes start a new draft. */
  clear(): void {
    this.#saver.clear();
  }

  #watchEdits(): void {
    this.#findEditors = editorFinder(this.element, this.signal, () => this.isEnabled && this.#onEdit());
    // Fields with a `form` attribute may be anywhere.
    const root = unshadowed(this.element).getRootNode();
    const onEdit = ({ target }: { target: unknown }) => (target as Field).form === this.element && this.#onEdit();
    this.on(root, "input change", onEdit);
    // For the fields whose events a script keeps from bubbling.
    for (const type of ["input", "change"]) {
      root.addEventListener(type, (event) => this.isEnabled && onEdit(event), { capture: true, signal: this.signal });
    }
  }

  /** A script that ticks a thousand boxes has the form read after the first and after the last. */
  #onEdit(): void {
    if (this.#restorer.isFilling || this.#editsInBurst++ > 0) return;
    this.#noteEdits();
    queueMicrotask(() => {
      if (this.#editsInBurst > 1 && !this.signal.aborted) this.#noteEdits();
      this.#editsInBurst = 0;
    });
  }

  #noteEdits(lost?: Group[]): void {
    if (!this.#restorer.isFilling) this.#saver.noteEdits(lost);
  }

  #watchFields(): void {
    const observer = ownedObserver(this, (records) => {
      const retyped = records.filter(({ attributeName }) => attributeName === "type");
      for (const { target, oldValue } of retyped) {
        if (oldValue?.toLowerCase() === "password") markPassword(target as Field);
      }
      this.#followFields();
      if (records.some(({ target }) => isRemovalFlag(target as Field))) this.#onEdit();
      // A field that has turned into a password must leave the draft.
      if (retyped.length > 0) this.#saver.drafts.write();
    });
    const attributeFilter = ["type", "action", "value", "name"];
    observer.observe(this.element, { subtree: true, attributeFilter, attributeOldValue: true });
    watchPage(this, () => this.#followFields());
  }

  /** Restores the fields that are new, and notes those that the person removed. */
  #followFields(): void {
    if (!unshadowed(this.element).isConnected) return;
    const saver = this.#saver;
    const restorer = this.#restorer;
    this.#findEditors?.();
    const { added, hasRemoved, lost, isRenewed } = this.#form.changes();
    if (isRenewed || saver.drafts.hasNewSubject) {
      // What is pending belongs to the form as it was.
      if (saver.isDue) void saver.write();
      saver.drafts.updateKey();
      this.#restoreWholeForm();
    } else if (added.size > 0) {
      if (lost.length > 0) restorer.followRenumbering();
      restorer.restoreNewFields(added);
    } else if (hasRemoved || lost.length > 0) this.#noteEdits(lost);
  }

  #restoreWholeForm(): void {
    const restorer = this.#restorer;
    restorer.flagsToRetry.clear();
    restorer.followRenumbering();
    const missing = restorer.missingNames();
    restorer.askFor(missing);
    // The fields that listeners have added are restored with the rest.
    if (missing.length > 0) this.#form.changes();
    restorer.restoreNewFields(new Set(fieldsOf(this.element)), { isWholeForm: true });
    this.#stopAskingAgain?.();
    if (missing.length > 0 || restorer.flagsToRetry.size > 0)
      this.#stopAskingAgain = askAgainAfterSetups(this, restorer);
  }
}
