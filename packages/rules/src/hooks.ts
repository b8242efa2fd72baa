import type { Catalogue, KnownBehaviour } from "./catalogue.js";
import { type Problem, shorten } from "./markup.js";
import { nearest, problem } from "./suggest.js";

const HOOK = /^(before|after|error)_([\w$]+)((?:\.[\w-]+)*)$/;
const MAX_NAME_LENGTH = 200;
/** These pass on the events of a server or of another tab, under whatever names those have. */
const RELAYS = new Set(["live", "share"]);

/** Finds the hook of a method that does not exist. Any other name may be an event of the site's own. */
export function checkEventName(name: string, catalogue: Catalogue): Problem | undefined {
  const [, phase, method, suffix] = (name.length <= MAX_NAME_LENGTH && HOOK.exec(name)) || [];
  if (!phase || !method) return undefined;
  const namespaces = suffix?.split(".").slice(1) ?? [];
  if (namespaces.some((namespace) => RELAYS.has(namespace))) return undefined;
  const owners = namespaces.flatMap((namespace) => catalogue.byName.get(namespace) ?? []);
  const neverFires = `"${shorten(name)}" never fires:`;
  const hasHook = (behaviour: KnownBehaviour) => behaviour.takesAnyMethod || hookedMethods(behaviour).includes(method);

  const [owner] = owners;
  if (owner) {
    if (owners.some(hasHook)) return undefined;
    const meant = nearest(method, hookedMethods(owner));
    // A behaviour may well emit an `error_shown` of its own.
    if (!meant && phase === "error") return undefined;
    const fact = `${neverFires} ${owner.name} has no public method "${shorten(method)}".`;
    return problem("unknown-hook", fact, meant && `${phase}_${meant}${suffix}`, methodsOf(owner));
  }

  // `hook()` and `bus.emit()` make names that nothing lists, so from here on only a near miss is a finding.
  const all = [...catalogue.byName.values()];
  const [namespace] = namespaces;
  if (namespace) {
    if (catalogue.isForeign(`fn-${namespace}`)) return undefined;
    const names = all.filter((behaviour) => hookedMethods(behaviour).includes(method)).map(({ name }) => name);
    const meant = nearest(namespace, names);
    const fact = `${neverFires} there is no behaviour "${shorten(namespace)}".`;
    return meant ? problem("unknown-hook", fact, name.replace(`.${namespace}`, `.${meant}`), "") : undefined;
  }
  if (all.some(hasHook)) return undefined;
  const meant = nearest(method, all.flatMap(hookedMethods));
  const fact = `${neverFires} no behaviour has a public method "${shorten(method)}".`;
  return meant ? problem("unknown-hook", fact, `${phase}_${meant}`, "") : undefined;
}

export function methodsOf({ methods }: KnownBehaviour): string {
  return `Its methods: ${methods.join(", ") || "none"}.`;
}

function hookedMethods({ methods }: KnownBehaviour): string[] {
  return [...methods, "setup", "teardown"];
}
