import { type Context, Hono } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { referringPage } from "./request.js";

const COOKIE = "fnbus_inspector";

export function isInspectorOn(c: Context): boolean {
  return getCookie(c, COOKIE) === "on";
}

export const inspectorSwitch = new Hono().get("/:state{on|off}", (c) => {
  if (c.req.param("state") === "on") setCookie(c, COOKIE, "on", { httpOnly: true, sameSite: "Lax" });
  else deleteCookie(c, COOKIE);
  const page = referringPage(c);
  return c.redirect(page && !page.pathname.startsWith("/inspector/") ? page.href : "/", 303);
});
