import { expect, test } from "vitest";
import { openProbe } from "./probe.js";

const NESTED = `<div id="outer" class="fn-probe"><p id="a" class="fn-probe fn-other"><input id="field"></p></div>`;
const script = `
fnbus.define("other", class extends Probe {});
window.senders = {
  bus: (name, target, detail) => fnbus.bus.emit(name, detail, { target }),
  native: (name, target, detail) => target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, cancelable: true })),
};
window.listeners = {
  bus: (name, handler) => fnbus.bus.on(name, handler),
  on: (name, handler) => fnbus.instance(byId("outer"), "probe").on(name, handler),
  listen: (name, handler) => fnbus.instance(byId("outer"), "probe").listen(name, handler),
  native: (name, handler) => document.addEventListener(name, handler),
};`;

test("an event reaches every kind of listener once, whoever sent it, and a cancel from any counts", async () => {
  const { page } = await openProbe(NESTED, { script });
  const results = await page.evaluate(() => {
    const results = [];
    for (const namespace of ["", ".x"]) {
      for (const send of Object.values(senders)) {
        for (const canceller of [...Object.keys(listeners), "nobody"]) {
          const type = `ping${results.length}`;
          const heard = [];
          for (const [kind, add] of Object.entries(listeners)) {
            add(type + namespace, (event) => {
              heard.push(`${kind} ${event.target.id} ${event.detail}`);
              if (kind === canceller) event.preventDefault();
            });
          }
          for (const kind of ["bus", "on"]) listeners[kind](type, () => heard.push(`bare ${kind}`));
          results.push({ canceller, allowed: send(type + namespace, byId("a"), 7), heard: heard.sort() });
        }
      }
    }
    return results;
  });
  expect(results).toHaveLength(20);
  for (const { canceller, allowed, heard } of results) {
    expect(heard).toEqual(["bare bus", "bare on", "bus a 7", "listen a 7", "native a 7", "on a 7"]);
    expect(allowed).toBe(canceller === "nobody");
  }
});

test("native listeners hear only the exact string, and emitting runs no method of the element", async () => {
  const { page, logOf } = await openProbe(`${NESTED}<dialog id="dialog" open></dialog>`, { script });
  const log = await logOf(() => {
    for (const name of ["close", "close.x"]) listeners.native(name, (event) => log.push(event.type, event.namespace));
    for (const name of ["close.x", "remove"]) senders.bus(name, byId("dialog"));
  });
  expect(log).toEqual(["close.x", "x"]);
  expect(await page.evaluate(() => byId("dialog").open)).toBe(true);
});

test("an event from an element that was removed still reaches the page, once", async () => {
  const { logOf } = await openProbe(NESTED, { script });
  const log = await logOf(() => {
    const probe = fnbus.instance(byId("a"), "probe");
    const hear = (kind) => (event) => log.push(`${kind} ${event.target.id}`);
    for (const kind of ["bus", "native"]) listeners[kind]("done.probe", hear(kind));
    probe.on(document, "done", hear("on"));
    probe.element.addEventListener("done.probe", hear("own"));
    probe.element.remove();
    probe.emit("done");
  });
  expect(log).toEqual(["bus a", "on a", "own a", "native a", "teardown a", "teardown a"]);
});

test("a delegated listener hears events that do not bubble, and stopPropagation spares behaviours above", async () => {
  const { logOf } = await openProbe(NESTED, { script });
  const log = await logOf(() => {
    const [outer, inner] = ["outer", "a"].map((id) => fnbus.instance(byId(id), "probe"));
    outer.on("focus", "input", (_, matched) => log.push(`focus ${matched.id}`));
    outer.on("focus", "p", () => log.push("focus p"));
    byId("field").focus();
    outer.on("ping", () => log.push("outer"));
    inner.on("ping", (event) => log.push("inner") && event.stopPropagation());
    senders.bus("ping.x", byId("field"));
  });
  expect(log).toEqual(["focus field", "inner"]);
});

test.each(["ping", "ping.x"])("stopPropagation does not keep a native %s from its own target", async (name) => {
  const { logOf } = await openProbe(NESTED, { script });
  const log = await logOf((name) => {
    listeners.bus(name, (event) => event.stopPropagation());
    byId("a").addEventListener(name, () => log.push("native"));
    senders.native(name, byId("a"));
  }, name);
  expect(log).toEqual(["native"]);
});

test("a native event from a child that is slotted into a started shadow root is heard once", async () => {
  const { logOf } = await openProbe('<div id="host"><p id="a"></p></div>', { script });
  const log = await logOf(() => {
    const root = byId("host").attachShadow({ mode: "open" });
    root.innerHTML = '<slot></slot><i id="inside"></i>';
    fnbus.start(root);
    listeners.bus("ping", (event) => log.push(event.target.id));
    for (const target of [byId("a"), root.lastChild]) senders.native("ping", target);
  });
  expect(log).toEqual(["a", "inside"]);
});

test("a listener with a namespace of its own hears a native event that has two", async () => {
  const { logOf } = await openProbe(NESTED, { script });
  const log = await logOf(() => {
    listeners.bus("shown.bs.modal.mine", (event) => log.push(event.namespace));
    senders.native("shown.bs.modal", byId("a"));
  });
  expect(log).toEqual(["bs.modal"]);
});

test("a selector that cannot be read is reported, and stops no other listener", async () => {
  const { logOf, takeErrors } = await openProbe(NESTED, { script });
  const log = await logOf(() => {
    fnbus.instance(byId("a"), "probe").on("ping", "input:visible", () => log.push("never"));
    listeners.on("ping", () => log.push("outer"));
    senders.bus("ping", byId("field"));
  });
  expect(log).toEqual(["outer"]);
  expect(await takeErrors()).toEqual([expect.stringMatching(/fnbus probe on <p id="a".*input:visible/)]);
});

test.each(["bus", "native"])("remove.name sent by %s ends that behaviour alone, until asked for anew", async (kind) => {
  const { page, logOf } = await openProbe(NESTED, { script });
  const remove = (kind) => senders[kind]("remove.probe", byId("a"));
  const alive = () =>
    [
      ["a", "probe"],
      ["a", "other"],
      ["outer", "probe"],
    ].map(([id, name]) => !!fnbus.instance(byId(id), name));

  const notMeant = (kind) => [senders[kind]("remove", byId("a")), senders[kind]("remove.probe", byId("field"))];
  expect(await logOf(notMeant, kind)).toEqual([]);
  expect(await logOf(remove, kind)).toEqual(["teardown a"]);
  await logOf(() => byId("a").classList.add("more"));
  await logOf(() => document.body.append(byId("a")));
  expect(await page.evaluate(alive)).toEqual([false, true, true]);

  expect(await logOf(() => [false, true].map((on) => byId("a").classList.toggle("fn-probe", on)))).toEqual(["setup a"]);
  await logOf(remove, kind);
  expect(await logOf(() => void fnbus.attach(byId("a"), "probe"))).toEqual(["setup a"]);
});

test("a loop through native listeners is stopped too", async () => {
  const { logOf, takeErrors } = await openProbe(NESTED, { script });
  const log = await logOf(() => {
    listeners.native("ping.x", () => log.push("ping") && fnbus.bus.emit("ping.x"));
    fnbus.bus.emit("ping.x");
  });
  expect(log).toHaveLength(32);
  expect(await takeErrors()).toEqual([expect.stringContaining("ping.x -> ping.x")]);
});
