import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { root } from "../../../scripts/bundles.mjs";
import { catalogue } from "../../rules/test/catalogue.js";
import { checkSource } from "../src/source.js";
import { SYNTAXES } from "../src/syntaxes.js";
import { CONSTRUCTS } from "../src/templates/constructs.js";
import { mask } from "../src/templates/mask.js";
import { expectFindings } from "./expect-findings.js";

const CASES = {
  html: [
    `<p>😀 é</p><a class="btn\n  §fn-countr">`,
    `<DIV CLASS=fn-counter §DATA-COUNTER-STPE=2 §DATA-STEP=x></DIV><a class = '§fn-x'>`,
    `<a data-fn-on="click->counter.add;\n §click->counter.ad">`,
    `<a §data-fn-on="click-&gt;counter.ad"><a data-fn-on="click-&gt;counter.add">`,
    `<tr class="§fn-a"><td class="§fn-b"></td></tr></tbody></table></div><option class="§fn-c">`,
    `<div><td class="§fn-a"><select><b class="§fn-b"></select>`,
    `<template><a class="§fn-a"></template><svg><title/><g class="§fn-b"/></svg>`,
    `<!-- <a class="fn-a"> --><script>"<a class='fn-a'>"</script><textarea><a class="fn-a"></textarea><a class="§fn-b">`,
    `<style>@media print{#main{color:red}}</style><a class="§fn-a">{# note #}`,
    `<a class="fn-counter" class="fn-never-read">`,
    `<div data-fn-ignore class="fn-a"><div><a class="fn-b"></div></span><a class="fn-c"></div><a class="§fn-d">`,
    `<ul><li data-fn-ignore><p class="fn-a"><li class="§fn-b"></ul><img data-fn-ignore><p data-fn-ignore>x<div class="§fn-c">`,
    `<tr><td data-fn-ignore><table><tr><td class="fn-a"></table><td class="§fn-b">`,
    `<a class="fn-counter" data-counter='{"nested":{"a":1}}' data-step="{{ n }}" data-open="{% if a %}1{% endif %}">`,
    `<a class="fn-<%= a %> fn-<?= $a ?> {{#if a}}§fn-x{{/if}}">`,
    `Write {{ or {% or <% or <? here.<br><a class="§fn-a">`,
    `<a class="§fn-a">§<!-- <a class="fn-b">`,
    `<p>a < b §<a title="x><a class=fn-b>`,
    `§<textarea><a class="fn-b">`,
    `<a class="§fn-a"><script>start(`,
    `<?xml version="1.0"?><a class="§fn-a">`,
  ],
  erb: [
    `<a class="fn-<%= kind %> <%= "§fn-x" if a > b %> §fn-y" href="<%= path("a") %>">`,
    `<a class="fn-counter" <% if a %>§data-step="x"<% else %>§data-step="y"<% end %> <%= more %>>`,
    `<%# <a class="fn-a"> %><%\n  html = '<a class="§fn-b">'\n-%>\n<a class="§fn-c">`,
    `<a class="fn-counter" data-counter='<%= { step: 2 }.to_json %>' data-counter-<%= key %>="1" data-step=<%= n %>>`,
    `<<%= tag %> class="§fn-a" data-x></<%= tag %>><h<%= level %> class="§fn-b">`,
    `<<%= tag %> data-fn-ignore><a class="fn-a"></<%= other_tag %>><a class="§fn-b">`,
  ],
  jinja: [
    `<a class="{% if a %}btn §fn-countr{% else %}btn{% endif %} §fn-x{% if b %} on{% endif %}">`,
    `<a class="fn-{% if a %}counter{% else %}tab{% endif %} fn-ajax{% if a %}Loader{% endif %} fn-x{% cycle 1 2 %}">`,
    `<a {% if a %}class="fn-counter"{% else %}class="§fn-b"{% endif %} §data-counter-stpe="1">`,
    `<a{% if a %} class="fn-tab"{% else %} class="§fn-b"{% endif %}>`,
    `<a class="{% if a %}fn-counter{% else %}fn-tab{% endif %}" data-step="next">`,
    `<a class="fn-counter" data-counter-{% if a %}step{% else %}label{% endif %}="1" {% if a %}§data-counter-opne{% endif %}>`,
    `<a class="fn-counter" data-counter="{{ {"a": {"b": "}}"}}|json_encode }}" §data-step="x">`,
    `<a title="{% trans "50%} > 'a'" %}" class="§fn-a">`,
    `{# it's <a class="fn-a"> #}{% comment "old" %}<a class="fn-b">{% endcomment %}<a class="§fn-c">`,
    `{% raw %}<a class="§fn-a fn-{{ vue }}">{{ {% endraw %}<a class="§fn-b">{{ x }}`,
    `{% verbatim %}<a class="§fn-a">{# {% endverbatim %}<a class="§fn-b">{# x #}`,
    `<a data-fn-on="{{ event }}->counter.add; click->{{ call }}; §click->counter.ad debounce:{{ ms }}; {{ rest }}">`,
    `<a data-fn-on="click->counter.{% if a %}add{% else %}reset{% endif %}; x->counter.add {% if a %}once{% endif %}">`,
    `<a data-fn-on="§{% if a %}click->counter.add{% else %}click->counter.rest{% endif %}">`,
    `<a data-fn-on="{% for e in events %}{{ e }}->counter.add;{% endfor %}">`,
    `<div {% if a %}data-fn-ignore{% endif %}><a class="fn-a"></div>`,
    `<script{% if a %} async{% endif %}>"<a class='fn-a'>"</script><a class="§fn-b">`,
    `{% if a %}<div class="§fn-a">{% else %}<div class="§fn-b">{% endif %}</div>`,
  ],
  blade: [
    `<a href="{{ $a->b }}" title="{!! $a->c(">") !!}" class="§fn-a fn-{{ $b }}">`,
    `<a @class(['§fn-x' => $a->b(), 'b' => f(g(")"))]) data-fn-on="§click->countr.add">`,
    `<a class="fn-counter" @if ($a->b > (1 + 2)) §data-step="x" @else data-step="2" @endif @disabled($a->b)>`,
    `<a class="@if($a)§fn-a @else fn-counter @endif fn-@yield('kind')">`,
    `<a data-fn-on="saved@document->counter.add; §saved@document->counter.ad" @click="open = true">`,
    `{{-- it's <a class="fn-a"> }} --}}@php $a = '<a class="§fn-b">'; @endphp @php($b = 1)<a class="§fn-c">`,
    `<x-button :class="$a->b" :data-step="$n" class="fn-counter §fn-a" {{ $attributes->merge(['a' => 'b']) }} />`,
    `<x-card data-fn-ignore /><x-slot:title class="§fn-a"></x-slot>`,
    `@verbatim<a class="§fn-a fn-{{ vue }}">{{ @endverbatim<a class="§fn-b fn-@{{ vue }}">`,
    `@foreach ($a as $b)\n<td class="§fn-a">\n@endforeach`,
  ],
  php: [
    `<?php echo '?> <a class="§fn-a">'; /* ?> <a class="fn-b"> */ ?><a class="§fn-c">`,
    `<?php // it's ?><a class='§fn-a'>`,
    `<a class="<?php if ($a): ?>§fn-a<?php endif ?> fn-x<?php if ($a) echo 'b' ?>">`,
    `<a class="§fn-a"><?php return '<a class="§fn-b">';`,
  ],
  handlebars: [
    `<a class="{{#if a}}§fn-a{{else}}fn-counter{{/if}} fn-{{kind}}" data-step="{{{json n}}}">`,
    `{{!-- }} <a class="fn-a"> --}}{{! it's <a class="fn-b"> }}<a class='§fn-c'>`,
    `<a {{#if (eq a "}}>")}}class="§fn-a"{{/if}} {{> attributes}} {{~#each b~}}{{this}}{{~/each~}}>`,
    `{{{{raw}}}}<a class="§fn-a fn-{{b}}">{{ {{{{/raw}}}}<a class="§fn-b">{{c}}`,
    `{{#> layout title="<a class='§fn-a'>"}}<td class="§fn-b">{{/layout}}`,
  ],
};

