import { unshadowed } from "fnbus/interfaces";
import { isForm } from "./fields.js";
import { pageUrl } from "./history.js";
import type { Facts } from "./outcome.js";
import { type Reply, storesWith } from "./reply.js";

/** What can be told of any answer at a glance. */
export function factsOf(reply: Reply): Facts {
  const { load, answer, html } = reply;
  const { source, select, swap } = load;
  const { options } = load.loader;
  // Only a redirect's page has to be told from a place to go.
  const page = answer.redirected ? (html?.root.parentElement ?? html?.root) : undefined;
  return {
    inFrame: options.frame,
    hasForm: isForm(source) && unshadowed(source).isConnected,
    stores: storesWith(reply),
    showsNothing: swap === "remove" || swap === "none",
    hasRefresh: !!options.refresh,
    runsScripts: options.scripts,
    status: answer.status,
    redirected: answer.redirected,
    hasRedirectHeader: !!answer.header("Fnbus-Redirect"),
    body: bodyOf(reply),
    isThisPage: new URL(answer.url).pathname === pageUrl().pathname,
    hasSelection: !!select && !!page?.querySelector(select),
    hasPassword: !!page?.querySelector("[type=password]"),
  };
}

function bodyOf({ answer: { kind }, html }: Reply): Facts["body"] {
  if (!html) return kind === "none" || kind === "html" ? "empty" : kind;
  if (html.isPage) return "page";
  const isContent = (node: Node) =>
    node instanceof Element
      ? !unshadowed(node).hasAttribute("data-fn-swap")
      : node instanceof Text && !!node.data.trim();
  for (let node = html.root.firstChild; node; node = unshadowed(node).nextSibling)
    if (isContent(node)) return "fragment";
  return "empty";
}
