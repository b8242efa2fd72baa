// Generates answers, each with a place in a page that can hold it.
import fc from "fast-check";
import { joined, oneOf, sometimes } from "./support.js";

export interface Answering {
  /** The start tags that lead to the target, the last of which is the target's. */
  around: string;
  markup: string;
  /** For a whole page: all that comes before its body. */
  head?: string;
  swap: "inner" | "append" | "outer" | "morph";
}

type Markup = fc.Arbitrary<string>;

/** A template literal in which every value is generated. */
const html = (strings: TemplateStringsArray, ...values: Markup[]): Markup =>
  fc.tuple(...values).map((parts) => String.raw({ raw: strings }, ...parts));

const text = joined(
  oneOf(
    ...["a", "b c", " ", "\n", "\r\n", "é", "😀", "< ", ">", '"', "'", "=", "\u00a0"],
    ...["&amp;", "&amp", "&lt;b&gt;", "&notit;", "&#x80;", "&#0;", "&#xD800;", "&NotEqualTilde;", "&none;", "&"],
  ),
  3,
);
const url = oneOf(
  ...["x", "./x/y", "../x", "/x", "?q=1", "", "#top", " x ", "é x?é", "x?a=1&copy=2&amp;b", "x#y", "\\x", "x,y"],
  ...["mailto:a", "data:,x", "./a:b"],
);
/** Looks like markup, in places where it is none. */
const decoy = joined(oneOf("<noscript>", "</noscript>", "<b>", "<!-- -->", "&amp;", "</p>", "<tr>", "x", "\n"), 3);
const attribute = fc.oneof(
  oneOf("", "", " hidden", " CLASS=a class=b", " title=a'b", " title = 'a>b'", " a=b=c", ' @click="x"', ' =a"b'),
  html` title="${decoy}"`,
);
const end = (tag: string) => oneOf(`</${tag}>`, "");

const noscript = html`<${oneOf("noscript", "NOSCRIPT", "noscript class='a>b'", "noscript/")}>${oneOf(
  "<img src=x>",
  "</div><p>x",
  "<style>a{}</style>",
  "<!--",
  '<a title="',
)}</noscript${oneOf("", "", " ", " a")}>`;
const anywhere = fc.oneof(
  oneOf(" ", "\n", "<!---->", "<!-->", "<?x y?>"),
  html`<!--${oneOf("<noscript>", "<tr>", "</html>", "a")}-->`,
  html`<script type="application/json">${decoy}</script>`,
);

