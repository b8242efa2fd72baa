import { expect, test } from "vitest";
import { onEveryBuild } from "./builds.js";

const body = `<main id="main"><p id="a" class="fn-counter" data-counter='{"label":"first"}'></p><p id="b"></p><p id="c"></p></main>`;

onEveryBuild((open) => {
  test("attaches, calls methods and handles options as the widget factory does", async () => {
    const { run } = await open({ body });
    const seen = await run(($) => {
      const seen = {};
      const both = $("#a, #b");
      const auto = fnbus.instance(a, "counter");
      seen.chains = [both.counter(), both.counter({ step: 2 }), both.counter("reset"), both.counter("itself")].map(
        (result) => result === both,
      );
      seen.same = [both.counter("instance"), $(a).data("counter"), $.data(a, "counter")].map((each) => each === auto);

      $(document).on("after_add.counter", (event) => void log.push(event.target.id));
      $(b).counter("add", 10);
      seen.add = [both.counter("add"), $(b).data("counter").count, taken()];

      both.counter("option", "look.size", 3).counter("option", { label: "x", "look.colour": "blue" });
      both.counter("option").step = 99;
      seen.options = [both.counter("option"), $(b).counter("option", "look.size"), both.counter("option", "none")];

      $(b).counter("disable").trigger("click").counter("enable").trigger("click");
      seen.clicks = taken();
      $(a).data();
      seen.afterAttributesWereCached = $(a).data("counter") === auto;
      $(c).counter().data("counter", "stored");
      const asked = $("<a>").ears().attr("data-ears", "Sure?");
      seen.notTheInstance = [$(c).data("counter"), asked.data("ears")];
      $(c).add(asked).remove();
      taken();
      seen.selected = [":behaviour(counter)", "p:behaviour", ":behaviour(ears)"].map((selector) => $(selector).length);

      both.counter("destroy");
      seen.destroyed = [taken(), $(b).data("counter"), both.counter("instance"), $().counter("instance")];
      seen.fresh = $("<p class='fn-counter' data-step='7'></p> <!-- -->").appendTo(main).counter("add");
      return seen;
    });
    expect(seen).toEqual({
      chains: [true, true, true, true],
      same: [true, true, true],
      add: [2, 12, ["b", "a", "b"]],
      options: [{ step: 2, label: "x", look: { colour: "blue", size: 3 } }, 3, null],
      clicks: ["b"],
      afterAttributesWereCached: true,
      notTheInstance: ["stored", "Sure?"],
      selected: [2, 2, 0],
      destroyed: [["teardown a", "teardown b"], undefined, undefined, undefined],
      fresh: 7,
    });
  });

  test("a wrong call says what would be right, and no name is overwritten", async () => {
    const { run } = await open({ body });
    const seen = await run(($) => {
      const message = (call) => {
        try {
          return call();
        } catch (error) {
          return error.message;
        }
      };
      const { filter } = $.fn;
      class Open extends fnbus.Behaviour {
        methodMissing(name, args) {
          return `${name}(${args})`;
        }
      }
      fnbus.define("filter", Open);
      return [
        ...["nope", "_secret", "setup", "emit"].map((method) => message(() => $(a).counter(method))),
        message(() => $(b).counter("add")),
        message(() => $(b).counter(5)),
        message(() => $(b).behaviour("nope")),
        $.fn.filter === filter,
        $(b).behaviour("filter").behaviour("filter", "any", 1, 2),
        $(c).behaviour("filter", "early"),
      ];
    });
    expect(seen).toEqual([
      ...Array(4).fill(expect.stringMatching(/counter on <p id="a".*no public method.*add, reset, itself/)),
      expect.stringMatching(/cannot call "add" before it is bound.*add, reset, itself/),
      expect.stringContaining("wanted options, a method's name or a function, and got 5"),
      expect.stringContaining('"nope" is not defined. These are: counter, ears, filter'),
      true,
      "any(1,2)",
      "early()",
    ]);
  });

  test("defaults are live, a replaced method still fires hooks, and a lazy class catches up", async () => {
    const { run } = await open({ body });
    const seen = await run(async ($) => {
      $.fn.counter.defaults.step = 5;
      const { prototype } = $.fn.counter.Behaviour;
      const { add } = prototype;
      prototype.add = function (by) {
        return -add.call(this, by);
      };
      prototype.twice = () => "added later";
      $(document).on("after_add after_twice", (_, { result }) => void log.push(result));
      $(b).counter().counter("add");
      $(a).counter("add");
      $(a).counter("twice");

      fnbus.define("late", {
        load: async () =>
          class extends Counter {
            static defaults = { step: 1 };
          },
      });
      $.fn.late.defaults.step = 30;
      $(c)
        .late(() => log.push("complete"))
        .late("add");
      await settled();
      return taken();
    });
    expect(seen).toEqual([-5, -1, "added later", "complete", -30]);
  });

  test("callbacks as options", async () => {
    const { run } = await open({ body });
    const seen = await run(async ($) => {
      const seen = {};
      const note = (word) =>
        function () {
          log.push(`${word} ${this.id}`);
        };
      $(main).counter({
        onStart: note("start"),
        onComplete: note("complete"),
        bind: { before_add: (_, { args }) => args[0] !== 13, after_add: note("added"), after_teardown: note("gone") },
      });
      $(a).counter("add");
      $(main).counter("add", 13).counter("add", 1);
      $(main).counter({ bind: { after_add: note("replaced"), after_reset: note("reset") } });
      $(main).counter("reset").counter("add");
      $(main).counter("destroy");
      seen.options = taken();

      $(b).counter(note("only"));
      $(c).counter({ step: 2 }, note("last"));
      $(a).counter(note("bound already"));
      seen.functions = taken();

      fnbus.define(
        "slow",
        class extends fnbus.Behaviour {
          async setup() {
            await null;
            log.push("set up");
          }
        },
      );
      $.fn.slow.defaults.onComplete = note("default");
      b.className = "fn-slow";
      $.plugin("timer", { options: { onComplete: null } });
      $(c).timer({ onComplete: note("its own business") });
      await settled();
      seen.later = taken();
      return seen;
    });
    expect(seen).toEqual({
      options: [
        "start main",
        "complete main",
        "added main",
        "reset main",
        "replaced main",
        "teardown main",
        "gone main",
      ],
      functions: ["only b", "last c", "bound already a"],
      later: ["set up", "default b"],
    });
  });

  test("removing tears down at once, detaching keeps, and a clone has its own instance", async () => {
    const { run } = await open({
      body: [1, 2, 3, 4, 5, 6, 7, 8]
        .map((n) => `<div id="box${n}"><p id="p${n}" class="fn-counter"></p></div>`)
        .join(""),
    });
    const seen = await run(async ($) => {
      const seen = {};
      $(box1)
        .on("after_teardown", () => void log.push("heard"))
        .remove();
      $(box2).empty();
      $(box3).html("<i></i>");
      seen.removed = taken();

      $(p4).on("x", $.noop).off("x").data("x", 1).removeData("x").counter("add", 4);
      $(box4).detach().append(p4);
      $("<div>").append($(p5).detach());
      await settled();
      $(box4).appendTo("body");
      await settled();
      seen.kept = [taken(), $(p4).counter("add", 0), $(p5).is(":behaviour(counter)")];

      box4.remove();
      $(p5).remove();
      $(p6).detach().appendTo(box6);
      box6.remove();
      $(p7).detach().appendTo(box7)[0].remove();
      await settled();
      seen.goneAfterAll = taken().sort();

      const clone = $(p8).clone(true);
      seen.clone = [clone.data("counter")];
      clone.appendTo(box8);
      await settled();
      clone[0].click();
      seen.clone.push(clone.data("counter").count, $(p8).data("counter").count);
      return seen;
    });
    expect(seen).toEqual({
      removed: ["teardown p1", "heard", "teardown p2", "teardown p3"],
      kept: [[], 4, true],
      goneAfterAll: ["teardown p4", "teardown p5", "teardown p6", "teardown p7"],
      clone: [undefined, 1, 0],
    });
  });

  test("a listener reaches an instance that is leaving, and binds no new one", async () => {
    const { run } = await open({ body: '<p id="a" class="fn-counter"></p><p id="b" class="fn-counter"></p>' });
    const seen = await run(async ($) => {
      $([a, b]).counter("add", 3);
      $(document).on({
        before_setup: () => void log.push("setup"),
        before_teardown: ({ target }) => void log.push($(target).counter("add", 0)),
        after_teardown: ({ target }) => void log.push(typeof $(target).data("counter")),
      });
      $(a).remove();
      $(b).counter("destroy");
      await settled();
      return taken();
    });
    expect(seen).toEqual([3, "teardown a", "undefined", 3, "teardown b", "undefined"]);
  });

  test("a lazy class gets the call's options and callbacks, also where the element has its class", async () => {
    const { run } = await open({ body: '<p id="a" class="fn-late"></p>' });
    const seen = await run(async ($) => {
      fnbus.define("late", { load: async () => Counter, when: "idle" });
      $(a)
        .late({
          step: 4,
          onStart: (instance) => log.push(`start ${instance.options.step}`),
          onComplete: () => log.push("complete"),
          bind: { after_add: (_, { result }) => log.push(result) },
        })
        .late("add");
      await settled();
      return taken();
    });
    expect(seen).toEqual(["start 4", "complete", 4]);
  });

  test("a detached element that is forgotten is collected", async () => {
    const { run, page } = await open({ body });
    await run(async ($) => {
      const element = $("<p class='fn-counter'>")
        .appendTo(main)
        .counter({ bind: { after_add() {} } });
      element.counter("add");
      window.references = [new WeakRef(element[0]), new WeakRef(element.data("counter"))];
      element.detach();
      await settled();
    });
    const alive = async () => {
      await page.requestGC();
      return run(() => references.filter((reference) => reference.deref()).length);
    };
    await expect.poll(alive).toBe(0);
  });

  test("metadata in the class is read as options", async () => {
    const { run, takeErrors } = await open({
      body: `<p id="a" class="fn-counter { step: 2, label: 'a b', look: { size: '4' } } wide" data-label="data"></p>
        <p id="b" class="fn-ears {step: 9} fn-counter {x: 1, y: 1, step: 3}"></p>
        <p id="c" class="fn-counter { step: alert(1) }"></p><p id="d" class="fn-counter {{ state }}"></p>`,
    });
    const seen = await run(async ($) => {
      b.classList.add("garbles");
      b.dataset.counter = "{ label: 'read again' }";
      await settled();
      return [$(a).counter("option"), ...[b, c, d].map((element) => $(element).counter("option", "step"))];
    });
    expect(seen).toEqual([{ step: 2, label: "data", look: { colour: "red", size: 4 } }, 3, 1, 1]);
    expect(await takeErrors()).toEqual([expect.stringContaining('cannot read class="{ step: alert(1) }"')]);
  });

  test("metadata that was rewritten is read by the next instance", async () => {
    const { run } = await open({ body: '<p id="a" class="fn-counter { step: 2 }"></p>' });
    const step = await run(($) =>
      $(a).counter("destroy").attr("class", "fn-counter { step: 5 }").counter().counter("option", "step"),
    );
    expect(step).toBe(5);
  });

  test("$.plugin makes a full behaviour", async () => {
    const { run } = await open({ body: `${body}<p id="auto" class="fn-test" data-speed="slow"></p>` });
    const seen = await run(async ($) => {
      const seen = {};
      const { show } = $.fn;
      $.plugin("test", {
        options: { speed: "normal" },
        setup() {
          this.clicks = 0;
          this.on("click", () => void log.push(`click ${this[0].id} ${++this.clicks}`));
        },
        teardown() {
          this.test2("leaving");
        },
        methods: {
          test2(word = "") {
            log.push(`${this[0].id} ${this.options.speed} ${word}`.trim());
            return this;
          },
          show: () => "own",
        },
      });
      $(document).on("before_test2.test", () => void log.push("hook"));
      const set = $(b);
      seen.chain = [set.test({ speed: "fast" }).test2() === set, set.test("show"), $.fn.show === show, taken()];
      $(auto).test2();
      seen.auto = taken();

      const clone = $(auto).clone(true).attr("id", "clone").appendTo(main);
      await settled();
      clone.trigger("click").trigger("click");
      seen.clone = taken();
      set.trigger("remove.test").trigger("click");
      seen.removed = [taken(), b.isConnected];

      $.plugin("paint", function (colour, done) {
        log.push(`${this[0].id} ${colour}`);
        done?.();
      });
      $(c)
        .paint("red")
        .paint()
        .paint("blue", () => log.push("done"));
      $.plugin("plain", () => log.push("setup"));
      $(c)
        .plain({ a: 1 }, () => log.push("complete"))
        .plain({ a: 2 });
      seen.arguments = [...taken(), $(c).plain("option", "a")];

      seen.refused = [5, { setUp() {} }, { methods: { on() {} } }, { methods: { a: 1 } }].map((spec) => {
        try {
          return $.plugin("bad", spec);
        } catch (error) {
          return error.message;
        }
      });
      return seen;
    });
    expect(seen).toEqual({
      chain: [true, "own", true, ["hook", "b fast"]],
      auto: ["hook", "auto slow"],
      clone: ["click clone 1", "click clone 2"],
      removed: [["hook", "b fast leaving"], true],
      arguments: ["c red", "c blue", "done", "setup", "complete", 2],
      refused: [
        "takes a setup function",
        'cannot use "setUp"',
        'another name for the method "on"',
        "needs a function",
      ].map((words) => expect.stringContaining(words)),
    });
  });

  test("hook audits all of $.fn, and jQuery keeps working", async () => {
    const { run } = await open({ body });
    const seen = await run(async ($) => {
      const before = { ...$.fn };
      const undo = fnbus.hook($.fn, Object.keys($.fn), { namespace: "audit" });
      const calls = new Set();
      fnbus.bus.on("*", ({ type }) => calls.add(type) && $(main).find("p"));
      $(document).on("before_addClass.audit", (_, { args }) => void log.push($(main).addClass("x") && args[0]));
      $(main).on("after_add", "> p", () => void log.push("delegated"));

      const added = $("<p>").addClass("fn-counter").text("new").appendTo(main);
      const results = [added.counter("add", 2), added.text(), added instanceof $, $.fn.counter.defaults.step];
      added.detach().appendTo(main).remove();
      await settled();
      undo();
      const audited = ["before_init", "after_appendTo", "after_counter"].filter((type) => calls.has(type));
      return [results, taken(), audited.length, Object.keys(before).every((key) => before[key] === $.fn[key])];
    });
    expect(seen).toEqual([[2, "new", true, 1], ["fn-counter", "delegated", "teardown "], 3, true]);
  });
});
