import { AttributeChanges } from "fnbus/interfaces";
import { expect, test } from "vitest";
import { authored, ManagedAttributes } from "../src/attributes/index.js";

function link() {
  const element = document.createElement("a");
  element.title = "authored";
  return element;
}

test.each([
  ["first in, first out", [0, 1], "second"],
  ["last in, first out", [1, 0], "first"],
])("two changes of one attribute can be undone %s", (_, order, meanwhile) => {
  const element = link();
  const changes = [new AttributeChanges(), new AttributeChanges()];
  changes[0].set(element, "title", "first");
  changes[1].set(element, "title", "second");
  expect(authored(element, "title")).toBe("authored");
  changes[order[0]].restore();
  expect(element.title).toBe(meanwhile);
  changes[order[1]].restore();
  expect(element.title).toBe("authored");
});

test("restore goes back to the first value, whatever was written since", () => {
  const element = link();
  const changes = new AttributeChanges();
  changes.set(element, "title", "one");
  element.title = "direct";
  changes.set(element, "title", "two");
  element.title = "direct";
  changes.restore();
  expect(element.title).toBe("authored");
});

test("an update undoes what it leaves out, and goes back to what a morph wrote", () => {
  const element = link();
  const life = new AbortController();
  const attributes = new ManagedAttributes({ element, name: "test", signal: life.signal });
  attributes.update(() => attributes.set(element, { title: "ours", role: "tab", ".on": "" }));
  element.title = "morphed";
  attributes.update(() => attributes.set(element, { title: "ours" }));
  expect(element.outerHTML).toBe('<a title="ours"></a>');
  life.abort();
  expect(element.outerHTML).toBe('<a title="morphed"></a>');
});
