// Tells a response's news from the banners and warnings that stand on the site's pages anyway.
import { unshadowed } from "../../../core/src/internal.js";
import { findErrors, findMessages, findNamedErrors, type Message, textIn } from "../conventions/index.js";
import { attribute } from "../dom/attributes.js";

/** A message or an error mark, as it can be recognised on another page. */
export interface Sign {
  readonly text: string;
  /** Its tag, id and classes: what stays the same when a banner's words change. */
  readonly shape: string;
}

/** The `errors` and `flash` options, checked. Each replaces the known markup. */
export interface Selectors {
  readonly errors?: string;
  readonly flash?: string;
}

/** What came as news with a response. It does not become a standing banner by being placed. */
const news = new WeakSet<Element>();
let atStart: Sign[] | undefined;

function signOf(element: Element): Sign {
  return {
    text: textIn(element),
    shape: ["id", "class"].map((name) => attribute(element, name)).join(unshadowed(element).localName),
  };
}

/** The messages and marks that a page has, hidden ones too. Note them for a page that came by a plain GET. */
export function notePage(root: ParentNode, { errors, flash }: Selectors = {}): Sign[] {
  const messages: Message[] = findMessages(root, flash, { withHidden: true });
  const elements = new Set([...messages.map(({ element }) => element), ...findErrors(root, errors)]);
  return [...elements].filter((element) => !news.has(element)).map(signOf);
}

/** Call it early, since the user may dismiss a banner that the server goes on sending. */
export function noteThisPage(): void {
  atStart ??= notePage(document);
}

/** What the page that the user is on has, or had at its start. */
export function signsOfThisPage(selectors: Selectors, form?: Element): Sign[] {
  const named = form ? findNamedErrors(form).filter((mark) => !news.has(mark)) : [];
  const now = [...notePage(document, selectors), ...named.map(signOf)];
  return [...now, ...(atStart ?? []).filter(({ text }) => !now.some((sign) => sign.text === text))];
}

export function noteAsNews(elements: Element[]): void {
  for (const element of elements) news.add(element);
}

/** The elements that `signs` has already: by their words or, if `mayChange` says so, by a shape that is left over. */
export function findStanding(
  elements: Element[],
  signs: Sign[],
  mayChange: (element: Element) => boolean,
): Set<Element> {
  const found = elements.map((element) => ({ element, ...signOf(element) }));
  const texts = new Set(signs.map(({ text }) => text));
  const left = signs.filter(({ text }) => !found.some((it) => it.text === text)).map(({ shape }) => shape);
  const takeShape = (shape: string) => left.includes(shape) && !!left.splice(left.indexOf(shape), 1);
  const standing = found.filter(({ element, text, shape }) =>
    text ? texts.has(text) || (mayChange(element) && takeShape(shape)) : signs.some((it) => it.shape === shape),
  );
  return new Set(standing.map(({ element }) => element));
}
