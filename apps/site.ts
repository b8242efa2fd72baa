import { Hono } from "hono";
import { createAdmin } from "./admin/app.js";
import type { Store } from "./admin/storage/store.js";
import { createGallery } from "./gallery/app.js";
import { assets } from "./shared/assets.js";
import { inspectorSwitch } from "./shared/inspector.js";
import { localHostsOnly, securityHeaders } from "./shared/security.js";

/** Both apps, and the files that they share. */
export function createSite(store: Store): Hono {
  return new Hono()
    .use(securityHeaders, localHostsOnly)
    .route("/assets", assets)
    .route("/inspector", inspectorSwitch)
    .get("/gallery", (c) => c.redirect("/gallery/"))
    .route("/gallery/", createGallery())
    .route("/", createAdmin(store));
}
