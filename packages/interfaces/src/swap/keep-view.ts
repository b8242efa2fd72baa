import { unshadowed } from "../../../core/src/internal.js";
import { within } from "../dom/tree.js";

/**
 * Notes which `<details>` are open and which boxes are scrolled, among those that `selector` matches in the target.
 * Gives the function that makes them so again after a swap.
 */
export function rememberView(target: Element, selector: string): (placed: Element[]) => void {
  const elements = within([target], selector);
  const states = elements.flatMap((element) => {
    const { scrollTop: top, scrollLeft: left } = unshadowed(element);
    const open = element instanceof HTMLDetailsElement ? element.open : undefined;
    return top || left || open !== undefined ? { element, top, left, open } : [];
  });
  if (!states.length) return () => undefined;
  const tags = [...new Set(states.map(({ element }) => CSS.escape(unshadowed(element).localName)))].join();
  const names = nameAll(within([target], tags));

  return (placed) => {
    const fresh = new Map<string, Element>();
    const regions = unshadowed(target).isConnected ? [target] : placed;
    for (const [element, own] of nameAll(within(regions, tags))) for (const name of own) fresh.set(name, element);
    const pairs = states.map((state) => {
      const { element } = state;
      const named = names.get(element)?.map((name) => fresh.get(name));
      return { ...state, twin: unshadowed(element).isConnected ? element : named?.find(Boolean) };
    });
    // First, since a box in closed details cannot be scrolled.
    for (const { twin, open } of pairs) if (twin instanceof HTMLDetailsElement) twin.open = !!open;
    for (const { twin, top, left } of pairs) {
      if (twin && (top || left)) unshadowed(twin).scrollTo({ top, left, behavior: "instant" });
    }
  };
}

/** Names for each element, the surest first: by the nearest id, with and without its summary, and by its place there. */
function nameAll(elements: Element[]): Map<Element, string[]> {
  const counts = new Map<string, number>();
  const numbered = (name: string) => `${name} ${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`;
  return new Map(
    elements.map((element) => {
      const view = unshadowed(element);
      const holder = view.closest("[id]:not([id^=fnbus-])");
      const name = `${holder && unshadowed(holder).id} ${view.localName}`;
      const summary = view.localName === "details" && view.querySelector("summary")?.textContent;
      return [element, [numbered(`${name} ${summary}`), numbered(name)]];
    }),
  );
}

/** To move an editor takes the caret out of it. */
export function rememberSelection(): (() => void) | undefined {
  const editor = document.activeElement as HTMLElement | null;
  const selection = getSelection();
  if (!editor?.isContentEditable || !selection) return undefined;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const text = editor.textContent;
  return () => {
    if (!anchorNode?.isConnected || !focusNode?.isConnected || editor.textContent !== text) return;
    editor.focus({ preventScroll: true });
    selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
  };
}

/** Notes the `role="log"` boxes that are scrolled to their end. Gives the function that scrolls them there again. */
export function rememberLogs(root: Document | ShadowRoot): () => void {
  const logs = [...root.querySelectorAll("[role=log]")];
  // Zoom leaves fractions of a pixel.
  const atEnd = logs.filter((log) => log.scrollHeight - log.scrollTop - log.clientHeight < 2);
  return () => {
    for (const old of atEnd) {
      const log = old.isConnected ? old : root.getElementById(old.id);
      log?.scrollTo({ top: log.scrollHeight, behavior: "instant" });
    }
  };
}
