/** Most lists here hold one item, and `[item]` takes a third of the memory of `[]` after a push. */
export function withItem<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (!list) return [item];
  list.push(item);
  return list;
}

/** Gives whether it was there. */
export function removeItem<Item>(list: Item[] | undefined, item: Item): boolean {
  if (!list?.length) return false;
  if (list[list.length - 1] === item) return list.pop() === item;
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}
