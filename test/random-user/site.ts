// A small server-rendered site with a store, which knows nothing of fnbus but its markup and `Fnbus-Validate`.
import type { ServerResponse } from "node:http";
import { pageHtml, STRICT_CSP } from "../support/page.js";
import type { SeenRequest } from "../support/server.js";

/** Each form has one field, and is sent to `/<name>/<post>`. */
export const FORMS = ["post", "tag", "title", "plain", "comment"] as const;
export type FormName = (typeof FORMS)[number];

const SCRIPTS = '<script type="module" src="/fnbus.auto.js"></script><script defer src="/site.js"></script>';
const FILES = {
  "/site.js": 'fnbus.bus.on("saved", ({ detail }) => detail?.remote || console.debug("user saved"));',
  "/site.css": "input { width: 20em } a, button { margin: 0.5em }",
};

const listUrl = (post: number) => (post > 1 ? `/posts?page=${post}` : "/posts");
const asks = (form: FormName) => `data-question="${form}"`;

export class Site {
  /** All that was ever stored. */
  readonly stored: string[] = [];
  readonly #streams = new Set<ServerResponse>();
  #views = 0;
  #forms = 0;

  /** Stores what a POST holds, if that is valid, and gives the response. */
  respond({ method, path, url, body, headers }: SeenRequest) {
    if (FILES[path]) return { body: FILES[path] };
    if (path === "/posts") return this.#page(this.#list(Number(url.searchParams.get("page") ?? 1)));
    const [, name, id] = path.split("/") as [string, FormName, string];
    const post = Number(id);
    if (!FORMS.includes(name)) return { status: 404, body: "Not found" };
    const text = new URLSearchParams(body).get(name) ?? "";
    const isValid = !text.endsWith("!");
    if (method === "POST" && isValid && !headers["fnbus-validate"]) {
      this.stored.push(text);
      return { status: 303, headers: { location: name === "tag" ? `/post/${post}` : listUrl(post) } };
    }
    const page = this.#page(`<h1>Edit ${name}</h1>${this.#form(name, post, text)}`, name !== "plain");
    return { ...page, status: isValid ? 200 : 422 };
  }

  subscribe(response: ServerResponse): void {
    response.writeHead(200, { "content-type": "text/event-stream" }).write(": hello\n\n");
    this.#streams.add(response.on("close", () => this.#streams.delete(response)));
  }

  /** Pushes new versions of the rows, as when someone else has changed them. */
  broadcast(): void {
    this.#views++;
    const rows = [1, 2, 3].map((post) => this.#row(post, "data-fn-swap").replaceAll("\n", " "));
    for (const stream of this.#streams) stream.write(`id: ${this.#views}\ndata: ${rows.join("")}\n\n`);
  }

  #page(main: string, hasFnbus = true) {
    const head = `<link rel="stylesheet" href="/site.css">${hasFnbus ? SCRIPTS : ""}`;
    const body = pageHtml({ head, scripts: [], body: `<main>${main}</main>` });
    return { headers: { "content-security-policy": STRICT_CSP, "cache-control": "no-store" }, body };
  }

  #list(post: number): string {
    return `<h1>Posts</h1><div class="fn-live" data-url="/events"></div>
      <div id="posts" class="fn-ajaxLoader" data-select="#posts" data-push>
        <ul data-shows="${listUrl(post)}">${this.#row(post)}</ul><a href="${listUrl((post % 3) + 1)}">Next</a>
      </div>
      ${this.#form("comment", post, "")}<p id="count">${this.stored.length} changes</p>`;
  }

  #row(post: number, attributes = ""): string {
    const frame = 'data-frame data-refresh="#posts"';
    return `<li id="post-${post}" ${attributes}>Post ${post}, version ${this.stored.length + this.#views}
      <a class="fn-ajaxLoader fn-overlay" href="/post/${post}" ${frame}>Edit</a>
      <a class="fn-ajaxLoader fn-overlay" href="/post/${post}" ${frame} data-history>Edit with history</a>
      <a class="fn-ajaxLoader fn-overlay" href="/post/${post}" ${frame} data-push>Edit with push</a>
      <a class="fn-iframe fn-overlay" href="/plain/${post}" data-refresh="#posts" ${asks("plain")}>Edit in iframe</a>
      <a class="fn-ajaxLoader" href="/title/${post}" ${frame} data-target="#place-${post}">Edit in place</a>
      <div id="place-${post}"></div></li>`;
  }

  #form(name: FormName, post: number, text: string): string {
    const attributes = {
      post: 'class="fn-guard fn-validate"',
      tag: 'class="fn-guard"',
      title: 'class="fn-guard"',
      plain: "",
      comment: 'class="fn-guard fn-ajaxLoader" data-target="#count" data-select="#count" data-reset',
    }[name];
    const error = text.endsWith("!") ? '<span class="field-error" role="alert">Do not shout.</span>' : "";
    const tags = `<p id="tags">${this.stored.length} tags <a class="fn-ajaxLoader fn-overlay" href="/tag/${post}"
      data-frame data-history data-refresh="#tags">New tag</a></p>`;
    const cancel = `<a href="${name === "tag" ? `/post/${post}` : listUrl(post)}">Cancel</a>`;
    const url = `/${name}/${post}`;
    return `<form method="post" action="${url}" data-shows="${url}" ${attributes} ${asks(name)}>
      <input type="hidden" name="copy" value="${++this.#forms}">
      <p><label>Text <input name="${name}" value="${text}" ${error && 'aria-invalid="true"'}></label>${error}</p>
      <button>Save ${name}</button>${name === "comment" ? "" : cancel}</form>${name === "post" ? tags : ""}`;
  }
}
