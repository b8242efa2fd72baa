import { Behaviour } from "fnbus";
import { unshadowed } from "fnbus/interfaces";
import { FnbusError, ownedObserver, watchPage } from "../../interfaces/src/internal.js";
import { Drafts } from "./drafts.js";
import { type Field, fieldsOf, idOf, writeValues } from "./fields.js";
import { FormReader } from "./form-reader.js";
import { Remote } from "./remote.js";
import { markPassword } from "./secrets.js";
import { triage } from "./triage.js";

const defaults = {
  draftKey: "",
  draftOwner: "",
  draftStorage: "local" as "local" | "session" | "none",
  draftDays: 14,
  autoRestore: true,
  saveDelay: 500,
  saveUrl: "",
  saveMethod: "POST",
  unsavedText: "Your draft could not be saved.",
};

export type AutosaveOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    autosave: Autosave;
  }
  interface EventMap {
    "drafted.autosave": { place: "storage" | "server" };
    "restored.autosave": { names: string[]; savedAt: number };
    "withheld.autosave": { names: string[]; savedAt: number };
  }
}

/** Keeps a draft of a form, and restores it. */
export class Autosave extends Behaviour<AutosaveOptions, HTMLFormElement> {
  static defaults = defaults;

  readonly #form = new FormReader(this.element);
  readonly #drafts = new Drafts(this, this.#form, (error) => this.#tell("storage", error));
  readonly #remote = new Remote(this, (error) => this.#tell("server", error));
  readonly #failing = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** What the server has yet to get. */
  #unsent: URLSearchParams | undefined;
  /** The last submit, if nothing was typed since. Who sends it, the browser or a script, shows only afterwards. */
  #submit: Event | undefined;
  /** While set, `restore` writes to these fields alone. */
  #arrivals: Set<Field> | undefined;
  #isRestoring = false;
  #endedAt = 0;

