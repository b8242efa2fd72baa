import { expect, test } from "vitest";
import { bundle, JQUERY_BUILDS } from "../../../test/support/assets.js";
import { openPage } from "../../../test/support/browser.js";
import { exampleIn } from "../../../test/support/docs.js";

const JQUERY = `<script src="${JQUERY_BUILDS["3.7"]}"></script>`;
const CORE = `<script src="/fnbus.core.global.js"></script>`;
const TAG = exampleIn("docs/jquery.md", "html", "Switches for old pages");

const IN_CODE = `
  import * as core from "fnbus";
  import { defineAll } from "fnbus/behaviours";
  import { useJQuery } from "fnbus/jquery";
  defineAll({ skip: ["toggle"] });
  useJQuery(jQuery, { skipPlugins: ["tooltip", "tabs"], skipEvents: ["change", "cart:updated"] });
  core.start();
  window.fnbus = core;`;

const body = `<button id="mine" class="fn-toggle">Mine</button><p>Text</p>
  <a id="hint" href="/" class="fn-tooltip" title="Hint">?</a><select id="select"></select>`;

test.each([
  ["on the script tag", JQUERY + TAG],
  ["on a tag before jQuery", TAG + JQUERY],
  ["on the second of two tags", JQUERY + CORE + TAG],
  ["in code", `${JQUERY}<script src="/app.js"></script>`],
])("the three switches, %s", async (_, head) => {
  const { page } = await openPage({
    head,
    body,
    scripts: [],
    script: "window.wasFooled = Boolean($.fn.tooltip || $.fn.tabs)",
    routes: { "/app.js": () => bundle(IN_CODE) },
  });
  const seen = await page.evaluate(async () => {
    await new Promise((ready) => $(() => ready()));
    const heard = [];
    fnbus.define("ears", class extends fnbus.Behaviour {});
    const ears = fnbus.attach(document.body, "ears");
    for (const type of ["change", "cart:updated", "other"]) {
      fnbus.bus.on(type, () => heard.push(`bus ${type}`));
      ears.on(type, () => heard.push(`behaviour ${type}`));
      document.addEventListener(type, () => heard.push(`native ${type}`));
    }
    $(select).on("change cart:updated", ({ type, originalEvent }) => {
      if (!originalEvent) select.dispatchEvent(new Event(type, { bubbles: true }));
    });
    $(select).trigger("change").trigger("cart:updated").trigger("other");
    return {
      wasFooled,
      heard: heard.sort(),
      toggle: [Boolean(fnbus.instance(mine, "toggle")), mine.getAttributeNames()],
      tooltip: [$(hint).behaviour("tooltip", "instance").name, $(hint).data("tooltip")],
      others: typeof $.fn.overlay,
    };
  });
  expect(seen).toEqual({
    wasFooled: false,
    heard: ["behaviour", "bus", "native"].flatMap((who) =>
      ["cart:updated", "change", "other"].map((type) => `${who} ${type}`),
    ),
    toggle: [false, ["id", "class"]],
    tooltip: ["tooltip", undefined],
    others: "function",
  });
});

test("a later useJQuery adds to what is skipped, and mistakes are named", async () => {
  const { page, takeErrors } = await openPage({
    jquery: "3.7",
    scripts: [],
    body: `${body}<script src="/fnbus.global.js" data-fn-skip="time-ago, toggel"></script>`,
  });
  const seen = await page.evaluate(() => {
    const heard = [];
    const step = (action) => {
      action();
      return heard.splice(0);
    };
    $(document).on("saved.editor saved.list ping", ({ type }) => void heard.push(type));
    document.addEventListener("saved.editor", ({ target }) => $(target).trigger("saved.editor"));
    const emitAll = () => ["saved.editor", "saved.list", "ping"].map((name) => fnbus.bus.emit(name));
    const unswitched = step(emitAll);
    fnbus.useJQuery($, { skipEvents: ["saved.editor"], skipPlugins: ["tooltip", "toggle"] });
    const byName = step(emitAll);
    fnbus.useJQuery($, { skipEvents: ["*"] });
    const all = step(emitAll);
    $(hint).trigger("remove.tooltip");

    fnbus.defineAll({ skip: ["timeAgo", "tabs"] });
    const refusals = [{ skipEvents: "change" }, { skip: [] }].map((options) => {
      try {
        return fnbus.useJQuery($, options);
      } catch ({ message }) {
        return message;
      }
    });
    return {
      heard: { unswitched, byName, all },
      plugins: ["tooltip", "timeAgo", "toggle", "overlay"].filter((name) => name in $.fn),
      removed: [hint.isConnected, Boolean(fnbus.instance(hint, "tooltip"))],
      refusals,
    };
  });
  expect(seen).toEqual({
    // jQuery hears a native event with no namespace by itself.
    heard: {
      unswitched: ["saved", "saved", "saved", "ping"],
      byName: ["saved", "saved", "ping"],
      all: ["saved", "ping"],
    },
    plugins: ["toggle", "overlay"],
    removed: [true, false],
    refusals: [expect.stringContaining('cannot use "skipEvents"'), expect.stringContaining('cannot use "skip"')],
  });
  expect(await takeErrors()).toEqual([
    expect.stringMatching(/cannot skip "toggel": the kit's names are .*toggle/),
    expect.stringMatching(/cannot skip "tabs": it is defined already.*data-fn-skip="tabs"/),
  ]);
});
