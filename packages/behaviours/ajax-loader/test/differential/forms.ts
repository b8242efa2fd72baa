// Generates forms and links as data, since markup could not carry a lone surrogate or a bare carriage return.
import fc from "fast-check";
import { joined, oneOf, sometimes } from "./support.js";

export interface Tree {
  tag: string;
  attributes: Record<string, string | undefined>;
  /** What the person has entered. */
  state?: { value?: string; checked?: boolean; selected?: boolean; files?: string[][] };
  children?: (Tree | string)[];
}

export interface Sending {
  /** `#source` is the link or form. `#press` is clicked, if it is there. */
  trees: Tree[];
  /** The loader is on the link or form, on an element around it, or on the button. */
  loaderOn: "source" | "stage" | "press";
}

const element = (tag: string, attributes: object, state = {}, children: fc.Arbitrary<unknown> = fc.constant([])) =>
  fc.record({
    tag: fc.constant(tag),
    attributes: fc.record(attributes),
    state: fc.record(state),
    children,
  }) as fc.Arbitrary<Tree>;

const flag = (rarity: number) => sometimes(oneOf(""), rarity);

const text = joined(
  oneOf(..."ab1 \t\n\r\"'&=+%#?;\\<\0é€я漢😀א", "\r\n", "\n\r", "\ud800", "\udc00", "%0A", "%E9", "\u2028", "\ufeff"),
  4,
);
const name = fc.oneof(
  oneOf("a", "a", "b", "rows[0][name]", "list[]", "_charset_", "_CHARSET_", "isindex", "", undefined),
  // Each hides the form's own member of that name.
  oneOf("action", "method", "enctype", "target", "elements", "id", "submit", "getAttribute", "matches", "type", "form"),
  text,
);

const QUERY_PIECES = ["a=1", "b", "&", "&", "=", "%E9", "%", "%20", "+", " ", "é", "я", "'", '"', "?", ";", "[]", "|"];
const address = fc
  .tuple(
    oneOf("/to", "/to/", "to", "./to", "../to", "", "", "/é t", "/a%2Fb", "\\to", " /to", "/t\no", "/a/../to;v=1"),
    sometimes(joined(oneOf(...QUERY_PIECES), 4), 2),
    sometimes(oneOf("", "top", "a?b=1", "é")),
    oneOf("", "", "", " "),
  )
  .map(
    ([path, query, hash, end]) =>
      path + (query === undefined ? "" : `?${query}`) + (hash === undefined ? "" : `#${hash}`) + end,
  );

const method = oneOf("get", "GET", "post", "post", "post", "POST", "Post", "", "put", "PATCH", "delete");
const enctype = oneOf(
  ...["application/x-www-form-urlencoded", "multipart/form-data", "text/plain", "MULTIPART/Form-Data", "TEXT/PLAIN"],
  ...["", "application/json", "multipart/mixed", "multipart/form-data; charset=utf-8", " text/plain"],
);

const common = {
  name,
  disabled: flag(10),
  form: sometimes(oneOf("source", "source", "other", "missing"), 5),
};
const direction = { dirname: sometimes(oneOf("a.dir", "é\n", "")), dir: sometimes(oneOf("rtl", "auto")) };

const TYPED = {
  number: "1e3",
  range: "7",
  color: "#AA00ff",
  date: "2024-02-29",
  time: "09:05",
  "datetime-local": "2024-02-29 09:05:00",
  month: "2024-02",
  week: "2024-W09",
};
const option = element(
  "option",
  { value: sometimes(text, 2), disabled: flag(6), selected: flag(4) },
  { selected: sometimes(fc.boolean()) },
  fc.tuple(text),
);
const group = element("optgroup", { disabled: flag(3) }, {}, fc.array(option, { maxLength: 2 }));
const file = fc.tuple(
  text.map((start) => `${start}.txt`),
  text,
  oneOf("", "text/plain", "image/png"),
);

