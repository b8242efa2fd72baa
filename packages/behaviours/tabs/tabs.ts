import { Behaviour } from "fnbus";
import { FnbusError, unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { ManagedAttributes } from "../../interfaces/src/attributes/index.js";
import { isDisabled } from "../../interfaces/src/dom/index.js";
import { handOver, revealInvalidFields } from "../../interfaces/src/panels/index.js";
import { effects, playEffect, type TabsEffect } from "./effects.js";
import { watchFocus } from "./focus.js";
import { followHash, writeHash } from "./hash.js";
import { watchClicks, watchKeys } from "./input.js";
import { findEntry, isRightToLeft, isSelectable, noSuchTab, type TabReference } from "./lookup.js";
import { activate, claimContent } from "./remote.js";
import { markRoles } from "./roles.js";
import { findAgain, nearestTo, preferred, type Selection, selectionOf } from "./selection.js";
import { type Entry, hasBehaviour, Structure } from "./structure.js";

export interface TabsOptions {
  defaultTab: string | number;
  vertical: boolean;
  manual: boolean;
  hash: boolean;
  effect: string;
  effectDuration: number;
}

declare module "fnbus" {
  interface BehaviourMap {
    tabs: Tabs;
  }
  interface EventMap {
    "changed.tabs": { tab: HTMLElement; panel: HTMLElement; index: number; previous: HTMLElement | undefined };
  }
}

/** Shows one panel at a time. */
export class Tabs extends Behaviour<TabsOptions> {
  static defaults: TabsOptions = {
    defaultTab: "",
    vertical: false,
    manual: false,
    hash: false,
    effect: "none",
    effectDuration: 200,
  };
  /** The effects, by name. Add your own. */
  static effects: Record<string, TabsEffect> = effects;

  readonly #attributes = new ManagedAttributes(this, (overwritten) => overwritten && this.#sync());
  #structure!: Structure;
  #current: Selection | undefined;
  /** Until something selects a tab, the hash and the markup decide, also among tabs that arrive late. */
  #isChosen = false;
  /** Aborted when another tab is shown. */
  #showing = new AbortController();
  /** Its own listeners, such as a loader, are to get no click for this selection. */
  #notToActivate: HTMLElement | undefined;
  #hasLostFocus: (() => boolean) | undefined;

  /** The position of the selected tab, or -1. */
  get index(): number {
    return this.#entries.findIndex(({ tab }) => tab === this.#current?.tab);
  }

  get #entries(): Entry[] {
    return this.#structure.entries;
  }

  setup(): void {
    const structure = (this.#structure = new Structure(this));
    this.#takeOver();
    this.#sync();
    this.#checkDefault();

    structure.watch(() => this.#sync());
    followHash(this, structure);
    this.#hasLostFocus = watchFocus(this, (target) => !!structure.entryOf(target));
    watchClicks(this, structure, (tab) => {
      this.#notToActivate = tab;
      this.select(tab);
    });
    watchKeys(this, structure);
    claimContent(this, structure, () => this.#sync());
    revealInvalidFields(this);
    this.listen("reveal", ({ target }) => this.#reveal(target));
  }

  teardown(): void {
    this.#showing.abort();
    this.#attributes.clear();
    this.#structure.removeMade();
  }

  optionChanged(key: string): void {
    this.#sync();
    if (key === "defaultTab") this.#checkDefault();
  }

  select(wanted: TabReference): void {
    if (this.signal.aborted) return;
    this.#sync();
    const entry = findEntry(this.#entries, wanted);
    if (!entry) throw new FnbusError(noSuchTab(wanted, this.#entries), this);
    const { tab, panel } = entry;
    if (isDisabled(tab)) return;
    if (!panel) throw new FnbusError(`the tab "${tab.textContent.trim()}" has no panel. Link it to one's id.`, this);

    const previous = this.#current;
    const shouldActivate = this.#notToActivate !== tab;
    this.#notToActivate = undefined;
    this.#isChosen = true;
    if (this.options.hash) writeHash(this.element, this.#entries, entry);
    if (tab === previous?.tab) return;

    const hidesFocus = previous?.panel && unshadowed(previous.panel).matches(":focus-within");
    const signal = this.#show(entry);
    if (hidesFocus) tab.focus();
    const { vertical, effect, effectDuration: duration } = this.options;
    const isLater = this.index > (previous?.index ?? -1);
    const direction = isLater === (vertical || !isRightToLeft(tab)) ? 1 : -1;
    const context = { panel, previous: previous?.panel, direction, vertical, duration, signal } as const;
    void playEffect(this, (this.constructor as typeof Tabs).effects, effect, context);
    if (shouldActivate) activate(this, tab, signal);
    if (!signal.aborted) this.#emitChanged(entry, previous);
  }

  next(): void {
    this.#step(1);
  }

  previous(): void {
    this.#step(-1);
  }

  #reveal(target: EventTarget): void {
    if (!(target instanceof Node)) return;
    const holders = this.#entries.filter(({ panel }) => panel && unshadowed(panel).contains(target));
    const entry = holders.find(isSelectable);
    if (!entry || holders.some(({ tab }) => tab === this.#current?.tab)) return;
    // A remote tab that loaded again would replace the very field.
    this.#notToActivate = entry.tab;
    this.select(entry.tab);
  }

  /** In a form that came back with errors, it starts on the tab that was chosen, unless the server now asks for another. */
  #takeOver(): void {
    this.#structure.read();
    const entries = this.#entries;
    const asked = entries.indexOf(preferred(this.element, entries, this.options.defaultTab) as Entry);
    // Not by the tabs' words, to which a server may add a count of errors.
    const key = unshadowed(this.element).id || entries.map((entry) => selectionOf(entry, entries).key).join(" ");
    const earlier = handOver(this, key, () => (this.#isChosen ? { asked, chosen: this.index } : undefined));
    const entry = earlier?.asked === asked ? entries[earlier.chosen] : undefined;
    if (!entry || !isSelectable(entry)) return;
    this.#isChosen = true;
    // Shown here, it counts as kept, so a remote tab is not loaded over the errors.
    this.#show(entry);
  }

  #step(by: number): void {
    this.#sync();
    const isCurrent = ({ tab }: Entry) => tab === this.#current?.tab;
    const open = this.#entries.filter((entry) => isSelectable(entry) || isCurrent(entry));
    const entry = open.at((open.findIndex(isCurrent) + by) % open.length);
    if (entry) this.select(entry.tab);
  }

  /** Brings all in line with the markup as it is now. */
  #sync(): void {
    if (this.signal.aborted) return;
    this.#structure.read();
    const entries = this.#entries;
    const previous = this.#current;
    const same = findAgain(entries, previous);
    const asked = this.#isChosen ? undefined : preferred(this.element, entries, this.options.defaultTab);
    const entry = asked ?? same ?? nearestTo(entries, previous?.index ?? 0);

    // A morph takes the class off, and with it what had been loaded.
    const isKept = entry?.tab === previous?.tab && entry?.tab.classList.contains("fnbus-tabs-tab");
    if (!entry || isKept) this.#render(entry);
    else {
      const signal = this.#show(entry);
      // The tab's behaviours bind after those around it.
      if (hasBehaviour(entry.tab)) queueMicrotask(() => activate(this, entry.tab, signal));
    }
    if (entry && this.#hasLostFocus?.()) entry.tab.focus();
    if (entry && previous && entry !== same) this.#emitChanged(entry, previous);
  }

  #show(entry: Entry): AbortSignal {
    this.#showing.abort();
    this.#showing = new AbortController();
    this.#render(entry);
    return this.#showing.signal;
  }

  #render(entry: Entry | undefined): void {
    if (entry) this.#current = selectionOf(entry, this.#entries);
    this.#attributes.update(() =>
      markRoles(this.#attributes, this.element, this.#structure, entry, this.options.vertical),
    );
  }

  #emitChanged({ tab, panel }: Entry, previous: Entry | undefined): void {
    this.emit("changed", { tab, panel, index: this.index, previous: previous?.tab });
  }

  #checkDefault(): void {
    const { defaultTab } = this.options;
    if (defaultTab === "" || this.#entries.length === 0 || findEntry(this.#entries, defaultTab)) return;
    report(new Error(noSuchTab(defaultTab, this.#entries)), this, "finding defaultTab");
  }
}
