import { Drafts } from "./drafts.js";
import type { Group } from "./fields.js";
import type { FormReader } from "./form-reader.js";
import type { Owner } from "./options.js";
import { Remote } from "./remote.js";
import { rowOf } from "./rows.js";

type SaverOwner = Owner<"element" | "name" | "options" | "emit"> & { save(): unknown };

/** Decides when a form's changes go to storage and to the server, and tells how that went. */
export class Saver {
  readonly drafts: Drafts;
  readonly remote: Remote;
  readonly #owner: SaverOwner;
  readonly #form: FormReader;
  readonly #failing = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** What the server has yet to get. */
  #unsent: URLSearchParams | undefined;
  /** The last submit, if nothing was typed since. Who sends it, the browser or a script, shows only afterwards. */
  #submit: Event | undefined;
  readonly #flush = () => this.flush();

  constructor(owner: SaverOwner, form: FormReader) {
    this.#owner = owner;
    this.#form = form;
    this.drafts = new Drafts(owner, form, (error) => this.#emitOutcome("storage", error));
    this.remote = new Remote(owner, (error) => this.#emitOutcome("server", error));
  }

  get isDue(): boolean {
    return this.#timer !== undefined;
  }

  /** `lost` are the groups that have left the form. Those of a removed row leave the draft too. */
  noteEdits(lost: Group[] = []): void {
    const removed = lost.filter(({ name }) => rowOf(name));
    this.drafts.edits.remove(removed);
    if (!this.drafts.edits.note(this.#form.groups().values()) && removed.length === 0) return;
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
    const isStored = this.drafts.write(this.#submit && (!this.#submit.defaultPrevented || this.drafts.hasNewKey));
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
    this.#timer = setTimeout(this.#flush, delay);
    // A request that is too large to outlive the page needs a head start. Not for longer than this, since some
    // browsers keep a page with such a listener out of their back/forward cache.
    if (this.#unsent) window.addEventListener("beforeunload", this.#flush);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    window.removeEventListener("beforeunload", this.#flush);
    this.#timer = undefined;
  }

  #emitOutcome(place: "storage" | "server", error?: unknown): void {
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
