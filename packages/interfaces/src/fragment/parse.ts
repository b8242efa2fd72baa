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
}

/** Parses HTML that came from `url`: a whole page, or any part of one, also a bare `<tr>`. */
export function parseHtml(html: string, url: string): ParsedHtml {
  // The end counts too, since PHP prints its warnings ahead of the doctype.
  const isPage =
    /^(\s|<!--((?!-->).)*-->|<\?xml[^>]*>)*<(!doctype|html|head|body)[\s>]/is.test(html.slice(0, 9999)) ||
    /<\/html>$/i.test(html.trimEnd().slice(-7));
  const clean = settings.sanitize?.(html) ?? html;
  const markup = typeof clean === "string" ? trusted("createHTML", clean) : (clean as unknown as string);

  const template = document.createElement("template");
  if (!isPage) template.innerHTML = markup;
  const page = isPage ? new DOMParser().parseFromString(markup, "text/html") : undefined;
  // Through the prototype, since <img name="body"> hides a document's own members.
  const root = page ? (Reflect.get(Document.prototype, "body", page) as HTMLElement) : template.content;
  const all = root.parentElement ?? root;

  const title = all.querySelector("title:not(svg *)")?.textContent?.trim();
  const base = all.querySelector("base[href]")?.getAttribute("href") ?? "";
  // These would act on the page itself. <noscript> was parsed as if scripts were off.
  for (const element of root.querySelectorAll("title:not(svg *),base,meta[http-equiv],noscript")) element.remove();
  resolveUrls(root, url, URL.canParse(base, url) ? new URL(base, url).href : url);
  return { root, isPage, title };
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

export function fragmentOf(nodes: Iterable<Node>): DocumentFragment {
  // A template's fragment belongs to an inert document: pictures load only when they are placed.
  const { content } = document.createElement("template");
  for (const node of [...nodes]) content.append(node);
  return content;
}
