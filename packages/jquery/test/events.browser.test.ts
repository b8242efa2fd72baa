import { expect, test } from "vitest";
import { onEveryBuild } from "./builds.js";

const body = `<main id="main" class="fn-ears"><p id="p" class="fn-counter"><b id="b">b</b></p></main>`;

onEveryBuild((open) => {
  test("each sender reaches each listener once, and a cancel from any counts", async () => {
    const { run } = await open({ body });
    const rows = await run(($) => {
      const senders = {
        bus: (name) => fnbus.bus.emit(name, { id: 7 }, { target: p }),
        jquery(name) {
          const event = $.Event(name);
          $(p).trigger(event, [{ id: 7 }]);
          return !event.isDefaultPrevented();
        },
        native: (name) =>
          p.dispatchEvent(new CustomEvent(name, { detail: { id: 7 }, bubbles: true, cancelable: true })),
      };
      const listeners = {
        bus: (name, handler) => fnbus.bus.on(name, handler),
        behaviour: (name, handler) => fnbus.instance(main, "ears").on(name, handler),
        jquery: (name, handler) => $(p).on(name, handler) && (() => $(p).off(name)),
        delegated: (name, handler) => $(document).on(name, "#p", handler) && (() => $(document).off(name)),
        native(name, handler) {
          main.addEventListener(name, handler);
          return () => main.removeEventListener(name, handler);
        },
      };
      const kinds = Object.keys(listeners);
      const rows = [];
      for (const name of ["saved", "saved.editor", "saved.zone.area"]) {
        for (const [sender, send] of Object.entries(senders)) {
          // All kinds together, then each alone: one kind's listening must not be what makes another hear.
          for (const present of [kinds, ...kinds.map((kind) => [kind])]) {
            for (const canceller of [undefined, ...present]) {
              const stops = present.map((kind) =>
                listeners[kind](name, (event) => {
                  log.push(`${kind} ${event.detail.id} ${event.target.id}`);
                  if (kind === canceller) event.preventDefault();
                }),
              );
              rows.push({ name, sender, present, canceller, allowed: send(name), heard: taken().sort() });
              for (const stop of stops) stop();
            }
          }
        }
      }
      return rows;
    });
    expect(rows).toHaveLength(3 * 3 * 16);
    for (const row of rows) {
      expect(row).toEqual({ ...row, allowed: !row.canceller, heard: row.present.map((kind) => `${kind} 7 p`).sort() });
    }
  });

  test("jQuery's listeners keep their conventions", async () => {
    const { run, takeErrors } = await open({ body });
    const seen = await run(async ($) => {
      const seen = {};
      const counter = fnbus.instance(p, "counter");
      const note = (word) => () => void log.push(word);
      const step = (name, action) => {
        action();
        seen[name] = taken();
        $([p, main, document, window]).off("before_add after_add");
      };

      step("namespaces", () => {
        $(p).on("before_add", note("bare")).on("before_add.other", note("other"));
        $(p).on("before_add.counter.mine", note("mine"));
        $(window).one("before_add.counter", note("once"));
        counter.add();
        $(p).off(".mine");
        counter.add();
      });
      step("arguments", () => {
        $(main).on("after_add.counter", "p", { own: 1 }, function (event, detail) {
          log.push(this.id, event.type, event.namespace, event.delegateTarget.id, event.data.own, detail.result);
        });
        counter.add(10);
      });
      step("return false", () => {
        $(p).on("before_add", () => false);
        $(p).on("before_add", (event) => void log.push(event.isDefaultPrevented()));
        $(main).on("before_add", note("above"));
        log.push(counter.add() ?? "skipped");
      });
      step("removed meanwhile", () => {
        const second = note("second");
        $(p).on("before_add", () => void $(p).off("before_add", second));
        $(p).on("before_add", second).on("before_add", note("third"));
        counter.add();
      });
      step("throwing", () => {
        $(p).on("before_add", () => missing());
        $(p).on("before_add", note("next"));
        p.addEventListener("before_add.counter", note("native"), { once: true });
        counter.add();
      });

      let release = () => {};
      $(p).one("before_add", (event) => event.waitUntil(new Promise((resolve) => (release = resolve))));
      counter.reset();
      const held = counter.add(2);
      seen.held = [counter.count];
      release();
      seen.held.push(await held);
      $(p).one("before_add", (event) => event.waitUntil(Promise.resolve(false)));
      await counter.add(2);
      seen.held.push(counter.count);

      step("removed element", () => {
        $(document).on("after_add", (event) => void log.push(event.target.id));
        p.remove();
        counter.add();
      });
      return seen;
    });
    expect(seen).toEqual({
      namespaces: ["bare", "mine", "once", "bare"],
      arguments: ["p", "after_add", "counter", "main", 1, 12],
      "return false": [true, "skipped"],
      "removed meanwhile": ["third"],
      throwing: ["next", "native"],
      held: [0, 2, 2],
      "removed element": ["p"],
    });
    expect(await takeErrors()).toEqual([expect.stringContaining('a jQuery listener for "before_add.counter" failed')]);
  });

  test("a triggered native type is heard once, and changes nothing for an old page", async () => {
    const { run } = await open({
      body: `<main id="main" class="fn-ears"><form id="form"><input id="text"><input id="box" type="checkbox">
        <button id="button" type="button">b</button><a id="link" href="#x">a</a><select id="select"></select></form>
        <dialog id="dialog" open></dialog></main>`,
    });
    const seen = await run(($) => {
      const seen = {};
      const hear = (label, element, type, send = () => $(element).trigger(type)) => {
        const note = (word) => (event) => void (event.target === element && log.push(word));
        const stops = [fnbus.bus.on(type, note("bus")), fnbus.attach(element, "ears").on(type, note("behaviour"))];
        $(element).on(`${type}.test`, note("jquery"));
        element[`on${type}`] = note("inline");
        send();
        seen[label] = taken().sort().join(" ");
        for (const stop of stops) stop();
        $(element).off(".test");
        element[`on${type}`] = null;
      };
      form.submit = () => log.push("sent");
      hear("button", button, "click");
      hear("namespaced", button, "click", () => $(button).trigger("click.test"));
      hear("link", link, "click");
      hear("checkbox", box, "click");
      seen.checked = box.checked;
      hear("reset", form, "reset");
      hear("change", select, "change", () => {
        select.addEventListener("change", () => log.push("native"));
        $(select).trigger("change");
      });
      hear("submit", form, "submit");
      hear("submit, cancelled on the bus", form, "submit", () => {
        fnbus.bus.on("submit", (event) => event.preventDefault(), { once: true });
        $(form).trigger("submit");
      });
      hear("triggerHandler", button, "click", () => $(button).triggerHandler("click"));
      hear("emitted close", dialog, "close", () => fnbus.bus.emit("close", null, { target: dialog }));
      seen.open = dialog.open;

      const ears = fnbus.instance(main, "ears");
      for (const type of ["focus", "focusin", "blur"]) {
        ears.on(type, "#text", () => log.push(`behaviour ${type}`));
        $(text).on(type, () => void log.push(`jquery ${type}`));
      }
      $(text).trigger("focus").trigger("blur");
      seen.focus = taken().sort();

      $(form).on("submit", (event) => event.preventDefault());
      ears.on("submit", (event) => log.push(event.defaultPrevented));
      ears.on("keydown", (event) => log.push(event.key));
      $(form).trigger("submit");
      $(text).trigger($.Event("keydown", { key: "Enter" }));
      seen.passedOn = taken();
      return seen;
    });
    const once = "behaviour bus inline jquery";
    expect(seen).toEqual({
      button: once,
      namespaced: once,
      link: once,
      checkbox: expect.stringMatching(/^behaviour bus (inline )+jquery$/),
      checked: true,
      reset: once,
      change: once,
      submit: `${once} sent`,
      "submit, cancelled on the bus": once,
      triggerHandler: "inline jquery",
      "emitted close": once,
      open: true,
      focus: ["behaviour", "jquery"].flatMap((kind) => ["blur", "focus", "focusin"].map((type) => `${kind} ${type}`)),
      passedOn: [true, "Enter"],
    });
  });

  test("trigger keeps its own rules, and its data becomes the detail", async () => {
    const { run } = await open({ body });
    const seen = await run(($) => {
      const seen = {};
      fnbus.bus.on("note", (event) => log.push(event.detail));
      $(p).trigger("note").trigger("note", "a").trigger("note", [1, 2]).trigger({ type: "note", detail: "own" });
      $.event.trigger("note", ["global"]);
      $({}).trigger("note", ["an object's"]);
      $(p).triggerHandler("note", ["handlers only"]);
      seen.details = taken();

      $(p).on("ping", (event) => void log.push(event.namespace));
      $(p).trigger("ping.plugin").trigger("ping.counter");
      seen.bare = taken();

      document.addEventListener("page:load", () => log.push("native") && $(document).trigger("page:load"));
      p.dispatchEvent(new Event("page:load", { bubbles: true }));
      seen.forwarded = taken();

      fnbus.bus.on("boom", () => log.push("bus"));
      $(p).on("boom", () => missing());
      try {
        $(p).trigger("boom");
      } catch (error) {
        seen.thrown = [...taken(), error.name];
      }
      return seen;
    });
    expect(seen).toEqual({
      details: [undefined, "a", [1, 2], "own", "global"],
      bare: ["counter"],
      forwarded: ["native"],
      thrown: ["bus", "ReferenceError"],
    });
  });

  test("remove.name tears down one behaviour and deletes nothing", async () => {
    const { run } = await open({
      body: `<div id="outer" class="fn-counter"><p id="p" class="fn-counter fn-ears"></p><i id="i"></i></div>`,
    });
    const seen = await run(async ($) => {
      $(p).on("remove", () => void log.push("bare remove"));
      $(p).on("remove.counter", () => void log.push("heard"));
      $(p).trigger("remove.counter").trigger("remove.counter");
      $(i).trigger("remove.counter");
      fnbus.attach(p, "counter");
      fnbus.bus.emit("remove.counter", null, { target: p });
      await settled();
      return [taken(), outer.children.length, !!fnbus.instance(p, "ears"), !!fnbus.instance(outer, "counter")];
    });
    expect(seen).toEqual([["teardown p", "heard", "heard", "teardown p", "heard"], 2, true, true]);
  });

  test("remove.name deletes nothing that has the class, and keeps off what has yet to bind", async () => {
    const { run } = await open({ body: '<div id="outer"></div>' });
    const seen = await run(async ($) => {
      fnbus.define("late", { load: async () => Counter });
      for (const name of ["counter", "late", "not-defined"]) {
        $(`<p class="fn-${name}">`).appendTo(outer).trigger(`remove.${name}`);
      }
      $("<p>").appendTo(outer).trigger("remove.counter.mine");
      await settled();
      return [outer.children.length, $(outer).find(":behaviour").length];
    });
    expect(seen).toEqual([4, 0]);
  });

  test("listeners from before the bridge hear, and native listeners are given back", async () => {
    const { run, page } = await open({
      body,
      before: ["/early.js"],
      routes: {
        "/early.js": `window.early = [];
          jQuery(document).on("after_setup.counter saved.editor", (event) => void early.push(event.type));`,
      },
    });
    await run(() => p.dispatchEvent(new CustomEvent("saved.editor", { bubbles: true })));
    expect(await run(() => early)).toEqual(["after_setup", "saved"]);

    const session = await page.context().newCDPSession(page);
    const onWindow = async () => {
      const { result } = await session.send("Runtime.evaluate", { expression: "window" });
      const { listeners } = await session.send("DOMDebugger.getEventListeners", { objectId: result.objectId });
      return listeners
        .map(({ type }) => type)
        .filter((type) => /^(own|click)/.test(type))
        .sort();
    };
    await run(($) => void $("#b, #main").on("own.one own.two click.widget1", () => {}));
    expect(await onWindow()).toEqual(["own.one", "own.two"]);
    await run(($) => void $(main).off(".one .two"));
    expect(await onWindow()).toEqual(["own.one", "own.two"]);
    await run(($) => void $(b).off(".one"));
    expect(await onWindow()).toEqual(["own.two"]);
    await run(($) => void $(b).remove());
    expect(await onWindow()).toEqual([]);
  });
});

onEveryBuild((open) => {
  test("a behaviour's listener has the currentTarget of a native event after trigger", async () => {
    const { run } = await open({ body: `<main id="main" class="fn-ears"><input id="field" class="fn-ears"></main>` });
    const seen = await run(($) => {
      const note = (event) => void log.push(event.currentTarget);
      fnbus.instance(field, "ears").on("change", note);
      fnbus.instance(main, "ears").on("change", "input", note);
      fnbus.instance(main, "ears").on(document, "change", note);
      const names = () => taken().map((target) => target.nodeName);
      field.dispatchEvent(new Event("change", { bubbles: true }));
      const native = names();
      $(field).trigger("change");
      return [native, names()];
    });
    expect(seen).toEqual(Array(2).fill(["INPUT", "MAIN", "#document"]));
  });
});
