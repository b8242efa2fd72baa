import type { MiddlewareHandler } from "hono";
import { secureHeaders } from "hono/secure-headers";

const headersFor = (mayBeFramed: boolean) =>
  secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: [mayBeFramed ? "'self'" : "'none'"],
      objectSrc: ["'none'"],
    },
    // The admin app goes back to the list that a form was opened from.
    referrerPolicy: "same-origin",
    strictTransportSecurity: false,
    xFrameOptions: mayBeFramed ? "SAMEORIGIN" : "DENY",
  });

const [forMost, forFramed] = [headersFor(false), headersFor(true)];

/** Only the page of the gallery's `iframe` example may be framed. */
export const securityHeaders: MiddlewareHandler = (c, next) =>
  (c.req.path === "/gallery/demo/sign" ? forFramed : forMost)(c, next);

/** There is no login, so a site that points its own name at 127.0.0.1 must not get an answer. */
export const localHostsOnly: MiddlewareHandler = async (c, next) => {
  if (/^(127\.0\.0\.1|(.+\.)?localhost)$/.test(new URL(c.req.url).hostname)) return next();
  return c.text("This server answers to 127.0.0.1 and localhost only.", 403);
};
