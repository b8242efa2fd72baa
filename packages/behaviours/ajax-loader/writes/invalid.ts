import { type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { pathUp, rootOf, within } from "../../../interfaces/src/dom/index.js";
import { allOf, runScripts } from "../../../interfaces/src/fragment/index.js";
import {
  clearExtras,
  FIELDS,
  noteExtras,
  replaceForm,
  swap,
  type Update,
  updateOf,
} from "../../../interfaces/src/swap/index.js";
import { isDeliberate } from "../options.js";
import type { Reply } from "../reply.js";
import { applyInOrder, isFocusOn, takeOtherUpdates } from "../swapping.js";
import { type Findings, rememberStanding } from "./findings.js";
import { focusFirstError } from "./first-error.js";

/**
 * Shows an answer with errors in place of the form that was sent, or as `wholeUpdate` says, and keeps the input.
 * Gives the new elements.
 */
export async function showErrors(reply: Reply, findings: Findings, wholeUpdate?: () => Update): Promise<Element[]> {
  const { load } = reply;
  const { source: form, loader } = load;
  const html = reply.html as ParsedHtml;
  const others = await takeOtherUpdates(reply, html.isPage ? "main,form" : "");
  const own = wholeUpdate ? [wholeUpdate()] : updatesFor(form, findings.form, html);

  const hasMovedOn = !isFocusOn(form);
  const passOnStanding = rememberStanding(form);
  load.busy.clear();
  const elements = applyInOrder(load, [...own, ...others], { keepsAllInput: true })
    .slice(0, own.length)
    .flat();
  passOnStanding([form, ...within(elements, "form")]);

  const shown = unshadowed(form).isConnected ? [...elements, form] : elements;
  if (isDeliberate(load.cause) && !hasMovedOn) focusFirstError(shown, findings.errors);
  const scripts = own.flatMap((update) => update.scripts);
  if (loader.options.scripts) await runScripts(scripts, html.base);
  return elements;
}

function updatesFor(form: Element, same: Element | undefined, html: ParsedHtml): Update[] {
  const row = rowUpdate(form, html);
  const isFormLeft = same && html.root.contains(same) && !unshadowed(row?.target ?? same).contains(form);
  if (row) return isFormLeft ? [row, updateOf(form, [same], "outer")] : [row];

  const update = updateOf(form, html.isPage && same ? [same] : allOf(html.root), "outer");
  const { fragment } = update;
  const fresh = same ?? fragment.querySelector("form");
  if (fresh) return [{ ...update, apply: () => replaceForm(form, fresh, fragment) }];
  // An answer with no fields is a message. To put it in the form's place would lose all that was typed.
  const how = fragment.querySelector(FIELDS) ? "inner" : "prepend";
  const apply = () => {
    clearExtras(form);
    if (how === "prepend") noteExtras(form, [...fragment.childNodes]);
    return swap(form, fragment, how);
  };
  return [{ ...update, how, apply }];
}

/** For fields that belong to the form by their `form` attribute, as those of a table's row must. */
function rowUpdate(form: Element, { root }: ParsedHtml): Update | undefined {
  const { id } = unshadowed(form);
  const rowIn = (tree: ParentNode) => {
    const fields = [...tree.querySelectorAll(`:is(${FIELDS})[form="${CSS.escape(id)}"]`)].filter(
      (it) => !it.closest("form"),
    );
    const holdsAll = (step: Element) => fields.every((field) => step !== field && step.contains(field));
    const holder = pathUp(fields[0]).find(holdsAll);
    return holder?.closest("tr") ?? holder;
  };
  const [old, fresh] = id ? [rowIn(rootOf(form)), rowIn(root)] : [];
  return old && fresh && old.localName === fresh.localName && fresh !== root
    ? updateOf(old, [fresh], "outer")
    : undefined;
}
