import type { Context } from "hono";

/** Whether the loader sent the request, and so wants a fragment instead of a page. */
export function wantsFragment(c: Context): boolean {
  return c.req.header("X-Requested-With") === "XMLHttpRequest";
}

/** The page of this site that the request came from. */
export function referringPage(c: Context): URL | undefined {
  const referrer = c.req.header("Referer") ?? "";
  return referrer.startsWith(`${new URL(c.req.url).origin}/`) ? new URL(referrer) : undefined;
}
