import { languageOf } from "../dom/language.js";

/** Letters that follow each other sooner than this make one word. */
const WORD_PAUSE_MS = 700;

/** Moves focus through a vertical list as WAI-ARIA asks: by the arrows, Home, End and the first letters of an item. */
export class ListKeys {
  #letters: string[] = [];
  #typedAt = 0;

  /** Call it on `keydown`. Gives whether the key was for the list; its default is then prevented. */
  move(event: KeyboardEvent, items: readonly HTMLElement[]): boolean {
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    if (isShortcut || event.isComposing) return false;
    const current = items.indexOf(event.target as HTMLElement);
    const places = new Map([
      ["ArrowDown", (current + 1) % items.length],
      ["ArrowUp", Math.max(current, 0) - 1],
      ["Home", 0],
      ["End", -1],
    ]);
    const place = places.get(event.key);
    if (place !== undefined || event.timeStamp - this.#typedAt > WORD_PAUSE_MS) this.#letters = [];
    // A space is a letter only inside a word.
    const isLetter = [...event.key].length === 1 && (event.key !== " " || this.#letters.length > 0);
    if (place === undefined && !isLetter) return false;

    event.preventDefault();
    (place === undefined ? this.#typed(event, items, current) : items.at(place))?.focus();
    return true;
  }

  #typed({ key, timeStamp, target }: KeyboardEvent, items: readonly HTMLElement[], current: number) {
    this.#letters.push(key);
    this.#typedAt = timeStamp;
    // One letter, however often it is pressed, steps through the items that start with it.
    const isStepping = this.#letters.every((letter) => letter === key);
    const word = isStepping ? key : this.#letters.join("");
    const from = isStepping ? current + 1 : Math.max(current, 0);
    const { compare } = new Intl.Collator(languageOf(target as Element), { usage: "search", sensitivity: "base" });
    return [...items.slice(from), ...items.slice(0, from)].find((item) => {
      const text = item.textContent || (item as HTMLInputElement).value || "";
      // An icon may come before the words.
      return compare(text.replace(/^[^\p{L}\p{N}]+/u, "").slice(0, word.length), word) === 0;
    });
  }
}
