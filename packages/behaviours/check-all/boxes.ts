import { unshadowed } from "fnbus/interfaces";

export type Box = HTMLInputElement;

/** The boxes in the same column as `head`, leaving out those of nested tables. */
export function inColumnOf(head: Box, boxes: Box[]): Box[] {
  const [table, column] = [head.closest("table"), columnOf(head)];
  return boxes.filter((box) => box.closest("table") === table && columnOf(box) === column);
}

function columnOf(box: Box): number {
  let column = 0;
  let cell: Element | null | undefined = box.closest("td,th");
  while ((cell = cell?.previousElementSibling)) column += (cell as HTMLTableCellElement).colSpan ?? 0;
  return column;
}

/** Only what lies between the two counts: a styled box is itself hidden, and the group may be in a closed tab. */
export function isShownIn(group: Element, box: Box): boolean {
  for (let node = box.parentElement; node && node !== group; node = unshadowed(node).parentElement) {
    if (getComputedStyle(node).display === "none") return false;
  }
  return true;
}

/** Sets the boxes, and then tells of each that changed as a click would. */
export function setBoxes(boxes: Box[], isChecked: boolean): void {
  const changed = boxes.filter((box) => box.checked !== isChecked);
  for (const box of changed) box.checked = isChecked;
  for (const box of changed) {
    for (const type of ["input", "change"]) box.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
