import fc from "fast-check";
import { expect, test } from "vitest";
import { decide } from "../decide.js";

const FLAGS =
  `isWindow hasForm showsNothing hasRefresh runsScripts redirected isPageBeneath hasSelection hasPassword isSignIn
  isFormHidden isFrameOpen isFrameUrl leadsBack isContinue isCancel isDetour isWanted asksForCode isStaleToken`.split(
    /\s+/,
  );
const maybe = (...values) => fc.constantFrom(undefined, ...values);
const anyPost = fc.record({
  ...Object.fromEntries(FLAGS.map((flag) => [flag, fc.boolean()])),
  isWrite: fc.constant(true),
  stores: fc.boolean(),
  status: fc.constantFrom(200, 200, 201, 400, 401, 404, 422, 500),
  kind: fc.constantFrom("page", "page", "fragment", "empty", "json", "file", "script", "stream"),
  form: maybe("blank", "echoed", "marked"),
  message: maybe("success", "error", "other"),
  hasRow: maybe(true, false),
  isEnd: maybe(true, false),
});
const always = (holds) =>
  fc.assert(
    fc.property(anyPost, (facts) => holds(facts, decide(facts))),
    { seed: 11, numRuns: 5000 },
  );

test("nothing counts as saved that failed, came back with errors or led to signing in", () => {
  always(({ status, form, isSignIn, kind }, plan) => {
    if (status >= 300 || form === "marked" || (isSignIn && kind === "page")) expect(plan.saved).toBeFalsy();
  });
});

test("a save is never also a failure, and always refreshes", () => {
  always((_, { saved, failure, refresh }) => {
    if (saved) expect([failure, refresh]).toEqual([undefined, "now"]);
  });
});

test("a form that is back with the typed text starts afresh only after a save", () => {
  always(({ form }, { isFormDone, saved }) => {
    if (form === "echoed" && isFormDone) expect(saved).toBe(true);
  });
});
