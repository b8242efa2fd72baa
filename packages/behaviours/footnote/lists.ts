import { unshadowed } from "fnbus/interfaces";
import { uniqueId } from "../../interfaces/src/attributes/index.js";
import { create } from "../../interfaces/src/dom/index.js";
import { type Note, type NoteWords, setAttribute } from "./note.js";

export interface Listing {
  readonly words: NoteWords & { listLabel: string };
  /** The site's list, or the element at whose end one is made. */
  home(): Element;
}

const listings = new Map<Note, Listing>();
const sections = new Map<Element, HTMLElement>();
let isDue = false;

export function addNote(note: Note, listing: Listing): void {
  listings.set(note, listing);
  arrangeSoon();
}

export function removeNote(note: Note): void {
  const list = note.item.parentElement;
  listings.delete(note);
  note.putBack();
  for (const [home, section] of sections) if (section.lastChild === list && !list?.firstChild) dropSection(home);
  arrangeSoon();
}

/** Once for all the notes that come or go together. */
export function arrangeSoon(): void {
  if (isDue) return;
  isDue = true;
  queueMicrotask(arrange);
}

/** Changes only what is wrong, so that its own changes, when they are noticed, lead to no more. */
function arrange(): void {
  isDue = false;
  const byHome = new Map<Element, Note[]>();
  // Homes first: a note inside a note leaves the page while that one is being moved.
  const homes = [...listings]
    .filter(([note]) => unshadowed(note.element).isConnected)
    .map(([note, listing]) => [note, listing.home()] as const);
  for (const [note, home] of homes) {
    if (!note.collect()) note.item.remove();
    else if (byHome.has(home)) byHome.get(home)?.push(note);
    else byHome.set(home, [note]);
  }
  for (const home of sections.keys()) if (!byHome.has(home)) dropSection(home);
  const uses = new Map<string, number>();
  for (const [home, notes] of [...byHome].sort(([a], [b]) => inDocumentOrder(a, b))) {
    if (unshadowed(home).matches("ol,ul")) {
      fill(home as HTMLElement, notes);
      continue;
    }
    // The lists are landmarks, which a screen reader tells apart by name.
    const { listLabel } = wordsOf(notes[0] as Note);
    const use = (uses.get(listLabel) ?? 0) + 1;
    uses.set(listLabel, use);
    fill(listAt(home, use > 1 ? `${listLabel} (${use})` : listLabel), notes);
  }
}

function fill(list: HTMLElement, notes: Note[]): void {
  const ours = new Set<Element>(notes.map(({ item }) => item));
  for (const note of notes.filter(({ item }) => item.parentNode !== list)) {
    list.append(note.item);
    note.number = 0;
  }
  // Only now are the notes inside notes in the page again.
  notes.sort((a, b) => inDocumentOrder(a.element, b.element));

  // The site's own items come first, and count.
  const theirs = [...list.children].filter((item) => item.localName === "li" && !ours.has(item)).length;
  const first = ((list as HTMLOListElement).start ?? 1) + theirs;
  let next: Element | null = null;
  for (const [index, note] of [...notes.entries()].reverse()) {
    // Only for a new number, or it would fight without end with anything else that orders the list.
    if (note.number !== first + index && note.item.nextElementSibling !== next) list.insertBefore(note.item, next);
    note.label(first + index, wordsOf(note));
    next = note.item;
  }
}

function listAt(home: Element, label: string): HTMLElement {
  let section = sections.get(home);
  if (!section) {
    section = create("section", { className: "fnbus-footnote-list", id: uniqueId(), role: "doc-endnotes" });
    section.append(create("ol", {}));
    sections.set(home, section);
  }
  setAttribute(section, "aria-label", label);
  if (!unshadowed(home).contains(section) || hasNotesAfter(section)) unshadowed(home).append(section);
  return section.lastChild as HTMLElement;
}

/** Text that was added to the article since. Other late arrivals, such as a toast, do not move the list. */
function hasNotesAfter(section: Element): boolean {
  for (let next = section.nextElementSibling; next; next = unshadowed(next).nextElementSibling) {
    if (unshadowed(next).querySelector(".fnbus-footnote-reference")) return true;
  }
  return false;
}

function inDocumentOrder(a: Element, b: Element): number {
  return unshadowed(a).compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function dropSection(home: Element): void {
  sections.get(home)?.remove();
  sections.delete(home);
}

function wordsOf(note: Note): Listing["words"] {
  return (listings.get(note) as Listing).words;
}
