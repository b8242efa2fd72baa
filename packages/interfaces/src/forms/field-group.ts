import { unshadowed } from "../../../core/src/internal.js";
import { findErrors } from "../conventions/errors.js";

const FIELDS = ":is(input,select,textarea)[name]:not([type=hidden],[type=button],[type=image],[type=reset])";
/** Django's `as_p` and `as_div` put a field's errors ahead of it. */
const LIST_BEFORE = ".errorlist:not(.nonfield)";

/** A field with its label and messages, in the page or in an answer, however the server's templates wrap them. */
export class FieldGroup {
  /** The widest ancestor that holds no other field, or else the field itself. */
  readonly element: Element;
  /** The messages that stand just outside `element`. */
  readonly before: Element | undefined;
  readonly after: Element | undefined;
  readonly #marks: Element[];

  /** `group` selects the ancestor instead, and `errors` is as for `findErrors`. */
  constructor(field: Element, { group, errors }: { group?: string; errors?: string } = {}) {
    this.element = (group && field.closest(group)) || widestAround(field as HTMLInputElement);
    const { previousElementSibling: previous, nextElementSibling: next } = this.element;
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
      (mark) => !mark.matches(`label,${FIELDS},:has(label,${FIELDS})`),
    );
    return texts.filter((mark) => !texts.some((other) => other !== mark && other.contains(mark)));
  }

  get #elements(): Element[] {
    return [this.before, this.element, this.after].filter((element) => !!element);
  }
}

function widestAround(field: HTMLInputElement): Element {
  let group: Element = field;
  for (let above = field.parentElement; above && !unshadowed(above).matches("form,body"); above = above.parentElement) {
    const inside = above.querySelectorAll<HTMLInputElement>(`${FIELDS},[type=submit],template,h1,h2,h3`);
    if ([...inside].some(({ name }) => name !== field.name)) break;
    group = above;
  }
  return group;
}
