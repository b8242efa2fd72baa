// Enough to tell what a column holds without reading all of it in every way.
const SAMPLE_SIZE = 200;

/** Items from all over the list. */
export function sampleOf<Item>(items: Item[]): Item[] {
  const step = Math.ceil(items.length / SAMPLE_SIZE);
  return items.filter((_, index) => index % step === 0);
}
