import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { root } from "../../../scripts/root.mjs";
import { newPage } from "../../../test/support/browser.js";
import { type Exchange, markLinks } from "../proxy.mjs";
import { startApp } from "../start.mjs";
import { STORES } from "./stores.js";

export const RECORDS = 12;
export const TYPED = "Typed with care: é, ü";
export const FILE = { name: "plan.txt", mimeType: "text/plain", buffer: Buffer.from("Generated file\n") };

/** For each app: a page with a list, that list, the content part of its pages, and its sign-in form's fields. */
export const APPS = {
  redmine: {
    list: "/projects/sample/issues?per_page=100",
    refresh: "table.issues",
    select: "#content",
    signIn: ["username", "password"],
  },
  django: {
    list: "/admin/library/book/",
    refresh: "#result_list",
    select: "#content",
    signIn: ["username", "password"],
  },
  dokuwiki: { list: "/doku.php?id=start", refresh: ".page", select: "#dokuwiki__content", signIn: ["u", "p"] },
  wordpress: { list: "/wp-admin/users.php", refresh: "#the-list", select: "#wpbody-content", signIn: ["log", "pwd"] },
  mediawiki: {
    list: "/index.php/Special:AllPages",
    refresh: ".mw-allpages-body",
    select: "#content",
    signIn: ["wpName", "wpPassword"],
    signInAt: "/index.php?title=Special:UserLogin&returnto=Special:AllPages",
  },
  rails: { list: "/posts", refresh: "#posts", signIn: ["username", "password"] },
  laravel: { list: "/posts", refresh: "#posts", signIn: ["username", "password"] },
};

export const FRAME = { classes: "fn-ajaxLoader fn-overlay", attributes: "data-frame" };
export const IFRAME = { classes: "fn-iframe fn-overlay", attributes: "" };

export const BUSY = "[data-fn-busy], .fnbus-loading, .fnbus-iframe[aria-busy]";

/** Writes a file for whoever has to find out why a test failed. It is out of git, since it holds other projects' pages. */
export function keep(name: string, content: string | Buffer) {
  const folder = join(root, "node_modules/.cache/fnbus/real-apps");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name.replace(/[^\w.]+/g, "-")), content);
}

/** Sets fields by their names, as a user would: text, a choice, a tick or a file. */
export async function fill(scope, values = {}) {
  for (const [name, value] of Object.entries(values)) {
    const field = scope.locator(`[name="${name}"]:not([type=hidden])`).first();
    if (typeof value === "boolean") await field.setChecked(value);
    else if (typeof value === "object") await field.setInputFiles(value);
    else if (await field.evaluate((element) => element.matches("select"))) await field.selectOption(value);
    else await field.fill(value);
  }
}

export interface OpenOptions {
  /** `FRAME` or `IFRAME`. */
  as?: typeof FRAME;
  /** The page to start on. Default: the app's list. */
  list?: string;
  refresh?: string;
  select?: string;
  /** More attributes for the link. */
  attributes?: string;
  /** The `href` of those of the list's own links that open in an overlay. */
  links?: RegExp;
  /** The URL of one more such link, `#opener`, for a page to which the list has none. */
  opener?: string;
  context?: Parameters<typeof newPage>[0];
}

export type App = ReturnType<typeof useApp>;

