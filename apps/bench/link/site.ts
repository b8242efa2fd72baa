import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { repeat } from "../loader/markup.js";
import type { Contender } from "./contenders.js";

export const ROUND_TRIP_MS = 400;
const POSTS = 20;

export interface Exchange {
  readonly method: string;
  readonly path: string;
  /** One more than the last trip that had ended when this request came. Requests side by side share a trip. */
  readonly trip: number;
  /** The requests that were under way when it came, itself included. */
  readonly atOnce: number;
  /** Of a library's file. */
  readonly gzippedBytes?: number;
  isOver: boolean;
}

export interface Site {
  readonly url: string;
  readonly log: readonly Exchange[];
  /** The stored title of each post. */
  readonly titles: readonly string[];
  close(): void;
}

/**
 * A blog of generated posts that knows nothing of scripts: it sends whole pages, and redirects after a POST. Each
 * response takes one round trip. `files` are gzipped.
 */
export async function openSite(contender: Contender, files: Map<string, Buffer>): Promise<Site> {
  const titles = Array.from({ length: POSTS }, (_, id) => `Generated post ${id}`);
  const log: Exchange[] = [];
  let flash = "";

  function page(title: string, main: string, end = ""): string {
    const message = flash && `<p class="notice" role="status">${flash}</p>`;
    flash = "";
    return `<!doctype html><html lang="en"><head><title>${title}</title>${contender.head}</head><body>
      <nav><a href="/posts">Blog</a></nav><div id="flash">${message}</div><main><h1>${title}</h1>${main}</main>${end}
      </body></html>`;
  }

  function listPage(): string {
    const item = (id: number, url = `/posts/${id}/edit`) =>
      `<li id="post-${id}">${titles[id]} <a href="${url}" ${contender.link(url)}>Edit</a></li>`;
    return page("Posts", `<ul id="posts">${repeat(POSTS, item)}</ul>`, contender.dialog);
  }

  function editPage(id: number): string {
    const form = `<form action="/posts/${id}" method="post" ${contender.form?.(`/posts/${id}`) ?? ""}>
      <label>Title <input name="title" value="${titles[id]}"></label><button>Save</button></form>`;
    return page("Edit post", contender.frame?.(form) ?? form);
  }

  function respond(request: IncomingMessage, body: string, response: ServerResponse): void {
    const { method, url = "" } = request;
    const id = Number(url.match(/^\/posts\/(\d+)/)?.[1]);
    if (files.has(url)) {
      response.writeHead(200, {
        "content-type": `text/${url.endsWith(".css") ? "css" : "javascript"}; charset=utf-8`,
        "content-encoding": "gzip",
        "cache-control": "max-age=3600",
      });
      response.end(files.get(url));
    } else if (method === "POST" && id in titles) {
      titles[id] = new URLSearchParams(body).get("title") ?? "";
      flash = "The post was saved.";
      response.writeHead(303, { location: "/posts" }).end();
    } else if (url === "/posts" || id in titles) {
      response.writeHead(200, { "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" });
      response.end(url === "/posts" ? listPage() : editPage(id));
    } else response.writeHead(404).end();
  }

  const server = createServer(async (request, response) => {
    const { method = "", url: path = "" } = request;
    if (path === "/favicon.ico") return response.writeHead(204).end();
    const ended = log.filter(({ isOver }) => isOver);
    const exchange: Exchange = {
      method,
      path,
      trip: Math.max(0, ...ended.map(({ trip }) => trip)) + 1,
      atOnce: log.length - ended.length + 1,
      gzippedBytes: files.get(path)?.length,
      isOver: false,
    };
    log.push(exchange);
    const [body] = await Promise.all([text(request), sleep(ROUND_TRIP_MS)]);
    exchange.isOver = true;
    return respond(request, body, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    log,
    titles,
    close: () => server.close(),
  };
}
