import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { buffer } from "node:stream/consumers";
import { asset } from "./assets.js";

export interface SeenRequest {
  method: string;
  path: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: string;
}

type Answer = string | { status?: number; headers?: Record<string, string>; body?: string | Uint8Array };

/** Text is sent as HTML, or by the path's extension. A function may instead use `response` and give nothing. */
export type Route =
  Answer | ((request: SeenRequest, response: ServerResponse) => Answer | Promise<Answer | undefined> | undefined);

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".png": "image/png" };

/** A real server on loopback. `routes` is read at each request, so a test may change it as it goes. */
export async function serve(routes: Record<string, Route> = {}) {
  const requests: SeenRequest[] = [];

  const server = createServer(async (incoming, response) => {
    try {
      const url = new URL(incoming.url, origin);
      const { method, headers } = incoming;
      const request = { method, path: url.pathname, url, headers, body: (await buffer(incoming)).toString() };
      const file = routes[request.path] === undefined ? asset(request.path) : undefined;
      if (!file && request.path !== "/favicon.ico") requests.push(request);

      const route = file ? { body: await file } : (routes[request.path] ?? { status: 404, body: "Not found" });
      const answer = typeof route === "function" ? await route(request, response) : route;
      if (answer === undefined) return;
      const { status = 200, headers: extra, body } = typeof answer === "string" ? { body: answer } : answer;
      response.setHeader("content-type", `${TYPES[extname(request.path)] ?? "text/html"}; charset=utf-8`);
      response.writeHead(status, extra).end(body);
    } catch (error) {
      if (!incoming.readableAborted) console.error(error);
      response.destroy();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    origin,
    routes,
    /** Every request but those for scripts and styles that the server supplies itself. */
    requests,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
