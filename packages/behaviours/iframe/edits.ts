import type { Bus } from "fnbus";
import { unshadowed } from "fnbus/interfaces";
import type { FramedWindow } from "./options.js";

const FIELDS = ":is(input,select,textarea)[name]:not([type=submit],[type=button],[type=hidden],[type=search])";

/** Knows which forms of a framed page hold input that the server lacks. */
export class Edits {
  readonly #view: FramedWindow;
  /** What each form held when the user first came to it, which is after the page's scripts have set it up. */
  readonly #originals = new Map<HTMLFormElement, string | undefined>();

  constructor(view: FramedWindow, signal: AbortSignal) {
    this.#view = view;
    const note = () => {
      for (const form of view.document.querySelectorAll<HTMLFormElement>("form[method=post i]")) {
        if (!this.#originals.has(form)) this.accept(form);
      }
    };
    for (const type of ["pointerdown", "keydown", "focusin", "beforeinput", "drop"]) {
      view.addEventListener(type, note, { capture: true, signal });
    }
    // A page with fnbus of its own says when it has saved a form.
    (view as { fnbus?: { bus?: Bus } }).fnbus?.bus?.on("saved", ({ target }) => {
      if (this.#originals.has(target as HTMLFormElement)) this.accept(target as HTMLFormElement);
    });
  }

  get forms(): HTMLFormElement[] {
    const changed = [...this.#originals].filter(([form, original]) => valuesIn(form) !== original);
    return changed.map(([form]) => form).filter((form) => unshadowed(form).isConnected);
  }

  /** Whether the page's own `beforeunload` handler would have the browser ask. */
  get isGuarded(): boolean {
    // Only this kind of event takes a handler's `returnValue`, and it has no constructor.
    const event = this.#view.document.createEvent("BeforeUnloadEvent");
    event.initEvent("beforeunload", false, true);
    return !this.#view.dispatchEvent(event) || !!event.returnValue;
  }

  /** Takes `values`, or else what the form holds now, as stored. */
  accept(form: HTMLFormElement, values = valuesIn(form)): void {
    this.#originals.set(form, values);
  }

  /** For a form that came back with input that was not stored. */
  markUnsaved(form: HTMLFormElement): void {
    this.#originals.set(form, undefined);
  }
}

/** All that the user can change in a form, as one text. */
export function valuesIn(form: HTMLFormElement): string {
  const view = unshadowed(form);
  const fields = [...view.elements].filter((field) => field.matches(FIELDS)) as HTMLInputElement[];
  const editors = [...view.querySelectorAll("[contenteditable]")].map((editor) => editor.textContent);
  return JSON.stringify([fields.flatMap(entriesOf), editors]);
}

function entriesOf(field: HTMLInputElement | HTMLSelectElement): string[] {
  // A pair of lists moves options from one to the other, and selects them only when the form is sent.
  if ("options" in field && field.multiple) return [...field.options].map((it) => `${it.value} ${it.selected}`);
  const isOff = /checkbox|radio/.test(field.type) && !(field as HTMLInputElement).checked;
  return isOff || !field.value ? [] : [`${field.name}=${field.value}`];
}
