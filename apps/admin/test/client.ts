import { startSite } from "../../test/site.js";

export const LOADER = { "X-Requested-With": "XMLHttpRequest" };

export const VALID = { name: "Maple tray", sku: "TRAY-1", category: "1", price: "24.50", stock: "7", description: "" };

/** Talks to an admin app as a browser would: it has the cookie, and sends the token with each form. */
export async function clientOf(origin: string) {
  const first = await fetch(origin);
  const cookie = first.headers.getSetCookie()[0].split(";")[0];
  const csrfToken = /name="csrf-token" content="(\w+)"/.exec(await first.text())[1];

  async function send(path: string, { headers = {}, ...init } = {}) {
    const response = await fetch(origin + path, { redirect: "manual", headers: { cookie, ...headers }, ...init });
    const bytes = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: response.headers, bytes, text: bytes.toString() };
  }

  return {
    csrfToken,
    send,
    get: (path: string, headers = {}) => send(path, { headers }),
    post(path: string, fields = {}, headers = {}) {
      const body = new FormData();
      for (const [name, value] of Object.entries({ csrfToken, ...fields })) body.append(name, value);
      return send(path, { method: "POST", body, headers });
    },
  };
}

export async function startAdmin(file?: string) {
  const site = await startSite(file);
  const count = () => site.sql("SELECT count(*) AS count FROM products")[0].count;
  return { ...site, ...(await clientOf(site.origin)), count };
}

/** The names in a page's rows. */
export function namesIn(html: string) {
  return [...html.matchAll(/<span class="name">(.*?)<\/span>/g)].map(([, name]) => name);
}

/** The fields that a form marks as wrong. */
export function invalidFields(html: string) {
  return [...html.matchAll(/name="(\w+)"[^<>]*aria-invalid="true"/g)].map(([, name]) => name);
}
