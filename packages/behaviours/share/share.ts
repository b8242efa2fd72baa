import { Behaviour, type FnEvent } from "fnbus";
import { FnbusError } from "fnbus/interfaces";
import { receiveShared, type SharedEvent, sendShared } from "./channel.js";
import { cloneableDetail } from "./cloneable.js";

const defaults = { events: ["saved"] };

export type ShareOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    share: Share;
  }
}

/** Several elements, or several names, may ask for one event. */
const sent = new WeakSet<FnEvent>();

/** Emits this tab's events in the site's other tabs, and theirs here. */
export class Share extends Behaviour<ShareOptions> {
  static override defaults = defaults;
  #names: string[] = [];
  #stop: (() => void) | undefined;

  /** Old pages use `$.fn.share` for something else. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    this.optionChanged();
    receiveShared((event) => this.#receive(event), this.signal);
  }

  override optionChanged(): void {
    const names = this.options.events.join(" ").match(/\S+/g) ?? [];
    const wrong = names.find((name) => /^[*.]/.test(name));
    if (wrong) throw new FnbusError(`cannot share "${wrong}". Name each event, as in data-events="saved".`, this);
    this.#names = names;
    this.#stop?.();
    if (names.length > 0) this.#stop = this.listen(names.join(" "), (event) => this.#send(event));
  }

  #send(event: FnEvent): void {
    const { type, namespace, detail } = event;
    // Each tab has had a remote event from where it came.
    if (sent.has(event) || Object(detail).remote === true) return;
    sent.add(event);
    sendShared({ type, namespace, detail: cloneableDetail(detail) });
  }

  #receive({ type, namespace, detail }: SharedEvent): void {
    const isListed = this.#names.some((name) => hears(name, type, namespace));
    if (isListed && this.isEnabled) this.emit(type, { ...detail, remote: true });
  }
}

/** The bus's rule, so that what one tab sends under a name, another receives under it. */
function hears(name: string, type: string, namespace: string): boolean {
  const [listedType, ...listed] = name.split(".");
  if (listedType !== type) return false;
  return listed.length === 0 || !namespace || namespace.split(".").every((part) => listed.includes(part));
}
