import { autoBuild } from "./assets.js";
import { openPage } from "./browser.js";

export const { files, filesFor } = await autoBuild();
export const moduleTag = (url, attributes = "") => `<script type="module" src="${url}" ${attributes}></script>`;

export const ROUTES = { "/edit": "<h2>Edit user</h2>", "/delete": "<p>Deleted</p>" };

/**
 * A page with fnbus.auto.js, whose files come from a server that can be told to keep one back or to refuse it.
 * `fetched` lists the files that were asked for.
 */
export async function openAuto(
  body,
  { slow = [], broken = [], hasTag = true, attributes, head = "", routes, ...options } = {},
) {
  const fetched: string[] = [];
  const refused = new Set(broken);
  const delays = new Map(slow.map((name) => [name, deferred()]));
  const fileRoutes = [...files].map(([path, text]) => {
    const name = path.replace(/^auto\/|-\w+\.js$/g, "");
    const route = async () => {
      fetched.push(name);
      await delays.get(name)?.promise;
      return refused.has(name) ? { status: 503 } : text;
    };
    return [`/${path}`, route];
  });
  const opened = await openPage({
    body,
    scripts: [],
    head: hasTag ? head + moduleTag("/fnbus.auto.js", attributes) : head,
    routes: { ...Object.fromEntries(fileRoutes), ...ROUTES, ...routes },
    ...options,
  });
  const { page, server } = opened;
  return {
    ...opened,
    fetched,
    refused,
    release: (name) => delays.get(name).resolve(),
    sent: () =>
      server.requests.filter(({ path }) => !path.endsWith(".js")).map(({ method, path }) => `${method} ${path}`),
    hasClass: (name) =>
      page.waitForFunction((name) => fnbus[Symbol.for("fnbus.internal")].definitions.get(name).Class, name),
    isBound: (selector, name) => page.$eval(selector, (element, name) => !!fnbus.instance(element, name), name),
  };
}

function deferred() {
  let resolve: () => void;
  return { promise: new Promise<void>((done) => (resolve = done)), resolve: () => resolve() };
}
