import { unshadowed } from "fnbus/interfaces";
import { describe } from "../../core/src/internal.js";
import { authored, isGeneratedId } from "../../interfaces/src/attributes/index.js";
import { findById, idInUrl, isDisabled } from "../../interfaces/src/dom/index.js";
import type { Entry } from "./structure.js";

/** A position from 0, the id of a tab or a panel, or the tab or panel itself. */
export type TabReference = number | string | Element;

export function isSelectable({ tab, panel }: Entry): boolean {
  return !!panel && !isDisabled(tab) && !tab.hidden && !tab.parentElement?.matches("li[hidden]");
}

export function findEntry(entries: Entry[], wanted: TabReference): Entry | undefined {
  if (typeof wanted === "number") return entries.at(wanted);
  const id = typeof wanted === "string" && wanted.replace(/^#/, "");
  const isIt = (element?: Element) => element && (element === wanted || (id && unshadowed(element).id === id));
  const found = entries.find(({ tab, panel }) => isIt(tab) || isIt(panel));
  return found ?? (/^-?\d+$/.test(String(wanted)) ? entries.at(Number(wanted)) : undefined);
}

/** The id that stands for an entry in the URL. A generated one would mean something else at the next visit. */
export function nameOf(entry: Entry, entries: Entry[]): string | undefined {
  const { tab, panel } = entry;
  const ids = [panel && !sharesPanel(entry, entries) ? authored(panel, "id") : null, authored(tab, "id")];
  return ids.find((id): id is string => !!id && !isGeneratedId(id));
}

/** What the URL's hash points at, and the entry that is it or holds it. */
export function inHash(root: Element, entries: Entry[]): { entry?: Entry; target?: HTMLElement } {
  const target = findById(root, idInUrl(location.hash));
  const holdsIt = ({ tab, panel }: Entry) => tab === target || unshadowed(panel as Element).contains(target as Node);
  return { target, entry: target && entries.filter(isSelectable).find(holdsIt) };
}

/** Whether other tabs load into its panel too. */
export function sharesPanel({ tab, panel }: Entry, entries: Entry[]): boolean {
  return entries.some((other) => other.panel === panel && other.tab !== tab);
}

export function noSuchTab(wanted: TabReference, entries: Entry[]): string {
  const shown = wanted instanceof Element ? describe(wanted) : `"${wanted}"`;
  return `there is no tab ${shown}. Give the id of a tab or a panel, or a position below ${entries.length}.`;
}

/** By the parent, as a tab may have a direction of its own for its label. */
export function isRightToLeft(tab: Element): boolean {
  return getComputedStyle(tab.parentElement ?? tab).direction === "rtl";
}
