import { type BehaviourClass, define, type InstanceOf, instance, type LazyBehaviour, start } from "fnbus";
import { catchUp, definitions, settle, unregister } from "../../core/src/internal.js";
import { onCleanup } from "./cleanup.js";

export interface Mounted {
  /** The element that holds the markup. */
  readonly root: HTMLElement;
  /** The first element that matches. Throws if there is none. */
  find<Found extends Element = HTMLElement>(selector: string): Found;
  /** The first instance of a behaviour, or the first on an element that matches. Throws if there is none. */
  get<Name extends string>(name: Name, selector?: string): InstanceOf<Name>;
  all<Name extends string>(name: Name, selector?: string): InstanceOf<Name>[];
  /** Removes the markup, and tears its behaviours down before it returns. */
  unmount(): void;
}

/** Puts markup in the page and binds it before returning. The behaviours given are defined until `cleanup`. */
export function mount(html: string, behaviours: Record<string, BehaviourClass | LazyBehaviour> = {}): Mounted {
  const root = document.createElement("div");
  onCleanup(() => root.remove());
  for (const [name, source] of Object.entries(behaviours)) defineForTest(name, source);
  // A div would drop a bare <tr> or <td>.
  const template = document.createElement("template");
  template.innerHTML = html;
  root.append(template.content);
  document.body.append(root);
  start();
  bindNow();

  const all = <Name extends string>(name: Name, selector = "*") =>
    [...root.querySelectorAll(selector)].flatMap((element) => instance(element, name) ?? []) as InstanceOf<Name>[];

  return {
    root,
    all,
    find: <Found extends Element>(selector: string) =>
      root.querySelector<Found>(selector) ?? fail(`nothing in the mounted markup matches "${selector}".`),
    get: (name, selector) =>
      all(name, selector)[0] ??
      fail(
        definitions.has(name)
          ? `no ${name} is bound${selector ? ` on "${selector}"` : ""}. Check for the class fn-${name}, or a failed setup.`
          : `${name} is not defined. Pass it to mount: mount(html, { ${name}: YourClass }).`,
      ),
    unmount() {
      root.remove();
      bindNow();
    },
  };
}

/** Resolves when fnbus has followed the latest changes to the DOM. It needs no timer, so fake timers do not stall it. */
export async function settled(): Promise<void> {
  await Promise.resolve();
  bindNow();
}

function bindNow(): void {
  catchUp();
  settle();
}

function defineForTest(name: string, source: BehaviourClass | LazyBehaviour): void {
  const previous = definitions.get(name);
  define(name, source);
  const definition = definitions.get(name);
  if (definition && definition !== previous) onCleanup(() => unregister(definition));
}

function fail(message: string): never {
  throw new Error(`fnbus/testing: ${message}`);
}
