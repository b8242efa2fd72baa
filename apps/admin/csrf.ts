import { randomBytes, timingSafeEqual } from "node:crypto";
import type { Context, MiddlewareHandler } from "hono";
import { getCookie, setCookie } from "hono/cookie";
import { HTTPException } from "hono/http-exception";
import { line, postedFields } from "./forms/fields.js";

declare module "hono" {
  interface ContextVariableMap {
    csrfToken: string;
  }
}

const COOKIE = "admin_csrf";

/** A write must repeat the cookie's token, in the `X-CSRF-Token` header or the `csrfToken` field. */
export const csrfProtection: MiddlewareHandler = async (c, next) => {
  let token = getCookie(c, COOKIE) ?? "";
  if (!/^[\da-f]{64}$/.test(token)) {
    token = randomBytes(32).toString("hex");
    setCookie(c, COOKIE, token, { httpOnly: true, sameSite: "Lax" });
  }
  c.set("csrfToken", token);

  const isRead = c.req.method === "GET" || c.req.method === "HEAD";
  if (!isRead && !(isFromThisOrigin(c) && (await repeats(c, token)))) {
    throw new HTTPException(403, {
      message: "This page has expired, so nothing was saved. Copy what you typed, and reload it.",
    });
  }
  await next();
};

// Cookies ignore ports, so any other local server could have planted a token.
function isFromThisOrigin(c: Context): boolean {
  const origin = c.req.header("Origin");
  return origin === undefined || origin === new URL(c.req.url).origin;
}

async function repeats(c: Context, token: string): Promise<boolean> {
  const sent = Buffer.from(c.req.header("X-CSRF-Token") ?? line((await postedFields(c)).csrfToken));
  return sent.length === token.length && timingSafeEqual(sent, Buffer.from(token));
}
