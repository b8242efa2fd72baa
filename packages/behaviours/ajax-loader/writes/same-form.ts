import { type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { pick } from "../../../interfaces/src/fragment/index.js";
import { FIELDS, type Field, isEdited } from "../../../interfaces/src/swap/index.js";

const TEXT = "textarea,input:not([type=password],[type=file],[type=checkbox],[type=radio])";

/** The fields of a form that a person can change, wherever they lie. It works for an answer's forms too. */
export function visibleFields(form: Element): Field[] {
  const view = unshadowed(form);
  const root = view.getRootNode() as ParentNode;
  const outside = view.id ? root.querySelectorAll(`[form="${CSS.escape(view.id)}"]`) : [];
  return [...new Set([...view.querySelectorAll(FIELDS), ...outside])].filter((field) =>
    field.matches(FIELDS),
  ) as Field[];
}

/**
 * The form of an answer that is the one that was sent. After a redirect it has to go to the same place, since a list's
 * form for new records has the same fields as the one that edits them.
 */
export function findSameForm(root: ParsedHtml["root"], old: Element, wasRedirected: boolean): Element | undefined {
  const names = namesOf(old);
  const { id } = unshadowed(old);
  const forms = pick(root, "form");
  const hasId = (form: Element) => !!id && unshadowed(form).id === id;
  const sharesFields = (form: Element) => {
    const others = namesOf(form);
    return names.size ? [...others].some((name) => names.has(name)) : !others.size;
  };
  const hasSameFields = (form: Element) => !!names.size && `${[...namesOf(form)]}` === `${[...names]}`;
  const alike = forms.filter(
    (form) => destinationOf(form) === destinationOf(old) && (hasId(form) || sharesFields(form)),
  );
  const best = alike.find(hasId) ?? alike.find(hasSameFields) ?? alike[0];
  if (best || wasRedirected) return best;
  const byFields = forms.filter(hasSameFields);
  return forms.find(hasId) ?? (byFields.length === 1 ? byFields[0] : undefined);
}

/** Whether a fragment with no form of its own holds fields of this one. */
export function holdsFieldsOf(root: ParsedHtml["root"], form: Element): boolean {
  const names = namesOf(form);
  return [...root.querySelectorAll<Field>(FIELDS)].some((field) => names.has(field.name) && !field.closest("form"));
}

/** Whether something was typed, and the answer's form has all of it. */
export function echoesTypedText(fresh: Element, old: Element): boolean {
  const entryOf = (name: string, value: string) => `${name}=${value.replaceAll("\r", "").trim()}`;
  const given = new Set(visibleFields(fresh).map((field) => entryOf(field.name, field.defaultValue ?? "")));
  const typed = visibleFields(old).filter(
    (field) => field.name && field.matches(TEXT) && field.value.trim() && isEdited(field),
  );
  return typed.length > 0 && typed.every((field) => given.has(entryOf(field.name, field.value)));
}

/** A form that asks for one known password and little else. */
export function isSignInForm(form: Element): boolean {
  const fields = visibleFields(form);
  const passwords = fields.filter((field) => field.type === "password");
  const isSmall = fields.filter((field) => field.matches(TEXT)).length <= 3;
  return passwords.length === 1 && passwords[0]?.autocomplete !== "new-password" && isSmall;
}

/** Whether the answer asks the person to sign in. A box for that which every page has does not count. */
export function isSignInPage({ root }: ParsedHtml): boolean {
  const ownBoxes = [...document.forms].filter(isSignInForm).filter((form) => !unshadowed(form).closest(".fnbus-frame"));
  const own = new Set(ownBoxes.map(destinationOf));
  const passwords = [...root.querySelectorAll("[type=password]")].filter(
    (field) => !field.closest("header,nav,aside,footer"),
  );
  const form = passwords.length === 1 && passwords[0]?.closest("form");
  return !!form && isSignInForm(form) && !own.has(destinationOf(form));
}

function namesOf(form: Element): Set<string> {
  return new Set(visibleFields(form).flatMap((field) => field.name || []));
}

function destinationOf(form: Element): string {
  const view = unshadowed(form);
  const action = view.getAttribute("action") || location.href;
  const path = URL.canParse(action, document.baseURI) ? new URL(action, document.baseURI).pathname : action;
  const method = view.querySelector<Field>("[name=_method]")?.value ?? view.getAttribute("method") ?? "get";
  return `${method.toLowerCase()} ${path}`;
}
