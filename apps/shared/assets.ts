import { readFile } from "node:fs/promises";
import { Hono } from "hono";
import { etag } from "hono/etag";
import { getMimeType } from "hono/utils/mime";

const ROOT = new URL("../../", import.meta.url);

const VENDOR_FILES = new Map([
  ["jquery.js", "node_modules/jquery/dist/jquery.min.js"],
  ["select2.js", "node_modules/select2/dist/js/select2.min.js"],
  ["select2.css", "node_modules/select2/dist/css/select2.min.css"],
]);

function pathOf(folder: string, file: string): string | undefined {
  if (folder === "vendor") return VENDOR_FILES.get(file);
  if (folder === "fnbus") return `dist/${file}`;
  if (file.includes("/")) return undefined;
  return ["shared", "admin", "gallery"].includes(folder) ? `apps/${folder}/public/${file}` : undefined;
}

/** `/fnbus/*` is the build, `/vendor/*` comes from node_modules, and the rest from each app's public folder. */
export const assets = new Hono().get("/:folder/:file{(?:auto/)?\\w[\\w.-]*}", etag(), async (c) => {
  const { folder, file } = c.req.param();
  const path = pathOf(folder, file);
  const contents = path && (await readFile(new URL(path, ROOT)).catch(() => undefined));
  if (!contents) return c.text(folder === "fnbus" ? "No such file in dist. Run npm run build." : "No such file.", 404);
  return c.body(contents, 200, {
    "Content-Type": getMimeType(file) ?? "application/octet-stream",
    // The files in auto/ have the build's hash in their names.
    "Cache-Control": file.startsWith("auto/") ? "max-age=31536000, immutable" : "no-cache",
  });
});
