import type { Database } from "node-sqlite3-wasm";
import { insertCategory } from "./categories.js";
import { insertProduct } from "./products.js";

const RANGES = {
  Furniture: { things: ["stool", "side table", "bench", "bookshelf"], materials: ["Oak", "Walnut", "Ash"], from: 89 },
  Lighting: {
    things: ["desk lamp", "pendant", "lantern", "wall light"],
    materials: ["Brass", "Opal", "Steel"],
    from: 45,
  },
  Kitchen: { things: ["café cup", "teapot", "bowl", "jug"], materials: ["Stoneware", "Enamel", "Glass"], from: 12 },
  Textiles: { things: ["throw", "cushion", "runner", "rug"], materials: ["Linen", "Wool", "Cotton"], from: 28 },
  Garden: { things: ["planter", "bird bath", "trough", "pail"], materials: ["Zinc", "Copper", "Slate"], from: 19 },
};
const VARIANTS = 12;
const HOUR = 3_600_000;

/** Sixty made-up products, the same on every machine. */
export function seed(db: Database): void {
  const ranges = Object.entries(RANGES).map(([name, range]) => ({ name, id: insertCategory(db, name), ...range }));
  const total = VARIANTS * ranges.length;
  let serial = 0;

  for (let variant = 0; variant < VARIANTS; variant++) {
    for (const { id, name, things, materials, from } of ranges) {
      serial++;
      // The lists are 4 and 3 long, so twelve variants meet each pair once.
      const thing = things[variant % things.length];
      const material = materials[variant % materials.length];
      const product = {
        name: `${material} ${thing}`,
        sku: `${name.slice(0, 3).toUpperCase()}-${1000 + serial}`,
        categoryId: id,
        priceCents: (from + ((serial * 37) % from)) * 100 + (serial % 2) * 50,
        stock: serial % 14 === 0 ? 0 : (serial * 29) % 83,
        description: `A generated sample from the ${name.toLowerCase()} range.`,
        pictureId: null,
      };
      insertProduct(db, product, Date.now() - (total - serial + 1) ** 2 * HOUR);
    }
  }
}
