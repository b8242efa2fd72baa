import pug from "pug";
import { describe, expect, test } from "vitest";
import { catalogue } from "../../rules/test/catalogue.js";
import { checkSource } from "../src/source.js";
import { expectFindings } from "./expect-findings.js";

const CASES = {
  haml: [
    `!!!\n%a.btn.§fn-countr#fn-1 Edit .fn-text\n.§fn-x\n#a.§fn-y= b`,
    `%a.fn-ajaxLoader{href: path(a), class: "§fn-x",\n  data: {§layout: "drawr", fn_on: "§click->counter.ad"}} It's\n%b.§fn-y`,
    `%a{:class => ["fn-counter", ("§fn-x" if a)], "§data-step" => "x"}`,
    `%a(class="fn-counter §fn-x" href=path\n  §data-step="x" §data-fn-kepe){title: "a"}`,
    `= link_to "Edit", path,\n  class: "§fn-x"\n%p<= link_to "a", b, class: "§fn-y"`,
    `- posts.each do |post|\n  %a.§fn-x\n= link_to "a", |\n  b, class: "§fn-y" |\n%a.§fn-z`,
    `-# %a.fn-a\n  %a.fn-b\n\n  %a.fn-c\n/ %a.fn-d\n%a.§fn-x`,
    `:javascript\n  a = '<a class="fn-a">'\n:plain\n  .fn-b <a class="§fn-x">\n:ruby\n  a = {class: "§fn-y"}`,
    `%p It's <a class="§fn-x fn-#{a}"> #{link_to "a", b, class: "§fn-y"}\n#{a}.fn-b\n\\.fn-c`,
    `%div{data: {fn_ignore: true}}\n  %a.fn-a\n%script\n  .fn-b\n%a.§fn-x`,
    `%a§{href: "a"\n%a.fn-x`,
  ],
  slim: [
    `doctype html\na.btn.§fn-countr#fn-1 Edit .fn-text\n.§fn-x\n#a.§fn-y = b`,
    `a.fn-ajaxLoader href=path(a, b) class="§fn-x" §data-layout="drawr" data-swap=kind It's\nb.§fn-y`,
    `a<> class=(a ? "§fn-x" : nil) data-fn-on=="§click->counter.ad" = link_to "a", b, class: "§fn-y"`,
    `a[class="fn-counter"\n  §data-step="x" disabled] Text\na (class="§fn-x")\na.fn-counter data={§step: "x"}`,
    `a class=["a","§fn-x"] *{class: "§fn-y"} Text\na class=:a,"§fn-w"\na *attributes class="§fn-z"`,
    `ul\n  li.§fn-x: a.§fn-y href="/" Text\n  li.md:flex.w-1/2.§fn-z`,
    `= link_to "Edit", path,\n  class: "§fn-x"\n- posts.each do |post|\n  a.§fn-y`,
    `/ a.fn-a\n  a.fn-b\njavascript:\n  a.fn-c\nruby:\n  a = {class: "§fn-x"}`,
    `p\n  | a.fn-a\n    a.fn-b <a class="§fn-x">\np Text\n  a.fn-c\n<a class="§fn-y">\n  a.§fn-z`,
    `div data-fn-ignore=""\n  a.fn-a\na.§fn-x`,
  ],
  pug: [
    `doctype html\na.btn.§fn-countr#fn-1 Edit .fn-text\n.§fn-x\n#a.§fn-y= b`,
    `a.fn-ajaxLoader(href="/" + id, class="§fn-x"\n  §data-layout='drawr' disabled data-swap=kind) It's\nb.§fn-y`,
    `a(class=["§fn-x", a] class={"§fn-y": b} class=\`fn-\${c} §fn-z\`).§fn-w`,
    `a(class=a ? "§fn-x" : "" data-fn-on!="§click->counter.ad")&attributes({class: "§fn-y"})`,
    `each post in posts\n  li.§fn-x: a.§fn-y Text\nif a\n  +link("a")(class="§fn-z")\n  +link("b").§fn-w`,
    `//- a.fn-a\n  a.fn-b\nscript.\n  a.fn-c\np.\n  a.fn-d <a class="§fn-x">\n| a.fn-e`,
    `p It's #[a.§fn-x(href="/") here] and #[b.§fn-y there]\n  a.§fn-z`,
    `- const classes = ["§fn-x"]\n-\n  const a = "§fn-countr"\ncase a\n  when 1: a.§fn-y`,
    `div(data-fn-ignore)\n  a.fn-a\n#{tag}.§fn-x`,
  ],
};

describe.each(Object.entries(CASES))("%s", (syntax, cases) => {
  test.for(cases)("%s", (marked) => expectFindings(syntax, marked));
});

describe("the real Pug renders HTML with the same findings", () => {
  const LINK_MIXIN = "mixin link(text)\n  a&attributes(attributes)= text\n";
  const LOCALS = { a: 1, b: "b", c: "counter", id: 1, kind: "inner", posts: [1], tag: "p" };
  const messages = (text, syntax) => checkSource(text, syntax, catalogue()).map(({ message }) => message);
  // Strings that code only declares are checked, but never rendered.
  const rendered = CASES.pug.filter((marked) => !marked.startsWith("- const"));

  test.for(rendered)("%s", (marked) => {
    const source = marked.replaceAll("§", "");
    const html = pug.render(LINK_MIXIN + source, LOCALS);
    expect(messages(html, "html").sort()).toEqual(messages(source, "pug").sort());
  });
});
