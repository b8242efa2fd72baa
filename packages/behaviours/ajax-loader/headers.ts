import { bus } from "fnbus";
import type { Answer } from "fnbus/interfaces";
import { messageOf, report } from "../../core/src/internal.js";
import type { Loader } from "./options.js";

/** Emits the events that `Fnbus-Emit` names. */
export function emitServerEvents(loader: Loader, answer: Answer): void {
  const text = headerText(answer, "Fnbus-Emit");
  try {
    const events = text.startsWith("{")
      ? Object.entries(JSON.parse(text))
      : (text.match(/[^\s,]+/g) ?? []).map((name) => [name] as const);
    for (const [name, detail] of events) bus.emit(name, detail, { target: loader.element });
  } catch (error) {
    report(`${messageOf(error)} Send names, or a JSON object of names and details.`, loader, "reading Fnbus-Emit");
  }
}

/** Browsers read a header as Latin-1, but servers mostly write UTF-8. */
export function headerText(answer: Answer, name: string): string {
  const text = answer.header(name) ?? "";
  const decoded = new TextDecoder().decode(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  return decoded.includes("\ufffd") ? text : decoded;
}
