import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../scripts/root.mjs";
import { AUTO_SCRIPT_TAG, builtFiles } from "../built.js";
import { bundle } from "../kit/bundle.js";

/** What a library asks of the site's templates, to edit a post in a dialog and then show the list anew. */
export interface Contender {
  readonly label: string;
  readonly head: string;
  /** The attributes of the link that leads to `url`. */
  link(url: string): string;
  /** The attributes of the form that posts to `url`. */
  form?(url: string): string;
  /** Goes around the form. */
  frame?(form: string): string;
  /** The end of the list's page. */
  readonly dialog?: string;
}

const FNBUS_TAGS = `<link rel="stylesheet" href="/fnbus/fnbus.css">${AUTO_SCRIPT_TAG}`;
const fnbusLink = () => 'class="fn-ajaxLoader fn-overlay" data-frame data-history data-refresh="#posts"';

const read = (path: string) => readFileSync(join(root, path), "utf8");

export function contenders(): Record<string, Contender> {
  return {
    fnbus: { label: "fnbus", head: FNBUS_TAGS, link: fnbusLink },
    preloaded: { label: "fnbus, with preload tags", head: FNBUS_TAGS + read("dist/preload.html"), link: fnbusLink },
    htmx: {
      label: "htmx",
      head: '<script defer src="/htmx.js"></script>',
      link: (url) => `hx-get="${url}" hx-select="main > *" hx-target="#dialog"`,
      form: (url) =>
        `hx-post="${url}" hx-select="#posts" hx-target="#posts" hx-swap="outerHTML" hx-select-oob="#flash"
         hx-on:htmx:after:swap="this.closest('dialog').close()"`,
      dialog: '<dialog id="dialog" hx-on:htmx:after:settle="this.showModal()"></dialog>',
    },
    unpoly: {
      label: "Unpoly",
      head: '<link rel="stylesheet" href="/unpoly.css"><script defer src="/unpoly.js"></script>',
      // The list comes from the response that closed the overlay, which saves a request.
      link: () =>
        `up-layer="new" up-accept-location="/posts"
         up-on-accepted="up.render('#posts, #flash', { response: event.response })"`,
      form: () => "up-submit",
    },
    turbo: {
      label: "Turbo",
      head: `<script type="module" src="/turbo.js"></script>
        <script>addEventListener("turbo:frame-load", ({ target }) => target.closest("dialog").showModal())</script>`,
      link: () => 'data-turbo-frame="dialog"',
      form: () => 'data-turbo-frame="_top"',
      frame: (form) => `<turbo-frame id="dialog">${form}</turbo-frame>`,
      dialog: '<dialog><turbo-frame id="dialog"></turbo-frame></dialog>',
    },
  };
}

/** Each library's files as it publishes them, by their URLs. Turbo has no minified file, so one is made. */
export async function libraryFiles(): Promise<Map<string, string>> {
  return new Map([
    ...builtFiles(),
    ["/htmx.js", read("node_modules/htmx-4/dist/htmx.min.js")],
    ["/unpoly.js", read("node_modules/unpoly/unpoly.min.js")],
    ["/unpoly.css", read("node_modules/unpoly/unpoly.min.css")],
    ["/turbo.js", await bundle("../loader/contenders/turbo.ts")],
  ]);
}
