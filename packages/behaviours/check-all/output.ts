const PLACEHOLDER = "{count}";
/** Holds the attributes as they were written. In the markup, so that a copy of the page, such as Turbo's, has them too. */
const ORIGINALS = "data-fnbus-counted";

/** Puts the count where the element's attributes say `{count}`. With none that do, it becomes the element's text. */
export function showCount(output: Element, count: number): void {
  const texts: Record<string, string> = JSON.parse(output.getAttribute(ORIGINALS) ?? "{}");
  for (const { name, value } of output.attributes) {
    if (name !== ORIGINALS && value.includes(PLACEHOLDER)) texts[name] = value;
  }
  if (Object.keys(texts).length === 0) {
    if (output.textContent !== `${count}`) output.textContent = `${count}`;
    return;
  }
  const set = (name: string, value: string) => output.getAttribute(name) === value || output.setAttribute(name, value);
  set(ORIGINALS, JSON.stringify(texts));
  for (const [name, text] of Object.entries(texts)) set(name, text.replaceAll(PLACEHOLDER, `${count}`));
}
