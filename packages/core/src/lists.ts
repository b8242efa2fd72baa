/** Most lists here hold one item, and `[item]` takes a third of the memory of `[]` after a push. */
export function withItem<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (!list) return [item];
  list.push(item);
  return list;
}

export function removeItem<Item>(list: Item[] | undefined, item: Item): void {
  if (!list) return;
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
}
