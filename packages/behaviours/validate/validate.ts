import { Behaviour, type EventMap } from "fnbus";
import {
  type Answer,
  AnsweredForm,
  emitHoldable,
  encodeFields,
  FnbusError,
  findErrors,
  LiveRegion,
  RequestError,
  send,
  unshadowed,
} from "fnbus/interfaces";

const defaults = { url: "", fields: "", group: "", errors: "", dependents: {} as Record<string, string> };

export type ValidateOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    validate: Validate;
  }
  interface EventMap {
    "validated.validate": { name: string; isValid: boolean };
  }
}

const FIELDS = ":is(input,select,textarea)[name]:not([type=hidden],[type=file])";
const PAUSE_MS = 30;
/** URLs that answered a check as they would a save. */
const stopped = new Set<string>();

/** Asks the server about a field that the person has changed, and shows that field's part of the answer. */
export class Validate extends Behaviour<ValidateOptions, HTMLFormElement> {
  static override defaults = defaults;
  readonly #form = unshadowed(this.element);
  readonly #liveRegion = new LiveRegion(this);
  /** The fields with no answer yet. Each request names them all, so that the latest answer is enough. */
  readonly #waiting = new Set<HTMLInputElement>();
  /** The fields that have had an answer. What is said of them may depend on other fields, so they follow each later one. */
  readonly #checked = new WeakSet<Element>();
  #turn = 0;

  /** `$.fn.validate` is the jQuery Validation plugin's. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    if (this.#form.localName !== "form") throw new FnbusError("it needs a <form>. Move the class there.", this);
    this.on("change", FIELDS, (_, field) => field.closest(this.options.fields || "*") && this.#changed(field));
    // No check sends a file, but what was said of the last one does not hold for the next.
    this.on("change", "[type=file][name]", (_, field) => AnsweredForm.clearField(field as HTMLInputElement, this));
    this.on("submit reset", () => this.#dropChecks());
    this.on("reset", (event) => event.defaultPrevented || this.#clear((field) => this.#checked.has(field)));
    this.on("saved", ({ target, detail }) => {
      const isOwn = target === this.element || (target as HTMLButtonElement).type === "submit";
      if (!isOwn || (detail as { remote?: boolean } | undefined)?.remote) return;
      this.#dropChecks();
      this.#clear((field) => this.#checked.has(field) || findErrors(field, this.options.errors).length > 0);
    });
  }

  override teardown(): void {
    this.#dropChecks();
  }

  /** Asks about these fields now. Resolves when the answer is shown, or is no longer wanted. */
  async check(...fields: Element[]): Promise<void> {
    for (const field of fields) this.#waiting.add(field as HTMLInputElement);
    const turn = ++this.#turn;
    const url = new URL(this.options.url || this.#form.action, document.baseURI).href;
    const asked = [...this.#waiting].filter((field) => field.form);
    const [first] = asked;
    if (!first || stopped.has(url)) return;
    const sent = new Map([...asked, ...this.#fields()].map((field) => [field, field.value]));
    const request = this.#describe(url, asked);
    // From the field, since a `request` from the form means that it is being submitted.
    const sender = { element: first, name: this.name };
    if (!(await emitHoldable(sender, "request", request))) return;

    // An overtaken request is not aborted: its answer may be the one that shows a save.
    const answer = await this.#send(request);
    const form = answer?.kind === "html" ? AnsweredForm.from(answer.text, answer.url, this) : undefined;
    // A check brings the form back. Only Laravel's does so by a redirect, and then with errors.
    const looksSaved = !form || answer?.status === 201 || (answer?.redirected && !form.hasErrors);
    if (answer?.ok && looksSaved && request.method !== "GET" && answer.header("Fnbus-Saved") !== "no") {
      stopped.add(url);
      const advice = "Have it render the form and save nothing when Fnbus-Validate is sent, or set data-validate-url.";
      throw new FnbusError(`${url} may have saved the record, so checks have stopped. ${advice}`, this);
    }
    if (!form || turn !== this.#turn) return;
    this.#waiting.clear();
    // A field that was typed in meanwhile has a check of its own to come.
    const unchanged = [...sent.keys()].filter((field) => field.value === sent.get(field));
    await this.#show(form, unchanged, new Set(asked));
  }

  #fields(): HTMLInputElement[] {
    return [...this.#form.querySelectorAll<HTMLInputElement>(FIELDS)];
  }

  #clear(isWanted: (field: HTMLInputElement) => boolean): void {
    this.#liveRegion.hush();
    for (const field of this.#fields().filter(isWanted)) {
      AnsweredForm.clearField(field, this);
      this.#checked.delete(field);
    }
  }

  async #changed(field: Element): Promise<void> {
    this.#waiting.add(field as HTMLInputElement);
    const turn = ++this.#turn;
    // A click that took focus away ends first: a message would move its button, and a submit needs no check.
    do await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    while (turn === this.#turn && document.querySelector(":is(a,button,input,label):active"));
    if (turn === this.#turn) await this.check();
  }

  #dropChecks(): void {
    this.#turn++;
    this.#waiting.clear();
  }

  #describe(address: string, fields: HTMLInputElement[]): EventMap["request"] {
    const texts = new FormData();
    for (const [name, value] of new FormData(this.element)) if (typeof value === "string") texts.append(name, value);
    const body = encodeFields(texts);
    const names = new Set(fields.map(({ name }) => name.replace(/[^!-~]|%/gu, encodeURIComponent)));
    const headers = { "Fnbus-Validate": [...names].join(" ") };
    if (this.#form.method !== "get") return { url: address, method: "POST", headers, body };
    return { url: Object.assign(new URL(address), { search: `${body}` }).href, method: "GET", headers, body: null };
  }

  /** A failure is not for the person: the submit will tell them what a check could not. */
  async #send(request: EventMap["request"]): Promise<Answer | undefined> {
    try {
      const answer = await send(request, { sender: this, signal: this.signal });
      if (answer.ok || answer.status === 400 || answer.status === 422) return answer;
      throw new RequestError("status", `${request.method} ${request.url} answered ${answer.status}.`, this);
    } catch (error) {
      if (!this.signal.aborted) this.emit("failed", { error });
      return undefined;
    }
  }

  async #show(form: AnsweredForm, fields: HTMLInputElement[], asked: Set<Element>): Promise<void> {
    const messages = new Set<string>();
    for (const field of fields) {
      if (!asked.has(field) && !this.#follows(form, field)) continue;
      const { name } = field;
      const result = await form.placeField(field);
      this.#checked.add(field);
      const { dependents } = this.options;
      if (asked.has(field) && Object.hasOwn(dependents, name)) await form.placeParts(dependents[name] as string);
      if (result?.message) messages.add(result.message);
      if (result) this.emit("validated", { name, isValid: result.isValid });
    }
    // Focus has moved on, so a screen reader would not come across them.
    if (messages.size > 0) this.#liveRegion.say(() => [...messages].join(" "));
  }

  /** Whether a field that was not asked about has to be shown anew. One that the user has yet to reach gets no error. */
  #follows(form: AnsweredForm, field: HTMLInputElement): boolean {
    const { wasValid, differs } = form.compareField(field);
    return differs && (!wasValid || this.#checked.has(field));
  }
}
