// A form that the server has sent back with errors holds text that is stored nowhere.
import { findErrors, unshadowed } from "fnbus/interfaces";

/** In `sessionStorage`, from a submit until the page that answers it. */
const KEY = "fnbus:banners";
const LIFE = 60_000;

interface Note {
  version: 1;
  savedAt: number;
  /** How many error marks stood beside the form before anything was wrong with it. Their words may well change. */
  banners: number;
}

const bannersBeside = new WeakMap<Element, number>();

export function cameWithErrors(form: HTMLFormElement, selector: string): boolean {
  // A summary of errors often stands just above the form.
  const { parentElement } = unshadowed(form);
  const surroundings = parentElement?.querySelectorAll("form").length === 1 ? parentElement : form;
  const own = findErrors(form, selector).length;
  const beside = findErrors(surroundings, selector).length - own;
  // So does a banner that is on every page. A plain red box is a summary only if a submit has brought it.
  const banners = Math.min(beside, takeNote()?.banners ?? beside);
  bannersBeside.set(form, banners);
  return own > 0 || beside > banners || findErrors(surroundings, selector, { isSure: true }).length > 0;
}

/** Call it at a submit. */
export function noteBanners(form: HTMLFormElement): void {
  const note: Note = { version: 1, savedAt: Date.now(), banners: bannersBeside.get(form) ?? 0 };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(note));
  } catch {
    // Storage is blocked or full.
  }
}

function takeNote(): Note | undefined {
  try {
    const note: Note | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    // Once all of this page's forms have read it.
    if (note) setTimeout(() => sessionStorage.removeItem(KEY));
    return note?.version === 1 && Date.now() - note.savedAt < LIFE ? note : undefined;
  } catch {
    // Storage is blocked, so nothing was left in it.
    return undefined;
  }
}
