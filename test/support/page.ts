import { JQUERY_BUILDS } from "./assets.js";

export const STRICT_CSP = "default-src 'self'; img-src 'self' data: blob:; object-src 'none'";

export interface PageOptions {
  body?: string;
  /** Goes before the scripts. */
  head?: string;
  /** Attributes of `<html>`. */
  html?: string;
  jquery?: keyof typeof JQUERY_BUILDS;
  /** Script URLs, after jQuery. Default: the script-tag file with every behaviour. */
  scripts?: string[];
}

/** A whole page that loads fnbus from script tags in its head. */
export function pageHtml({
  body = "",
  head = "",
  html = 'lang="en"',
  jquery,
  scripts = ["/fnbus.global.js"],
}: PageOptions) {
  const tags = [...(jquery ? [JQUERY_BUILDS[jquery]] : []), ...scripts].map((url) => `<script src="${url}"></script>`);
  return `<!doctype html><html ${html}><head><meta charset="utf-8"><title>Test page</title>
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<link rel="stylesheet" href="/fnbus.css">${head}${tags.join("")}</head><body>${body}</body></html>`;
}
