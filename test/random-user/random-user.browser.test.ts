// A seeded random user on a slow and failing network. For a longer search, set FNBUS_SEED and FNBUS_TIMES.
// FNBUS_SCENARIO plays the one scenario that a failure has printed.
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Scenario, scenario, simpler } from "./steps.js";
import { play, type Result } from "./visit.js";

const { FNBUS_SEED = 1, FNBUS_TIMES = 1, FNBUS_SCENARIO } = process.env;
const VISITS = 8;
const STEPS = 16;
const SHRINKING_TIME = 180_000;

const scenarios: Scenario[] = FNBUS_SCENARIO
  ? [JSON.parse(FNBUS_SCENARIO)]
  : fc.sample(scenario, { seed: Number(FNBUS_SEED), numRuns: VISITS * Number(FNBUS_TIMES), unbiased: true });

/** Simplifies for as long as the same invariant breaks. */
async function shrink(failure: Result, deadline: number): Promise<Result> {
  for (const candidate of simpler(failure.played)) {
    if (Date.now() > deadline) break;
    const result = await play(candidate);
    if (result.broken?.invariant === failure.broken.invariant) return shrink(result, deadline);
  }
  return failure;
}

test.for(scenarios)(`visit %$ of seed ${FNBUS_SEED} breaks no invariant`, { timeout: 480_000 }, async (scenario) => {
  const result = await play(scenario, STEPS);
  const { played, broken } = result.broken ? await shrink(result, Date.now() + SHRINKING_TIME) : result;
  const json = JSON.stringify(played, (_, value) => (value === false ? undefined : value));
  expect(broken?.message, `FNBUS_SCENARIO='${json}'`).toBeUndefined();
});
