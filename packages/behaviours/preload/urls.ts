import { FnbusError } from "fnbus/interfaces";
import type { Owner } from "../../interfaces/src/observers/index.js";
import type { PreloadOptions } from "./options.js";

const MAX_IMAGES = 1000;
const MAX_CONCURRENCY = 16;

/** The list, then the folder's numbered files, each once. Throws for options that make no sense. */
export function urlsOf(owner: Owner & { readonly options: PreloadOptions }): string[] {
  const { images, folder, count, extension, first, digits, concurrency } = owner.options;
  const refuse = (problem: string) => new FnbusError(problem, owner);
  const ranges = [
    ["count", count, 0, MAX_IMAGES],
    ["first", first, 0, Number.MAX_SAFE_INTEGER],
    ["digits", digits, 1, 20],
    ["concurrency", concurrency, 1, MAX_CONCURRENCY],
  ] as const;
  for (const [key, value, least, most] of ranges) {
    if (Number.isInteger(value) && value >= least && value <= most) continue;
    throw refuse(`${key} is ${value}. Give a whole number from ${least} to ${most}.`);
  }
  if (!Array.isArray(images) || images.some((url) => typeof url !== "string")) {
    throw refuse('images must be a list of URLs, such as ["a.png", "b.png"].');
  }
  if (count > 0 && !folder) throw refuse('count needs a folder. Add one, as in data-folder="/photos".');

  const numbered = Array.from({ length: count }, (_, index) => {
    const name = String(first + index).padStart(digits, "0");
    return `${folder.replace(/\/$/, "")}/${name}.${extension.replace(/^\./, "")}`;
  });
  const urls = [...new Set([...images.map((url) => url.trim()).filter(Boolean), ...numbered])];
  if (urls.length > MAX_IMAGES) throw refuse(`${urls.length} images are too many. Give at most ${MAX_IMAGES}.`);
  return urls;
}
