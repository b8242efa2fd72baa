import { type AttributeChanges, unshadowed } from "fnbus/interfaces";
import { uniqueId } from "../../interfaces/src/attributes/index.js";

/** The attributes whose words are ids. */
const REFERENCES = ["for", "list", "form", "aria-describedby", "aria-labelledby", "aria-errormessage", "aria-controls"];
const REFERRERS = REFERENCES.map((name) => `[${name}]`).join();

const idsIn = (element: Element, name: string): string[] => unshadowed(element).getAttribute(name)?.split(/\s+/) ?? [];

/**
 * An id finds the first element that has it, and a dialog comes last. So where the content refers to an id of its own
 * that the page has too, the page's element gets another for now. The page is inert, so that disturbs it least.
 */
export function claimIds(content: Element, changes: AttributeChanges): void {
  if (!content.isConnected) return;
  const wanted = [...content.querySelectorAll(REFERRERS)].flatMap((it) =>
    REFERENCES.flatMap((name) => idsIn(it, name)),
  );
  const own = new Set([...content.querySelectorAll("[id]")].map((element) => unshadowed(element).id));
  const renamed = new Map<string, string>();
  for (const id of wanted.filter((each) => own.has(each))) {
    const find = () => document.getElementById(id) as Element;
    for (let first = find(); !content.contains(first); first = find()) {
      const other = renamed.get(id) ?? uniqueId();
      renamed.set(id, other);
      changes.set(first, "id", other);
    }
  }
  if (!renamed.size) return;

  // Or the page's labels, and its fields with a `form`, would join the overlay's.
  for (const element of document.querySelectorAll(REFERRERS)) {
    for (const name of content.contains(element) ? [] : REFERENCES) {
      const ids = idsIn(element, name);
      if (ids.some((id) => renamed.has(id)))
        changes.set(element, name, ids.map((id) => renamed.get(id) ?? id).join(" "));
    }
  }
}
