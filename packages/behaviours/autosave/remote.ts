import { emitHoldable, RequestError } from "fnbus/interfaces";
import { isWrite } from "../../interfaces/src/request/index.js";
import { sendWithKeepalive } from "./keepalive.js";

interface Sender {
  readonly element: Element;
  readonly name: string;
}

export interface RemoteDraft {
  readonly url: string;
  readonly method: string;
  readonly body: URLSearchParams;
}

/** Sends drafts to a server one at a time, so that an older one never lands on a newer. */
export class Remote {
  readonly #sender: Sender;
  readonly #onOutcome: (error?: unknown) => void;
  #waiting: RemoteDraft | undefined;
  #failed: RemoteDraft | undefined;
  #latest: RemoteDraft | undefined;
  #running: Promise<boolean> | undefined;

  constructor(sender: Sender, onOutcome: (error?: unknown) => void) {
    this.#sender = sender;
    this.#onOutcome = onOutcome;
  }

  /** Replaces the draft that is waiting. Resolves, when none is left, with whether the last one got through. */
  save(draft: RemoteDraft): Promise<boolean> {
    this.#waiting = this.#latest = draft;
    this.#failed = undefined;
    return (this.#running ??= this.#drain());
  }

  /** Sends the last draft again if it failed, and resolves as `save` does. */
  async retry(): Promise<boolean> {
    return this.#failed ? this.save(this.#failed) : (this.#running ?? true);
  }

  /** The page is going, so the draft that is waiting cannot wait for its turn. */
  sendNow(): void {
    const draft = this.#waiting;
    this.#waiting = undefined;
    if (draft) void this.#send(draft);
  }

  /** Drops all that has not left yet. */
  cancel(): void {
    this.#waiting = this.#failed = this.#latest = undefined;
  }

  async #drain(): Promise<boolean> {
    let isSaved = false;
    while (this.#waiting) {
      const draft = this.#waiting;
      this.#waiting = undefined;
      isSaved = await this.#send(draft);
    }
    this.#running = undefined;
    return isSaved;
  }

  async #send(draft: RemoteDraft): Promise<boolean> {
    const sender = this.#sender;
    const request = { ...draft, headers: {} };
    const verdict = emitHoldable(sender, "request", request);
    // Not awaited unless it is held: a page that is going has no later turn.
    if (verdict !== true && !((await verdict) && this.#latest)) return false;
    try {
      const refuse = (reason: "refused" | "status", text: string) =>
        new RequestError(reason, `${request.method} ${request.url} ${text}`, sender);
      if (!isWrite(request.method)) throw refuse("refused", "cannot carry a draft. Use POST, PUT or PATCH.");
      const answer = await sendWithKeepalive(request, { sender });
      if (!answer.ok) throw refuse("status", `answered ${answer.status}.`);
      if (answer.redirected) throw refuse("status", `led to ${answer.url}, as if signed out. Answer with 204 instead.`);
    } catch (error) {
      if (draft === this.#latest) this.#failed = draft;
      this.#onOutcome(error);
      return false;
    }
    this.#onOutcome();
    return true;
  }
}