const { flow, rows, cells, sections, options, svg, math } = fc.letrec<Record<string, string>>((tie) => {
  const many = (leaf: Markup, ...branches: Markup[]) =>
    joined(fc.oneof({ maxDepth: 3, depthIdentifier: "markup" }, leaf, ...branches), 3, 1);
  const flow = tie("flow");
  const leaf = fc.oneof(
    text,
    anywhere,
    noscript,
    oneOf("<br>", "<br></br>", "<br></p>", "<hr/>", "<b>", "</b>", "<i>", "</i>", "</a>", "<p>", "<span/>", "<image>"),
    oneOf("textarea", "style", "xmp", "iframe", "noembed", "title").chain(
      (tag) => html`<${oneOf(tag)}>${decoy}</${oneOf(tag)}>`,
    ),
    html`<img src="${url}" srcset="${oneOf("x 1x, ../y 2x", "x,y 2x", "x, y 2x", "data:,a 1x,z 2x", "")}">`,
    html`<${oneOf("a href", "area href", "q cite", "button formaction", "video poster", "input type=image src")}="${url}">`,
    html`<input name=${oneOf("a", "body", "action", "children", "remove", "querySelectorAll")} value="${decoy}">`,
  );
  return {
    flow: many(
      leaf,
      leaf,
      oneOf("div", "p", "b", "a", "li", "h1", "pre", "button", "nobr", "dd", "x-y").chain(
        (tag) => html`<${oneOf(tag)}${attribute}>${flow}${end(tag)}`,
      ),
      html`<form${fc.oneof(oneOf(""), html` action="${url}"`)}>${flow}${end("form")}`,
      fc.oneof(
        html`<table>${fc.oneof(tie("sections"), tie("rows"), flow)}</table>`,
        html`<select>${tie("options")}</select>`,
        html`<svg viewbox="0 0 1 1">${tie("svg")}</svg>`,
        html`<math>${tie("math")}</math>`,
      ),
      fc.oneof(
        html`<template>${fc.oneof(flow, tie("rows"))}</template>`,
        html`<span><template shadowrootmode=open>${flow}<slot></slot></template>${text}</span>`,
      ),
    ),
    cells: many(html`<th>${text}`, anywhere, html`<td${attribute}>${flow}${end("td")}`),
    rows: many(oneOf("<tr><td>a"), anywhere, html`<tr${attribute}>${tie("cells")}${end("tr")}`),
    sections: many(
      oneOf("<colgroup><col></colgroup>", "<caption>a</caption>"),
      html`<${oneOf("thead", "tbody", "tfoot")}>${tie("rows")}`,
    ),
    options: many(
      html`<option${oneOf("", " selected", " value=1")}>${text}${end("option")}`,
      fc.oneof(anywhere, oneOf("<option></option><hr>", "<option><b>a</b></option>")),
      // With no `<select>` tag before it, a group ends only at its end tag. That is a documented limit.
      html`<optgroup label=a>${joined(oneOf("<option>a", "<option>b</option>", " "), 3)}</optgroup>`,
    ),
    svg: many(
      oneOf(
        "<circle r='1'/>",
        "<lineargradient gradientunits=a />",
        "<title>a</title>",
        "<text><![CDATA[<b>]]></text>",
      ),
      html`<${oneOf("a", "image")} ${oneOf("href", "xlink:href")}="${url}" xml:lang=en />`,
      html`<g>${tie("svg")}</g>`,
      html`<foreignobject><div>${flow}</div></foreignobject>`,
    ),
    math: many(
      oneOf("<mi>x</mi>", "<mo>&InvisibleTimes;</mo>", "<mspace/>", "<ms definitionurl=a><mglyph/></ms>"),
      html`<mrow>${tie("math")}</mrow>`,
      html`<mtext><b>${text}</b></mtext>`,
      html`<annotation-xml encoding="text/html"><div>${flow}</div></annotation-xml>`,
    ),
  };
});

const swap = oneOf<Answering["swap"]>("inner", "inner", "append", "outer", "morph");
const placed = (markup: Markup, ...places: string[]) => fc.record({ around: oneOf(...places), markup, swap });

export const fragments: fc.Arbitrary<Answering> = fc.oneof(
  {
    arbitrary: placed(flow, "<main>", "<main>", "<table><tbody><tr><td>", "<svg><foreignObject>", "<math><mtext>"),
    weight: 6,
  },
  placed(rows, "<table><tbody>", "<table><tfoot>", "<table>"),
  placed(cells, "<table><tbody><tr>"),
  placed(sections, "<table>"),
  placed(options, "<select>", "<datalist>"),
  placed(svg, "<svg>", "<svg><g>"),
  placed(math, "<math>", "<math><mrow>"),
);

const head = html`${oneOf("", "\ufeff", "\n<!-- a -->", '<?xml version="1.0"?>')}${oneOf(
  "<!doctype html>",
  "<!DOCTYPE html><html lang=en><head>",
  "<html>",
)}${joined(
  fc.oneof(
    noscript,
    anywhere,
    oneOf("<title><noscript></title>", "<meta charset=utf-8>", "<style>a{}</style>", "<base target=_self>"),
    html`<base href="${oneOf("/base/", "deeper/", "../file?a", "")}">`,
  ),
  3,
)}<body>`;

export const pages: fc.Arbitrary<Answering> = fc.record({
  around: oneOf("<main>"),
  head,
  markup: fc.tuple(flow, sometimes(html`</body></html>${text}`, 2)).map((parts) => parts.join("")),
  swap,
});