  override setup(): void {
    const form = this.element;
    if (!(form instanceof HTMLFormElement)) throw new FnbusError("it needs a <form>. Move the class there.", this);
    if (!/^(local|session|none)$/.test(this.options.draftStorage)) {
      throw new FnbusError(`draftStorage is "${this.options.draftStorage}". Use local, session or none.`, this);
    }
    // Fields with a `form` attribute may be anywhere.
    const root = unshadowed(form).getRootNode();
    const onEdit = ({ target }: { target: unknown }) => (target as Field).form === form && this.#noteEdits();
    this.on(root, "input change", onEdit);
    // For the fields whose events a script keeps from bubbling.
    for (const type of ["input", "change"]) {
      root.addEventListener(type, (event) => this.isEnabled && onEdit(event), { capture: true, signal: this.signal });
    }
    this.on("submit", (event) => event.target === form && this.#noteSubmit(event));
    this.on(root, "reset", (event) => event.target === form && !event.defaultPrevented && this.#startOver());
    this.on("saved", ({ target }) => this.#isSender(target) && this.clear());
    this.on("request", ({ target, namespace }) => {
      if (namespace !== this.name && this.#isSender(target)) this.#clearOnLateSave(target, namespace);
    });
    this.on(window, "pagehide", () => {
      this.#flush();
      this.#remote.hurry();
    });
    this.on(document, "visibilitychange", () => document.hidden && this.#flush());
    this.on(window, "online", () => this.#remote.retry());

    const observer = ownedObserver(this, (records) => {
      for (const { target, attributeName, oldValue } of records) {
        if (attributeName === "type" && oldValue?.toLowerCase() === "password") markPassword(target as Field);
      }
      this.#followFields();
      // A field that has turned into a password must leave the draft.
      if (records.some(({ attributeName }) => attributeName === "type")) this.#drafts.write();
    });
    observer.observe(form, { subtree: true, attributeFilter: ["type", "action", "value"], attributeOldValue: true });
    watchPage(this, () => this.#followFields());
    this.#followFields();
  }

  override teardown(): void {
    this.#flush();
    this.#endedAt = Date.now();
  }

  override optionChanged(key: string): void {
    if (key.startsWith("draft")) this.#followFields();
  }

  /** Writes the changes now. Resolves with whether all went well; `failed` tells what did not. */
  save(): Promise<boolean> {
    // A script that sets a value fires no event.
    this.#noteEdits();
    return this.#write();
  }

  /** Fills the form, or the named fields, from the draft, whatever they hold now. Gives the names that changed. */
  restore(names?: string[]): string[] {
    const arrivals = this.#arrivals;
    // Or the last keystrokes would give way to the draft before them.
    if (!this.#drafts.edits.isEmpty) this.#drafts.write();
    const draft = this.#drafts.read();
    const restored = new Set<string>();
    const wasRestoring = this.#isRestoring;
    this.#isRestoring = true;
    for (const saved of draft?.fields ?? []) {
      // Looked up each time, as a field's `change` may replace the next one.
      const group = !names || names.includes(saved.name) ? this.#form.groups().get(idOf(saved)) : undefined;
      if (!group) continue;
      const changed = writeValues(group, saved.values, (field) => arrivals?.has(field) ?? true);
      this.#drafts.edits.accept([group]);
      for (const field of changed) {
        restored.add(saved.name);
        for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
      }
    }
    this.#isRestoring = wasRestoring;
    if (!draft || restored.size === 0) return [];
    if (draft.submitted) this.#drafts.write(false);
    this.#unsent = this.#body();
    this.emit("restored", { names: [...restored], savedAt: draft.savedAt });
    return [...restored];
  }

  /** Forgets the draft. The form keeps what it shows, and only later changes start a new draft. */
  clear(): void {
    this.#stopTimer();
    this.#unsent = this.#submit = undefined;
    this.#remote.cancel();
    this.#drafts.remove();
    const groups = [...this.#form.groups().values()];
    this.#drafts.edits.accept(groups);
    this.#drafts.edits.noteSent(groups);
  }

  #startOver(): void {
    this.clear();
    this.#drafts.edits.reset();
  }

  #noteEdits(): void {
    if (this.#isRestoring || !this.#drafts.edits.note(this.#form.groups().values())) return;
    this.#submit = undefined;
    this.#unsent = this.#body();
    this.#saveAfter(this.options.saveDelay);
  }

  #noteSubmit(event: Event): void {
    const groups = [...this.#form.groups().values()];
    this.#drafts.edits.note(groups);
    this.#drafts.write();
    this.#drafts.edits.noteSent(groups);
    // A draft that reached the server after the real thing would undo it.
    this.#unsent = undefined;
    this.#remote.cancel();
    this.#submit = event;
    this.#saveAfter(0);
  }

  #isSender(target: EventTarget): boolean {
    return (
      target === this.element ||
      ((target as HTMLButtonElement).form === this.element && (target as Field).type === "submit")
    );
  }

  /** The form may leave the page before the answer comes. This listener is the sender's own, and goes with it. */
  #clearOnLateSave(sender: EventTarget, namespace: string): void {
    unshadowed(sender).addEventListener(`saved.${namespace}`, this.#onLateSave);
  }

  readonly #onLateSave = (event: Event): void => {
    // A later draft is from a later visit to the form.
    const isOwnDraft = (this.#drafts.read()?.savedAt ?? 0) <= this.#endedAt;
    if (this.signal.aborted && event.target === event.currentTarget && isOwnDraft) this.#drafts.remove();
  };

  #saveAfter(delay: number): void {
    this.#stopTimer();
    this.#timer = setTimeout(() => this.#flush(), delay);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #flush(): void {
    if (this.#timer !== undefined) void this.save();
    this.#stopTimer();
  }

  #body(): URLSearchParams | undefined {
    return this.options.saveUrl ? this.#form.body() : undefined;
  }

  async #write(): Promise<boolean> {
    this.#stopTimer();
    // After a page load, or under another key, no `saved` would ever clear this draft.
    const isStored = this.#drafts.write(this.#submit && (!this.#submit.defaultPrevented || this.#drafts.hasDrifted));
    const body = this.#unsent;
    this.#unsent = undefined;
    const { saveUrl: url, saveMethod: method } = this.options;
    return (await (body ? this.#remote.save({ url, method, body }) : this.#remote.retry())) && isStored;
  }

  /** Restores the fields that are new, and notes those that the person removed. */
  #followFields(): void {
    if (!unshadowed(this.element).isConnected) return;
    const { added, removed, isRenewed } = this.#form.changes();
    if (isRenewed || this.#drafts.isMisplaced) {
      // What is pending belongs to the form as it was.
      if (this.#timer !== undefined) void this.#write();
      this.#drafts.relocate();
      this.#welcome(new Set(fieldsOf(this.element)));
    } else if (added.size > 0) this.#welcome(added);
    else if (removed.length > 0) this.#noteEdits();
  }

  #welcome(arrivals: Set<Field>): void {
    const isNew = (field: Field) => arrivals.has(field);
    const groups = [...this.#form.groups().values()].filter(({ fields }) => fields.some(isNew));
    if (!this.#drafts.edits.isEmpty) this.#drafts.write();
    this.#drafts.edits.accept(groups);
    this.#drafts.edits.forget(groups.filter(({ fields }) => fields.every(isNew)));
    const draft = this.#drafts.read();
    if (!draft) return;

    const { safe, doubtful, isEchoed } = triage(draft, groups);
    if (draft.submitted && isEchoed) this.#drafts.write(false);
    if (!this.options.autoRestore) doubtful.push(...safe.splice(0));
    this.#arrivals = arrivals;
    if (safe.length > 0) this.restore(safe);
    this.#arrivals = undefined;
    if (doubtful.length > 0) this.emit("withheld", { names: doubtful, savedAt: draft.savedAt });
  }

  #tell(place: "storage" | "server", error?: unknown): void {
    if (!error) {
      this.#failing.delete(place);
      this.emit("drafted", { place });
    } else if (!this.#failing.has(place)) {
      // Once until it works again, or each pause in typing would bring a new message.
      this.#failing.add(place);
      this.emit("failed", { error, message: this.options.unsavedText });
    }
  }
}
