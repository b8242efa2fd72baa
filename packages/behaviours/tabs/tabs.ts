import { Behaviour, type FnEvent } from "fnbus";
import { unshadowed, watchChildren } from "fnbus/interfaces";
import {
  clickOnKey,
  FnbusError,
  isDisabled,
  Marks,
  opensElsewhere,
  report,
  watchPage,
} from "../../interfaces/src/internal.js";
import { effects, playEffect, type TabsEffect } from "./effects.js";
import { watchFocus } from "./focus.js";
import { watchHash, writeHash } from "./hash.js";
import {
  entryForKey,
  findEntry,
  inHash,
  isRightToLeft,
  isSelectable,
  noSuchTab,
  sharesPanel,
  type TabReference,
} from "./lookup.js";
import { activate } from "./remote.js";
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

  readonly #marks = new Marks(this, (overwritten) => overwritten && this.#follow());
  /** Tabs that have asked for content, whatever their trigger. */
  readonly #remote = new WeakSet<Element>();
  #structure!: Structure;
  #current: Selection | undefined;
  /** Until something selects a tab, the hash and the markup decide, also among tabs that arrive late. */
  #isChosen = false;
  /** Aborted when another tab is shown. */
  #turn = new AbortController();
  #clicked: HTMLElement | undefined;
  #hasLostFocus: (() => boolean) | undefined;

  /** The position of the selected tab, or -1. */
  get index(): number {
    return this.#entries.findIndex(({ tab }) => tab === this.#current?.tab);
  }

  get #entries(): Entry[] {
    return this.#structure.entries;
  }

  setup(): void {
    this.#structure = new Structure(this);
    this.#follow();
    this.#checkDefault();

    const isInPanel = ({ target }: MutationRecord) =>
      this.#entries.some(({ panel }) => panel && unshadowed(panel).contains(target));
    watchChildren(this, (records) => records.every(isInPanel) || this.#follow());
    watchPage(this, () => this.#structure.isStale() && this.#follow());
    watchHash(this, () => this.#showHash());
    this.#hasLostFocus = watchFocus(this, (target) => !!this.#entryOf(target));

    this.on("click", (event) => this.#onClick(event));
    this.on("keydown", (event) => this.#onKey(event));
    this.on("content", (event) => this.#claim(event));
    this.on("request", (event) => {
      const tab = this.#entryOf(event.target)?.tab;
      if (tab) this.#remote.add(tab);
      if (tab && isDisabled(tab)) event.preventDefault();
    });
  }

  teardown(): void {
    this.#turn.abort();
    this.#marks.clear();
    this.#structure.removeMade();
  }

  optionChanged(key: string): void {
    this.#follow();
    if (key === "defaultTab") this.#checkDefault();
  }

  select(wanted: TabReference): void {
    if (this.signal.aborted) return;
    this.#follow();
    const entry = findEntry(this.#entries, wanted);
    if (!entry) throw new FnbusError(noSuchTab(wanted, this.#entries), this);
    const { tab, panel } = entry;
    if (isDisabled(tab)) return;
    if (!panel) throw new FnbusError(`the tab "${tab.textContent.trim()}" has no panel. Link it to one's id.`, this);

    const previous = this.#current;
    const wasClicked = this.#clicked === tab;
    this.#clicked = undefined;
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
    if (!wasClicked) activate(this, tab, signal);
    if (!signal.aborted) this.#tell(entry, previous);
  }

  next(): void {
    this.#step(1);
  }

  previous(): void {
    this.#step(-1);
  }

  #step(by: number): void {
    this.#follow();
    const isCurrent = ({ tab }: Entry) => tab === this.#current?.tab;
    const open = this.#entries.filter((entry) => isSelectable(entry) || isCurrent(entry));
    const entry = open.at((open.findIndex(isCurrent) + by) % open.length);
    if (entry) this.select(entry.tab);
  }

  /** Brings all in line with the markup as it is now. */
  #follow(): void {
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
    if (entry && previous && entry !== same) this.#tell(entry, previous);
  }

  #show(entry: Entry): AbortSignal {
    this.#turn.abort();
    this.#turn = new AbortController();
    this.#render(entry);
    return this.#turn.signal;
  }

  #render(entry: Entry | undefined): void {
    if (entry) this.#current = selectionOf(entry, this.#entries);
    this.#marks.update(() => markRoles(this.#marks, this.element, this.#structure, entry, this.options.vertical));
  }

  #tell({ tab, panel }: Entry, previous: Entry | undefined): void {
    this.emit("changed", { tab, panel, index: this.index, previous: previous?.tab });
  }

  #entryOf(target: EventTarget | null): Entry | undefined {
    return this.#entries.find(({ tab }) => tab === target);
  }

  #onClick(event: MouseEvent): void {
    const entry = this.#entries.find(({ tab }) => tab.contains(event.target as Node));
    if (!entry || opensElsewhere(event, entry.tab)) return;
    const { tab, panel } = entry;
    if (tab.matches("a[href]:not([href^='#'])") && !isDisabled(tab) && (!panel || this.#structure.isMade(panel))) {
      // It is a remote tab if something on it has taken the click, and else a plain link.
      if (!event.defaultPrevented && !this.#remote.has(tab)) return;
      if (!panel) this.#structure.makePanel(tab);
    }
    event.preventDefault();
    this.#clicked = tab;
    this.select(tab);
  }

  #onKey(event: KeyboardEvent): void {
    const from = this.#entryOf(event.target);
    if (!from || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    clickOnKey(event, from.tab);
    const to = entryForKey(this.#entries, from, event.key, this.options.vertical);
    if (!to) return;
    event.preventDefault();
    to.tab.focus();
    if (to.panel && !this.options.manual) this.select(to.tab);
  }

  #claim(event: FnEvent<{ fragment: DocumentFragment }>): void {
    const entry = this.#entryOf(event.target);
    if (!entry || event.defaultPrevented) return;
    event.preventDefault();
    const { tab, panel = this.#structure.makePanel(tab) } = entry;
    // In a shared panel, a slow answer must not cover that of the tab selected since.
    if (entry.panel && sharesPanel(entry, this.#entries) && tab !== this.#current?.tab) return;
    unshadowed(panel).replaceChildren(event.detail.fragment);
    this.#follow();
  }

  #showHash(): void {
    const { entry, target } = inHash(this.element, this.#entries);
    if (!entry || entry.tab === this.#current?.tab) return;
    this.select(entry.tab);
    // The browser could not scroll to it while it was hidden.
    if (target) unshadowed(target).scrollIntoView({ block: "nearest" });
  }

  #checkDefault(): void {
    const { defaultTab } = this.options;
    if (defaultTab === "" || this.#entries.length === 0 || findEntry(this.#entries, defaultTab)) return;
    report(new Error(noSuchTab(defaultTab, this.#entries)), this, "finding defaultTab");
  }
}
