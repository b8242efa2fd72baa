// What lies between the browser and the site. The test decides when each response comes, and whether it does.
import type { ServerResponse } from "node:http";
import { autoBuild } from "../support/assets.js";
import { type SeenRequest, serve } from "../support/server.js";
import type { Site } from "./site.js";

/** `after` means that the site has handled the request first, so a POST is stored. */
export type Fate = "ok" | "500" | "500 after" | "dropped" | "dropped after";

/** A browser has six connections to a host, and one is the stream's. */
const MOST_HELD = 4;
/** A network error to the page. After a plain reset, the browser might send a POST again by itself. */
const BROKEN_RESPONSE = "HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n";

export interface Write {
  form: string;
  body: string;
  /** The browser sent it as a page load, so fnbus has no say in what follows. */
  isPageLoad: boolean;
  /** The same copy of the form had sent the same text, and was still waiting. */
  isRepeat: boolean;
}

/** `late` names the files of fnbus whose first request is held. */
export async function connect(site: Site, late: string[]) {
  const { files } = await autoBuild();
  const lateFiles = new Set(late);
  const held: { request: SeenRequest; release(fate: Fate): void }[] = [];
  const writes: Write[] = [];
  const network = { held, writes, lateFiles, isSlow: false, hasLostFile: false };

  function wait(request: SeenRequest, response: ServerResponse): Promise<Fate> {
    if (held.length === MOST_HELD) held[0].release("ok");
    return new Promise((resolve) => {
      const release = (fate: Fate) => {
        if (held.includes(entry)) held.splice(held.indexOf(entry), 1);
        resolve(fate);
      };
      const entry = { request, release };
      held.push(entry);
      response.on("close", () => release("dropped"));
    });
  }

  async function route(request: SeenRequest, response: ServerResponse) {
    const { method, path, headers, body } = request;
    if (path === "/events") return site.subscribe(response);
    const isPageLoad = headers["sec-fetch-dest"] === "document";
    const isWrite = ({ method, headers }: SeenRequest) => method === "POST" && !headers["fnbus-validate"];
    if (isWrite(request)) {
      const isRepeat = held.some((other) => isWrite(other.request) && other.request.body === body);
      writes.push({ form: path.split("/")[1], body, isPageLoad, isRepeat });
    }
    // A tab that is loading a page cannot be looked at. A HEAD is an iframe's question about a slow response.
    const mayWait = !isPageLoad && method !== "HEAD" && !/^\/(site\.|fnbus\.auto)/.test(path);
    const isLate = lateFiles.delete(path.replace(/^\/auto\/|-\w+\.js$/g, ""));
    const fate = mayWait && (network.isSlow || isLate) ? await wait(request, response) : "ok";
    network.hasLostFile ||= fate !== "ok" && path.startsWith("/auto/");
    const answer = /ok|after/.test(fate) ? (files.get(path.slice(1)) ?? site.respond(request)) : undefined;
    if (fate.startsWith("dropped")) return void response.socket?.end(BROKEN_RESPONSE);
    return fate === "ok" ? answer : { status: 500, body: "<h1>Server error</h1>" };
  }

  const own = { "/fnbus.css": undefined, "/favicon.ico": { status: 204 } };
  const { origin, close } = await serve(new Proxy(own, { get: (_, path) => (path in own ? own[path] : route) }));
  return Object.assign(network, { origin, close });
}
