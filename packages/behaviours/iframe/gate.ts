import { bus, type EventMap, type FnEvent } from "fnbus";
import { askQuestion, unshadowed } from "fnbus/interfaces";
import type { Opener } from "./options.js";
import type { Stage } from "./stage.js";

/** Asks before what was typed in a stage's pages is lost. */
export class Gate {
  /** How often something has set out to put the stage away. */
  attempts = 0;
  readonly #stage: Stage;
  readonly #opener: Opener;
  readonly #signal: AbortSignal;
  /** One click may raise several of the events that ask. */
  #isOpen = false;
  #question: Promise<boolean> | undefined;

  constructor(stage: Stage, opener: Opener, signal: AbortSignal) {
    this.#stage = stage;
    this.#opener = opener;
    this.#signal = signal;
    const stops = [
      bus.on("leaving dismiss", (event) => this.#hold(event, event.target as Element)),
      bus.on("request content", (event) => {
        const { target, swap = "inner", trigger = "" } = (event.detail ?? {}) as EventMap["content"];
        const takesAway = /^(click|submit)$/.test(trigger) && /inner|outer|morph|remove/.test(swap);
        if (target && takesAway) this.#hold(event, target);
      }),
    ];
    signal.addEventListener("abort", () => {
      for (const stop of stops) stop();
    });
    // The browser itself calls the framed page's own handler.
    addEventListener("beforeunload", (event) => !this.#isOpen && this.#hasEdits() && event.preventDefault(), {
      signal,
    });
    this.shutAtInputIn(window);
  }

  /** Lets the page go unasked, until the user does something more. */
  open(): void {
    this.#isOpen = true;
  }

  shut(): void {
    this.#isOpen = false;
  }

  shutAtInputIn(view: Window | null): void {
    const options = { capture: true, signal: this.#signal };
    for (const type of ["pointerdown", "keydown", "input"]) {
      view?.addEventListener(type, () => this.shut(), options);
    }
  }

  /** Whether all may go. It asks only if something would be lost. */
  mayClose(): true | Promise<boolean> {
    return this.#askIf(() => this.#hasEdits() || !!this.#stage.page?.edits.isGuarded);
  }

  /** Whether the shown page may give way to another. `sent` is a form whose input is safe. */
  mayReplace(sent?: HTMLFormElement): true | Promise<boolean> {
    return this.#askIf(() => !!this.#stage.page?.edits.forms.some((form) => form !== sent));
  }

  /** Asks where the browser would, before a link or a script loads something. */
  mayNavigate(): true | Promise<boolean> {
    return this.#askIf(() => !!this.#stage.page?.edits.isGuarded);
  }

  #hasEdits(): boolean {
    const { page, kept } = this.#stage;
    return [page, kept].some((it) => it?.edits.forms.length);
  }

  #hold(event: FnEvent, region: Element): void {
    if (!(region instanceof Element) || !unshadowed(region).contains(this.#stage.box)) return;
    this.attempts++;
    const answer = this.mayClose();
    if (answer !== true) event.waitUntil(answer);
  }

  #askIf(wouldLose: () => boolean): true | Promise<boolean> {
    if (this.#question) return this.#question;
    if (this.#isOpen || !wouldLose()) return true;
    const { question: message, discardLabel: yesLabel, keepLabel: noLabel } = this.#opener.options;
    const options = { message, yesLabel, noLabel, danger: true, signal: this.#signal };
    this.#question = askQuestion(this.#stage.box, options).then((isYes) => {
      this.#question = undefined;
      this.#isOpen = isYes;
      if (!isYes && !this.#signal.aborted) this.#stage.page?.focus();
      return isYes;
    });
    return this.#question;
  }
}
