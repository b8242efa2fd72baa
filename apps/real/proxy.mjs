// @ts-check
// Stands in front of an app, and makes the changes that its owner would make in its templates.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, request } from "node:http";
import { extname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { root } from "../../scripts/root.mjs";

const TAGS = `<link rel="stylesheet" href="/fnbus/fnbus.css">
<script type="module" src="/fnbus/fnbus.auto.js"></script>`;

/** @type {Record<string, string>} */
const TYPES = { ".css": "text/css", ".js": "text/javascript" };

/**
 * @typedef {object} Links Some of an app's own links, and what to add to them.
 * @property {RegExp} on The paths and queries of the pages that have them.
 * @property {RegExp} href
 * @property {string} classes
 * @property {string} attributes
 */

/**
 * @typedef {object} Exchange A request that the app answered with a page or a redirect.
 * @property {string} method
 * @property {string} url
 * @property {number} status
 * @property {string | undefined} location
 * @property {string} html As the app sent it.
 */

/**
 * @param {string} html
 * @param {Links} links
 */
export function markLinks(html, { href, classes, attributes }) {
  return html.replace(/<a\s[^>]*>/g, (tag) => {
    const url = /\shref=(["'])(.*?)\1/.exec(tag)?.[2]?.replace(/&(amp|#0?38);/g, "&");
    if (!url || !href.test(url)) return tag;
    const classed = /\sclass=["']/.test(tag) ? tag : tag.replace("<a", '<a class=""');
    return classed.replace(/\sclass=["']/, (start) => ` ${attributes}${start}${classes} `);
  });
}

/**
 * @param {string} path
 * @param {import("node:http").ServerResponse} response
 */
async function serveFnbus(path, response) {
  const body = await readFile(join(root, "dist", path)).catch(() => undefined);
  if (!body) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "application/json" }).end(body);
}

/**
 * Serves the build at /fnbus/, and all else from `upstream`, with fnbus's two tags in each page that lacks them.
 * `edit` may change a page further, and `onExchange` hears of each.
 * @param {string} upstream
 * @param {{ port?: number, edit?: (html: string, url: string) => string, onExchange?: (exchange: Exchange) => void }} options
 */
export async function startProxy(upstream, { port = 0, edit = (html) => html, onExchange } = {}) {
  /**
   * @param {import("node:http").IncomingMessage} incoming
   * @param {import("node:http").ServerResponse} response
   */
  async function forward(incoming, response) {
    const { method = "GET", url = "/" } = incoming;
    const { pathname } = new URL(url, upstream);
    if (pathname.startsWith("/fnbus/")) return serveFnbus(pathname.slice("/fnbus/".length), response);

    // The Host header passes unchanged, so the app writes the proxy's address in its links.
    const headers = { ...incoming.headers, "accept-encoding": "identity", connection: "close" };
    const outgoing = request(upstream, { method, path: url, headers, agent: false });
    // Django's development server sends a body after a HEAD too, which is an error once the response has come.
    outgoing.on("error", () => undefined);
    outgoing.end(await buffer(incoming));
    /** @type {import("node:http").IncomingMessage} */
    const reply = (await once(outgoing, "response"))[0];
    const status = reply.statusCode ?? 502;
    const { connection: _, "transfer-encoding": __, ...replyHeaders } = reply.headers;
    let body = await buffer(reply);

    if (replyHeaders["content-type"]?.startsWith("text/html")) {
      const html = body.toString();
      onExchange?.({ method, url, status, location: replyHeaders.location, html });
      const tagged = html.includes("fnbus.auto.js") ? html : html.replace("</head>", `${TAGS}\n</head>`);
      body = Buffer.from(edit(tagged, url));
      replyHeaders["content-length"] = String(body.length);
      delete replyHeaders.etag;
    }
    response.writeHead(status, replyHeaders).end(body);
  }

  const server = createServer((incoming, response) => forward(incoming, response).catch(() => response.destroy()));
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return { origin: `http://127.0.0.1:${address.port}`, stop };
}
