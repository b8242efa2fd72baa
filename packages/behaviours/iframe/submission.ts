import { unshadowed } from "fnbus/interfaces";
import { visibleFields } from "../../interfaces/src/conventions/index.js";
import { saysNo } from "../../interfaces/src/dom/index.js";
import { valuesIn } from "./edits.js";

/** A form of a framed page that is about to be sent. */
export class Submission {
  readonly form: HTMLFormElement;
  readonly submitter: HTMLElement | undefined;
  values: string | undefined;
  readonly #submitNatively: () => void;
  /** While the browser is still going to send it by itself. */
  #event: SubmitEvent | undefined;
  #texts = new Map<HTMLInputElement, string>();
  readonly #restorers: (() => void)[];

  /** Make it before the page's listeners run, since they disable buttons and mark the form as sent. */
  constructor(form: HTMLFormElement, submitNatively: () => void, event?: SubmitEvent) {
    this.form = form;
    this.submitter = event?.submitter ?? undefined;
    this.#submitNatively = submitNatively;
    this.#event = event;
    const buttons = [...unshadowed(form).elements].filter((it) => it.matches("button,[type=submit],[type=image]"));
    this.#restorers = [form, ...buttons].map(rememberAttributes);
  }

  /** The window that the markup sends it to. Empty for the page's own. */
  get target(): string {
    return otherWindow(this.#attribute("target"), unshadowed(this.form).ownerDocument);
  }

  /** False where the markup says that its POST stores nothing. */
  get stores(): boolean {
    return ![this.submitter, this.form].some((element) => saysNo(element, "data-saves"));
  }

  get method(): string {
    return /^(post|dialog)$/i.exec(this.#attribute("method") ?? "")?.[0].toUpperCase() ?? "GET";
  }

  get action(): string {
    const { URL: here, baseURI } = unshadowed(this.form).ownerDocument;
    const action = this.#attribute("action");
    return action && URL.canParse(action, baseURI) ? new URL(action, baseURI).href : here;
  }

  get isForServer(): boolean {
    return this.method !== "DIALOG" && /^https?:/.test(this.action);
  }

  get hasFiles(): boolean {
    return [...unshadowed(this.form).elements].some((field) => (field as HTMLInputElement).files?.length);
  }

  /** Call it as the form leaves, to tell later whether the user has typed on. */
  noteValues(): void {
    this.values = valuesIn(this.form);
    this.#texts = new Map(textFieldsIn(this.form).map((field) => [field, field.value]));
  }

  /** Whether the user has changed the form since it left. */
  get hasTypedOn(): boolean {
    return unshadowed(this.form).isConnected && valuesIn(this.form) !== this.values;
  }

  /** Gives the form's new version what was typed since it left. Gives whether there was anything. */
  carryLaterText(fresh: Element): boolean {
    const later = [...this.#texts].filter(([field, sent]) => field.value !== sent).map(([field]) => field);
    const twins = textFieldsIn(fresh);
    for (const field of later) {
      const twin = twins.find(({ name }) => name === field.name);
      if (twin) twin.value = field.value;
    }
    return later.length > 0;
  }

  /** Keeps the browser from sending it now. `sendTo` can still do so later. */
  hold(): void {
    this.#event?.preventDefault();
    this.#event = undefined;
  }

  /** Lets the browser send it, with the response going to the window of that name. */
  sendTo(name: string): void {
    const { form, submitter } = this;
    if (this.#event) {
      // The browser reads it as soon as the listeners have returned.
      setTimeout(submitter ? lend(submitter, "formtarget", name) : lend(form, "target", name));
      return;
    }
    // `submit()` knows of no button, so the form takes on what that would have added.
    const undo = ["action", "method", "enctype"].map((key) => lend(form, key, this.#attribute(key)));
    const { name: key = "", value = "" } = (submitter ?? {}) as Partial<HTMLButtonElement>;
    const field = Object.assign(document.createElement("input"), { type: "hidden", name: key, value });
    undo.push(lend(form, "target", name), () => field.remove());
    unshadowed(form).append(field);
    this.#submitNatively.call(form);
    for (const step of undo) step();
  }

  /** Makes the form usable again, for a page that was not left after all. */
  restore(): void {
    // At this, rails-ujs and its kin enable what they disabled.
    const view = unshadowed(this.form).ownerDocument.defaultView;
    view?.dispatchEvent(new view.PageTransitionEvent("pageshow"));
    for (const restore of this.#restorers) restore();
  }

  #attribute(name: string): string | null {
    return this.submitter?.getAttribute(`form${name}`) ?? unshadowed(this.form).getAttribute(name);
  }
}

/** The window that a link's or form's `target` names. Empty for the page's own. */
export function otherWindow(target: string | null, page: Document): string {
  const name = target ?? page.querySelector("base[target]")?.getAttribute("target") ?? "";
  return /^_self$/i.test(name) ? "" : name;
}

function textFieldsIn(form: Element): HTMLInputElement[] {
  const isText = ({ name, type }: HTMLInputElement) => name && !/checkbox|radio|file|multiple/.test(type);
  return (visibleFields(form) as HTMLInputElement[]).filter(isText);
}

/** Sets an attribute, and gives the function that sets it back. */
function lend(element: Element, name: string, value: string | null): () => void {
  const view = unshadowed(element);
  const set = (text: string | null) => (text === null ? view.removeAttribute(name) : view.setAttribute(name, text));
  const old = view.getAttribute(name);
  set(value);
  return () => set(old);
}

function rememberAttributes(element: Element): () => void {
  const view = unshadowed(element);
  const old = new Map([...view.attributes].map(({ name, value }) => [name, value]));
  return () => {
    for (const name of new Set([...view.getAttributeNames(), ...old.keys()])) {
      // A strict CSP refuses that one.
      if (name !== "style") lend(element, name, old.get(name) ?? null);
    }
  };
}
