import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { checkElement, checkEventName } from "../src/index.js";
import { catalogue } from "./catalogue.js";

function check(attributes, options = {}, live = {}) {
  const [{ attrs }] = parseFragment(`<a ${attributes}>`).childNodes;
  return checkElement({ attributes: attrs, ...live }, catalogue(options));
}

test.each([
  ['class="fn-countr"', "unknown-class", "fn-counter"],
  ['class="fn-Counter"', "unknown-class", "fn-counter"],
  ['class="fn-ajaxloader"', "unknown-class", "fn-ajaxLoader"],
  ['class="fn-ajax-laoder"', "unknown-class", "fn-ajax-loader"],
  ['class="fn-carousel"', "unknown-class", undefined],
  ['class="fn-counter" data-counter-stpe="2"', "unknown-option", "data-counter-step"],
  ['class="fn-counter" data-counter-max-item="2"', "unknown-option", "data-counter-max-items"],
  ['class="fn-counter" data-counter-prat="x"', "unknown-option", "data-counter-part"],
  ['class="fn-ajax-loader" data-ajaxLoader-uri="/"', "unknown-option", "data-ajaxloader-url"],
  ['class="fn-tab fn-tabBar" data-tab-bar-sise="2"', "unknown-option", "data-tab-bar-size"],
  [`class="fn-counter" data-counter='{"maxitems": 2}'`, "unknown-option", "maxItems"],
  [`class="fn-counter" data-counter='{"toString": 2}'`, "unknown-option", undefined],
  ['class="fn-counter" data-step="5px"', "unreadable-value", undefined],
  ['class="fn-counter" data-counter-open="maybe"', "unreadable-value", undefined],
  ['class="fn-counter" data-format="alert"', "unreadable-value", undefined],
  ['class="fn-counter" data-counter="{step: }"', "unreadable-value", undefined],
  [`class="fn-counter { step: 'x' }"`, "unreadable-value", undefined],
  ['class="fn-counter { step: two }"', "unreadable-value", undefined],
  ['class="fn-counter{step:2}"', "unknown-class", undefined],
  ['class="fn-counter { step: 2 }  fn-tba { step: 3 }"', "unknown-class", "fn-tab"],
  ['class="fn-plugin" data-speed="fast"', "unreadable-value", undefined],
  ['data-fn-on="click=>counter.add"', "malformed-wiring", undefined],
  ['data-fn-on="click->counter.add debounce"', "malformed-wiring", undefined],
  ['data-fn-on="click->ajax-loader.load"', "unknown-behaviour", "ajaxLoader"],
  ['data-fn-on="click->counter.rset"', "unknown-method", "reset"],
  ['data-fn-on="click->counter._hidden"', "unknown-method", undefined],
  ['data-fn-on="click->counter.disable"', "unknown-method", undefined],
  ['data-fn-on="after_laod.ajaxLoader@document->counter.add"', "unknown-hook", "after_load.ajaxLoader"],
  ['class="fn-ajaxLoader" data-trigger="click, after_rest.counter"', "unknown-hook", "after_reset.counter"],
  [`class="fn-counter" data-tags='["before_fly.counter"]'`, "unknown-hook", undefined],
  ['class="fn-ajaxLoader" data-layout="drawr"', "unknown-choice", "drawer"],
  ['class="fn-ajaxLoader" data-ajax-loader-layout="Drawer"', "unknown-choice", "drawer"],
  ['class="fn-ajaxLoader" data-layout=""', "unknown-choice", undefined],
  ['class="fn-ajaxLoader" data-close-on="escape, backdorp"', "unknown-choice", "backdrop"],
  [`class="fn-ajaxLoader" data-close-on='["escape", 5]'`, "unknown-choice", undefined],
  [`class="fn-ajaxLoader" data-ajax-loader='{"swap": "beforeend"}'`, "unknown-choice", undefined],
  [`class="fn-ajaxLoader { layout: 'modl' }"`, "unknown-choice", "modal"],
  ['data-fn-swap="outr"', "unknown-choice", "outer"],
  ['data-fn-skip="tab-bar, countr"', "unknown-behaviour", "counter"],
  ['data-fn-skip-plugins="tabBar countr"', "unknown-behaviour", "counter"],
  ['data-fn-skip-event="change"', "unknown-attribute", "data-fn-skip-events"],
  ['data-fn-on="keydown->counter.add key:crtl+k"', "malformed-wiring", undefined],
  ['data-fn-on="click->counter.add outsde"', "malformed-wiring", undefined],
  ['class="fn-ajaxLoader" data-target="fnd .body"', "unknown-choice", "find"],
  ['class="fn-ajaxLoader" data-target="closet tr"', "unknown-choice", "closest"],
  ["data-fn-kepe", "unknown-attribute", "data-fn-keep"],
  ['data-fn-no="click->counter.add"', "unknown-attribute", "data-fn-on"],
  ['data-saves="flase"', "unreadable-value", "false"],
  ['class="fn-counter" data-frame="fasle"', "unreadable-value", "false"],
  ['class="fn-ajaxLoader" data-saves="flase"', "unreadable-value", undefined],
])("finds %s", (attributes, rule, suggestion) => {
  const findings = check(attributes, { open: true });
  expect(findings.map((finding) => [finding.rule, finding.suggestion])).toEqual([[rule, suggestion]]);
});