describe.each(Object.entries(CASES))("%s", (syntax, cases) => {
  test.each(cases)("%s", (marked) => expectFindings(syntax, marked));
});

const PIECES = [
  ...`{{ }} {% %} {# #} <% %> <?php ?> {!! !!} {{-- {{!-- {{{{a @if( @php @verbatim ( ) ' " \\' /* // < > </ = ; { } #{ #[ %w[ [ ] <<<A <<~A A class: %a .fn-x | - : , ?`.split(
    " ",
  ),
  ...[
    "{% raw %}",
    "{% endraw",
    "{% comment %}",
    "<div>",
    "</p>",
    "<a ",
    'class="fn-x ',
    "data-fn-on=",
    "a ",
    "\n",
    " ",
    "😀",
  ],
];

test("any text keeps its length when masked, and its findings lie within it", () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(texts, fc.constantFrom(...Object.keys(SYNTAXES)), (text, syntax) => {
      expect(mask(text, CONSTRUCTS[syntax] ?? []).html).toHaveLength(text.length);
      for (const { line, column } of checkSource(text, syntax, catalogue())) {
        expect(text.split("\n")[line - 1][column - 1]).toBeDefined();
      }
    }),
    { seed: 7, numRuns: 3000 },
  );
});

// In quadratic time, each of these would take minutes.
test.each(["{{ ", "{% ", "<% ", "{# ", "@if(", "{{ \\'", "<div>", "<b></p>"])("gets past a flood of %s", (piece) => {
  for (const syntax of ["html", "blade"]) {
    expect(checkSource(`${piece.repeat(150_000)}\n<a class="fn-x">`, syntax, catalogue())).toMatchObject([{ line: 2 }]);
  }
});

test.each([
  ["php", "<?php ", ['"{$', "/* ", "<<<A\n", "("]],
  ["ruby", "data ", ['"#{', "%w[", "<<~A\n", "class: ", "(/a"]],
  ["haml", "", ["%a.b", "= a,\n", "#{ "]],
  ["slim", "", ["a: ", "a b=c "]],
  ["pug", "| ", ["#[a "]],
])("gets past floods in %s", (syntax, start, pieces) => {
  const end = { php: ' ?><a class="fn-x">', ruby: "\nclass: 'fn-x'" }[syntax] ?? "\n\n.fn-x";
  for (const piece of pieces) {
    const found = checkSource(start + piece.repeat(30_000) + end, syntax, catalogue());
    expect(found, piece).toMatchObject([{ rule: "unknown-class" }]);
  }
});

test("parse5 is pinned to the version that these tests ran on, since its tokenizer is no public API", () => {
  const read = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
  expect(read("package.json").dependencies.parse5).toBe(read("node_modules/parse5/package.json").version);
});
