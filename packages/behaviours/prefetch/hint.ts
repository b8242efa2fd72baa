import { type Link, sentUrl } from "./links.js";

/** Asks the browser to fetch the page that a plain link leads to. The hint is withdrawn when the signal aborts. */
export function hintToBrowser(link: Link, mayUseRules: boolean, signal: AbortSignal): void {
  const url = sentUrl(link.href);
  if (url === sentUrl(location.href)) return;
  const policy = link.matches("[rel~=noreferrer i]") ? "no-referrer" : link.referrerPolicy;
  const hint = (mayUseRules && speculationRule(url, policy)) || prefetchLink(url, policy);
  document.head.append(hint);
  signal.addEventListener("abort", () => hint.remove());
}

function prefetchLink(href: string, referrerPolicy: string): Element {
  return Object.assign(document.createElement("link"), { rel: "prefetch", href, referrerPolicy });
}

function speculationRule(url: string, policy: string): Element | undefined {
  if (!HTMLScriptElement.supports("speculationrules")) return undefined;
  const script = document.createElement("script");
  script.type = "speculationrules";
  script.nonce = document.querySelector<HTMLElement>("script[nonce]")?.nonce ?? "";
  try {
    script.text = JSON.stringify({ prefetch: [{ source: "list", urls: [url], referrer_policy: policy }] });
    return script;
  } catch {
    // The page requires Trusted Types.
    return undefined;
  }
}
