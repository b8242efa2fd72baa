import { Idiomorph } from "idiomorph";
import { unshadowed } from "../../../core/src/internal.js";
import { newVersionOf, swap } from "./swap.js";
import type { Update } from "./update.js";

/** The time that idiomorph takes grows with the square of a list's length. */
const LONGEST_LIST = 2000;

/** Changes the target to match the fragment, and keeps the elements that both have. `keptFields` keep their value. */
export function morph({ target, fragment, isNewVersion }: Update, keptFields: Set<Element>): Element[] {
  const twin = isNewVersion ? fragment.firstElementChild : newVersionOf(target, fragment);
  const isOtherKind = twin && unshadowed(twin).localName !== unshadowed(target).localName;
  if (isOtherKind || isBeyondMorph(target) || isBeyondMorph(fragment) || hasShadowRoot(fragment)) {
    return swap(target, fragment, twin ? "outer" : "inner");
  }
  // An element whose id the answer lacks would be replaced. Behaviours give their generated ids anew.
  for (const element of unshadowed(target).querySelectorAll("[id^=fnbus-]")) {
    if (/^fnbus-\d+$/.test(unshadowed(element).id)) unshadowed(element).removeAttribute("id");
  }
  const active = document.activeElement;
  Idiomorph.morph(target, twin ?? [...fragment.childNodes], {
    morphStyle: twin ? "outerHTML" : "innerHTML",
    // The caller restores focus and input.
    restoreFocus: false,
    // It spares the children too, which for a select are its options.
    ignoreActiveValue: !!active && keptFields.has(active) && !(active instanceof HTMLSelectElement),
  });
  return [target];
}

function isBeyondMorph(root: Element | DocumentFragment): boolean {
  const view = unshadowed(root);
  if (view.querySelector(`:nth-child(${LONGEST_LIST + 1})`)) return true;
  // A field hides the member of its form that it is named after, and idiomorph reads those directly.
  const named = view.querySelectorAll("form [name],form [id],[form]");
  return [...named].some((field) =>
    ["name", "id"].some((key) => hidesMember(unshadowed(field).getAttribute(key) ?? "")),
  );
}

function hidesMember(name: string): boolean {
  // These are usual names for fields, and members that idiomorph has no use for.
  return name in Element.prototype && !/^(id|role|slot|part|prefix)$/.test(name);
}

/** A morph copies new elements, and a copy has no shadow root. */
function hasShadowRoot(fragment: DocumentFragment): boolean {
  return [...fragment.querySelectorAll("*")].some((element) => unshadowed(element).shadowRoot);
}
