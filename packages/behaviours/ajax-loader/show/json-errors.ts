import { AttributeChanges, unshadowed } from "fnbus/interfaces";
import { textIn, visibleFields } from "../../../interfaces/src/conventions/index.js";
import { create } from "../../../interfaces/src/dom/index.js";
import type { Field } from "../../../interfaces/src/swap/index.js";

/** How to take away the messages that each form has been given. */
const removers = new WeakMap<Element, () => void>();

export function clearFieldErrors(form: Element): void {
  removers.get(form)?.();
  removers.delete(form);
}

/**
 * Puts the messages of a JSON response beside their fields, as text. Those that name no field go to the form's top.
 * Gives the fields and messages that it marked.
 */
export function showFieldErrors(form: Element, json: unknown): Element[] {
  clearFieldErrors(form);
  const { errors = json } = (json ?? {}) as { errors?: unknown };
  if (!errors || typeof errors !== "object" || Array.isArray(errors)) return [];
  const findField = fieldFinder(form);
  const entries = Object.entries(errors).map(([key, value]) => ({
    field: findField(key),
    text: textsOf(value).join(" "),
  }));
  // With no `errors` key, and no field among its keys, it is some other JSON.
  if (errors === json && !entries.some(({ field }) => field)) return [];

  // A listener of `failed` may have shown them in its own way.
  const shown = textIn(form);
  const changes = new AttributeChanges();
  const messages: Element[] = [];
  const marked = entries.flatMap(({ field, text }) => {
    if (!text || shown.includes(text) || (!field && errors === json)) return [];
    const message = create("span", { className: "fnbus-field-error" }, text);
    messages.push(message);
    if (!field) {
      message.role = "alert";
      unshadowed(form).prepend(message);
      return message;
    }
    (field.closest("label") ?? field).after(message);
    changes.set(field, "aria-invalid", "true");
    changes.set(
      field,
      "aria-describedby",
      `${field.getAttribute("aria-describedby") ?? ""} ${changes.id(message)}`.trim(),
    );
    return field;
  });
  removers.set(form, () => {
    changes.restore();
    for (const message of messages) message.remove();
  });
  return marked;
}

/** Laravel and Rails give lists of text, and Django lists of `{ message }`. */
function textsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(textsOf);
  const text = (value as { message?: unknown } | null)?.message ?? value;
  return typeof text === "string" ? [text] : [];
}

/** `title` names `post[title]`, `rows.0.name` names `rows[0][name]`, and `author` names `post[author_id]`. */
function fieldFinder(form: Element): (key: string) => Field | undefined {
  const stepsOf = (name: string) => name.match(/[^.[\]]+/g) ?? [];
  const whole = new Map<string, Field>();
  const unwrapped = new Map<string, Field>();
  for (const field of visibleFields(form).reverse()) {
    const steps = stepsOf(field.name);
    whole.set(steps.join("."), field);
    if (steps.length > 1) unwrapped.set(steps.slice(1).join(".").replaceAll("_attributes", ""), field);
  }
  return (key) => {
    const path = stepsOf(key).join(".");
    return (
      whole.get(path) ?? unwrapped.get(path) ?? unwrapped.get(`${path}_id`) ?? whole.get(path.replace(/\.\d+$/, ""))
    );
  };
}