test.each([
  'class="btn my-fn-x fn-counter fn-ajax-loader" data-step=" 2 " data-open data-maxItems="3" data-counter=""',
  'class="fn-counter" data-counter-part="x" data-tab-part="y" data-bs-toggle="modal" data-counters="3"',
  'data-counter="3" data-counter-colour="red" data-step="big"',
  'class="fn-tab" data-tab-bar-width="2" data-tab-bar-size="2" data-tab-bar-part="x" data-tab-bar="{}"',
  'class="fn-tab fn-tabBar" data-tab-bar-width="2"',
  'class="fn-counter fn-tab" data-counter-text="an option of tab"',
  `class="fn-counter { step: 2, skin: 'a fn-b c', validate: { required: true } }"`,
  `class="fn-plugin" data-plugin-any="1" data-plugin='{"any": 1}' data-fn-on="after_any.plugin->plugin.any"`,
  'class="fn-chart" data-chart="bars" data-chart-any="1" data-fn-on="before_any.chart->chart.any"',
  `class="fn-counter { step: 2 } fn-tab { step: 'next' }"`,
  'class="fn-counter {{ a ? b : c }}"',
  'class="fn-1 fn-old-menu" data-fn-on="click->old-menu.open"',
  'data-fn-on="click->counter.add once;; saved@window->emit:refresh;"',
  'class="fn-ajaxLoader" data-url="error_page.html" data-trigger="after_add.counter"',
  'class="fn-ajaxLoader" data-swap=" INNERhtml" data-layout="drawer-start" data-close-on=""',
  'data-layout="grid" data-fn-keep data-fn-swap data-fn-target="#a" data-fn-yours data-saves="False" data-frame="12"',
  'data-fn-skip="tab-bar, old-menu" data-fn-skip-events="countr" data-fn-on="click->counter.add outside; dismiss->counter.add"',
  'class="fn-ajaxLoader" data-target="next .body" data-ajax-loader-target="nav ul"',
  'data-fn-swap="OUTER" data-frame data-fn-on="reveal->counter.add; keydown@document->counter.add key:ctrl+k"',
  'data-fn-on="before_deploy.live->counter.add; after_add.share@document->counter.add; error_setpu.live->counter.add"',
])("finds nothing in %s", (attributes) => {
  expect(check(attributes, { open: true, foreign: [".fn-1", "old-*"] })).toEqual([]);
});

test("a message names the cause and the way out", () => {
  const attributes = 'class="fn-counter fn-countr" data-step="5px" data-fn-on="click->counter.explode"';
  expect(check(attributes).map(({ message }) => message)).toEqual([
    'No behaviour has the class "fn-countr". Did you mean "fn-counter"?',
    'counter cannot read data-step="5px": wanted a number such as 5 or -0.5, below 2^53.',
    'counter has no public method "explode". Its methods: add, reset.',
  ]);
});

test("a live page adds what is attached, and what is in reach", () => {
  const live = { attached: ["counter"], reaches: (name) => name === "counter" };
  const findings = check('data-step="x" data-fn-on="a->counter.add; b->ajaxLoader.load"', {}, live);
  expect(findings.map(({ rule }) => rule)).toEqual(["unreadable-value", "out-of-reach"]);
});

test.each([
  ["before_setup", undefined],
  ["after_teardown.counter", undefined],
  ["before_add.mine.counter", undefined],
  ["before_checkout", undefined],
  ["before_ajax.jquery", undefined],
  ["error_shown.counter", undefined],
  ["error_laod.ajaxLoader", "error_load.ajaxLoader"],
  ["before_ad.counter.mine", "before_add.counter.mine"],
  ["after_load.ajax-loader", "after_load.ajaxLoader"],
  ["before_rest", "before_reset"],
])("takes the event %s for %s", (name, meant) => {
  const found = checkEventName(name, catalogue());
  expect(found?.suggestion).toBe(meant);
  expect(!!found).toBe(!!meant);
});
