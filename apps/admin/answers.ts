// One URL answers the loader with a fragment, and a browser without scripts with a page or a redirect.
import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { isInspectorOn } from "../shared/inspector.js";
import { wantsFragment } from "../shared/request.js";
import { loadTemplates } from "../shared/templates.js";
import type { Change } from "./changes.js";
import { format } from "./format.js";

const NOTICE_COOKIE = "admin_notice";
const HEADERS = { "Cache-Control": "no-store", Vary: "X-Requested-With" };

const render = loadTemplates(new URL("templates/", import.meta.url), format);

export function fragment(c: Context, template: string, data: object, status: ContentfulStatusCode = 200): Response {
  return c.html(render(template, { ...data, csrfToken: c.get("csrfToken"), isFragment: true }), status, HEADERS);
}

export function page(c: Context, template: string, data: object, status: ContentfulStatusCode = 200): Response {
  const notice = getCookie(c, NOTICE_COOKIE) && deleteCookie(c, NOTICE_COOKIE);
  const { csrfToken, lastEventId } = c.var;
  const shell = { template, notice, csrfToken, lastEventId, isInspectorOn: isInspectorOn(c) };
  return c.html(render("layout", { ...data, ...shell }), status, HEADERS);
}

/** A form: alone for an overlay, or on a page of its own. */
export function form(c: Context, template: string, data: object, status?: ContentfulStatusCode): Response {
  if (!wantsFragment(c)) return page(c, template, { ...data, isForm: true }, status);
  const response = fragment(c, template, { ...data, isForm: true }, status);
  // `prefetch` keeps no answer that says no-store.
  if (c.req.method === "GET") response.headers.set("Cache-Control", "private, no-cache");
  return response;
}

/** A write that went through. */
export interface Outcome {
  notice: string;
  /** Where a browser without scripts goes next. */
  location: string;
  /** What the loader gets. */
  template: string;
  data: object;
  /** What the other windows are told. */
  changes: Change[];
}

export function saved(c: Context, { notice, location, template, data, changes }: Outcome): Response {
  c.set("changes", changes);
  if (wantsFragment(c)) {
    c.header("Fnbus-Emit", asciiJson({ notice: { message: notice, kind: "success" } }));
    return fragment(c, template, data);
  }
  setCookie(c, NOTICE_COOKIE, notice, { httpOnly: true, sameSite: "Lax", maxAge: 60 });
  return c.redirect(location, 303);
}

// A header cannot carry a name such as "café cup" as it is.
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
