import fc from "fast-check";
import { expect, onTestFinished } from "vitest";
import { newPage } from "../../../../../test/support/browser.js";
import { type Route, serve } from "../../../../../test/support/server.js";

const SEED = Number(process.env.FNBUS_SEED ?? 1);
const TIMES = Number(process.env.FNBUS_TIMES ?? 1);

export const TIMEOUT = 60_000 * TIMES;

export const sample = <T>(cases: fc.Arbitrary<T>, count: number): T[] =>
  fc.sample(cases, { seed: SEED, numRuns: count * TIMES, unbiased: true });

export const oneOf = <T>(...values: T[]) => fc.constantFrom(...values);

/** There once in `rarity` times, and else `undefined`. */
export const sometimes = <T>(value: fc.Arbitrary<T>, rarity = 3) =>
  fc.oneof({ arbitrary: value, weight: 1 }, { arbitrary: fc.constant(undefined), weight: rarity - 1 });

export const joined = (piece: fc.Arbitrary<string>, maxLength: number, minLength = 0) =>
  fc.array(piece, { minLength, maxLength }).map((pieces) => pieces.join(""));

/** Opens an empty page with fnbus at `/app/page?own=1`. `route` answers every later request, at any path. */
export async function openStage(route: Route, charset = "utf-8") {
  let answer: Route = {
    headers: { "content-type": `text/html; charset=${charset}` },
    body: '<!doctype html><title>Stage</title><script src="/fnbus.global.js"></script><body>',
  };
  const ownFiles = { "/fnbus.global.js": undefined, "/favicon.ico": { status: 204 } };
  const server = await serve(new Proxy(ownFiles, { get: (own, path) => (path in own ? own[path] : answer) }));
  onTestFinished(() => server.close());
  const { page } = await newPage();
  await page.goto(`${server.origin}/app/page?own=1`);
  answer = route;
  return page;
}

/** Fails with the shortest cases in which the two differ. */
export function expectNoDifference(results: { input: unknown; browser: unknown; loader: unknown }[]): void {
  const size = (value: unknown) => JSON.stringify(value).length;
  const different = results
    .filter(({ browser, loader }) => JSON.stringify(browser) !== JSON.stringify(loader))
    .sort((a, b) => size(a.input) - size(b.input));
  const side = (name: "browser" | "loader") =>
    different.slice(0, 5).map((result) => ({ input: JSON.stringify(result.input), got: result[name] }));
  expect(side("loader"), `${different.length} of ${results.length} differ with seed ${SEED}`).toEqual(side("browser"));
}
