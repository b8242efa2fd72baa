// Loads overlap. For one target the last one asked for wins, and the same POST is never sent twice.
import { unshadowed } from "fnbus/interfaces";
import { newIdempotencyKey, type RequestDetail, toQuery } from "../../interfaces/src/request/index.js";
import { isField, replaces, type Swap } from "../../interfaces/src/swap/index.js";
import { isDeliberate, type LoadCause } from "./options.js";

const running = new Set<Turn>();
/** The order of the load that last filled or made an element. */
const versions = new WeakMap<Element, number>();
let count = 0;

/** A load's place in the order of all loads. */
export class Turn extends AbortController {
  readonly #order = ++count;
  /** It came to nothing, so it outdates no other. */
  isVoid = false;
  readonly #later: Turn[] = [];
  readonly #findTarget: () => Element | null;
  readonly #stores: () => boolean;
  readonly #adds: boolean;

  constructor(findTarget: () => Element | null, how: Swap, stores: () => boolean) {
    super();
    this.#findTarget = findTarget;
    this.#stores = stores;
    this.#adds = !replaces(how);
    running.add(this);
  }

  /** The loads for the same target that were asked for earlier, and are not over. */
  get earlierTurns(): Turn[] {
    const target = this.#findTarget();
    return [...running].filter((other) => other.#order < this.#order && other.#findTarget() === target);
  }

  get isOutdated(): boolean {
    return this.#later.some((turn) => !turn.isVoid);
  }

  /** Its request is leaving. Earlier GETs are aborted; earlier saves run on, but their responses are outdated. */
  begin(): void {
    for (const earlier of this.earlierTurns) {
      // A save that adds or removes something is no older version of anything.
      if (earlier.#adds && (earlier.#stores() || (this.#stores() && this.#adds))) continue;
      earlier.#later.push(this);
      if (!earlier.#stores()) earlier.abort();
    }
  }

  /** Whether a load that was asked for later has already put its response there. */
  isOvertakenAt(target: Element, how: Swap): boolean {
    return replaces(how) && (versions.get(target) ?? 0) > this.#order;
  }

  /** Notes the elements as this load's, so that no earlier load undoes them. */
  sign(elements: Element[]): void {
    for (const element of elements) versions.set(element, this.#order);
  }

  end(): void {
    running.delete(this);
  }
}

interface Save {
  readonly content: string;
  /** A press on a link or button started it. A click on a checkbox is an edit, and no such press. */
  readonly isPress: boolean;
  readonly over: Promise<void>;
}

/** The save that each form or control has in flight. */
const saves = new WeakMap<Element, Save>();
/** The last save of each form or control, if nobody knows whether it arrived. */
const unconfirmed = new WeakMap<Element, { content: string; key: string }>();

/** Equal for two requests that say the same. */
export function contentOf({ url, method, body }: RequestDetail): string {
  return `${method} ${url} ${body instanceof FormData ? toQuery(body) : body}`;
}

/** Whether this is a second press while the save of the first is in flight. */
export function isSecondPress(source: Element, cause: LoadCause): boolean {
  return isDeliberate(cause) && !!saves.get(source)?.isPress;
}

/** The save that the source has in flight, if any: whether a request says the same, and when it will be over. */
export function pendingSave(
  source: Element,
): { isSame(request: RequestDetail): boolean; over: Promise<void> } | undefined {
  const save = saves.get(source);
  return save && { isSame: (request) => save.content === contentOf(request), over: save.over };
}

/** Notes a save. Gives the function that ends it. */
export function lock(source: Element, request: RequestDetail, cause: LoadCause): () => void {
  let finish: () => void;
  const isPress = isDeliberate(cause) && !isField(source);
  saves.set(source, { content: contentOf(request), isPress, over: new Promise((resolve) => (finish = resolve)) });
  if (isPress) unshadowed(source).addEventListener("submit", swallowSubmit, true);
  return () => {
    unshadowed(source).removeEventListener("submit", swallowSubmit, true);
    saves.delete(source);
    finish();
  };
}

/** A second press is not sent, so nothing may hear of it and take the form's newer text for sent. */
function swallowSubmit(event: Event): void {
  if ((event as SubmitEvent).submitter?.matches("[formtarget],[formmethod=dialog]")) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The `Idempotency-Key` for a POST. It stays the same for a retry, until `confirm` says that a response has come. */
export function keyFor(source: Element, request: RequestDetail): { key: string; confirm(): void } {
  const content = contentOf(request);
  const last = unconfirmed.get(source);
  const key = last?.content === content ? last.key : newIdempotencyKey();
  unconfirmed.set(source, { content, key });
  return { key, confirm: () => unconfirmed.delete(source) };
}
