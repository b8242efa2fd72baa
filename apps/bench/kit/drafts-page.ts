// Runs in the page: edits every field of a generated form, then shows the form anew and times the draft's return.
import { define, instance, start } from "fnbus";
import { Autosave } from "fnbus/behaviours/autosave";
import { painted, scriptTime } from "./timing.js";

const FLOOR_KEY = "floor";

const fields = () => [...document.querySelectorAll("input")];
const typedInto = (index: number) => `Edited ${index}`;

function showForm(count: number, className: string): HTMLFormElement {
  const rows = Array.from(
    { length: count },
    (_, index) => `<p><input name="rows[${index}][name]" value="Generated"></p>`,
  );
  document.body.innerHTML = `<form class="${className}" action="/orders/1" method="post">${rows.join("")}</form>`;
  return document.forms[0] as HTMLFormElement;
}

/** The least that restores this one form. */
function restoreByHand(): void {
  const values = JSON.parse(localStorage.getItem(FLOOR_KEY) ?? "{}");
  for (const field of fields()) {
    field.value = values[field.name];
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

function startAutosave(): void {
  define("autosave", Autosave);
  start();
}

const drafts = {
  /** Leaves a draft for each contender. */
  async edit(count: number): Promise<void> {
    const form = showForm(count, "fn-autosave");
    startAutosave();
    for (const [index, field] of fields().entries()) field.value = typedInto(index);
    if (!(await instance(form, "autosave")?.save())) throw new Error("The draft was not stored.");
    localStorage.setItem(FLOOR_KEY, JSON.stringify(Object.fromEntries(new FormData(form))));
  },

  async restore(count: number, isFloor: boolean): Promise<number> {
    showForm(count, isFloor ? "" : "fn-autosave");
    await painted();
    const time = await scriptTime(isFloor ? restoreByHand : startAutosave);
    const wrong = fields().filter(({ value }, index) => value !== typedInto(index));
    if (wrong.length > 0) throw new Error(`${wrong.length} fields were not restored.`);
    return time;
  },
};

export type Drafts = typeof drafts;
Object.assign(window, { drafts });
