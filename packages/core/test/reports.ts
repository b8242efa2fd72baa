import { cleanup } from "fnbus/testing";
import { afterEach, beforeEach, expect, vi } from "vitest";

/** Cleans up after each test, and fails it on a reported error that it did not take. Gives the function that takes them. */
export function watchReports() {
  let reported = [];
  beforeEach(() => {
    reported = [];
    vi.stubGlobal("reportError", (error) => reported.push(error));
  });
  afterEach(() => {
    vi.useRealTimers();
    cleanup();
    expect(reported.map((error) => error.message)).toEqual([]);
  });
  return () => reported.splice(0).map((error) => error.message);
}
