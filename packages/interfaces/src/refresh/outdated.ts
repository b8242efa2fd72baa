// Back may bring a page from the HTTP cache, as it was before a refresh. So the tab remembers which pages have had one.
import { isSameUrl } from "./origin.js";

const KEY = "fnbus:refreshed";
const MOST_PAGES = 20;

/** The selectors that have been asked about since this page started. */
const asked = new Set<string>();

export function noteRefreshed(url: string): void {
  try {
    const urls = [...new Set([url, ...refreshedPages()])].slice(0, MOST_PAGES);
    sessionStorage.setItem(KEY, JSON.stringify({ version: 1, urls }));
  } catch {
    // Storage is blocked or full.
  }
}

/** True once for each selector, if this page is such a copy. */
export function isOutdated(selector: string): boolean {
  if (!selector || asked.has(selector)) return false;
  asked.add(selector);
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const isCopy = navigation?.type === "back_forward" && navigation.transferSize === 0;
  return isCopy && refreshedPages().some((url) => isSameUrl(url, location.href));
}

function refreshedPages(): string[] {
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    return stored?.version === 1 ? stored.urls : [];
  } catch {
    // Storage is blocked, so nothing was left in it.
    return [];
  }
}
