// A small site whose controllers know nothing of fnbus: whole pages, redirects, and a flash that one fetch uses up.
import { pageHtml } from "../../../../test/support/page.js";
import { AUTO_TAGS, open, RECORDER, redirect, whenBound } from "./support.js";

export const EDIT = 'class="fn-ajaxLoader fn-overlay" data-frame data-refresh="#posts"';

export async function openSite({
  link = EDIT,
  extra = "",
  path = "/posts",
  scripts = [],
  flashIn = "layout",
  auto = false,
} = {}) {
  const state = { titles: { 1: "One", 2: "Two" }, flash: "", isSignedIn: true, token: "t0", afterSave: "/posts/1" };
  const layout = (main) => {
    const flash = state.flash;
    state.flash = "";
    return pageHtml({
      scripts: auto ? scripts : [...scripts, "/fnbus.global.js", "/recorder.js"],
      head: `<meta name="csrf-token" content="${state.token}">${auto ? AUTO_TAGS : ""}`,
      body: `<header><form action="/out" method="post"><button>Sign out</button></form></header>
        ${flashIn === "layout" ? flash : ""}<main>${main.replace("FLASH", flashIn === "list" ? flash : "")}</main>`,
    });
  };
  const form = (id, title, error = "") => `<h1>Edit</h1><form action="/posts/${id}" method="post">
    <input type="hidden" name="authenticity_token" value="${state.token}">
    <label>Note <input name="note"></label>${error}<p><label>Title <input name="title" value="${title}"></label></p>
    <input type="file" name="file" aria-label="File"><button id="save">Save</button>
    <button id="preview" formaction="/preview" data-saves="false">Preview</button></form><a id="cancel" href="/posts">Cancel</a>`;
  const fieldOf = ({ body }, name) =>
    new RegExp(`name="${name}"\\r\\n\\r\\n(.*)`).exec(body)?.[1] ?? new URLSearchParams(body).get(name);
  const guarded = (route) => (request) => {
    if (
      request.method === "POST" &&
      ![fieldOf(request, "authenticity_token"), request.headers["x-csrf-token"]].includes(state.token)
    ) {
      return { status: 422, body: "<!doctype html><h1>The change you wanted was rejected.</h1>" };
    }
    if (state.isSignedIn) return route(request);
    state.flash = '<p class="alert">Please sign in.</p>';
    return redirect("/login");
  };

  const routes = {
    "/recorder.js": RECORDER,
    "/posts": guarded(({ url }) => {
      const rows = Object.entries(state.titles).map(
        ([id, title]) => `<li id="post${id}"><b>${title}</b> <a ${link} href="/posts/${id}/edit">Edit ${id}</a></li>`,
      );
      return layout(`<div id="posts" title="${url.search}">FLASH<ul>${rows.join("")}</ul></div>${extra}`);
    }),
    "/login": (request) => {
      if (request.method === "GET") {
        return layout(
          '<form action="/login" method="post"><input name="user"><input type="password" name="pw"><button id="in">In</button></form>',
        );
      }
      if (fieldOf(request, "pw") !== "right") {
        state.flash = '<p class="alert">Wrong password.</p>';
        return redirect("/login");
      }
      Object.assign(state, { isSignedIn: true, token: `${state.token}+` });
      return redirect("/posts");
    },
    "/preview": (request) =>
      layout(`<p id="shown">${fieldOf(request, "title")}</p>${form(1, fieldOf(request, "title"))}`),
  };
  for (const id of [1, 2]) {
    routes[`/posts/${id}/edit`] = guarded(() => layout(form(id, state.titles[id])));
    routes[`/posts/${id}`] = guarded((request) => {
      if (request.method === "GET") return layout(`<h1 id="show">${state.titles[id]}</h1>`);
      const title = fieldOf(request, "title");
      if (title.length < 3) return layout(form(id, title, '<ul class="errorlist"><li>Too short</li></ul>'));
      state.titles[id] = title;
      state.flash = '<p id="notice">Post was updated.</p>';
      return redirect(state.afterSave);
    });
  }

  const opened = await open("", routes);
  const { page, server } = opened;
  await page.goto(server.origin + path);
  if (auto) await whenBound(page);
  await page.evaluate(() => void (window.isSameDocument = true));
  server.requests.length = 0;
  return {
    ...opened,
    state,
    layout,
    form,
    notices: () => page.locator(".fnbus-notice").allTextContents(),
    dialogs: () => page.locator("dialog[open]").count(),
    paths: () => server.requests.splice(0).map(({ method, url }) => `${method} ${url.pathname}${url.search}`),
  };
}
