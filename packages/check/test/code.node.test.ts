import { describe, test } from "vitest";
import { expectFindings } from "./expect-findings.js";

const CASES = {
  erb: [
    `<%= link_to "Edit", edit_post_path(post), class: "btn §fn-countr" %>`,
    `<%= link_to("Edit", path, :class => '§fn-x', :id => "fn-tabs", anchor: "fn-1") -%>`,
    `<%= form_with model: @post, class: "fn-ajaxLoader", data: { §layout: "drawr", swap: :outer, §ajax_loader_urll: url } do |f| %>`,
    `<%= form_for @post, html: { class: "fn-counter" },\n  data: { §step: "x", open: true, fn_on: "§click->counter.ad" } do |f| %>`,
    `<%= tag.a "data-step": 5, "§data-open" => "maybe", class: %w[a fn-counter §fn-x] %>`,
    `<%= button_to "Go", path, form_class: "§fn-x fn-counter", form: { class: "§fn-y" }, data: { step: "x" } %>`,
    `<%= tag.p class: ["a", ("§fn-x" if b), { "§fn-y": c, "fn-tab" => d }] %>`,
    `<%= tag.p class: "fn-#{kind} fn-ajax#{a} #{b ? "§fn-x" : 'c'}", data: { layout: "#{a}r" } %>`,
    `<%= tag.p class: "fn-" + kind, title: "fn-ajax" + a %><%= tag.p class: format("fn-%s", a) %>`,
    `<%= tag.p class: (kind == "fn-other" ? "fn-tab" : "§fn-x") %>`,
    `<%= tag.p class: "fn-ajaxLoader", data: { §layout: wide ? "drawr" : "modal", swap: "out" + a, close_on: t("x") } %>`,
    `<%= tag.p class: "fn-counter", data: { counter: { step: 2 }, step: nil, counter_label: "a\\"b" } %>`,
    `<a class="<%= class_names("fn-ajaxLoader", "§fn-x": a) %>" §data-layout="drawr">`,
    `<a class="fn-counter" <%= tag.attributes(data: { §step: "x" }) %>>`,
    `<% extra = "§fn-countr" %><% note = "fn-1 fn-something" %>`,
    `<% # it's class: "fn-a"\n a = b.match?(/'/) %><%= f(class: '§fn-x') %><%#\n class: "fn-b" %>`,
    `<%= raw(<<~HTML) + f(class: "§fn-a")\n  <p>It's <a class="§fn-b #{c}">\nHTML\n%><a class="§fn-c">`,
    `<%= "<a class=\\"fn-ajaxLoader\\" data-layout=\\"drawer\\" §data-swap=\\"outr\\" data-ajax-loader='{\\"url\\": 1}'>" %>`,
    `<!-- <%= f class: "fn-a" %> --><script><%= f class: "fn-b" %></script><p data-fn-ignore><%= f class: "fn-c" %></p>`,
    `<%= tag.p class: "fn-a", data: { fn_ignore: true } %><%= f class: "§fn-b" %>`,
  ],
  blade: [
    `<a @class(['btn', '§fn-countr' => $a, 'fn-ajaxLoader']) §data-layout="drawr">`,
    `<a class="{{ $a ? '§fn-x' : '' }} {{ $b === 'fn-other' ? 'c' : '' }}">`,
    `<a {{ $attributes->merge(['class' => 'fn-counter §fn-x', '§data-step' => 'x']) }}>`,
    `<a {{ $attributes->class(['§fn-x' => $a]) }}>`,
    `<x-button :class="$a ? '§fn-x' : 'fn-' . $b" /><a x-bind:class="{ '§fn-y': open }">`,
    `{!! Form::open(['route' => 'a', 'class' => 'fn-ajaxLoader', '§data-layout' => 'drawr']) !!}`,
    `@include('row', ['rowClass' => '§fn-x', 'id' => 'fn-1'])`,
    `@php\n  $classes = ['§fn-x']; // it's\n  $classes[] = '§fn-countr';\n@endphp`,
    `@if ($a == "one\n ( two")<a class="§fn-a">@endif (b))`,
    `{{ __("one\n { two") }}<a class="§fn-a">}}`,
    `@section('a', <<<TEXT\n it's (\nTEXT)<a class='§fn-a'>)`,
  ],
  php: [
    `<?php $a = "one\n /* two"; ?><a class="§fn-a">`,
    `<?php $a = 'one\n two'; $b = '?>'; ?><a class="§fn-a">`,
    `<?php $a = "see\n http://a"; echo "?><!--"; ?><a class="§fn-a">`,
    `<?php $a = <<<SQL\n it's /* ?> <!--\n SQL; ?><a class='§fn-a'>`,
    `<?php echo <<<'HTML'\n<a class="§fn-a"> /*\nHTML;\n?><a class="§fn-b">`,
    `<?php echo <<<"HTML"\n<a class="fn-$kind fn-{$a["b's"]} §fn-a">\nHTML . '<b class="§fn-b">' ?>`,
    `<?php echo '<a href="' . url('a') . '" class="fn-counter §fn-x ' . $b . '" §data-step="x">'; ?>`,
    `<?php printf('<a class="fn-%s §fn-x" id="fn-tabs">', $a); echo ' class="§fn-countr"'; ?>`,
    `<?php $class = 'a §fn-x'; $class .= " §fn-y fn-$b"; $other = 'fn-1' ?>`,
    `<?= Html::a('Edit', $url, array('class' => 'fn-counter', 'data' => ['§step' => 'x'])) ?>`,
    `<?php $a = "never closed ?><a class='§fn-a'>`,
  ],
  jinja: [
    `{{ form.title|add_class:"a §fn-countr" }}{{ form.body|add_error_class:"§fn-x" }}`,
    `{{ form.a|add_class:"fn-ajaxLoader"|attr:"§data-layout:drawr"|set_data:"§swap:outr"|attr:"class:§fn-x" }}`,
    `{% render_field form.a class+="fn-counter §fn-x" §data-step="x" data-label=a %}`,
    `{{ form.a(class_="fn-counter", §data_step="x", **{"data-fn-on": "§click->counter.ad"}) }}`,
    `{{ form_start(form, {attr: {class: 'fn-counter §fn-x', '§data-step': 'x'}}) }}`,
    `{% include "row.html" with css_class="§fn-x" id="fn-1" %}{% with a="§fn-countr" %}`,
    `<a class="{{ '§fn-x' if a else 'fn-' ~ b }} {{ "fn-ajax"|add:c }}">`,
    `{% set a = "one\n %} <!-- two" %}<a class="§fn-a">`,
    `{{ _("one\n { two") }}<a class="§fn-a">}}`,
    `{{ it's }}\n<a class="§fn-a">\n{{ it's }}`,
  ],
  handlebars: [`{{input class="fn-counter §fn-x" §data-step="x"}}{{! class="fn-a" }}`],
  ruby: [
    `A = /\n  [^']+\n/x\nf(class: "§fn-x", title: 'a')`,
    `# It's class: "fn-a"\ndef edit_link(post)\n  link_to "Edit", post,\n    class: "fn-counter §fn-x"\n  tag.p data: { step: "x" }\nend`,
  ],
  python: [
    `class A(Form):\n    """It's a form."""\n    a = CharField(widget=TextInput(attrs={"class": f"fn-counter fn-{b} §fn-x", "§data-step": "x"}))`,
    `format_html('<a class="§fn-x fn-{}" href="{}">', a, b)  # class="fn-a"`,
  ],
};

describe.each(Object.entries(CASES))("%s", (syntax, cases) => {
  test.for(cases)("%s", (marked) => expectFindings(syntax, marked));
});
