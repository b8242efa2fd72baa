import { type ParsedHtml, unshadowed } from "fnbus/interfaces";
import {
  focusOn,
  fragmentOf,
  keepingInput,
  pick,
  runScripts,
  swap,
  takeScripts,
} from "../../interfaces/src/internal.js";
import type { Load } from "./load.js";
import { isDeliberate } from "./options.js";
import { isForm, rootOf } from "./plan.js";
import { takeUpdates } from "./updates.js";

const FIELD = ":is(input,select,textarea)";
// How the frameworks mark a wrong field; failing that, a message; failing that, any field.
const FOCUS_ORDER = [
  `[aria-invalid=true],${FIELD}:is(.is-invalid,.error),:is(.field_with_errors,.has-error,.errors,.error) ${FIELD}`,
  "[role=alert],#error_explanation,.errorlist,.errors,.error",
  FIELD,
];

const IDENTITIES: ((form: HTMLFormElement) => string | null)[] = [
  (form) => form.id,
  (form) => [...form.elements].map((field) => field.getAttribute("name")).join(),
  (form) => form.getAttribute("action"),
];

/** What came with a form's last 422 beside the form itself. The next one takes its place. */
const extras = new WeakMap<Element, ChildNode[]>();

export function clearErrors(form: Element): void {
  for (const node of extras.get(form) ?? []) node.remove();
}

/** Shows a 422 in place of the form that was sent. Gives the new elements, or nothing if it cannot. */
export async function showErrors(load: Load, html: ParsedHtml): Promise<Element[] | undefined> {
  const { source: form, loader } = load;
  const updates = await takeUpdates(load, html.root);
  if (!isForm(form) || !unshadowed(form).isConnected) return undefined;
  const fragment = fragmentOf(html.isPage ? formIn(html, form) : html.root.childNodes);
  const scripts = takeScripts(fragment);
  // An answer with no fields is a message. To put it in the form's place would lose all that was typed.
  const how = fragment.querySelector("form") ? "outer" : fragment.querySelector(FIELD) ? "inner" : "prepend";
  if (how === "prepend" && !fragment.textContent?.trim()) return undefined;

  const root = rootOf(form);
  const nodes = [...fragment.childNodes];
  const hasMovedOn =
    ![null, document.body].includes(root.activeElement as never) && !unshadowed(form).contains(root.activeElement);
  load.calm?.();
  clearErrors(form);
  const elements = keepingInput(
    root,
    load.fields,
    () => true,
    () => swap(form, fragment, how),
  );
  keepingInput(
    root,
    load.fields,
    () => true,
    () => updates.flatMap(({ apply }) => apply()),
  );

  const shown = elements.find(isForm) ?? form;
  extras.set(
    shown,
    how === "inner" || (how === "outer" && shown === form) ? [] : nodes.filter((node) => node !== shown),
  );
  if (isDeliberate(load.cause) && !hasMovedOn) focusFirstError([...elements, shown]);
  if (loader.options.scripts) await runScripts(scripts, load.answer?.url as string);
  return elements;
}

/** The same form in a whole page. */
function formIn({ root }: ParsedHtml, sent: HTMLFormElement): Element[] {
  const forms = pick(root, "form") as HTMLFormElement[];
  for (const identify of IDENTITIES) {
    const identity = identify(unshadowed(sent));
    const same = forms.filter((form) => identity && identify(unshadowed(form)) === identity);
    if (same.length === 1) return same;
  }
  return [];
}

function focusFirstError(elements: Element[]): void {
  for (const selector of FOCUS_ORDER) {
    const first = elements
      .flatMap((element) => [element, ...unshadowed(element).querySelectorAll(selector)])
      .find((element) => unshadowed(element).matches(selector) && unshadowed(element).checkVisibility());
    if (first) {
      focusOn(first, false);
      return;
    }
  }
}
