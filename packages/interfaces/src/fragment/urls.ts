import { unshadowed } from "../../../core/src/internal.js";

const URL_ATTRIBUTES = ["href", "src", "action", "formaction", "poster", "cite", "data-ajax-loader-url"];

/** Makes relative URLs mean in this page what they meant in the answer. */
export function resolveUrls(root: ParentNode, answerUrl: string, base: string): void {
  const isOwn = new URL(base).origin === new URL(document.baseURI).origin;
  const standsAlone = isOwn ? /^\s*([#/]|[a-z][\w+.-]*:)/i : /^\s*(#|[a-z][\w+.-]*:)/i;
  const resolve = (url: string) => (standsAlone.test(url) || !URL.canParse(url, base) ? url : new URL(url, base).href);
  const rewrite = (selector: string, name: string, change: (value: string) => string) => {
    for (const element of root.querySelectorAll(selector)) {
      const value = unshadowed(element).getAttribute(name) ?? "";
      const changed = change(value);
      if (changed !== value) unshadowed(element).setAttribute(name, changed);
    }
  };

  // A form that names no action posts to where it came from.
  rewrite("form", "action", (action) => action || answerUrl);
  // Scripts and embeds take no plain text under Trusted Types. A script's URL is resolved when it is run.
  for (const name of URL_ATTRIBUTES) {
    rewrite(`[${name}]:not(script,embed)`, name, (url) => (url || name === "href" ? resolve(url) : url));
  }
  rewrite("[class*=fn-][data-url]", "data-url", (url) => url && resolve(url));
  rewrite("[srcset]", "srcset", (list) =>
    list.replace(/([^\s,](?:\S*[^\s,])?)(\s[^,]*)?/g, (_, url, size = "") => resolve(url) + size),
  );
}
