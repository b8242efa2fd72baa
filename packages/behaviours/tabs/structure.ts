import type { Behaviour } from "fnbus";
import { unshadowed, watchChildren } from "fnbus/interfaces";
import { controlledIds, create, findById } from "../../interfaces/src/dom/index.js";
import { watchPage } from "../../interfaces/src/observers/index.js";

export interface Entry {
  readonly tab: HTMLElement;
  /** A link to another page has none, nor has a tab whose panel is still to come. */
  readonly panel: HTMLElement | undefined;
}

type Owner = Pick<Behaviour, "element" | "name" | "signal" | "part" | "parts">;

const CONTROL = "a[href],button,[role=tab]";
const LIST = "ul,ol,menu,nav,[role=tablist]";
const MADE = "fnbus-tabs-made";

/** Whether a behaviour on the tab might bring its content. */
export function hasBehaviour(tab: Element): boolean {
  return tab.matches('[class^="fn-"],[class*=" fn-"]');
}

/** Finds the list, the tabs and their panels in the markup, and makes the elements that it lacks. */
export class Structure {
  list: HTMLElement | undefined;
  entries: Entry[] = [];
  /** Stands in for the list when that holds the panels too, which a tablist must not. */
  standIn: HTMLElement | undefined;
  readonly #owner: Owner;
  readonly #madePanels = new Map<HTMLElement, HTMLElement>();

  constructor(owner: Owner) {
    this.#owner = owner;
    // These came with a clone or a snapshot.
    for (const made of unshadowed(owner.element).querySelectorAll(`.${MADE}`)) {
      if (made.closest(".fnbus-tabs") === owner.element) made.remove();
    }
  }

  read(): void {
    const owner = this.#owner;
    const panelParts = owner.parts("panel");
    const tabParts = owner.parts("tab");
    const isStillThere = this.list && unshadowed(owner.element).contains(this.list);
    this.list = owner.part("list") ?? (isStillThere ? this.list : this.#listAround(tabParts, panelParts));
    const tabs = tabParts.length > 0 ? tabParts : this.#tabsInList(panelParts);

    const named = tabs.map((tab) => {
      const panel = findById(owner.element, panelIdOf(tab));
      // `href="#top"` must not hide the page.
      return panel && !unshadowed(panel).contains(tab) && !this.isMade(panel) ? panel : undefined;
    });
    const spare = panelParts.filter((panel) => !named.includes(panel));
    for (const [tab, panel] of this.#madePanels) {
      if (tabs.includes(tab) && !named[tabs.indexOf(tab)]) continue;
      panel.remove();
      this.#madePanels.delete(tab);
    }
    this.entries = tabs.map((tab, index) => ({
      tab,
      panel: named[index] ?? this.#madePanels.get(tab) ?? spare.shift() ?? this.#panelIfRemote(tab),
    }));
    this.#placeMade();
  }

  /** Gives a tab an empty panel, from the next `read` on. */
  makePanel(tab: HTMLElement): HTMLElement {
    const panel = make();
    const id = panelIdOf(tab);
    if (id && !findById(this.#owner.element, id)) panel.id = id;
    this.#madePanels.set(tab, panel);
    return panel;
  }

  /** Calls back when it has to be read again. */
  watch(onChange: () => void): void {
    const isInPanel = ({ target }: MutationRecord) =>
      this.entries.some(({ panel }) => panel && unshadowed(panel).contains(target));
    watchChildren(this.#owner, (records) => records.every(isInPanel) || onChange());
    watchPage(this.#owner, () => this.#isStale() && onChange());
  }

  entryOf(tab: EventTarget | null): Entry | undefined {
    return this.entries.find((entry) => entry.tab === tab);
  }

  isMade(panel: HTMLElement): boolean {
    return [...this.#madePanels.values()].includes(panel);
  }

  removeMade(): void {
    for (const panel of this.#madePanels.values()) panel.remove();
    this.standIn?.remove();
  }

  /** Whether a panel has gone or come since the last `read`. They may be anywhere in the page. */
  #isStale(): boolean {
    return this.entries.some(({ tab, panel }) =>
      panel ? !unshadowed(panel).isConnected : findById(this.#owner.element, panelIdOf(tab)),
    );
  }

  #panelIfRemote(tab: HTMLElement): HTMLElement | undefined {
    return hasBehaviour(tab) ? this.makePanel(tab) : undefined;
  }

  #listAround(tabParts: HTMLElement[], panelParts: HTMLElement[]): HTMLElement | undefined {
    const { element, name } = this.#owner;
    const root = unshadowed(element);
    const listOf = (control: Element) => {
      const list = control.closest<HTMLElement>(LIST);
      return list && root.contains(list) ? list : undefined;
    };
    const controls = [...root.querySelectorAll<HTMLElement>(CONTROL)].filter((control) => {
      const nearest = control.closest(`.fn-${name}`);
      const isNested = nearest && nearest !== element && root.contains(nearest);
      return !isNested && !panelParts.some((panel) => unshadowed(panel).contains(control));
    });
    // A heading above the tabs may have a button or a link of its own.
    const first = tabParts[0] ?? controls.find((each) => listOf(each) ?? panelIdOf(each)) ?? controls[0];
    if (!first) return undefined;
    let list = listOf(first) ?? (first.parentElement as HTMLElement);
    while (!tabParts.every((tab) => unshadowed(list).contains(tab))) list = list.parentElement as HTMLElement;
    return list;
  }

  /** One for each item of the list, so that a close button beside a tab is not taken for another. */
  #tabsInList(panelParts: HTMLElement[]): HTMLElement[] {
    const items = [...(this.list ? unshadowed(this.list).children : [])] as HTMLElement[];
    const ids = items.flatMap((item) => (unshadowed(item).matches(CONTROL) && panelIdOf(item)) || []);
    return items.flatMap((item) => {
      const view = unshadowed(item);
      if (view.matches(CONTROL)) return item;
      const isPanel = ids.includes(view.id) || panelParts.includes(item) || this.isMade(item);
      return (isPanel ? null : view.querySelector<HTMLElement>(CONTROL)) ?? [];
    });
  }

  #placeMade(): void {
    const { list, entries } = this;
    if (!list) return;
    const holdsPanels = entries.some(({ panel }) => panel && unshadowed(list).contains(panel));
    if (holdsPanels) {
      this.standIn ??= make();
      if (!this.standIn.parentNode) unshadowed(list).prepend(this.standIn);
    }
    let last = entries.findLast(({ panel }) => panel && !this.isMade(panel))?.panel;
    for (const panel of this.#madePanels.values()) {
      // It is put back, with what was loaded into it, after a morph has taken it out.
      if (panel.getRootNode() !== unshadowed(list).getRootNode()) {
        if (last) unshadowed(last).after(panel);
        else if (list === this.#owner.element) unshadowed(list).after(panel);
        else unshadowed(this.#owner.element).append(panel);
      }
      last = panel;
    }
  }
}

/** A `data-target` counts, as that is where the markup wants the tab's content. */
function panelIdOf(tab: Element): string {
  return controlledIds(tab)[0] ?? /^#([\w-]+)$/.exec(tab.getAttribute("data-target") ?? "")?.[1] ?? "";
}

function make(): HTMLElement {
  return create("div", { className: MADE });
}
