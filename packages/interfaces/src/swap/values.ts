import { type Field, isTickable } from "./fields.js";

/** Notes what a field holds, and gives the function that puts that in another. */
export function rememberValue(field: Field): (twin: Field) => void {
  const { value, checked } = field;
  const files = [...(field.files ?? [])];
  const chosen = new Set(
    field instanceof HTMLSelectElement ? [...field.selectedOptions].map(({ value }) => value) : [],
  );
  return (twin) => {
    if (twin instanceof HTMLSelectElement) {
      for (const option of twin.options) option.selected = chosen.has(option.value);
    } else if (isTickable(twin)) twin.checked = checked;
    else if (twin.type === "file") {
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      twin.files = transfer.files;
    } else if (twin.value !== value) twin.value = value;
  };
}