/** Runs an app for the tests of the enclosing `describe`. */
export function useApp(name: keyof typeof APPS) {
  const defaults = APPS[name];
  const exchanges: Exchange[] = [];
  let edit = (html, _url) => html;
  let lastId = 1;

  const app = {
    name,
    origin: "",
    data: "",
    store: undefined,
    /** What the app has sent since the list was opened: pages and redirects. */
    exchanges,
    /** A number from 2 up, for a generated record that no other test has. */
    nextId: () => ++lastId,
    mark,
    open,
  };

  let stop: () => Promise<void>;
  beforeAll(async () => {
    const onExchange = (exchange) => exchanges.push(exchange);
    const started = await startApp(name, { records: RECORDS, edit: (html, url) => edit(html, url), onExchange });
    Object.assign(app, { origin: started.origin, data: started.data, store: STORES[name](started.data) });
    stop = started.stop;
  });
  afterAll(() => stop?.());

  /** Has the proxy mark the list's links from now on, and gives the list's URL. */
  function mark(options: OpenOptions) {
    const { as = FRAME, list, refresh, select, attributes: more = "", links, opener } = { ...defaults, ...options };
    const { classes } = as;
    const attributes = `${as.attributes} data-refresh="${refresh}" ${select ? `data-select="${select}"` : ""} ${more}`;
    const place = "position: fixed; right: 0; bottom: 0; z-index: 999999";
    const extra = opener
      ? `<a id="opener" style="${place}" class="${classes}" href="${opener}" ${attributes}>Open</a>`
      : "";
    // The list may also come by a redirect, with a message in its query.
    const { pathname, searchParams } = new URL(list, app.origin);
    edit = (html, url) => {
      const here = new URL(url, app.origin);
      if (here.pathname !== pathname || here.searchParams.get("id") !== searchParams.get("id")) return html;
      const marked = links ? markLinks(html, { href: links, classes, attributes }) : html;
      return marked.replace("</body>", () => `${extra}</body>`);
    };
    return app.origin + list;
  }

  /** Signs in with an empty profile, and stays on the list. */
  async function open(options: OpenOptions = {}) {
    const listUrl = mark(options);
    const { page, context, takeErrors } = await newPage(options.context);

    const outside = [];
    page.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(app.origin)) outside.push(url);
    });
    onTestFinished(() => expect(outside, "requests to other hosts").toEqual([]));

    async function signIn(scope) {
      const [user, password] = defaults.signIn;
      // Both in one step, since WordPress's page moves the focus shortly after it loads.
      await scope.locator(`[name=${password}]`).evaluate((field, user) => {
        field.value = field.form.elements[user].value = "demo";
      }, user);
      await scope.locator(`form:has([name=${password}]) [type=submit]`).first().click();
    }
    await page.goto(defaults.signInAt ? app.origin + defaults.signInAt : listUrl);
    await signIn(page);
    await page
      .locator(options.refresh ?? defaults.refresh)
      .first()
      .waitFor();
    await page.waitForLoadState();

    const events: { type: string; message?: string; outcome?: string; because?: string; continues?: boolean }[] = [];
    await page.exposeFunction("record", (event) => events.push(event));
    await page.evaluate(() => {
      for (const type of ["decided", "saved", "failed", "dismiss", "refreshed"]) {
        fnbus.bus.on(type, (event) => {
          const { message, outcome, because, continues } = event.detail ?? {};
          record({ type, message, outcome, because, continues });
        });
      }
    });

    const loads = [];
    page.on("request", (request) => {
      if (request.isNavigationRequest() && request.frame() === page.mainFrame()) loads.push(request.url());
    });
    const warnings = [];
    page.on("console", (message) => /fnbus/i.test(message.text()) && warnings.push(message.text()));
    exchanges.length = 0;

    const overlay = page.locator("dialog[open]");
    const framed = overlay.frameLocator("iframe:not([inert])").locator("body");
    const settled = () => page.waitForFunction((busy) => !document.querySelector(busy), BUSY);
    return {
      page,
      context,
      takeErrors,
      overlay,
      /** What the overlay shows: its own content, or the page in its iframe. */
      inside: options.as === IFRAME ? framed : overlay,
      list: page.locator(options.refresh ?? defaults.refresh),
      events,
      /** The page loads of the window itself. */
      loads,
      /** What fnbus has told the developer. */
      warnings,
      signIn,
      settled,
      count: (type) => events.filter((event) => event.type === type).length,
      timesShown: async (text) => (await page.locator("body").innerText()).split(text).length - 1,
      expectText: (scope, text) => expect.poll(() => scope.innerText()).toMatch(text),
      expectClosed: () => expect.poll(() => overlay.count(), { message: "open overlays" }).toBe(0),

      /** Does something that sends a request, and waits until fnbus has finished with the response. */
      async send(action: () => Promise<unknown>) {
        const before = exchanges.length;
        await action();
        await expect.poll(() => exchanges.length, { message: "responses from the app" }).toBeGreaterThan(before);
        await settled();
      },
    };
  }

  return app;
}
