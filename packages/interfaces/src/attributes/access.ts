import { unshadowed } from "../../../core/src/internal.js";

const STYLE = "style.";

interface Spelling {
  readonly text: string | null;
  readonly meaning: string;
}

// classList and style rewrite their attribute's text, and leave an empty one behind.
const spellings = { class: new WeakMap<Element, Spelling>(), style: new WeakMap<Element, Spelling>() };

/** Reads an attribute, a `.class` or a `style.property`. */
export function readValue(element: Element, name: string): string | null {
  const view = unshadowed(element as HTMLElement);
  if (name[0] === ".") return view.classList.contains(name.slice(1)) ? "" : null;
  if (name.startsWith(STYLE)) return view.style.getPropertyValue(name.slice(STYLE.length)) || null;
  return view.getAttribute(name);
}

export function writeValue(element: Element, name: string, value: string | null): void {
  if (readValue(element, name) === value) return;
  const view = unshadowed(element as HTMLElement);
  if (name[0] === ".") {
    const meaning = () => [...view.classList].sort().join(" ");
    keepSpelling(element, "class", meaning, () => view.classList.toggle(name.slice(1), value !== null));
  } else if (name.startsWith(STYLE)) {
    // Through the style object, which a strict CSP allows.
    const meaning = () => view.style.cssText;
    keepSpelling(element, "style", meaning, () => view.style.setProperty(name.slice(STYLE.length), value ?? ""));
  } else if (value === null) view.removeAttribute(name);
  else view.setAttribute(name, value);
}

function keepSpelling(element: Element, attribute: "class" | "style", meaning: () => string, change: () => void): void {
  const first = spellings[attribute].get(element) ?? { text: readValue(element, attribute), meaning: meaning() };
  spellings[attribute].set(element, first);
  change();
  if (meaning() !== first.meaning) return;
  spellings[attribute].delete(element);
  writeValue(element, attribute, first.text);
}
