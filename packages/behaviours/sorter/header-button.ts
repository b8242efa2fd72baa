const BUTTON_CLASS = "fnbus-sorter-button";
const INTERACTIVE = "a[href],button,input,select,textarea,summary,[tabindex]";

/** The button that sorts by a header: the one that holds all its words, or else a new one around its words. */
export function ensureButton(header: HTMLElement): HTMLElement | undefined {
  const words = header.textContent?.trim();
  const existing = [...header.querySelectorAll("button")].find(
    (button) => button.classList.contains(BUTTON_CLASS) || button.textContent?.trim() === words,
  );
  if (existing) return existing;

  // A link or a checkbox may not be inside a button, so only the first stretch of plain words is wrapped.
  const plain: ChildNode[] = [];
  const hasWords = () => plain.some((node) => node.textContent?.trim());
  for (const node of header.childNodes) {
    if (!(node instanceof Element && (node.matches(INTERACTIVE) || node.querySelector(INTERACTIVE)))) plain.push(node);
    else if (hasWords()) break;
    else plain.length = 0;
  }
  if (!hasWords()) return undefined;
  const button = Object.assign(document.createElement("button"), { type: "button", className: BUTTON_CLASS });
  plain[0]?.before(button);
  button.append(...plain);
  return button;
}

/** Undoes `ensureButton`. A button of the site's own stays. */
export function releaseButton(button: HTMLElement): void {
  if (button.classList.contains(BUTTON_CLASS)) button.replaceWith(...button.childNodes);
}
