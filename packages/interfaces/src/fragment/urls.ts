import { unshadowed } from "../../../core/src/internal.js";
import { trusted } from "./trusted.js";

const URL_ATTRIBUTES = ["href", "src", "formaction", "poster", "cite", "data-ajax-loader-url"];
const XLINK = "http://www.w3.org/1999/xlink";

// The word of each selector below, unless a URL that stands alone follows it.
const MAY_BE_RELATIVE = /form|srcset|(href|src|poster|cite|data|url)(?![\w-]|=["']?([#/]|https?:))/gi;

interface Origin {
  /** Where the answer came from. */
  url: string;
  /** The same, unless it has a `<base>`. */
  base: string;
  /** What was parsed. */
  text: string;
  hasShadows: boolean;
}

/** Makes relative URLs mean in this page what they meant in the answer. */
export function resolveUrls(
  root: ParentNode,
  origin: Origin,
  // One look at the text costs less than one query, and most answers then need none.
  words = [...new Set(origin.text.match(MAY_BE_RELATIVE))],
): void {
  const { url, base } = origin;
  const isOwn = new URL(base).origin === new URL(document.baseURI).origin;
  const standsAlone = isOwn ? /^\s*([#/]|[a-z][\w+.-]*:)/i : /^\s*(#|[a-z][\w+.-]*:)/i;
  const absolute = (text: string) => (URL.canParse(text, base) ? new URL(text, base).href : text);
  const resolve = (text: string) => (standsAlone.test(text) ? text : absolute(text));
  const rewrite = (selector: string, name: string, change: (value: string) => string) => {
    if (isOwn && !words.some((word) => selector.includes(word.toLowerCase()))) return;
    for (const element of root.querySelectorAll(selector)) {
      const value = unshadowed(element).getAttribute(name) ?? "";
      const changed = change(value);
      if (changed === value) continue;
      // Trusted Types take these for scripts.
      const isCode = /^(embed|object)$/.test(element.localName);
      if (name === "xlink:href") element.setAttributeNS(XLINK, name, changed);
      else unshadowed(element).setAttribute(name, isCode ? trusted("createScriptURL", changed) : changed);
    }
  };
  const resolveIfSet = (text: string) => text && resolve(text);

  // A form that names no action, or only a hash, posts to where it came from.
  rewrite("form", "action", (action) => (!action ? url : action.startsWith("#") ? absolute(action) : resolve(action)));
  // A script's URL is resolved when it is run.
  for (const name of URL_ATTRIBUTES) rewrite(`[${name}]:not(script)`, name, name === "href" ? resolve : resolveIfSet);
  rewrite("[*|href]:not([href],script)", "xlink:href", resolveIfSet);
  rewrite("object[data]", "data", resolveIfSet);
  rewrite("[class*=fn-][data-url]", "data-url", resolveIfSet);
  rewrite("[srcset]", "srcset", (list) =>
    list.replace(/([^\s,](?:\S*[^\s,])?)(\s[^,]*)?/g, (_, address, size = "") => resolve(address) + size),
  );

  // Other templates are left alone: their URLs may be placeholders.
  for (const { content } of root.querySelectorAll<HTMLTemplateElement>("template[data-fn-swap]")) {
    if (content) resolveUrls(content, origin, words);
  }
  for (const element of origin.hasShadows ? root.querySelectorAll("*") : []) {
    const { shadowRoot } = unshadowed(element);
    if (shadowRoot) resolveUrls(shadowRoot, origin, words);
  }
}
