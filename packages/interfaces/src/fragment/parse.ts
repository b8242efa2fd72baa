import { unshadowed } from "../../../core/src/internal.js";
import { isIgnored, markIgnored } from "../dom/ignored.js";
import { settings } from "../request/settings.js";
import { trusted } from "./trusted.js";
import { resolveUrls } from "./urls.js";

export interface ParsedHtml {
  /** The body of a whole page, or all of a fragment. Nothing in it has loaded or run. */
  readonly root: HTMLElement | DocumentFragment;
  readonly isPage: boolean;
  readonly title: string | undefined;
  /** What its relative URLs start from. */
  readonly base: string;
}

// A comment, an element whose content is plain text, or any other tag.
const TOKEN =
  /<!(?=--).*?(?:-->|$)|<(noscript|script|style|textarea|title|iframe|xmp|noembed|noframes)[\s/>].*?(?:<\/\1(?:[\s/][^>]*)?>|$)|<[a-z](?:[^>=]+|=\s*(?:"[^"]*"|'[^']*')?)*/gis;

/**
 * Parses HTML that came from `url`: a whole page, or any part of one, also a bare `<tr>`.
 * `parent` is the element that it is meant for. It matters inside SVG and MathML.
 */
export function parseHtml(html: string, url: string, parent?: Element | null): ParsedHtml {
  // The end counts too, since PHP prints its warnings ahead of the doctype.
  const isPage =
    /^(\s|<!--((?!-->).)*-->|<\?xml[^>]*>)*<(!doctype|html|head|body)[\s>]/is.test(html.slice(0, 9999)) ||
    /<\/html>$/i.test(html.trimEnd().slice(-7));
  const text = withoutNoscript(html);
  const clean = settings.sanitize?.(text) ?? text;
  const markup = typeof clean === "string" ? trusted("createHTML", clean) : (clean as unknown as string);
  const hasShadows = /shadowrootmode/i.test(text) && "parseHTMLUnsafe" in Document;
  const root = isPage ? parsePage(markup, hasShadows) : parseFragment(markup, hasShadows, parent);

  let title: string | undefined;
  let baseHref: string | undefined;
  // These would act on the page itself.
  const scope = /<(title|base|meta)/i.test(markup) ? (root.parentElement ?? root) : undefined;
  for (const element of scope?.querySelectorAll("title:not(svg *),base,meta[http-equiv]") ?? []) {
    if (element instanceof SVGElement) continue;
    if (element.localName === "title") title ??= element.textContent?.trim();
    if (element.localName === "base") baseHref ??= element.getAttribute("href") ?? undefined;
    element.remove();
  }
  const base = baseHref && URL.canParse(baseHref, url) ? new URL(baseHref, url).href : url;
  resolveUrls(root, { url, base, text: `${clean}`, hasShadows });
  return { root, isPage, title, base };
}

/** An inert parser reads these as if scripts were off, and what is in them may then break out. */
function withoutNoscript(html: string): string {
  if (!/<noscript/i.test(html)) return html;
  return html.replace(TOKEN, (token, name?: string) => (name?.toLowerCase() === "noscript" ? "" : token));
}

function parsePage(markup: string, hasShadows: boolean): HTMLElement {
  // Chromium's would drop comments.
  const page = hasShadows
    ? Document.parseHTMLUnsafe(markup, { sanitizer: { comments: true } })
    : new DOMParser().parseFromString(markup, "text/html");
  // Through the prototype, since <img name="body"> hides a document's own members.
  return Reflect.get(Document.prototype, "body", page) as HTMLElement;
}

function parseFragment(markup: string, hasShadows: boolean, parent?: Element | null): DocumentFragment {
  const template = document.createElement("template");
  const { content } = template;
  const isForeign = parent && !(parent instanceof HTMLElement);
  const holder = isForeign ? content.ownerDocument.createElementNS(parent.namespaceURI, parent.localName) : template;
  if (hasShadows) holder.setHTMLUnsafe(markup);
  else holder.innerHTML = markup;
  return isForeign ? fragmentOf(holder.childNodes) : content;
}

/** The outermost matches. One that is taken out of ignored markup stays ignored. */
export function pick(root: ParsedHtml["root"], selector: string): Element[] {
  const picked: Element[] = [];
  for (const match of (root.parentElement ?? root).querySelectorAll(selector)) {
    const last = picked.at(-1);
    if (last && unshadowed(last).contains(match)) continue;
    if (isIgnored(match)) markIgnored(match);
    picked.push(match);
  }
  return picked;
}

/** Moves the nodes into a fragment. A fragment is used as it is. */
export function fragmentOf(nodes: Iterable<Node> | DocumentFragment): DocumentFragment {
  if (nodes instanceof DocumentFragment) return nodes;
  // A template's fragment belongs to an inert document: pictures load only when they are placed.
  const { content } = document.createElement("template");
  // One by one, since a long list of arguments overflows the stack.
  for (const node of [...nodes]) content.append(node);
  return content;
}

/** All that was parsed, for `fragmentOf`. */
export function allOf(root: ParsedHtml["root"]): Iterable<Node> | DocumentFragment {
  return root instanceof DocumentFragment ? root : root.childNodes;
}
