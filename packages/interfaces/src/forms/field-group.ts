import { unshadowed } from "../../../core/src/internal.js";
import { findErrors } from "../conventions/errors.js";

const FIELDS = ":is(input,select,textarea)[name]:not([type=hidden],[type=button],[type=image],[type=reset])";
/** With what stands in for a field, such as Select2's box or an editor. Marked as wrong, it is still no message. */
const CONTROLS = `${FIELDS},[aria-invalid],[role=combobox],[role=listbox],[role=textbox],[contenteditable]`;
/** Django's `as_p` and `as_div` put a field's errors ahead of it. */
const LIST_BEFORE = ".errorlist:not(.nonfield,.nonform)";
/** What ends the names of one value's controls: Django's `when_0` and `born_year`, Rails' `post[born(1i)]`. */
const PART_SUFFIX = /_(\d+|year|month|day)$|\(\di\)\]$/;

/** A field with its label and messages, in the page or in an answer, however the server's templates wrap them. */
export class FieldGroup {
  /** The widest ancestor that holds no other field, or else the field itself. */
  readonly element: Element;
  /** `element`, or its label where that stands apart. */
  readonly start: Element;
  /** The messages that stand just outside those two. */
  readonly before: Element | undefined;
  readonly after: Element | undefined;
  readonly #marks: Element[];
  readonly #errors: string | undefined;

  /** `group` selects the ancestor instead, and `errors` is as for `findErrors`. */
  constructor(field: Element, { group, errors }: { group?: string; errors?: string } = {}) {
    this.element = (group && field.closest(group)) || widestAround(field as HTMLInputElement);
    this.#errors = errors;
    // Django's `as_p` puts radios in a list, and the parser ends the label's paragraph ahead of that.
    const label = this.element.previousElementSibling;
    this.start = label?.matches(`p:has(> label):not(:has(${FIELDS}))`) ? label : this.element;
    const previous = this.start.previousElementSibling;
    const next = this.element.nextElementSibling;
    const isText = next && !unshadowed(next).matches(`.errorlist,label,${FIELDS},:has(label,${FIELDS})`);
    const isMessage = isText && (next.matches(".invalid-feedback") || findErrors(next, errors).length > 0);
    this.before = previous?.matches(LIST_BEFORE) ? previous : undefined;
    this.after = isMessage ? next : undefined;
    this.#marks = this.#elements.flatMap((element) => findErrors(element, errors));
  }

  get isInvalid(): boolean {
    return this.#marks.length > 0;
  }

  /** The elements that say what is wrong. None if it is valid, or only marked. */
  get messages(): Element[] {
    if (!this.isInvalid) return [];
    // Bootstrap marks the field, and so brings a neighbour into sight.
    const feedback = this.#elements.flatMap((element) => findErrors(element, ".invalid-feedback"));
    const texts = [...new Set([...this.#marks, ...feedback])].filter(
      (mark) => !mark.matches(`label,${CONTROLS},:has(label,${CONTROLS})`),
    );
    return texts.filter((mark) => !texts.some((other) => other !== mark && other.contains(mark)));
  }

  /** The words of its messages. */
  get text(): string {
    return this.messages.map(({ textContent }) => textContent?.trim()).join(" ");
  }

  /** Takes away the messages, and the classes and attributes that mark the rest. */
  clear(): void {
    const { messages } = this;
    for (const message of messages) message.remove();
    for (const mark of this.#marks.filter(({ isConnected }) => isConnected)) {
      mark.removeAttribute("aria-invalid");
      const probe = mark.cloneNode(true) as Element;
      for (const name of [...mark.classList]) {
        probe.className = name;
        if (findErrors(probe, this.#errors).includes(probe)) mark.classList.remove(name);
      }
    }
  }

  get #elements(): Element[] {
    return [this.before, this.element, this.after].filter((element) => !!element);
  }
}

function widestAround(field: HTMLInputElement): Element {
  let group: Element = field;
  for (let above = field.parentElement; above && !unshadowed(above).matches("form,body"); above = above.parentElement) {
    if (holdsMoreThan(field, above)) break;
    group = above;
  }
  return group;
}

function holdsMoreThan({ name }: HTMLInputElement, wrapper: Element): boolean {
  const stem = name.replace(PART_SUFFIX, "");
  let hasParts = false;
  // A live list, so that the search of a long form ends at the first other field.
  for (const other of wrapper.getElementsByTagName("*")) {
    if (!unshadowed(other).matches(`${FIELDS},[type=submit],template,h1,h2,h3`)) continue;
    const otherName = other.getAttribute("name") ?? "";
    if (otherName === name) continue;
    if (stem === name || stem === otherName || otherName.replace(PART_SUFFIX, "") !== stem) return true;
    hasParts = true;
  }
  // With a label each, `address_1` and `address_2` are two fields.
  return hasParts && wrapper.querySelectorAll("label:not(:has([type=radio],[type=checkbox]))").length > 1;
}
