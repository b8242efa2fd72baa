import { type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { rootOf, within } from "../../interfaces/src/dom/index.js";
import { fragmentOf, runScripts, takeScripts } from "../../interfaces/src/fragment/index.js";
import { focusOn, keepingInput, swap } from "../../interfaces/src/swap/index.js";
import type { Load } from "./load.js";
import { isDeliberate } from "./options.js";
import { isForm } from "./plan.js";
import { clearExtras, findSameForm, noteExtras, replaceForm } from "./same-form.js";
import { takeUpdates } from "./updates.js";

const FIELD = ":is(input,select,textarea)";
// How the frameworks mark a wrong field; failing that, a message; failing that, any field.
const FOCUS_ORDER = [
  `[aria-invalid=true],${FIELD}:is(.is-invalid,.error),:is(.field_with_errors,.has-error,.errors,.error) ${FIELD}`,
  "[role=alert],#error_explanation,.errorlist,.errors,.error",
  FIELD,
];

/** Shows a 422 in place of the form that was sent. Gives the new elements, or nothing if it cannot. */
export async function showErrors(load: Load, html: ParsedHtml): Promise<Element[] | undefined> {
  const { source: form, loader } = load;
  const updates = await takeUpdates(load, html.root);
  if (!isForm(form) || !unshadowed(form).isConnected) return undefined;
  const same = findSameForm(html.root, form);
  if (html.isPage && !same) return undefined;
  const fragment = fragmentOf(html.isPage && same ? [same] : html.root.childNodes);
  const scripts = takeScripts(fragment);
  const fresh = same ?? fragment.querySelector("form");
  const hasFields = !!fragment.querySelector(FIELD);
  if (!fresh && !hasFields && !fragment.textContent?.trim()) return undefined;

  const show = () => {
    if (fresh) return replaceForm(form, fresh, fragment);
    clearExtras(form);
    if (hasFields) return swap(form, fragment, "inner");
    // An answer with no fields is a message. To put it in the form's place would lose all that was typed.
    noteExtras(form, [...fragment.childNodes]);
    return swap(form, fragment, "prepend");
  };
  const root = rootOf(form);
  const active = root.activeElement;
  const hasMovedOn = active && active !== document.body && !unshadowed(form).contains(active);
  let elements: Element[] = [];
  const change = () => [...(elements = show()), ...updates.flatMap((update) => update.apply())];
  load.calm?.();
  keepingInput(root, load.fields, () => true, change);

  if (isDeliberate(load.cause) && !hasMovedOn) focusFirstError([...elements, form]);
  if (loader.options.scripts) await runScripts(scripts, load.answer?.url as string);
  return elements;
}

function focusFirstError(elements: Element[]): void {
  for (const selector of FOCUS_ORDER) {
    const first = within(elements, selector).find((element) => unshadowed(element).checkVisibility());
    if (first) {
      focusOn(first, false);
      return;
    }
  }
}
