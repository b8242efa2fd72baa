import fc from "fast-check";
import type { Fate } from "./network.js";
import { FORMS } from "./site.js";

/**
 * One thing that happens. With `slow`, the requests that it causes wait for a later `respond`. `leave` is the user's
 * answer, should the browser itself ask.
 */
export type Step = { slow?: boolean; leave?: boolean } & (
  | { do: "click" | "double click"; on: string }
  | { do: "type"; on: string; invalid?: boolean }
  | { do: "press"; key: string }
  | { do: "back" | "forward" }
  | { do: "respond"; to: "oldest" | "newest"; fate: Fate }
  | { do: "broadcast" }
);

export interface Scenario {
  /** The files of fnbus that are slow to come. */
  late: string[];
  steps: Step[];
}

const oneOf = <const T>(...values: T[]) => fc.constantFrom(...values);
const rarely = oneOf(false, false, true);
const clickOn = (...labels: string[]) => ({ do: oneOf("click", "click", "double click"), on: oneOf(...labels) });

const OPENERS = ["Edit", "Edit with history", "Edit with push", "Edit in iframe", "Edit in place"];
const FATES = oneOf<Fate>("ok", "ok", "ok", "ok", "500", "500 after", "dropped", "dropped after");

/** By weight. A step that is not possible when its turn comes is passed over, so those that seldom are weigh more. */
const KINDS: [number, Record<string, fc.Arbitrary<unknown>>][] = [
  [10, clickOn(...OPENERS)],
  [2, clickOn("Next")],
  [3, clickOn("New tag")],
  [12, clickOn(...FORMS.filter((form) => form !== "comment").map((form) => `Save ${form}`))],
  [1, clickOn("Save comment")],
  [2, clickOn("Cancel", "Close")],
  [10, clickOn("Discard", "Keep editing")],
  [20, { do: oneOf("type"), on: oneOf(...FORMS.filter((form) => form !== "comment")), invalid: rarely }],
  [1, { do: oneOf("type"), on: oneOf("comment"), invalid: rarely }],
  [2, { do: oneOf("press"), key: oneOf("Escape", "Escape", "Tab") }],
  [4, { do: oneOf("back", "back", "forward"), leave: rarely }],
  [5, { do: oneOf("respond"), to: oneOf("oldest", "newest"), fate: FATES }],
  [1, { do: oneOf("broadcast") }],
];

const step = fc.oneof(
  ...KINDS.map(([weight, fields]) => ({ weight, arbitrary: fc.record({ ...fields, slow: fc.boolean() }) })),
) as fc.Arbitrary<Step>;

export const scenario: fc.Arbitrary<Scenario> = fc.record({
  late: fc.oneof(
    fc.constant([]),
    fc.subarray(["ajax-loader", "overlay", "iframe", "guard", "validate", "live"], { maxLength: 2 }),
  ),
  steps: fc.array(step, { minLength: 200, maxLength: 200 }),
});

/** The scenarios that are one thing simpler, the likeliest to fail too first. Each try costs seconds, so they are few. */
export function* simpler({ late, steps }: Scenario): Generator<Scenario> {
  if (late.length) yield { late: [], steps };
  for (let size = steps.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < steps.length - size; at += size) yield { late, steps: steps.toSpliced(at, size) };
  }
  if (steps.length) yield { late, steps: steps.slice(0, -1) };
  if (late.length > 1) for (const name of late) yield { late: [name], steps };
  for (const [at, step] of steps.entries()) {
    if (step.slow) yield { late, steps: steps.with(at, { ...step, slow: false }) };
    if (step.do === "double click") yield { late, steps: steps.with(at, { ...step, do: "click" }) };
  }
}
