import { expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.js";

// The list is closed: any further name could fool a page that works today.
const KIT_PLUGINS = "ajaxLoader autosave confirm footnote highlight overlay preload sorter tabs timeAgo toast tooltip";

const DECLINING = `window.Declining = class extends fnbus.Behaviour {
  get isJQueryPlugin() { return false; }
  ring() { return "ding"; }
};`;

test("the kit takes these names in $.fn, and no other", async () => {
  const { page } = await openPage({
    jquery: "3.7",
    scripts: ["/before.js", "/fnbus.global.js"],
    routes: { "/before.js": "window.before = Object.keys($.fn)" },
  });
  const added = await page.evaluate(() => Object.keys($.fn).filter((name) => !before.includes(name)));
  expect(added.sort()).toEqual(["behaviour", ...KIT_PLUGINS.split(" ")].sort());
});

test("a behaviour that declines its name is reached by .behaviour(), lazy or not; a site's own takes the name", async () => {
  const { page } = await openPage({
    jquery: "3.7",
    scripts: ["/fnbus.core.global.js"],
    script: DECLINING,
    body: `<p id="p"></p>`,
  });
  const seen = await page.evaluate(async () => {
    const names = ["menu", "live", "guard"];
    const taken = () => names.filter((name) => name in $.fn || $(p).data(name) || $.data(p, name));
    fnbus[Symbol.for("fnbus.internal")].defineReplaceable("menu", Declining);
    fnbus.define("live", { load: async () => Declining, isJQueryPlugin: false });
    fnbus.define("guard", { load: async () => Declining });
    const beforeLoad = taken();
    for (const name of names) $(p).behaviour(name);
    await new Promise((resolve) => setTimeout(resolve));
    const afterLoad = taken();
    const rings = names.map((name) => $(p).behaviour(name, "ring"));
    fnbus.define("menu", class extends fnbus.Behaviour {});
    return { beforeLoad, afterLoad, rings, own: $(p).menu().data("menu").name };
  });
  expect(seen).toEqual({ beforeLoad: ["guard"], afterLoad: [], rings: ["ding", "ding", "ding"], own: "menu" });
});

test("jQuery Validation and jQuery UI's menu work on elements that have behaviours of their names", async () => {
  const { page } = await openPage({
    jquery: "3.7",
    scripts: [
      "/fnbus.core.global.js",
      "/define.js",
      "/node_modules/jquery-validation/dist/jquery.validate.js",
      "/node_modules/jquery-ui/dist/jquery-ui.js",
    ],
    routes: { "/define.js": `${DECLINING} for (const name of ["validate", "menu"]) fnbus.define(name, Declining);` },
    body: `<form id="form" class="fn-validate"><input name="title" required></form>
      <ul id="list" class="fn-menu"><li><div>One</div></li></ul>`,
  });
  const seen = await page.evaluate(() => ({
    data: [$(form).data("validate"), $(list).data("menu")],
    validation: [$(form).validate().form(), $("label.error").text()],
    menu: $(list).menu().menu("instance").widgetFullName,
    rings: [$(form).behaviour("validate", "ring"), $(list).behaviour("menu", "ring")],
  }));
  expect(seen).toEqual({
    data: [undefined, undefined],
    validation: [false, "This field is required."],
    menu: "ui-menu",
    rings: ["ding", "ding"],
  });
});

test("jquery-ujs asks what data-confirm says, and never about an instance", async () => {
  const { page } = await openPage({
    jquery: "3.7",
    scripts: ["/fnbus.global.js", "/node_modules/jquery-ujs/src/rails.js"],
    body: `<a id="bare" class="fn-confirm" href="/1" data-remote="true">1</a>
      <a id="empty" class="fn-confirm" href="/2" data-confirm="">2</a>
      <a id="worded" class="fn-confirm" href="/3" data-confirm="Sure?">3</a>`,
  });
  const seen = await page.evaluate(() => {
    const asked = [];
    $.rails.confirm = (message) => asked.push(String(message));
    for (const link of [bare, empty, worded]) $.rails.allowAction($(link));
    return [asked, $(bare).confirm("instance").name];
  });
  expect(seen).toEqual([["Sure?"], "confirm"]);
});
