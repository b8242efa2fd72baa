import { unshadowed } from "../../../core/src/internal.js";
import { isGeneratedId } from "../attributes/ids.js";
import { authored } from "../attributes/ledger.js";

/** The id after the `#` of a URL. It reads the text, so a `<base>` makes no difference. */
export function idInUrl(url: string | null): string {
  const id = /#(.*)/s.exec(url ?? "")?.[1] ?? "";
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

/** The ids that a control's markup names: in `aria-controls`, or else in its `href`. */
export function controlledIds(control: Element): string[] {
  // A generated one came with a clone or a snapshot, and may belong to another's panel.
  const ids = (authored(control, "aria-controls") ?? "").split(/\s+/).filter((id) => id && !isGeneratedId(id));
  return ids.length > 0 ? ids : [idInUrl(unshadowed(control).getAttribute("href"))].filter(Boolean);
}

/** Looks inside `near` first, since repeated partials repeat their ids. */
export function findById(near: Element, id: string): HTMLElement | undefined {
  if (!id) return undefined;
  const view = unshadowed(near);
  const first = (view.getRootNode() as Partial<Document>).getElementById?.(id);
  if (first && view.contains(first)) return first;
  return view.querySelector<HTMLElement>(`#${CSS.escape(id)}`) ?? first ?? undefined;
}

/** Whether the click asks the browser to open a link somewhere else. */
export function opensElsewhere(event: MouseEvent, control: Element): boolean {
  return unshadowed(control).matches("a[href]") && (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/** Clicks a control for Enter or Space, where the browser does not: it is a link, or no control by nature. */
export function clickOnKey(event: KeyboardEvent, control: HTMLElement): void {
  const keys = control.matches("button,input") ? [] : control.matches("a[href]") ? [" "] : [" ", "Enter"];
  if (!keys.includes(event.key)) return;
  event.preventDefault();
  if (!event.repeat) control.click();
}

export function isDisabled(control: Element): boolean {
  return unshadowed(control).matches(':disabled,[aria-disabled="true"]');
}
