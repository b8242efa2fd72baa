import { expect, test } from "vitest";
import { onEveryBuild } from "./builds.js";

const BOOTSTRAP = "/node_modules/bootstrap/dist/js/bootstrap.bundle.js";
const JQUERY_UI = "/node_modules/jquery-ui/dist/jquery-ui.js";

onEveryBuild((open, build) => {
  test("Bootstrap 5's events, which it sends twice, are heard once", async () => {
    const { run } = await open({
      after: ["/fnbus.global.js", BOOTSTRAP],
      body: `<main id="main" class="fn-ears"><div id="modal" class="modal"><div class="modal-dialog"></div></div></main><i id="opener1"></i>`,
    });
    const seen = await run(($) => {
      const name = "show.bs.modal";
      const note = (word) => (event) => void log.push(`${word} ${event.relatedTarget?.id}`);
      const stop = fnbus.bus.on(name, () => log.push("bus"));
      fnbus.instance(main, "ears").on(name, () => log.push("behaviour"));
      $(main).on(name, note("jquery"));
      main.addEventListener(name, note("native"));
      const dialog = new bootstrap.Modal(modal, { backdrop: false });

      fnbus.bus.on(name, (event) => event.preventDefault(), { once: true });
      dialog.show(opener1);
      const cancelled = [taken().length, modal.classList.contains("show")];
      dialog.show(opener1);
      stop();
      const isBootstraps = !window.jQuery || $.fn.tooltip.Constructor === bootstrap.Tooltip;
      return [cancelled, taken().sort(), modal.classList.contains("show"), isBootstraps];
    });
    expect(seen).toEqual([
      [4, false],
      ["behaviour", "bus", expect.stringMatching(/^jquery/), "native opener1"],
      true,
      true,
    ]);
  });

  // jQuery UI needs the effects that the slim builds leave out.
  if (build.endsWith("slim")) return;

  test.each(["before", "after"])("jQuery UI, loaded %s fnbus, keeps its names and its ways", async (when) => {
    const { run } = await open({
      before: when === "before" ? [JQUERY_UI] : [],
      after: ["/fnbus.global.js", ...(when === "after" ? [JQUERY_UI] : [])],
      body: `<div id="tabbed" class="fn-counter"><ul><li><a href="#one">1</a></li></ul><p id="one"></p></div>
        <ul id="list" class="fn-sortable" data-axis="y"><li></li></ul><p id="p" class="fn-counter"></p>`,
    });
    const seen = await run(($) => {
      const seen = {};
      fnbus.adopt("sortable");
      $(tabbed).tabs().trigger("remove.counter");
      seen.tabs = [$(tabbed).tabs("instance").widgetFullName, taken()];
      seen.toggle = $(one).toggle().is(":hidden");

      $(p).on("x", $.noop).off("x");
      seen.tidied = taken();

      seen.axis = $(list).sortable("option", "axis");
      fnbus.bus.on("remove", () => log.push("remove"));
      $(list).add(p).remove();
      seen.removed = [taken(), list.className, fnbus.instance(list, "sortable")];
      return seen;
    });
    expect(seen).toEqual({
      tabs: ["ui-tabs", ["teardown tabbed"]],
      toggle: true,
      tidied: [],
      axis: "y",
      removed: [["teardown p"], "fn-sortable", undefined],
    });
  });
});
