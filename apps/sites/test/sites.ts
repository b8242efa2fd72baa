import { afterAll, beforeAll } from "vitest";
import { startSite } from "../start.mjs";
import { visit } from "./visit.js";

export const SITES = [
  {
    name: "rails",
    editNote: (id) => `/notes/${id}/edit`,
    tooShort: "Title is too short",
    deleted: "Post was successfully destroyed.",
    sessionCookie: "user_id",
    staleStatus: 422,
  },
  {
    name: "django",
    editNote: (id) => `/notes/${id}/edit/`,
    tooShort: "at least 3 characters",
    deleted: "Post was successfully deleted.",
    sessionCookie: "sessionid",
    staleStatus: 403,
    asksOnAPage: true,
  },
  {
    name: "laravel",
    editNote: (id) => `/notes/${id}/edit`,
    tooShort: "at least 3 characters",
    deleted: "Post was successfully deleted.",
    sessionCookie: "laravel_session",
    staleStatus: 419,
    // So a write with an expired session is refused for its token, before anything asks who sent it.
    tokenIsInSession: true,
  },
];

export const RECORDS = 30;
export const PINNED = 1;
export const CREATED = "Post was successfully created.";
export const UPDATED = "Post was successfully updated.";
export const REFUSED = "A pinned post cannot be deleted.";
export const TYPED = "Typed with care: é & <b>";

/**
 * Runs a site for the tests of the enclosing `describe`. The function that it returns signs in, on the list of posts
 * or of notes, and gives a record that no other test has.
 */
export function useSite(site) {
  let server: Awaited<ReturnType<typeof startSite>>;
  beforeAll(async () => {
    server = await startSite(site.name, { records: RECORDS });
  });
  afterAll(() => server?.stop());

  let lastId = PINNED;
  return async function open(kind: "post" | "note", contextOptions?) {
    const id = ++lastId;
    const visitor = await visit(server.origin, `/${kind}s`, contextOptions);
    const rowOf = (id) => visitor.page.locator(`#${kind}_${id}`);
    return {
      ...visitor,
      origin: server.origin,
      id,
      title: `Changed ${id}.`,
      row: rowOf(id),
      pinnedRow: rowOf(PINNED),
      list: visitor.page.locator(`#${kind}s`),
      expire: () => visitor.context.clearCookies({ name: site.sessionCookie }),
    };
  };
}
