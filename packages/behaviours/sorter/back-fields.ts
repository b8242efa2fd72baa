// On Back with no back/forward cache, a browser puts each typed value and tick into the field that now has its place
// in the page. The rows have come in the server's order, so after a sort that is another row's field.
import { unshadowed } from "fnbus/interfaces";
import type { Owner } from "../../interfaces/src/observers/index.js";
import { fieldsByKey, isChanged, type RowField, stateOf, writeState } from "./row-fields.js";

const STORAGE_KEY = "fnbus:sorter:fields";
const MAX_VISITS = 20;

/** What the fields of one table or list held when one entry of the history was left. */
interface Visit {
  readonly key: string;
  /** Tells this load of the page from a later one. */
  readonly load: number;
  readonly changed: [field: string, state: string[]][];
}

/** Gives the fields of sorted rows their own values on Back, whatever the browser has put there. */
export class BackFields {
  readonly #owner: Owner;
  readonly #rows: () => Element[];
  #isWatching = false;
  #savedKey: string | undefined;

  /** `rows` gives them in the server's order. */
  constructor(owner: Owner, rows: () => Element[]) {
    this.#owner = owner;
    this.#rows = rows;
  }

  /** Call it when rows move. */
  saveOnLeaving(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    const { signal } = this.#owner;
    const save = () => this.#save();
    window.addEventListener("pagehide", save, { signal });
    // A hidden tab may be discarded with no further event, and a script may push another entry.
    document.addEventListener("visibilitychange", () => document.hidden && save(), { signal });
    navigationApi()?.addEventListener("navigate", save, { signal });
    signal.addEventListener("abort", () => this.#savedKey && replaceVisit(this.#savedKey));
  }

  restoreAfterBrowser(): void {
    if (readVisits().length === 0) return;
    const { signal } = this.#owner;
    const restore = () => signal.aborted || this.#restore();
    if (document.readyState === "complete") setTimeout(restore);
    else window.addEventListener("pageshow", restore, { signal, once: true });
  }

  #save(): void {
    const fields = this.#fields();
    if (fields.size === 0) return;
    const changed = [...fields].filter(([, field]) => isChanged(field));
    this.#savedKey = this.#key();
    replaceVisit(this.#savedKey, {
      key: this.#savedKey,
      load: performance.timeOrigin,
      changed: changed.map(([key, field]) => [key, stateOf(field)]),
    });
  }

  #restore(): void {
    const key = this.#key();
    const visit = readVisits().find((each) => each.key === key);
    if (!visit || visit.load === performance.timeOrigin) return;
    replaceVisit(key);
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (arrival?.type !== "back_forward") return;

    const states = new Map(visit.changed);
    // All are right before anyone hears of one.
    const written = [...this.#fields()].filter(([key, field]) => writeState(field, states.get(key)));
    for (const [, field] of written) {
      for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
    }
  }

  #fields(): Map<string, RowField> {
    const hasFields = unshadowed(this.#owner.element).querySelector("input,select,textarea");
    return fieldsByKey(hasFields ? this.#rows() : []);
  }

  #key(): string {
    const { element, name } = this.#owner;
    const id = unshadowed(element).id || [...document.getElementsByClassName(`fn-${name}`)].indexOf(element);
    return `${navigationApi()?.currentEntry?.key ?? location.pathname + location.search} ${id}`;
  }
}

function navigationApi() {
  return (window as { navigation?: EventTarget & { currentEntry: { key: string } | null } }).navigation;
}

function readVisits(): Visit[] {
  try {
    const visits: Visit[] = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]");
    return visits.filter(({ changed }) => Array.isArray(changed));
  } catch {
    return [];
  }
}

function replaceVisit(key: string, visit?: Visit): void {
  const visits = [...readVisits().filter((each) => each.key !== key), ...(visit ? [visit] : [])];
  try {
    if (visits.length > 0) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(visits.slice(-MAX_VISITS)));
    else sessionStorage.removeItem(STORAGE_KEY);
  } catch {
    // Storage is forbidden or full, and a page that is being left has no one to tell.
  }
}
