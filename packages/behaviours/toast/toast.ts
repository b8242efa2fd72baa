import { Behaviour, type FnEvent } from "fnbus";
import { type NoticeOptions, showNotice, unshadowed } from "fnbus/interfaces";
import type { NoticeKind } from "../../interfaces/src/notice/index.js";

const defaults = {
  events: ["saved", "failed"],
  savedText: "Saved.",
  eventText: "",
  duration: 5000,
  errorDuration: 0,
  dismissLabel: "Dismiss",
};

export type ToastOptions = typeof defaults;
export type ToastKind = NoticeKind;

declare module "fnbus" {
  interface BehaviourMap {
    toast: Toast;
  }
}

/** What a toast reads of an event's detail. */
interface Message {
  message?: unknown;
  kind?: unknown;
  links?: unknown;
  remote?: unknown;
  json?: { message?: unknown };
}

/** Events that a toast has dealt with, so that one further out does not. */
const taken = new WeakSet<object>();

/** Tells the person of `saved`, `failed` or any other event, in a short notice that is also announced. */
export class Toast extends Behaviour<ToastOptions> {
  static override defaults = defaults;

  #stop: (() => void) | undefined;
  #dismissers: (() => void)[] = [];
  /** How to dismiss the last failure of each sender. */
  readonly #failures = new WeakMap<EventTarget, (() => void) | undefined>();

  override setup(): void {
    // "Could not be saved" must not stand beside "Saved".
    this.listen("saved content", ({ target }) => this.#failures.get(target)?.());
    this.#listen();
  }

  override teardown(): void {
    // A form that is swapped out by its own save must not take the news of it along.
    if (unshadowed(this.element).isConnected) this.#clear();
  }

  override optionChanged(key: string): void {
    if (key === "events") this.#listen();
  }

  show(message: string, kind: ToastKind = "info", links?: NoticeOptions["links"]): void {
    const { duration, errorDuration, dismissLabel } = this.options;
    const text = `${message ?? ""}`.trim();
    if (!text) return;
    const dismiss = showNotice(text, {
      kind,
      dismissLabel,
      links,
      duration: kind === "error" ? errorDuration : duration,
    });
    // Only a few are on the screen at a time, and the older ones are gone.
    this.#dismissers = [...this.#dismissers.slice(-20), dismiss];
  }

  clear(): void {
    this.#clear();
  }

  #clear(): void {
    for (const dismiss of this.#dismissers.splice(0)) dismiss();
  }

  #listen(): void {
    const view = unshadowed(this.element);
    const isEmpty =
      !view.children.length && !view.textContent?.trim() && !view.matches("a,button,form,input,select,textarea");
    // The document also hears the elements that have left the page.
    const scope = isEmpty || view.matches("body,html") ? document : this.element;
    const names = this.options.events.join(" ").match(/\S+/g);
    this.#stop?.();
    if (names) this.#stop = this.on(scope, names.join(" "), (event) => this.#showEvent(event as FnEvent, names));
  }

  #showEvent(event: FnEvent, names: string[]): void {
    const { type, detail } = event;
    const { savedText, eventText } = this.options;
    const data = Object(detail) as Message;
    const isFailure = type === "failed";
    const isOutcome = isFailure || type === "saved";
    // The outcome of what was done in another tab, or by someone else, is shown only if its sender is named.
    const isUnasked = data.remote === true && !names.includes(`${type}.${event.namespace}`);
    if (taken.has(event) || (isOutcome && (isUnasked || event.defaultPrevented))) return;
    // A `failed` with no message is a developer's matter.
    const fallbacks = isFailure ? [] : [data.json?.message, type === "saved" ? savedText : eventText];
    const text = [detail, data.message, ...fallbacks].find((words) => typeof words === "string" && words.trim());
    if (!text) return;

    taken.add(event);
    // Its sender would otherwise show the message too.
    if (isOutcome) event.preventDefault();
    const named = (["info", "success", "error"] as const).find((kind) => kind === data.kind);
    const last = this.#dismissers.at(-1);
    const kind = isFailure ? "error" : (named ?? (type === "saved" ? "success" : "info"));
    if (Array.isArray(data.links) && data.links.length) this.show(text as string, kind, data.links);
    else this.show(text as string, kind);
    const shown = this.#dismissers.at(-1);
    if (isFailure && shown !== last) this.#failures.set(event.target, shown);
  }
}
