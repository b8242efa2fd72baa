// A small site that knows nothing of fnbus: whole pages with a header, a menu and a footer, their own styles and
// scripts, redirects, flash messages, a session and a CSRF token. Only its list has fnbus. All is under a strict CSP.
import { STRICT_CSP } from "../../../../test/support/page.js";
import type { Route, SeenRequest } from "../../../../test/support/server.js";

export const LINK = `<a id="open" class="fn-iframe fn-overlay" href="/edit" data-refresh="#books">Edit</a>`;
export const FNBUS = `<link rel="stylesheet" href="/fnbus.css"><script type="module" src="/fnbus.auto.js"></script>`;

const STYLES = `
  body { margin: 0; font: 16px/1.5 sans-serif; }
  .top { height: 0; } .top header { position: fixed; inset: 0 0 auto; height: 3rem; background: #234; color: #fff; }
  nav { float: left; width: 10rem; margin-top: 3rem; }
  .column { margin: 3rem 0 0 11rem; min-height: 100vh; }
  h1 { color: rgb(0, 90, 60); } label { display: block; margin-block: 0.5rem; }
  .popup { position: absolute; width: 8rem; height: 6rem; background: #eee; color: #000; }
  .tall { height: 1500px; } .some { height: 150px; }`;

export interface SiteOptions {
  /** Goes on the list. */
  opener?: string;
  /** Goes in the part of the list that is refreshed. */
  row?: string;
  /** Goes in the form. */
  extra?: string;
  /** Goes in the head of each page but the list. */
  head?: string;
  /** Runs at the end of each page but the list. */
  inner?: string;
  /** Goes in the head of the list, before fnbus. */
  listHead?: string;
  hasCsp?: boolean;
}

export const redirect = (location: string) => ({ status: 302, headers: { location } });
export const fieldsOf = ({ body }: SeenRequest) => Object.fromEntries(new URLSearchParams(body));

export function createSite(options: SiteOptions = {}) {
  const { opener = LINK, row = "", extra = "", head = "", inner = "", listHead = "", hasCsp = true } = options;
  const db = { title: "Emma", saves: 0, flash: "", isSignedIn: true, token: "t0" };

  const layout = (title: string, main: string, { status = 200, headers = {}, isList = false } = {}) => {
    const flash = db.flash && `<p class="flash ${/^Not/.test(db.flash) ? "error" : "success"}">${db.flash}</p>`;
    db.flash = "";
    const body = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
      <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/site.css">
      ${isList ? `${listHead}${FNBUS}<script type="module" src="/log.js"></script>` : head}</head><body>
      <div class="top"><header>Library</header></div><nav aria-label="Site"><a href="/other">Menu</a></nav>
      <div class="column">${flash}<main><h1>${title}</h1>${main}</main><footer>Footer</footer></div>
      ${isList ? "" : '<script src="/inner.js"></script>'}</body></html>`;
    return { status, body, headers: { ...(hasCsp && { "content-security-policy": STRICT_CSP }), ...headers } };
  };

  const form = (title = db.title, error = "") =>
    layout(
      "Edit book",
      `<form id="book" method="post" action="/edit">${error && `<ul class="errorlist"><li>${error}</li></ul>`}
        <input type="hidden" name="csrf_token" value="${db.token}">
        <label>Title <input id="title" name="title" value="${title}"></label>${extra}
        <button id="save" name="_save" value="1">Save</button>
        <button id="continue" name="_continue" value="1">Save and continue</button>
        <a id="cancel" href="/">Cancel</a></form>`,
    );

  const signIn = () =>
    layout(
      "Sign in",
      `<form method="post" action="/login"><label>User <input name="user"></label>
        <label>Password <input id="password" type="password" name="password"></label><button id="enter">Sign in</button></form>`,
    );

  const edit = (request: SeenRequest) => {
    if (!db.isSignedIn) return redirect("/login");
    if (request.method !== "POST") return form();
    const { title = "", csrf_token, _continue } = fieldsOf(request);
    if (csrf_token !== db.token) return layout("Forbidden", "<p>CSRF verification failed.</p>", { status: 403 });
    if (title.length < 3) return form(title, "Too short");
    Object.assign(db, { title, saves: db.saves + 1, flash: "The book was changed." });
    return redirect(_continue ? "/edit" : "/");
  };

  const routes: Record<string, Route> = {
    "/": () => layout("Books", `<p id="books"><b>${db.title}</b>${row}</p>${opener}`, { isList: true }),
    "/edit": edit,
    "/login": (request) => {
      if (request.method !== "POST") return signIn();
      Object.assign(db, { isSignedIn: true, token: `${db.token}0` });
      return redirect("/other");
    },
    "/other": () => layout("Other", `<a id="again" href="/edit">Edit</a>`),
    "/site.css": STYLES,
    "/inner.js": inner,
    "/log.js": `window.log = [];
      fnbus.bus.on("saved failed dismiss refreshed", ({ type, detail }) => {
        log.push(type + (detail?.continues ? " continues" : ""));
      });
      /** The window of the page that is shown. */
      window.framed = () => document.querySelector("iframe:not([inert])")?.contentWindow;`,
  };
  return { db, routes, layout, form, edit };
}
