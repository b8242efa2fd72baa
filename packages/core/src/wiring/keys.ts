import { isElement, unshadowed } from "../dom.js";

/** What `key:` asks for, in lower case. */
export interface Shortcut {
  key: string;
  /** `"ctrl+shift+"`, or empty. */
  held: string;
}

// Any one character, or a name as `KeyboardEvent.key` gives them. Keyboards have hundreds, so any word will do.
const SHORTCUT = /^((?:(?:ctrl|alt|shift|meta|mod)\+)*)(.|\w+)$/u;

/** Gives `undefined` for what cannot be read. */
export function parseShortcut(text: string): Shortcut | undefined {
  const [, held = "", key] = SHORTCUT.exec(text.toLowerCase()) ?? [];
  return key ? { key: key === "space" ? " " : key, held } : undefined;
}

/** Whether this press is the shortcut. A character that is typed into `target` is not. */
export function isPressed({ key, held }: Shortcut, press: KeyboardEvent, target: EventTarget | undefined): boolean {
  // What jQuery triggers may lack these.
  const { ctrlKey = false, metaKey = false, altKey = false, shiftKey = false, code } = press;
  const wants = (modifier: string) => held.includes(modifier);
  const isCommand = /ctrl|alt|meta|mod/.test(held);
  const pressed = press.key?.toLowerCase();
  // Option+K types a sign on a Mac, and Ctrl+K a Cyrillic letter on a Russian layout: there the key's place counts.
  const isSamePlace = isCommand && pressed > "~" && code === `Key${key.toUpperCase()}`;
  // The Enter that ends an input method's composition is not meant for the page.
  if (press.isComposing || (pressed !== key && !isSamePlace)) return false;

  const isCharacter = key.length === 1;
  if (isCharacter && !isCommand && isElement(target) && unshadowed(target).matches(":read-write,select")) return false;
  // Ctrl+C is no "c". With Alt, it is how some layouts type a character.
  if (!held) return !isCharacter || altKey || !(ctrlKey || metaKey);

  // Whether a digit or a sign takes Shift depends on the layout.
  const ignoresShift = !wants("shift") && !/[\p{L} ]/u.test(key);
  return (
    (wants("mod") ? ctrlKey !== metaKey : ctrlKey === wants("ctrl") && metaKey === wants("meta")) &&
    altKey === wants("alt") &&
    (ignoresShift || shiftKey === wants("shift"))
  );
}
