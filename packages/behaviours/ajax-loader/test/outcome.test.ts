import fc from "fast-check";
import { expect, test } from "vitest";
import { decideOutcome } from "../outcome.js";

const WRITE = { hasForm: true, stores: true, status: 200, body: "page" };
const REDIRECT = { ...WRITE, redirected: true };
const DELETE = { ...REDIRECT, showsNothing: true, isThisPage: true };
const READ = { status: 200, body: "page" };

const outcomeOf = (facts, inFrame) => {
  const { action, saved } = decideOutcome({ ...facts, inFrame });
  return saved ? `${action}, saved` : action;
};

test.each([
  // answer, facts, in a frame, with no frame
  ["the same form with marks, 200", { ...WRITE, form: "marked" }, "invalid", "invalid"],
  ["the same form with marks, 400", { ...WRITE, form: "marked", status: 400 }, "invalid", "invalid"],
  ["the same form with marks, 422", { ...WRITE, form: "marked", status: 422 }, "invalid", "invalid"],
  ["the same form with no marks, 422", { ...WRITE, form: "clean", status: 422 }, "invalid", "invalid"],
  ["a message, 422", { ...WRITE, body: "fragment", status: 422 }, "invalid", "invalid"],
  ["another page, 422", { ...WRITE, status: 422 }, "fail", "fail"],
  ["the same form with marks, 500", { ...WRITE, form: "marked", status: 500 }, "fail", "fail"],
  ["marks for a form that has gone", { ...WRITE, form: "marked", hasForm: false }, "fail", "fail"],
  ["another page", WRITE, "place", "place, saved"],
  ["the same form with no marks", { ...WRITE, form: "clean" }, "place", "place, saved"],
  ["nothing", { ...WRITE, body: "empty" }, "finish, saved", "place, saved"],
  ["JSON", { ...WRITE, body: "json" }, "finish, saved", "place, saved"],
  ["a file", { ...WRITE, body: "file" }, "download", "download, saved"],
  ["a script", { ...WRITE, body: "script" }, "fail", "fail"],
  ["a script that may run", { ...WRITE, body: "script", runsScripts: true }, "run, saved", "run, saved"],
  ["Fnbus-Redirect", { ...WRITE, hasRedirectHeader: true }, "leave, saved", "leave, saved"],
  ["Fnbus-Redirect, 401", { ...WRITE, hasRedirectHeader: true, status: 401 }, "leave", "leave"],
  ["a redirect to the same form with marks", { ...REDIRECT, form: "marked" }, "invalid", "invalid"],
  ["a redirect to the same form with the text", { ...REDIRECT, form: "echoed" }, "place", "invalid"],
  ["the same, and a good flash", { ...REDIRECT, form: "echoed", flash: "success" }, "place", "leave"],
  ["a redirect to the same form, blank", { ...REDIRECT, form: "clean" }, "place", "leave"],
  ["a redirect to a sign-in page", { ...REDIRECT, isSignIn: true, hasRefresh: true }, "place", "leave"],
  ["a sign-in page, 401", { ...REDIRECT, isSignIn: true, status: 401 }, "place", "leave"],
  ["a sign-in page with no redirect", { ...WRITE, isSignIn: true }, "place", "fail"],
  ["the redirect after signing in on the way", { ...REDIRECT, isDetour: true }, "place", "leave"],
  ["a redirect to another page", REDIRECT, "finish, saved", "leave"],
  ["the same, with refresh", { ...REDIRECT, hasRefresh: true }, "finish, saved", "finish, saved"],
  ["the same, with select", { ...REDIRECT, hasSelection: true }, "finish, saved", "place, saved"],
  [
    "the same, with select and a password",
    { ...REDIRECT, hasSelection: true, hasPassword: true },
    "finish, saved",
    "leave",
  ],
  ["a redirect to a fragment", { ...REDIRECT, body: "fragment" }, "finish, saved", "place, saved"],
  ["a redirect to a 404", { ...REDIRECT, status: 404 }, "fail", "fail"],
  ["a redirect that is not yet `until`", { ...REDIRECT, isEnd: false }, "place", "leave"],
  ["a redirect to `until` with the same form", { ...REDIRECT, isEnd: true, form: "clean" }, "finish, saved", "leave"],
  ["a redirect with an alert", { ...REDIRECT, flash: "error" }, "refuse", "leave"],
  ["the same, with refresh", { ...REDIRECT, flash: "error", hasRefresh: true }, "refuse", "refuse"],
  ["the same, with select", { ...REDIRECT, flash: "error", hasSelection: true }, "refuse", "place"],
  ["a delete", DELETE, "finish, saved", "place, saved"],
  ["a delete with an alert", { ...DELETE, flash: "error" }, "refuse", "refuse"],
  ["a delete that is announced in red", { ...DELETE, flash: "error", hasRow: false }, "finish, saved", "place, saved"],
  ["a delete that is refused in green", { ...DELETE, flash: "success", hasRow: true }, "refuse", "refuse"],
  ["a preview", { ...WRITE, stores: false }, "place", "place"],
  ["a POST search that redirects", { ...REDIRECT, stores: false }, "place", "leave"],
  ["a read", READ, "place", "place"],
  ["a read that is redirected", { ...READ, redirected: true }, "place", "leave"],
  [
    "a read that is sent back with an alert",
    { ...READ, redirected: true, isThisPage: true, flash: "error" },
    "refuse",
    "leave",
  ],
  ["a read, 403", { ...READ, status: 403 }, "fail", "fail"],
])("%s", (_, facts, inFrame, withNoFrame) => {
  expect([outcomeOf(facts, true), outcomeOf(facts, false)]).toEqual([inFrame, withNoFrame]);
});

test("whatever else holds, nothing counts as saved that failed, stores nothing or came back with errors", () => {
  const flags = `inFrame hasForm stores showsNothing hasRefresh runsScripts redirected isThisPage hasSelection
    hasPassword isSignIn isDetour hasRow isEnd`.split(/\s+/);
  const facts = fc.record({
    ...Object.fromEntries(flags.map((flag) => [flag, fc.boolean()])),
    status: fc.constantFrom(200, 201, 400, 401, 404, 422, 500),
    body: fc.constantFrom("page", "fragment"),
    form: fc.constantFrom(undefined, "clean", "echoed", "marked"),
    flash: fc.constantFrom(undefined, "success", "error", "other"),
  });
  const holds = (it) => {
    const isDoubtful = it.status >= 300 || !it.stores || it.form === "marked" || (it.isSignIn && it.body === "page");
    return !(isDoubtful && decideOutcome(it).saved);
  };
  fc.assert(fc.property(facts, holds), { seed: 11, numRuns: 5000 });
});
