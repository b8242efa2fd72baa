import { attach, Behaviour, type BehaviourClass, detach } from "fnbus";
import { bindingFor, callWithHooks, copy, type Data, hookNames } from "../../../core/src/internal.js";
import type { Library } from "../library.js";
import { owningListeners, removeOwnedListeners } from "../plugins/owned-listeners.js";
import { hidingOptionsAttribute, takesArguments } from "./options-attribute.js";
import { watchData } from "./plugin-data.js";
import { publishedOptionsReader } from "./published-options.js";
import { followingPlaces, keepingRemoved } from "./wrappers.js";

export type ForeignPlugin = (this: JQuery, ...args: unknown[]) => unknown;
export type Destroy = string | false | ((this: JQuery, set: JQuery) => unknown);

/** The plugin as it runs on one element. */
interface Run {
  /** The options of the page's own call, if that is what started it. */
  readonly pageOptions?: Data;
  /** What starting it gave. */
  readonly result: unknown;
  isDestroyed(): boolean;
}

/** Starts, calls and destroys someone else's plugin, and has the behaviour that stands for it. */
export class Adoption {
  readonly runs = new WeakMap<Element, Run>();
  /** Elements on which the plugin is starting or stopping. What it calls on itself meanwhile is its own affair. */
  readonly busy = new WeakSet<Element>();
  readonly Class: BehaviourClass;

  constructor(
    readonly $: Library,
    readonly name: string,
    readonly plugin: ForeignPlugin,
    defaults: object,
    readonly destroy: Destroy,
  ) {
    const adoption = this;
    this.Class = class Adopted extends Behaviour {
      static override defaults = defaults;
      static isAdopted = true;
      static hasOpenOptions = true;
      static markupOptions = publishedOptionsReader($, name, plugin);

      override setup(): void {
        if (!adoption.runs.has(this.element)) adoption.#start(this);
      }

      override teardown(): void {
        adoption.#stop(this);
      }

      // Starting afresh is the one way to change an option that every plugin has.
      override optionChanged(key: string, value: unknown): void {
        const pageOptions = adoption.runs.get(this.element)?.pageOptions;
        adoption.#stop(this);
        adoption.#start(this, pageOptions && { ...pageOptions, [key]: value });
      }

      override methodMissing(method: string, args: unknown[]): unknown {
        return adoption.#call(this, method, args);
      }
    };
  }

  /** Makes the page's own call just as it is, and then has an instance stand for the plugin on each element. */
  startForPage(set: JQuery, elements: Element[], args: unknown[]): unknown {
    const fresh = elements.filter((element) => !this.busy.has(element));
    const watches = fresh.map((element) => watchData(this.$, element));
    const result = this.#whileBusy(fresh, () => followingPlaces(fresh, () => this.plugin.apply(set, args)));
    for (const [index, element] of fresh.entries()) {
      const isDestroyed = watches[index]?.() as () => boolean;
      if (!this.runs.has(element))
        this.runs.set(element, { pageOptions: { ...(args[0] as Data) }, result, isDestroyed });
      if (!attach(element, this.name)) this.runs.delete(element);
    }
    return result;
  }

  #start(instance: Behaviour, pageOptions?: Data): void {
    const { element } = instance;
    const { $, name, plugin } = this;
    const callPlugin = () => plugin.call($(element), { ...copy(instance.options), ...pageOptions });
    const start = (): void => {
      const started = watchData($, element);
      const result = followingPlaces([element], () => owningListeners(bindingFor(instance), callPlugin));
      this.runs.set(element, { pageOptions, result, isDestroyed: started() });
    };
    this.#whileBusy([element], () =>
      takesArguments(plugin) ? hidingOptionsAttribute($, element, name, start) : start(),
    );
  }

  #stop(instance: Behaviour): void {
    const { element } = instance;
    const { destroy } = this;
    const run = this.runs.get(element);
    this.runs.delete(element);
    if (run && destroy && !run.isDestroyed()) {
      const set = this.$(element);
      const callDestroy = () => (typeof destroy === "string" ? this.plugin.call(set, destroy) : destroy.call(set, set));
      this.#whileBusy([element], () => keepingRemoved(element, callDestroy));
    }
    removeOwnedListeners(bindingFor(instance));
  }

  #call(instance: Behaviour, method: string, args: unknown[]): unknown {
    const { element } = instance;
    const set = this.$(element);
    const run = (used: unknown[]): unknown => {
      if (method !== this.destroy && method !== "destroy") return this.plugin.call(set, method, ...used);
      let result: unknown = set;
      if (method === this.destroy) {
        result = this.#whileBusy([element], () => this.plugin.call(set, method, ...used));
        this.runs.delete(element);
      }
      detach(element, this.name);
      return result;
    };
    // Some plugins take a text to show where others take a method's name.
    if (!/^[\w$-]+$/.test(method)) return run(args);
    return callWithHooks({
      names: hookNames(method, this.name),
      target: element,
      instance,
      args,
      run,
      isGone: () => bindingFor(instance).released,
      skipped: () => set,
      keepsPromise: true,
    });
  }

  #whileBusy(elements: Element[], action: () => unknown): unknown {
    for (const element of elements) this.busy.add(element);
    try {
      return action();
    } finally {
      for (const element of elements) this.busy.delete(element);
    }
  }
}
