import { IGNORE_ATTRIBUTE, isElement, parentOf, stateOf, unshadowed } from "../../../core/src/internal.js";
import {
  type Catalogue,
  checkElement,
  checkEventName,
  type Problem,
  SHARED_ATTRIBUTES,
} from "../../../rules/src/index.js";
import type { Core } from "../core.js";
import { nameOf } from "../describe.js";
import { hearingOf } from "../watch/bus.js";

/** Something that the panel can point at, without keeping it alive. */
export interface Place {
  readonly name: string;
  readonly element: WeakRef<Element> | undefined;
}

/** A problem, and each place that has it. */
export interface Finding extends Problem {
  readonly places: Place[];
}

export interface Survey {
  readonly catalogue: Catalogue;
  readonly findings: readonly Finding[];
  /** The elements that have a behaviour, an `fn-` class, wiring or another attribute of fnbus. */
  readonly marked: readonly Place[];
}

export function isMarked(element: Element): boolean {
  const view = unshadowed(element);
  const hasClass = /(^|\s)fn-/.test(view.getAttribute("class") ?? "");
  const isOurs = (name: string) => name.startsWith("data-fn-") || SHARED_ATTRIBUTES.has(name);
  return hasClass || view.getAttributeNames().some(isOurs) || !!stateOf(element)?.bindings?.length;
}

/** Runs the rules on the page as it is now. `namesOn` gives the events that jQuery and native listeners wait for. */
export function survey(core: Core, catalogue: Catalogue, namesOn: (target: EventTarget) => string[]): Survey {
  const findings = new Map<string, Finding>();
  const marked: Place[] = [];

  const note = (problem: Problem | undefined, where: EventTarget | string): void => {
    if (!problem) return;
    const { rule, message } = problem;
    const finding = findings.get(message) ?? { rule, message, places: [] };
    findings.set(message, finding);
    // An option that names an event is found again as the listener that it makes.
    if (finding.places.at(-1)?.element?.deref() !== where) finding.places.push(placeOf(where));
  };

  const checkListeners = (target: EventTarget): void => {
    // What wiring listens for is checked as markup.
    const own = stateOf(target)?.listeners?.filter(({ scope }) => scope?.name) ?? [];
    for (const { name, scope } of own) note(checkEventName(name.text, catalogue), scope?.element ?? target);
    for (const name of namesOn(target)) note(checkEventName(name, catalogue), target);
  };

  const checkTree = (root: Document | DocumentFragment, template?: Element): void => {
    for (const element of root.querySelectorAll(`:not([${IGNORE_ATTRIBUTE}],[${IGNORE_ATTRIBUTE}] *)`)) {
      if (isMarked(element)) {
        if (!template) marked.push(placeOf(element));
        const markup = {
          attributes: [...unshadowed(element).attributes],
          attached: stateOf(element)?.bindings?.map(({ name }) => name),
          // Where a template's content will be put is not known.
          reaches: template ? undefined : (name: string) => reaches(element, name, catalogue),
        };
        for (const problem of checkElement(markup, catalogue)) note(problem, template ?? element);
      }
      if (!template) checkListeners(element);
      if (element instanceof HTMLTemplateElement) checkTree(element.content, template ?? element);
    }
  };

  for (const root of new Set([document, ...core.startedRoots()])) if (root.isConnected) checkTree(root);
  checkListeners(document);
  checkListeners(window);
  for (const listener of core.busListeners()) {
    note(checkEventName(listener.name.text, catalogue), listener.scope?.element ?? `bus: ${hearingOf(listener).who}`);
  }
  return { catalogue, findings: [...findings.values()], marked };
}

function placeOf(where: EventTarget | string): Place {
  return {
    name: typeof where === "string" ? where : nameOf(where),
    element: isElement(where) ? new WeakRef(where) : undefined,
  };
}

function reaches(element: Element, name: string, catalogue: Catalogue): boolean {
  const classNames = catalogue.byName.get(name)?.classNames ?? [];
  for (let node: EventTarget | null = element; node; node = parentOf(node)) {
    const classList = isElement(node) ? unshadowed(node).classList : undefined;
    if (classNames.some((className) => classList?.contains(className))) return true;
    if (stateOf(node)?.bindings?.some((binding) => binding.name === name)) return true;
  }
  return false;
}
