import type { Database } from "node-sqlite3-wasm";
import { findCategory, insertCategory } from "../storage/categories.js";
import { keepPicture, storePicture } from "../storage/pictures.js";
import { findProductBySku, type Product, type ProductValues } from "../storage/products.js";
import { categoryNameError } from "./category.js";
import { type Fields, line, paragraphs, wholeNumber } from "./fields.js";
import type { Upload } from "./picture.js";

const MAX_NAME_LENGTH = 80;
const MAX_DESCRIPTION_LENGTH = 1000;
export const MAX_STOCK = 999_999;

/** A product form as it was typed, so that it can be shown again. */
export interface Draft {
  name: string;
  sku: string;
  category: string;
  newCategory: string;
  price: string;
  stock: string;
  description: string;
  /** The id of a stored picture, or blank. */
  picture: string;
  /** The one beside the Remove box. It stays while that is ticked, since the file field may send it again. */
  shownPicture: string;
}

/** What a user can change, with its name in the form. */
const LABELS = {
  name: "Name",
  sku: "SKU",
  category: "Category",
  price: "Price",
  stock: "Stock",
  description: "Description",
  picture: "Picture",
};
type Key = keyof typeof LABELS;

export type Errors = Partial<Record<keyof Draft, string>>;

export function draftOf(product: Product): Draft {
  return {
    name: product.name,
    sku: product.sku,
    category: String(product.categoryId),
    newCategory: "",
    price: (product.priceCents / 100).toFixed(2),
    stock: String(product.stock),
    description: product.description,
    picture: product.pictureId ?? "",
    shownPicture: product.pictureId ?? "",
  };
}

/** Stores a good upload at once: a page cannot refill a file field when another field sends the form back. */
export function readDraft(db: Database, fields: Fields, upload: Upload): Draft {
  const kept = line(fields.keptPicture);
  const picture = upload.picture ? storePicture(db, upload.picture) : kept;
  return {
    name: line(fields.name),
    sku: line(fields.sku).toUpperCase(),
    category: line(fields.category),
    newCategory: line(fields.newCategory),
    price: line(fields.price),
    stock: line(fields.stock),
    description: paragraphs(fields.description),
    // "Remove" means the picture that the form showed, even if its file was sent again.
    picture: fields.removePicture && picture === kept ? "" : picture,
    shownPicture: picture,
  };
}

/** What is wrong, by field, or `undefined` if nothing is. `id` is that of the product being edited. */
export function errorsIn(db: Database, draft: Draft, upload: Upload, id?: number): Errors | undefined {
  const hasCategory = draft.newCategory || findCategory(db, wholeNumber(draft.category) ?? 0);
  const isPictureGone = draft.picture !== "" && !keepPicture(db, draft.picture);
  const errors: Errors = {
    name: draft.name === "" ? "Enter a name." : lengthError(draft.name, MAX_NAME_LENGTH),
    sku: skuError(db, draft.sku, id),
    category: hasCategory ? undefined : "Choose a category.",
    newCategory: draft.newCategory ? categoryNameError(db, draft.newCategory) : undefined,
    price: centsOf(draft.price) === undefined ? "Enter a price such as 24.50, below 1,000,000." : undefined,
    stock: (wholeNumber(draft.stock) ?? Infinity) > MAX_STOCK ? "Enter a whole number, below 1,000,000." : undefined,
    description: lengthError(draft.description, MAX_DESCRIPTION_LENGTH),
    picture: upload.error ?? (isPictureGone ? "The picture has expired. Choose it again, or remove it." : undefined),
  };
  return Object.values(errors).some(Boolean) ? errors : undefined;
}

/** The values of a draft that has no errors. Adds the new category, if it names one. */
export function acceptDraft(db: Database, draft: Draft): ProductValues {
  return {
    name: draft.name,
    sku: draft.sku,
    categoryId: draft.newCategory ? insertCategory(db, draft.newCategory) : Number(draft.category),
    priceCents: centsOf(draft.price) as number,
    stock: Number(draft.stock),
    description: draft.description,
    pictureId: draft.picture || null,
  };
}

/** A stored value that saving would replace, in words. */
export interface Conflict {
  label: string;
  value: string;
}

/** The stored values as text for a hidden field, so that a save can tell which of them its user has changed. */
export function originalOf(product: Product): string {
  return JSON.stringify(draftOf(product), Object.keys(LABELS));
}

/**
 * Joins a draft with a product that was changed after its form was made. A field that this user left alone takes the
 * stored value, and one that both have changed is a conflict. With no `original`, every difference is.
 */
export function merge(product: Product, typed: Draft, original: unknown): { draft: Draft; conflicts: Conflict[] } {
  const stored = draftOf(product);
  const before = readOriginal(original);
  const words = {
    ...stored,
    category: product.category,
    description: stored.description || "none",
    picture: stored.picture ? "another picture" : "none",
  };
  const isTyped = (key: Key, value: unknown) => {
    if (key === "price") return typeof value === "string" && centsOf(typed.price) === centsOf(value);
    return typed[key] === value && !(key === "category" && typed.newCategory);
  };

  const draft = { ...typed };
  const conflicts: Conflict[] = [];
  for (const [key, label] of Object.entries(LABELS) as [Key, string][]) {
    if (isTyped(key, before[key])) draft[key] = stored[key];
    else if (stored[key] !== before[key] && !isTyped(key, stored[key])) conflicts.push({ label, value: words[key] });
  }
  if (draft.picture !== typed.picture) draft.shownPicture = draft.picture;
  return { draft, conflicts };
}

function readOriginal(field: unknown): Partial<Record<Key, unknown>> {
  try {
    return Object(JSON.parse(String(field)));
  } catch {
    return {};
  }
}

function lengthError(text: string, max: number): string | undefined {
  return text.length > max ? `Use at most ${max} characters; this has ${text.length}.` : undefined;
}

function skuError(db: Database, sku: string, id?: number): string | undefined {
  if (!/^[A-Z\d][A-Z\d-]{1,19}$/.test(sku)) return "Enter 2 to 20 letters, digits or hyphens.";
  const owner = findProductBySku(db, sku);
  return owner && owner.id !== id ? `${owner.name} already has this SKU.` : undefined;
}

/** Takes `24`, `24.5` and `$1,200.00`. `24,50` is refused, not read as 2450. */
function centsOf(price: string): number | undefined {
  const [, dollars, cents = ""] = /^\$? ?(\d{1,6}|[1-9]\d{0,2},\d{3})(?:\.(\d{1,2}))?$/.exec(price) ?? [];
  return dollars ? Number(dollars.replace(",", "") + cents.padEnd(2, "0")) : undefined;
}
