import { Behaviour, type EventMap, type FnEvent } from "fnbus";
import { askQuestion, FnbusError, FormChanges, findErrors, unshadowed } from "fnbus/interfaces";

const defaults = {
  question: "You have unsaved changes. Discard them?",
  discardLabel: "Discard",
  keepLabel: "Keep editing",
  ignore: "",
  errors: "",
  unsaved: false,
};

export type GuardOptions = typeof defaults;
type Swapping = EventMap["content"] & { redirected?: boolean };

declare module "fnbus" {
  interface BehaviourMap {
    guard: Guard;
  }
  interface EventMap {
    "discarded.guard": undefined;
  }
}

/** By action, for the moment in which an answer replaces a form that was sent and not saved. */
const handedOn = new Map<string, { changes: FormChanges; isUnsaved: boolean }>();

/** Asks before a form's changed input is lost. */
export class Guard extends Behaviour<GuardOptions, HTMLFormElement> {
  static override defaults = defaults;
  readonly #form = unshadowed(this.element);
  #changes!: FormChanges;
  /** It holds input that the server lacks, whatever the fields' markup says. */
  #isUnsaved = false;
  #sent: { event: SubmitEvent; isEditedSince?: boolean; hasLeft?: boolean } | undefined;
  /** The person said yes, and has done nothing since. One click may raise several of the events that ask. */
  #isAgreed = false;
  #question: Promise<boolean> | undefined;

  get isChanged(): boolean {
    return this.#isChangedIn(this.element);
  }

  /** Old pages may use `$.fn.guard` for something else. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    const { element, options, signal } = this;
    const form = this.#form;
    if (form.localName !== "form") throw new FnbusError("it needs a <form>. Move the class there.", this);
    const earlier = handedOn.get(form.action);
    // A summary of errors often stands just above the form.
    const surroundings = form.parentElement?.querySelectorAll("form").length === 1 ? form.parentElement : element;
    this.#changes = new FormChanges(this, earlier?.changes);
    this.#isUnsaved = options.unsaved || (earlier?.isUnsaved ?? findErrors(surroundings, options.errors).length > 0);

    this.on("submit", (event) => (form.method === "dialog" ? this.accept() : (this.#sent = { event })));
    this.on("input", () => this.#sent && (this.#sent.isEditedSince = true));
    this.on("saved", ({ target, detail }) => {
      const isOurs = target === element || target === this.#sent?.event.submitter;
      if (isOurs && !(detail as { remote?: boolean } | undefined)?.remote) this.#saved();
    });
    this.listen("request content", (event) => this.#swapping(event as FnEvent<Swapping>));
    this.listen("leaving dismiss", (event) => this.#hold(event, event.target as Element));
    this.listen("failed", () => (this.#isAgreed = false));
    for (const type of ["click", "keydown", "input", "pageshow"]) {
      addEventListener(type, () => (this.#isAgreed = false), { capture: true, signal });
    }
    this.on(window, "beforeunload", (event) => this.#losesByLeaving() && event.preventDefault());
    // Turbo leaves a page with no `beforeunload`, and cannot wait for an answer.
    this.on("turbo:submit-end", ({ detail }) => (detail as { success: boolean }).success && this.#saved());
    this.on(document, "turbo:before-visit", (event) => {
      if (this.#losesByLeaving() && !confirm(options.question)) event.preventDefault();
    });
  }

  override teardown(): void {
    if (!this.#sent || this.#isAgreed) return;
    const { action } = this.#form;
    handedOn.set(action, { changes: this.#changes, isUnsaved: this.#isUnsaved });
    setTimeout(() => handedOn.delete(action));
  }

  /** Takes what the form holds now as saved. */
  accept(): void {
    this.#changes.accept();
    this.#isUnsaved = false;
    this.#sent = undefined;
  }

  /** Resolves with whether the input may be lost. It asks only if there are changes. */
  async ask(): Promise<boolean> {
    if (!this.isChanged) return true;
    const { question: message, discardLabel: yesLabel, keepLabel: noLabel } = this.options;
    const isYes = await askQuestion(this.element, { message, yesLabel, noLabel, danger: true, signal: this.signal });
    return (this.#isAgreed = isYes && this.emit("discarded"));
  }

  #isChangedIn(region: Element): boolean {
    const { ignore } = this.options;
    const view = unshadowed(region);
    const fields = () => this.#changes.fields.filter((field) => !ignore || !field.closest(ignore));
    if (view.contains(this.element)) return this.#isUnsaved || fields().length > 0;
    return this.#form.contains(region) && fields().some((field) => view.contains(field));
  }

  #saved(): void {
    if (this.#sent?.isEditedSince) {
      this.#isUnsaved = true;
      this.#sent = undefined;
      return;
    }
    this.accept();
    // Once more when the sender has reset the form, or morphed it.
    setTimeout(() => this.#changes.accept());
  }

  /** A load that wiring started names no trigger, but the click is then still under way. */
  #swapping(event: FnEvent<Swapping>): void {
    const { source, target, swap = "inner", trigger = window.event?.type ?? "", redirected } = event.detail ?? {};
    // A form that comes back by a redirect was stored, unless it has errors, and those are seen when it starts.
    if (source === this.element && redirected) this.#sent = undefined;
    const isByPerson = /^(click|submit)$/.test(trigger) && source !== this.element;
    if (target && isByPerson && /inner|outer|morph|remove/.test(swap)) this.#hold(event, target);
  }

  #hold(event: FnEvent, region: Element): void {
    if (this.#isAgreed || !this.#isChangedIn(region)) return;
    this.#question ??= Promise.resolve(this.ask()).finally(() => (this.#question = undefined));
    event.waitUntil(this.#question);
  }

  /** A submit excuses one departure: the browser's own, or the one to which a script's answer redirects. */
  #losesByLeaving(): boolean {
    const sent = this.#sent;
    const isSending =
      sent && (this.#form.matches("[aria-busy=true]") || !(sent.event.defaultPrevented || sent.hasLeft));
    if (sent) sent.hasLeft = true;
    return !this.#isAgreed && !(isSending && !sent.isEditedSince) && this.isChanged;
  }
}
