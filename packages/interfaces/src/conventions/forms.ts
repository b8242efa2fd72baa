import { unshadowed } from "../../../core/src/internal.js";
import { attribute } from "../dom/attributes.js";
import { FIELDS, type Field, isEdited } from "../swap/fields.js";
import { textIn, wordsInName } from "./markup.js";

export const TEXT_FIELDS = "textarea,input:not([type=password],[type=file],[type=checkbox],[type=radio])";

/** How likely a page is to have the form: it came by a `redirect`, is the form's own `response`, or is `meant` for it. */
export type Expectation = "redirect" | "response" | "meant";

/** The fields of a form that a user can change, wherever they lie. */
export function visibleFields(form: Element): Field[] {
  const id = attribute(form, "id");
  const outside = id
    ? (unshadowed(form).getRootNode() as ParentNode).querySelectorAll(`[form="${CSS.escape(id)}"]`)
    : [];
  return [...new Set([...unshadowed(form).querySelectorAll(FIELDS), ...outside])].filter((it) =>
    it.matches(FIELDS),
  ) as Field[];
}

/**
 * The new version of a form. After a redirect it has to go to the same place, since a list's form for new records has
 * the same fields as the one that edits them. The more it is expected, the less likeness is asked for.
 */
export function findSameForm(root: ParentNode, old: Element, expectation: Expectation): Element | undefined {
  const names = fieldNames(old);
  const id = attribute(old, "id");
  const destination = destinationOf(old);
  const candidates = [...root.querySelectorAll("form")].map((form) => {
    const own = fieldNames(form);
    const shared = [...own].filter((name) => names.has(name)).length;
    return {
      form,
      shared,
      hasId: !!id && attribute(form, "id") === id,
      goesThere: destinationOf(form) === destination,
      hasAllFields: shared > 0 && shared === names.size && shared === own.size,
      isBareToo: !names.size && !own.size,
    };
  });
  candidates.sort((a, b) => +b.hasId - +a.hasId || +b.hasAllFields - +a.hasAllFields || b.shared - a.shared);

  const sure = candidates.find((it) => it.goesThere && (it.hasId || it.shared || it.isBareToo));
  if (sure || expectation === "redirect") return sure?.form;
  const twins = candidates.filter((it) => it.hasAllFields);
  const likely = candidates.find((it) => it.hasId) ?? (twins.length === 1 ? twins[0] : undefined);
  if (likely || expectation === "response") return likely?.form;
  return (candidates.find((it) => it.goesThere) ?? candidates.find((it) => it.shared))?.form;
}

/** Whether a fragment with no form of its own holds fields of this one. */
export function holdsFieldsOf(root: ParentNode, form: Element): boolean {
  const names = fieldNames(form);
  return [...root.querySelectorAll<Field>(FIELDS)].some((field) => names.has(field.name) && !field.closest("form"));
}

/** The text fields that the user has filled in or changed. */
export function typedFields(form: Element): Field[] {
  return visibleFields(form).filter((it) => it.name && it.matches(TEXT_FIELDS) && it.value.trim() && isEdited(it));
}

/** Whether something was typed, and the new form has all of it. */
export function echoesTypedText(fresh: Element, old: Element): boolean {
  const entryOf = (name: string, value: string) => `${name}=${value.replaceAll("\r", "").trim()}`;
  const given = new Set(visibleFields(fresh).map((field) => entryOf(field.name, field.defaultValue ?? "")));
  const typed = typedFields(old);
  return typed.length > 0 && typed.every((field) => given.has(entryOf(field.name, field.value)));
}

/** Whether the page shows any of the typed text as its own, as a list does with a new entry. */
export function showsTypedText(root: ParentNode, form: Element): boolean {
  const text = textIn(root);
  return typedFields(form).some(({ value }) => text.includes(value.replace(/\s+/g, " ").trim().slice(0, 20)));
}

/** Whether it is the Cancel beside another submit button. A form's only button does what the form is for. */
export function isCancelButton(button: Element): boolean {
  const isNamed = wordsInName(button.getAttribute("name")).at(-1) === "cancel";
  const { form } = button as Field;
  const others = form ? [...unshadowed(form).querySelectorAll("button:not([type]),[type=submit]")] : [];
  return (isNamed || /^cancel$/i.test(button.getAttribute("value") ?? "")) && others.some((it) => it !== button);
}

/** Whether it is a "Save and continue" or a "Save and add another". */
export function isContinueButton(button: Element): boolean {
  return /continue|another/i.test(button.getAttribute("name") ?? "");
}

/** Its method and the path of its action. */
export function destinationOf(form: Element): string {
  const page = unshadowed(form).ownerDocument.defaultView ? unshadowed(form).ownerDocument : document;
  const action = attribute(form, "action") || page.URL;
  const path = URL.canParse(action, page.baseURI) ? new URL(action, page.baseURI).pathname : action;
  const method = unshadowed(form).querySelector<Field>("[name=_method]")?.value ?? attribute(form, "method") ?? "get";
  return `${method.toLowerCase()} ${path}`;
}

function fieldNames(form: Element): Set<string> {
  return new Set(visibleFields(form).flatMap((field) => field.name || []));
}
