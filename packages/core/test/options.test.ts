import fc from "fast-check";
import { attach, Behaviour } from "fnbus";
import { mount, record, settled } from "fnbus/testing";
import { describe, expect, test } from "vitest";
import { watchReports } from "./reports.js";

const takeReports = watchReports();

function widgetClass(defaults) {
  return class extends Behaviour {
    static defaults = defaults;
    changes = [];
    optionChanged(...change) {
      this.changes.push(change);
    }
  };
}

function bound(defaults, attributes = {}, given = undefined) {
  const element = mount("<p></p>", { widget: widgetClass(defaults) }).find("p");
  for (const [name, text] of Object.entries(attributes)) element.setAttribute(name, text);
  return attach(element, "widget", given);
}

const read = (model, text) => bound({ value: model }, { "data-value": text }).options.value;
const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);

describe("the default's type decides how text is read", () => {
  test.each([
    ...["007", "true", "null", "[x]", "1234567890123456789", " padded ", ""].map((text) => ["x", text, text]),
    [null, "007", "007"],
    [1, "5", 5],
    [1, " 5 ", 5],
    [1, "-0.5", -0.5],
    [1, ".5", 0.5],
    [1, "1e3", 1000],
    [1, "9007199254740991", 9007199254740991],
    ...["", "value", "data-value", "true", "True", "1", "yes", "on", " ON "].map((text) => [false, text, true]),
    ...["false", "False", "0", "no", "off"].map((text) => [true, text, false]),
    [[], '[1, "b", null]', [1, "b", null]],
    [[], "['a', 'b',]", ["a", "b"]],
    [[], "a, b", ["a", "b"]],
    [[], "one", ["one"]],
    [["x"], "", []],
    [[], nested(32), JSON.parse(nested(32))],
    [{}, "{a: 1, 'b': [True, False, None], größe: -1e2,}", { a: 1, b: [true, false, null], größe: -100 }],
    [{}, `{'a': 'it\\'s "True", {b: 1,]', "c": "\\u00e9\\n"}`, { a: `it's "True", {b: 1,]`, c: "é\n" }],
    [{}, "{'python': 'no\\xa0break', 1: 'a\\\\'}", { python: "no\u00a0break", 1: "a\\" }],
    [{}, "{text: 'two\nlines'}", { text: "two\nlines" }],
    [{ a: 1, b: "", c: true }, "{a: '2', b: 7, c: None}", { a: 2, b: "7", c: true }],
  ])("default %j, text %j", (model, text, value) => {
    expect(read(model, text)).toEqual(value);
  });

  test.each([
    ...["", "5px", "1,5", "NaN", "Infinity", "0x10", "9007199254740993", "1e400"].map((text) => [1, text, "a number"]),
    [true, "maybe", "true or false"],
    ...["[a]", "[1", "[,]", "{}", "['a]", "[1234567890123456789]", nested(33)].map((text) => [[], text, "a list"]),
    ...["", "a, b", "[]", "null", "{a: alert(1)}", "{a: 1} x", "{a: undefined}"].map((text) => [{}, text, "an object"]),
    [{ a: { b: 1 } }, "{a: {b: 'x'}}", '"a" to be "b" to be a number'],
    [{ format: String }, "{format: 'alert'}", '"format" to be a value that only code can give'],
    [String, "alert", "a value that only code can give"],
    [new Date(0), "2020-01-01", "a value that only code can give"],
  ])("default %j, text %j is reported", (model, text, wanted) => {
    expect(read(model, text)).toEqual(model);
    expect(takeReports()).toEqual([
      expect.stringContaining(`fnbus widget on <p>: cannot read data-value="${text}": wanted ${wanted}`),
    ]);
  });

  test("any JSON list is read as JSON.parse reads it", () => {
    const widget = bound({ value: [] });
    const leaf = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string(),
      fc.double({ min: -1e15, max: 1e15 }),
      fc.boolean(),
    );
    const key = fc.string().filter((text) => text !== "__proto__" && text !== "constructor");
    const lists = fc.array(fc.oneof(leaf, fc.dictionary(key, fc.array(leaf))));
    const property = fc.property(lists, (list) => {
      widget.element.setAttribute("data-value", JSON.stringify(list));
      expect(widget.option("value")).toEqual(JSON.parse(JSON.stringify(list)));
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  test("a huge broken value is reported, in a message of a readable length", () => {
    read([], `['${"\\'".repeat(200_000)}`);
    expect(takeReports()[0].length).toBeLessThan(400);
  });
});

describe("layers", () => {
  test("each source wins over the one before it, and removing one uncovers the next", () => {
    const attributes = { "data-widget-step": "5", "data-step": "4", "data-widget": '{"step":3}' };
    const widget = bound({ step: 1 }, attributes, { step: 2 });
    const seen = [widget.option("step")];
    for (const name of Object.keys(attributes)) {
      widget.element.removeAttribute(name);
      seen.push(widget.option("step"));
    }
    expect(seen).toEqual([5, 4, 3, 2]);

    widget.option("step", 6);
    widget.element.setAttribute("data-widget-step", "7");
    expect(widget.option("step")).toBe(6);
  });

  test("an unreadable value leaves the one beneath it, and its neighbours are still read", () => {
    const widget = bound({ step: 1, label: "" }, { "data-step": "2", "data-widget-step": "x", "data-label": "Hi" });
    expect(widget.options).toEqual({ step: 2, label: "Hi" });
    expect(takeReports()).toHaveLength(1);
  });

  test("plain objects merge deeply into a copy; other objects are shared", () => {
    const defaults = { size: { width: 1, height: 1 }, tags: [{ id: 1 }], since: new Date(0) };
    const given = { size: { depth: 3 } };
    const widget = bound(defaults, { "data-size": "{width: 2}" }, given);
    expect(widget.options.size).toEqual({ width: 2, height: 1, depth: 3 });
    expect(widget.options.since).toBe(defaults.since);

    widget.options.size.height = 9;
    widget.options.tags[0].id = 9;
    widget.option().size.width = 9;
    expect(defaults).toMatchObject({ size: { width: 1, height: 1 }, tags: [{ id: 1 }] });
    expect(given).toEqual({ size: { depth: 3 } });
    expect(widget.options.size.width).toBe(2);
  });

  test("defaults may change, gain keys or be replaced at any time", async () => {
    const Widget = widgetClass({ step: 1 });
    const page = mount('<p class="fn-widget"></p>', { widget: Widget });
    Widget.defaults.step = 2;
    Widget.defaults.open = false;
    page.root.insertAdjacentHTML("beforeend", '<p class="fn-widget" data-open></p>');
    await settled();
    Widget.defaults = { step: "text", open: false };
    page.root.insertAdjacentHTML("beforeend", '<p class="fn-widget" data-step="03"></p>');
    await settled();
    expect(page.all("widget").map((widget) => widget.options)).toEqual([
      { step: 1 },
      { step: 2, open: true },
      { step: "03", open: false },
    ]);
  });

  test("an option that has the behaviour's name takes its attribute", () => {
    expect(bound({ widget: "" }, { "data-widget": "Sure?" }).options).toEqual({ widget: "Sure?" });
  });
});

describe("changes", () => {
  test("a changed attribute calls optionChanged and emits option_changed, once and only for a real change", async () => {
    const widget = bound({ step: 1, tags: ["a"] });
    const changed = record("option_changed.widget");
    widget.element.setAttribute("data-step", "2");
    widget.element.setAttribute("data-step", "3");
    widget.element.setAttribute("data-tags", "a");
    await settled();
    expect(widget.changes).toEqual([["step", 3, 1]]);
    expect(changed.events.map((event) => event.detail)).toEqual([{ instance: widget, key: "step", value: 3, old: 1 }]);
  });

  test("an unreadable change is reported once, and the option keeps its earlier value", async () => {
    const widget = bound({ step: 1, label: "" }, { "data-step": "2" });
    widget.element.setAttribute("data-step", "two");
    await settled();
    widget.element.setAttribute("data-label", "Hi");
    await settled();
    expect(widget.options).toEqual({ step: 2, label: "Hi" });
    expect(takeReports()).toHaveLength(1);
  });

  test("a setup may write an attribute that the element's next behaviour reads too", () => {
    class Writer extends Behaviour {
      static defaults = { caption: "" };
      setup() {
        this.element.dataset.caption = "written";
      }
    }
    class Reader extends Behaviour {
      static defaults = { caption: "" };
    }
    const page = mount('<p class="fn-writer fn-reader"></p>', { writer: Writer, reader: Reader });
    expect(page.get("reader").options.caption).toBe("written");
  });

  test("option() reads and writes dotted keys, and many at once", () => {
    const widget = bound({ size: { width: 1, height: 1 }, step: 1 });
    widget.option("size.width", 2);
    widget.option({ "size.height": 3, step: 4 });
    expect(widget.option("size.height")).toBe(3);
    expect(widget.option("size.depth.x")).toBeUndefined();
    expect(widget.changes).toEqual([
      ["size", { width: 2, height: 1 }, { width: 1, height: 1 }],
      ["size", { width: 2, height: 3 }, { width: 2, height: 1 }],
      ["step", 4, 1],
    ]);
  });

  test("attach on a bound element updates its options", () => {
    const widget = bound({ step: 1 }, { "data-step": "2" });
    expect(attach(widget.element, "widget", { step: 3 })).toBe(widget);
    expect(widget.changes).toEqual([["step", 3, 2]]);
  });
});

test("no key changes a prototype", () => {
  const hostile = '{"__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}, "kept": 1}';
  const widget = bound({ value: {} }, { "data-value": hostile, "data-widget": hostile }, JSON.parse(hostile));
  for (const path of [
    "__proto__.polluted",
    "constructor.prototype.polluted",
    "value.__proto__.polluted",
    "__proto__",
  ]) {
    widget.option(path, { polluted: 1 });
    expect(widget.option(path)).toBeUndefined();
  }
  widget.option("toString.polluted", 1);
  for (const object of [{}, Object, {}.toString, widget.options, widget.options.value]) {
    expect(object.polluted).toBeUndefined();
  }
  expect(widget.options.value).toEqual({ kept: 1 });
});
