import { Behaviour, type FnEvent } from "fnbus";
import { unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { askQuestion } from "../../interfaces/src/dialog/index.js";
import { isReplaying, replay, submitButtonOf } from "./replay.js";

export interface ConfirmOptions {
  /** The question. It has the behaviour's name so that `data-confirm="Sure?"` sets it. */
  confirm: string;
  heading: string;
  yesLabel: string;
  noLabel: string;
  /** Colours the yes button as a warning. */
  danger: boolean;
}

const defaults: ConfirmOptions = {
  confirm: "Are you sure?",
  heading: "",
  yesLabel: "OK",
  noLabel: "Cancel",
  danger: false,
};

declare module "fnbus" {
  interface BehaviourMap {
    confirm: Confirm;
  }
}

/** How long after a yes its request may start, as a debounced one does, without a second question. */
const GRACE_MS = 5000;

/** A click in these only starts an edit. */
const FIELDS =
  "select,textarea,input:not([type=submit],[type=image],[type=button],[type=reset],[type=checkbox],[type=radio])";

/** Asks before a click, a submit or a request goes on. */
export class Confirm extends Behaviour<ConfirmOptions> {
  static override defaults = defaults;
  readonly #withdrawal = new AbortController();
  #answer: Promise<boolean> | undefined;
  #latestAction = 0;
  #approvedUntil = 0;

  override setup(): void {
    const { element, signal } = this;
    const form = element instanceof HTMLFormElement ? element : submitButtonOf(element)?.form;
    // Capturing puts these ahead of the element's other listeners, whenever those were added.
    const early = { capture: true, signal };
    if (form !== element) element.addEventListener("click", (event) => this.#clicked(event), early);
    if (form) unshadowed(form).addEventListener("submit", (event) => this.#submitted(event), early);
    this.on("request", (event) => this.#requested(event));
    // Nothing may be fetched ahead of the question.
    this.listen("intent", (event) => unshadowed(element).contains(event.target as Node) && event.preventDefault());
  }

  override teardown(): void {
    this.#withdrawal.abort();
  }

  /** Resolves to whether the answer was yes. While a question is showing, another call shares its answer. */
  async ask(message?: string): Promise<boolean> {
    if (this.signal.aborted) return false;
    const { confirm, ...words } = this.options;
    const { signal } = this.#withdrawal;
    this.#answer ??= askQuestion(this.element, { ...words, message: message || confirm || defaults.confirm, signal });
    const isYes = await this.#answer;
    this.#answer = undefined;
    return isYes;
  }

  #clicked(event: MouseEvent): void {
    const target = event.target as Element;
    if (unshadowed(target).closest(FIELDS) || !this.#stopUnlessApproved(event)) return;
    const button = submitButtonOf(target);
    const form = button?.form && unshadowed(button.form);
    // No question about what the browser would then refuse to send.
    if (!form || form.noValidate || button.formNoValidate || form.reportValidity()) this.#replayIfYes(event, target);
  }

  #submitted(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
    if (submitter !== this.element) {
      // A Cancel button that only closes the dialog around the form is not the form's action.
      if (form !== this.element || submitter?.formMethod === "dialog") return;
    }
    if (this.#stopUnlessApproved(event)) this.#replayIfYes(event, form);
  }

  #requested(event: FnEvent): void {
    if (event.target !== this.element || event.defaultPrevented) return;
    const isApproved = isReplaying(this.element) || performance.now() < this.#approvedUntil;
    this.#approvedUntil = 0;
    if (isApproved) return;
    // A plain `emit` cannot wait. It must not go ahead unasked, and `waitUntil` tells its author why.
    try {
      event.waitUntil(Promise.resolve().then(() => !event.defaultPrevented && this.#askForAction()));
    } catch (error) {
      event.preventDefault();
      throw error;
    }
  }

  /** Stops the event, unless it has had its yes. Gives whether it did. */
  #stopUnlessApproved(event: Event): boolean {
    if (!this.isEnabled) return false;
    const isApproved = isReplaying(this.element);
    this.#approvedUntil = isApproved ? performance.now() + GRACE_MS : 0;
    if (isApproved) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    return true;
  }

  #replayIfYes(event: MouseEvent | SubmitEvent, target: Element): void {
    this.#askForAction()
      .then((isYes) => {
        // An icon inside the element may have been redrawn meanwhile.
        if (isYes) replay(event, unshadowed(target).isConnected ? target : this.element);
      })
      .catch((error) => report(error, this, "asking"));
  }

  /** One yes lets one action through: the latest of those that waited for it. */
  async #askForAction(): Promise<boolean> {
    const action = ++this.#latestAction;
    return (await this.ask()) === true && action === this.#latestAction && !this.signal.aborted;
  }
}
