import { Behaviour, bus, type EventMap, type FnEvent } from "fnbus";
import { askQuestion, FnbusError, FormChanges, unshadowed } from "fnbus/interfaces";
import { cameWithErrors, noteBanners } from "./errors.js";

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

/** By action, for the moment in which a response replaces a form that was sent and not saved. */
const handedOn = new Map<string, { changes: FormChanges; isUnsaved: boolean }>();

/** Asks before a form's changed input is lost. */
export class Guard extends Behaviour<GuardOptions, HTMLFormElement> {
  static override defaults = defaults;
  readonly #form = unshadowed(this.element);
  #changes!: FormChanges;
  /** It holds input that the server lacks, whatever the fields' markup says. */
  #isUnsaved = false;
  #sent: { event: SubmitEvent; mayLeave?: boolean } | undefined;
  /** The names of the fields that were changed after the last submit. */
  readonly #editedSince = new Set<string>();
  /** The user said yes, and has done nothing since. One click may raise several of the events that ask. */
  #isAgreed = false;
  /** What stood around the form when the server asked the user to sign in. */
  #surroundings: Element[] = [];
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
    this.#changes = new FormChanges(this, earlier?.changes);
    this.#isUnsaved = options.unsaved || (earlier?.isUnsaved ?? cameWithErrors(element, options.errors));

    this.on("submit", (event) => this.#submitted(event));
    this.on("input", ({ target }) => this.#sent && this.#editedSince.add((target as HTMLInputElement).name));
    this.listen("navigating", ({ target }) => this.#sent && this.#isOurs(target) && (this.#sent.mayLeave = true));
    this.on("saved", ({ target, detail }) => {
      if (this.#isOurs(target) && !(detail as { remote?: boolean } | undefined)?.remote) this.#saved();
    });
    this.on("decided", ({ detail }) => {
      this.#surroundings = detail.outcome === "signed out" ? ancestorsOf(element) : [];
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
    const place = this.#surroundings.find(({ isConnected }) => isConnected);
    if (place && !this.#form.isConnected && this.isChanged) this.#guardWhileAway(place);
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
    this.#editedSince.clear();
  }

  /** Resolves with whether the input may be lost. It asks only if there are changes. */
  async ask(): Promise<boolean> {
    if (!this.isChanged) return true;
    const isYes = await this.#putQuestion(this.element, this.signal);
    return (this.#isAgreed = isYes && this.emit("discarded"));
  }

  #putQuestion(opener: Element, signal?: AbortSignal): Promise<boolean> {
    const { question: message, discardLabel: yesLabel, keepLabel: noLabel } = this.options;
    return askQuestion(opener, { message, yesLabel, noLabel, danger: true, signal });
  }

  /** A frame keeps the form aside while the user signs in. To close the frame then would lose it all the same. */
  #guardWhileAway(place: Element): void {
    const stop = bus.on("leaving dismiss", (event: FnEvent) => {
      if (this.#form.isConnected || !place.isConnected) stop();
      else if (unshadowed(event.target as Element).contains(place)) {
        event.waitUntil(this.#putQuestion(place).then((isYes) => isYes && stop()));
      }
    });
  }

  #isChangedIn(region: Element): boolean {
    const { ignore } = this.options;
    const view = unshadowed(region);
    const fields = () => this.#changes.fields.filter((field) => !ignore || !field.closest(ignore));
    if (view.contains(this.element)) return this.#isUnsaved || fields().length > 0;
    return this.#form.contains(region) && fields().some((field) => view.contains(field));
  }

  #isOurs(sender: EventTarget): boolean {
    return sender === this.element || sender === this.#sent?.event.submitter;
  }

  #submitted(event: SubmitEvent): void {
    const submitter = event.submitter as HTMLButtonElement | null;
    // A preview in another window takes nothing from this one, and excuses nothing.
    if (!/^(_self|_top|_parent)?$/i.test(submitter?.formTarget || this.#form.target)) return;
    this.#editedSince.clear();
    if (this.#form.method === "dialog") this.accept();
    else this.#sent = { event };
    noteBanners(this.element);
  }

  #saved(): void {
    if (this.#editedSince.size) {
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
    const {
      fragment,
      source,
      target,
      swap = "inner",
      trigger = window.event?.type ?? "",
      redirected,
    } = event.detail ?? {};
    // A form that comes back by a redirect was stored, unless it has errors, and those are seen when it starts.
    if (source === this.element && redirected) this.#sent = undefined;
    // A swap carries what was typed during a save into the new form, if that has the same fields.
    const lacks = (name: string) => !fragment?.querySelector(`[name="${CSS.escape(name ?? "")}"]`);
    const isLoss =
      source === this.element ? !!fragment && [...this.#editedSince].some(lacks) : /^(click|submit)$/.test(trigger);
    if (target && isLoss && /inner|outer|morph|remove/.test(swap)) this.#hold(event, target);
  }

  #hold(event: FnEvent, region: Element): void {
    if (this.#isAgreed || !this.#isChangedIn(region)) return;
    this.#question ??= Promise.resolve(this.ask()).finally(() => (this.#question = undefined));
    event.waitUntil(this.#question);
  }

  /** A submit excuses one departure: the browser's own, or the one that its sender announces with `navigating`. */
  #losesByLeaving(): boolean {
    const sent = this.#sent;
    const isExcused = sent && (sent.mayLeave ?? !sent.event.defaultPrevented) && !this.#editedSince.size;
    if (sent) sent.mayLeave = false;
    return !this.#isAgreed && !isExcused && this.isChanged;
  }
}

function ancestorsOf(element: Element): Element[] {
  const { parentElement } = unshadowed(element);
  return parentElement ? [parentElement, ...ancestorsOf(parentElement)] : [];
}
