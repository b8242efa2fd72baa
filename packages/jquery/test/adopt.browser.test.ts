import { expect, test } from "vitest";
import { onEveryBuild } from "./builds.js";

// A plugin in the classic style, which knows nothing of fnbus.
const script = `
  $.fn.dial = function (options, ...args) {
    if (options === "value") return this.data("dial").value;
    return this.each(function () {
      if (typeof options === "string") {
        log.push([options, this.id, ...args].join(" "));
        if (options === "turn") $.data(this, "dial").value += args[0];
        if (options === "undial") $(this).dial("rest").removeData("dial");
      } else if (!$.data(this, "dial")) {
        log.push(this.id + " " + JSON.stringify(options));
        $(this).data("dial", { value: 0 }).on("click", () => void log.push("click " + this.id));
      }
    });
  };
  $.fn.dial.defaults = { max: 10, axis: false, unused: 1 };
`;

onEveryBuild((open) => {
  test("adopt binds by class, hooks string calls and destroys", async () => {
    const { run } = await open({
      script,
      body: `<main id="main"><p id="a" class="fn-dial" data-code="007" data-max="5" data-dial-axis="y" data-dial="{extra: [1]}"></p>
        <p id="b"></p><p id="c"></p><button id="button" class="fn-dial" data-fn-on="ping->dial.rest"></button></main>`,
    });
    const seen = await run(async ($) => {
      const seen = {};
      const { defaults } = $.fn.dial;
      fnbus.adopt("dial", { defaults: { code: "" }, destroy: "undial" });
      fnbus.adopt("dial");
      seen.bound = [
        $(a).behaviour("dial", "option"),
        taken().length,
        $.fn.dial.defaults === defaults,
        { ...$(a).data("dial") },
      ];

      $(main).on("before_turn.dial", (_, { args }) => (args[0] *= 2) < 100);
      $(main).on("after_turn.dial", (event) => void log.push(`after ${event.target.id}`));
      const set = $(a);
      seen.calls = [set.dial("turn", 2) === set, set.dial("turn", 50) === set, set.dial("value")];
      $(button).trigger("ping");
      seen.calls.push(taken());

      $(b).dial({ own: 1 }).dial({ own: 2 }).dial("turn", 1);
      seen.startedByThePage = taken();

      $(button).dial({ max: 3 }).dial().trigger("click");
      button.dataset.code = "1";
      await settled();
      seen.restarted = taken();

      const clone = $(button).clone(true).attr("id", "clone").appendTo(main);
      await settled();
      clone.trigger("click");
      seen.clone = [taken(), clone.data("dial") === $(button).data("dial")];

      $(a).remove();
      b.remove();
      clone.dial("undial");
      $(button).dial("destroy");
      await settled();
      $(main).empty();
      seen.destroyed = taken().filter((line) => line.startsWith("undial"));

      seen.refused = ["missing", "counter"].map((name) => {
        try {
          return fnbus.adopt(name);
        } catch (error) {
          return error.message;
        }
      });
      return seen;
    });
    const restart = (options) => ["undial button", "rest button", `button ${JSON.stringify(options)}`];
    expect(seen).toEqual({
      bound: [{ code: "007", max: 5, axis: "y", extra: [1] }, 2, true, { value: 0 }],
      calls: [true, true, 4, ["turn a 4", "after a", "rest button"]],
      startedByThePage: ['b {"own":1}', "turn b 2", "after b"],
      restarted: [...restart({ code: "", max: 3 }), "click button", ...restart({ code: "1", max: 3 })],
      clone: [['clone {"code":"1"}', "click clone"], false],
      destroyed: ["undial a", "undial clone", "undial button", "undial b"],
      refused: Array(2).fill(expect.stringMatching(/there is no plugin \$\.fn\.\w+ to adopt/)),
    });
  });
});
