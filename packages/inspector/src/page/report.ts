import { IGNORE_ATTRIBUTE, stateOf, unshadowed, WIRING_ATTRIBUTE } from "../../../core/src/internal.js";
import { SHARED_ATTRIBUTES, shorten } from "../../../rules/src/index.js";
import { nameOf } from "../describe.js";
import { type OptionOrigin, optionOrigins } from "./options.js";
import type { Survey } from "./survey.js";

export interface BehaviourReport {
  readonly name: string;
  /** Left out for one that is bound and enabled. */
  readonly state?: string;
  readonly options: readonly OptionOrigin[];
  readonly methods: readonly string[];
}

/** All that the panel says of one element. */
export interface ElementReport {
  readonly name: string;
  readonly behaviours: readonly BehaviourReport[];
  readonly wiring: readonly string[];
  /** Those that need no behaviour on the element, as they are written. */
  readonly attributes: readonly { text: string; meaning: string }[];
  readonly problems: readonly string[];
}

export function reportOn(element: Element, { catalogue, findings }: Survey): ElementReport {
  const view = unshadowed(element);
  const { bindings = [], switchedOff = [] } = stateOf(element) ?? {};
  const askedFor = [...view.classList].flatMap((className) => catalogue.byClassName.get(className)?.name ?? []);

  const whyUnbound = (name: string): string => {
    if (!view.isConnected) return "removed from the page";
    if (view.closest(`[${IGNORE_ATTRIBUTE}]`)) return `inside ${IGNORE_ATTRIBUTE}`;
    if (switchedOff.includes(name)) return "detached, or its setup failed";
    return catalogue.byName.get(name)?.isLoaded ? "not bound" : "lazy, not loaded yet";
  };

  const behaviours = [...new Set([...bindings.map(({ name }) => name), ...askedFor])].map((name): BehaviourReport => {
    const binding = bindings.find((candidate) => candidate.name === name);
    const methods = catalogue.byName.get(name)?.methods ?? [];
    if (!binding) return { name, state: whyUnbound(name), options: [], methods };
    const state = !binding.isSetUp ? "setup is held" : binding.enabled ? undefined : "disabled";
    return { name, state, options: optionOrigins(binding), methods };
  });

  const attributes = [...SHARED_ATTRIBUTES].flatMap(([name, { meaning }]) => {
    const value = view.getAttribute(name);
    const isOption = askedFor.some((behaviour) => catalogue.byName.get(behaviour)?.attributes.has(name));
    return value === null || isOption ? [] : { text: value ? `${name}="${shorten(value)}"` : name, meaning };
  });

  const rules = view.getAttribute(WIRING_ATTRIBUTE)?.split(";") ?? [];
  const own = findings.filter(({ places }) => places.some((place) => place.element?.deref() === element));
  return {
    name: nameOf(element),
    behaviours,
    wiring: rules.map((rule) => rule.trim()).filter(Boolean),
    attributes,
    problems: own.map(({ message }) => message),
  };
}
