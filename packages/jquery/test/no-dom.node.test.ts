import { expect, test } from "vitest";

test("importing needs no DOM and no jQuery", async () => {
  expect(Object.keys(await import("fnbus/jquery")).sort()).toEqual(["adopt", "useJQuery"]);
});
