import type { Autosave } from "./autosave.js";
import { Drafts } from "./drafts.js";
import type { FormReader } from "./form-reader.js";
import { Remote } from "./remote.js";

/** Decides when a form's changes go to storage and to the server, and tells how that went. */
export class Saver {
  readonly drafts: Drafts;
  readonly remote: Remote;
  readonly #owner: Autosave;
  readonly #form: FormReader;
  readonly #failing = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** What the server has yet to get. */
  #unsent: URLSearchParams | undefined;
  /** The last submit, if nothing was typed since. Who sends it, the browser or a script, shows only afterwards. */
  #submit: Event | undefined;

  constructor(owner: Autosave, form: FormReader) {
    this.#owner = owner;
    this.#form = form;
    this.drafts = new Drafts(owner, form, (error) => this.#tell("storage", error));
    this.remote = new Remote(owner, (error) => this.#tell("server", error));
  }

  get isDue(): boolean {
    return this.#timer !== undefined;
  }

  noteEdits(): void {
    if (!this.drafts.edits.note(this.#form.groups().values())) return;
    this.#submit = undefined;
    this.noteUnsent();
    this.#saveAfter(this.#owner.options.saveDelay);
  }

  /** The server is to get the form as it is now, with the next save. */
  noteUnsent(): void {
    this.#unsent = this.#owner.options.saveUrl ? this.#form.body() : undefined;
  }

  noteSubmit(event: Event): void {
    const groups = [...this.#form.groups().values()];
    this.drafts.edits.note(groups);
    this.drafts.write();
    this.drafts.edits.noteSent(groups);
    // A draft that reached the server after the real thing would undo it.
    this.#unsent = undefined;
    this.remote.cancel();
    this.#submit = event;
    this.#saveAfter(0);
  }

  /** Does not wait for the pause in typing. */
  flush(): void {
    if (this.isDue) void this.#owner.save();
    this.#stopTimer();
  }

  async write(): Promise<boolean> {
    this.#stopTimer();
    // After a page load, or under another key, no `saved` would ever clear this draft.
    const isStored = this.drafts.write(this.#submit && (!this.#submit.defaultPrevented || this.drafts.hasDrifted));
    const body = this.#unsent;
    this.#unsent = undefined;
    const { saveUrl: url, saveMethod: method } = this.#owner.options;
    const isSent = await (body ? this.remote.save({ url, method, body }) : this.remote.retry());
    return isSent && isStored;
  }

  clear(): void {
    this.#stopTimer();
    this.#unsent = this.#submit = undefined;
    this.remote.cancel();
    this.drafts.remove();
    const groups = [...this.#form.groups().values()];
    this.drafts.edits.accept(groups);
    this.drafts.edits.noteSent(groups);
  }

  #saveAfter(delay: number): void {
    this.#stopTimer();
    this.#timer = setTimeout(() => this.flush(), delay);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #tell(place: "storage" | "server", error?: unknown): void {
    if (!error) {
      this.#failing.delete(place);
      this.#owner.emit("drafted", { place });
    } else if (!this.#failing.has(place)) {
      // Once until it works again, or each pause in typing would bring a new message.
      this.#failing.add(place);
      this.#owner.emit("failed", { error, message: this.#owner.options.unsavedText });
    }
  }
}