const control = fc.oneof(
  element(
    "input",
    {
      ...common,
      ...direction,
      type: oneOf(undefined, "text", "hidden", "hidden", "search", "tel", "url", "email", "password", "unknown"),
      value: sometimes(text),
      readonly: flag(8),
    },
    { value: sometimes(text, 2) },
  ),
  oneOf(...Object.entries(TYPED)).chain(([type, value]) =>
    element("input", { ...common, type: oneOf(type) }, { value: oneOf(value, value, "wrong") }),
  ),
  element(
    "input",
    { ...common, type: oneOf("checkbox", "radio"), value: sometimes(text, 2), checked: flag(2) },
    { checked: sometimes(fc.boolean()) },
  ),
  element(
    "input",
    { ...common, type: oneOf("file"), multiple: oneOf("") },
    { files: sometimes(fc.array(file, { minLength: 1, maxLength: 2 }), 2) },
  ),
  element(
    "textarea",
    { ...common, ...direction, wrap: sometimes(oneOf("hard")), cols: oneOf("2", "20") },
    { value: sometimes(joined(text, 4), 2) },
    fc.tuple(text),
  ),
  element("select", { ...common, multiple: flag(2) }, {}, fc.array(fc.oneof(option, option, group), { maxLength: 3 })),
  oneOf("input", "button", "output", "object").chain((tag) =>
    element(tag, { ...common, type: oneOf("submit", "reset", "button", "image"), value: text }),
  ),
  element("custom-field", common, { value: sometimes(text, 2) }),
);

const controls = (maxLength: number) => fc.array(control, { maxLength });
const fieldset = element(
  "fieldset",
  { name, disabled: flag(2) },
  {},
  fc.tuple(element("legend", {}, {}, controls(1)), control, element("legend", {}, {}, controls(1))),
);
const content = fc.array(
  fc.oneof({ arbitrary: control, weight: 8 }, fieldset, element("datalist", {}, {}, controls(1))),
  { maxLength: 6 },
);

const submitter = oneOf(["button"], ["button", "submit"], ["input", "submit"], ["input", "image"]).chain(
  ([tag, type]) =>
    element(tag, {
      id: oneOf("press"),
      form: oneOf("source"),
      type: oneOf(type),
      name,
      value: sometimes(text, 2),
      dirname: direction.dirname,
      formaction: sometimes(address, 4),
      formmethod: sometimes(method, 4),
      formenctype: sometimes(enctype, 4),
    }),
);

const base = sometimes(element("base", { href: oneOf("/base/", "/base/file?from=base", "deeper/") }), 4);

export const forms: fc.Arbitrary<Sending> = fc
  .record({
    base,
    form: element(
      "form",
      {
        id: oneOf("source"),
        novalidate: oneOf(""),
        action: fc.option(address, { nil: undefined }),
        method: fc.option(method, { nil: undefined }),
        enctype: sometimes(enctype, 2),
        "accept-charset": sometimes(oneOf("utf-8", "windows-1251"), 6),
        rel: sometimes(oneOf("noreferrer", "nofollow"), 6),
      },
      {},
      content,
    ),
    before: controls(1),
    other: element("form", { id: oneOf("other") }, {}, controls(1)),
    press: fc.option(submitter, { nil: undefined }),
    isInside: fc.boolean(),
    loaderOn: oneOf<Sending["loaderOn"]>("source", "stage", "press"),
  })
  .map(({ base, form, before, other, press, isInside, loaderOn }) => {
    const children = press && isInside ? form.children.toSpliced(1, 0, press) : form.children;
    const trees = [base, ...before, { ...form, children }, other, !isInside && press].filter(Boolean) as Tree[];
    return { trees, loaderOn: loaderOn === "press" && !press ? "source" : loaderOn };
  });

export const links: fc.Arbitrary<Sending> = fc
  .record({
    base,
    kind: oneOf("a", "a", "area", "svg:a"),
    attributes: fc.record({
      id: oneOf("source"),
      // A bare hash only scrolls.
      href: address.filter((href) => !href.startsWith("#")),
      name: sometimes(oneOf("a", "b")),
      type: sometimes(oneOf("text/html", "submit", "password"), 6),
      rel: sometimes(oneOf("noreferrer", "nofollow NoReferrer", "noopener"), 5),
      referrerpolicy: sometimes(oneOf("origin", "no-referrer", "ORIGIN", "unsafe-url", "wrong"), 4),
    }),
    loaderOn: oneOf<Sending["loaderOn"]>("source", "stage"),
  })
  .map(({ base, kind, attributes, loaderOn }) => {
    const link = { tag: kind, attributes };
    const placed = kind === "svg:a" ? { tag: "svg:svg", attributes: {}, children: [link] } : link;
    return { trees: [base, placed].filter(Boolean) as Tree[], loaderOn };
  });
