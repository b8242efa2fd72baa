import { reveal } from "../dom/reveal.js";
import { rootOf } from "../dom/tree.js";
import type { Owner } from "../observers/owned-observer.js";

/** How long after an edit a check of the form is taken for the page's own, as a debounced one is. */
const EDIT_MS = 1000;

let owners = 0;
let listening = new AbortController();
let editedAt = -Infinity;
let isChecking = false;

/**
 * Until teardown, `reveal` is emitted on the first field that the browser's validation refuses. The browser cannot focus
 * a hidden field, and would block the form without a word. One set of listeners serves all owners.
 */
export function revealInvalidFields(owner: Owner): void {
  const root = rootOf(owner.element);
  const options = { capture: true, signal: listening.signal };
  root.addEventListener("invalid", onInvalid, options);
  for (const type of ["input", "change"]) root.addEventListener(type, onEdit, options);
  for (const type of ["click", "keydown"]) root.addEventListener(type, onCommand, options);
  owners++;
  owner.signal.addEventListener("abort", () => {
    if (--owners > 0) return;
    listening.abort();
    listening = new AbortController();
  });
}

function onEdit(): void {
  editedAt = performance.now();
}

function onCommand(): void {
  editedAt = -Infinity;
  isChecking = false;
}

function onInvalid({ target }: Event): void {
  // `checkValidity()` fires the same event. A page that calls it at its start, or at each edit, wants no panel opened.
  const isQuiet = navigator.userActivation?.isActive === false || performance.now() - editedAt < EDIT_MS;
  if (isQuiet || isChecking) return;
  // The form's other invalid fields follow in this task.
  isChecking = true;
  setTimeout(() => (isChecking = false));
  reveal(target as Element);
}
