import { visibleFields } from "../../interfaces/src/conventions/index.js";

/** Gives a form that came back unsaved the files, and the text, that the server did not send back. */
export function carryInput(old: Element, fresh: Element): void {
  const waiting = visibleFields(fresh) as HTMLInputElement[];
  for (const field of visibleFields(old) as HTMLInputElement[]) {
    const index = waiting.findIndex(({ name, type }) => name && name === field.name && type === field.type);
    const twin = index < 0 ? undefined : waiting.splice(index, 1)[0];
    if (!twin || field.type === "password") continue;
    if (field.files?.length) twin.files = field.files;
    else if (/checkbox|radio/.test(field.type)) {
      if (twin.value === field.value && twin.checked === field.defaultChecked) twin.checked = field.checked;
    } else if ("options" in field)
      carryChoice(field as unknown as HTMLSelectElement, twin as unknown as HTMLSelectElement);
    else if (field.type !== "file" && twin.value === field.defaultValue) twin.value = field.value;
  }
}

function carryChoice(old: HTMLSelectElement, fresh: HTMLSelectElement): void {
  const stated = ({ options }: HTMLSelectElement) =>
    [...options].map((it) => `${it.value} ${it.defaultSelected}`).join();
  if (stated(old) !== stated(fresh)) return;
  for (const option of fresh.options) option.selected = !!old.options[option.index]?.selected;
}
