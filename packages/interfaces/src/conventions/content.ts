import { isPutAway } from "./markup.js";
import { contentSelectors } from "./table.js";

/** The part of a whole page that is its content, without the site's header, menus and footer. */
export function findContent(root: ParentNode): Element | undefined {
  for (const selector of contentSelectors()) {
    // A field may well have the id "content".
    const found = [...root.querySelectorAll(selector)].find((part) => !part.closest("form>*") && !isPutAway(part));
    if (found) return found;
  }
  return undefined;
}
