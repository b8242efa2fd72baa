// A page may show more than its own URL gives: page 2, a search, the rows of "Load more". Each such fill is noted, and
// done again on the fresh page, so that a refresh brings back what the user was looking at.
import { unshadowed } from "../../../core/src/internal.js";
import { destinationOf, TEXT_FIELDS, visibleFields } from "../conventions/forms.js";
import { within } from "../dom/tree.js";
import { allOf, parseHtml, pick } from "../fragment/parse.js";
import { type SendOptions, send } from "../request/send.js";
import { parentFor } from "../swap/family.js";
import { replaces, type Swap, takesAway } from "../swap/kinds.js";
import { takeRepeats } from "../swap/repeats.js";
import { swap } from "../swap/swap.js";
import { withRowsInSection } from "../swap/table-rows.js";
import { type Update, updateOf } from "../swap/update.js";
import { isSameUrl, URL_ATTRIBUTE, urlAround } from "./origin.js";

/** The GET that gave the content. */
interface Source {
  url: string;
  headers: Record<string, string>;
  select: string;
}

interface Fill extends Source {
  /** The URL of the page or frame that it was made in. */
  page: string;
  /** The id of the nearest element that holds the content. */
  holder: string;
  /** Finds the target in a fresh page, where its last match counts. */
  selector: string;
  how: Swap;
}

const NAMED = "[id]:not([id=''],[id^=fnbus-])";
const POSTS = "form[method=post i]";

/** By the frame that they were made in, or else by the body, which routers replace. The oldest is first. */
const fills = new WeakMap<Element, Fill[]>();

const scopeOf = (element: Element): Element =>
  unshadowed(element).parentElement?.closest(`[${URL_ATTRIBUTE}]`) ?? document.body;
const holderOf = ({ holder }: Fill, scope: Element): Element | null => scope.querySelector(`#${CSS.escape(holder)}`);

/** Call it before a swap, and the function that it gives after it: with a source if a refresh is to do it again. */
export function prepareFill({ target, how }: Update): (placed: Element[], source?: Source) => void {
  const view = unshadowed(target);
  const scope = scopeOf(target);
  const page = urlAround(target);
  const isOutdated = (fill: Fill) =>
    !isSameUrl(fill.page, page) || (takesAway(how) && view.contains(holderOf(fill, scope)));
  const earlier = (fills.get(scope) ?? []).filter((fill) => !isOutdated(fill));
  const outerId = view.parentElement?.closest(NAMED)?.getAttribute("id");
  const ownId = view.matches(NAMED) ? view.id : "";
  const classes = [...view.classList]
    .filter((name) => !name.startsWith("fnbus-"))
    .map((name) => `.${CSS.escape(name)}`);
  // A link that makes way for rows is the last of its kind. Anything else with no id might be mistaken for another.
  const isLast = !replaces(how) || (how === "outer" && view.matches("a,button"));
  const selector = ownId
    ? `#${CSS.escape(ownId)}`
    : outerId && isLast && `#${CSS.escape(outerId)} ${CSS.escape(view.localName)}${classes.join("")}`;
  const holder = (parentFor(target, how) === target || !isLast) && ownId ? ownId : outerId;
  const oldForms = new Set(selector ? within([target], POSTS).map(destinationOf) : []);

  return (placed, source) => {
    const isRepeatable =
      source && selector && holder && how !== "remove" && how !== "none" && !isForm(placed, oldForms);
    fills.set(scope, isRepeatable ? [...earlier, { ...source, page, holder, selector, how }] : earlier);
  };
}

/** A form that was loaded to be filled in has done its work once it is saved. A list has a form in each row, or none. */
function isForm(placed: Element[], oldForms: Set<string>): boolean {
  const parent = placed[0] && unshadowed(placed[0]).parentElement;
  if (!parent?.querySelector(POSTS)) return false;
  const forms = within(placed, POSTS).filter((form) => !oldForms.has(destinationOf(form)));
  const editors = forms.filter((form) => visibleFields(form).some((field) => field.matches(TEXT_FIELDS)));
  return (editors.length || forms.length) === 1;
}

/** Fetches the fills that touch these parts, which are from `url`. Gives the function that does them on a fresh page. */
export async function fetchFills(
  parts: Element[],
  url: string,
  options: SendOptions,
): Promise<(root: ParentNode) => void> {
  const scope = parts[0] && scopeOf(parts[0]);
  const due = ((scope && fills.get(scope)) ?? []).filter((fill) => {
    const holder = isSameUrl(fill.page, url) && holderOf(fill, scope as Element);
    return holder && parts.some((part) => unshadowed(part).contains(holder) || unshadowed(holder).contains(part));
  });
  const responses = await Promise.all(
    due.map(({ url, headers }) => send({ url, method: "GET", headers, body: null }, options)),
  );

  return (root) => {
    for (const [index, { selector, select, how }] of due.entries()) {
      const response = responses[index];
      const target = [...root.querySelectorAll(selector)].at(-1);
      // Such as a last page that has become empty. What the page itself has is then the best that there is.
      if (!target || !response?.ok || response.kind !== "html") continue;
      const content = parseHtml(response.text, response.url, parentFor(target, how)).root;
      for (const other of content.querySelectorAll("[data-fn-swap]")) if (other.parentNode === content) other.remove();
      const selected = select ? pick(content, select) : undefined;
      if (selected?.length === 0) continue;
      const update = updateOf(target, selected ?? allOf(content), how);
      takeRepeats(update);
      const { update: made = update } = withRowsInSection(update) ?? {};
      swap(made.target, made.fragment, made.how);
    }
  };
}
