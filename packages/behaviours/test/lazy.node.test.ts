import { expect, test } from "vitest";
import { behaviourFolders } from "../../../scripts/bundles.mjs";
import { definitions, kebabCase, unregister } from "../../core/src/internal.js";
import { defineAll } from "../index.js";
import { defineAll as defineAllLazily } from "../lazy.js";

test("the eager and the lazy list have every folder, and agree on each class and its $.fn name", async () => {
  defineAll();
  const eager = [...definitions.values()];
  expect(eager.map(({ name }) => kebabCase(name)).sort()).toEqual(behaviourFolders());
  eager.forEach(unregister);

  defineAllLazily();
  expect([...definitions.values()].filter(({ Class }) => Class)).toEqual([]);
  expect([...definitions.keys()].sort()).toEqual(eager.map(({ name }) => name).sort());
  for (const { name, Class } of eager) {
    const { source } = definitions.get(name).lazy;
    expect(await source.load(), name).toBe(Class);
    expect(source.isJQueryPlugin, name).toBe(Class.prototype.isJQueryPlugin !== false);
  }
});
