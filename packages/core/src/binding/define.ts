import { FnbusError } from "../errors.js";
import { isolate } from "../events/report.js";
import { startedRoots } from "../roots.js";
import { isBehaviourClass } from "./behaviour.js";
import { bridge } from "./bridge.js";
import { Definition, definitions, register } from "./definition.js";
import { type LazyBehaviour, LazyLoader } from "./lazy.js";
import { scan } from "./reconcile.js";
import type { BehaviourClass } from "./types.js";

/** Makes `.fn-<name>` bind a class, or a class that is loaded when the page needs it. */
export function define(name: string, source: BehaviourClass | LazyBehaviour): void {
  check(name, source);
  const existing = definitions.get(name);
  if (existing && (existing.Class === source || existing.lazy?.source === source)) return;
  if (existing && !existing.giveWay) {
    throw new FnbusError("that name is already defined. Give this behaviour another.", { name });
  }
  existing?.giveWay?.();

  const definition = new Definition(name);
  const activate = (Class?: BehaviourClass) => {
    // Another may have taken the name while this class was on its way.
    if (definitions.get(name) !== definition) return;
    definition.Class = Class;
    if (typeof document === "object") isolate(() => Class?.defined?.(), { name }, "defined");
    bridge?.defined(definition);
    if (Class) for (const attachNow of definition.lazy?.pendingAttaches.splice(0) ?? []) attachNow();
    for (const root of startedRoots()) scan(root, definition.selector);
  };
  register(definition);
  if (isBehaviourClass(source)) {
    activate(source);
  } else {
    definition.lazy = new LazyLoader(name, source, () => fetchClass(source), activate);
    activate();
  }
}

function check(name: string, source: BehaviourClass | LazyBehaviour): void {
  if (typeof name !== "string" || !/^[a-z][\w-]*$/i.test(name)) {
    throw new FnbusError(`"${name}" cannot name a behaviour. Start with a letter, and use no dots or spaces.`);
  }
  const lazy = source as LazyBehaviour | undefined;
  const isLazy = typeof lazy?.load === "function" && /^(present|visible|idle)$/.test(lazy.when ?? "present");
  if (!isBehaviourClass(source) && !isLazy) {
    throw new FnbusError('define takes a class that extends Behaviour, or { load, when: "present|visible|idle" }.', {
      name,
    });
  }
}

async function fetchClass(source: LazyBehaviour): Promise<BehaviourClass> {
  const loaded = await source.load();
  const exported = Object.values(loaded ?? {}).filter(isBehaviourClass);
  const candidates = [loaded, (loaded as { default?: unknown })?.default, exported.length === 1 && exported[0]];
  const Class = candidates.find(isBehaviourClass);
  if (!Class) throw new TypeError("make a class that extends Behaviour its default export.");
  return Class;
}
