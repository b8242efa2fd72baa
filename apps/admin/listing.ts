import type { Database } from "node-sqlite3-wasm";
import { line, wholeNumber } from "./forms/fields.js";
import { type Product, searchProducts, totals } from "./storage/products.js";

const PAGE_SIZE = 10;
const MAX_SEARCH_LENGTH = 100;

/** Which products the list shows. */
export interface View {
  search: string;
  page: number;
}

/** Reads a query string. A page that is no number is the first. */
export function readView(query = ""): View {
  const parameters = new URLSearchParams(query);
  return {
    search: line(parameters.get("q")).slice(0, MAX_SEARCH_LENGTH),
    page: wholeNumber(parameters.get("page") ?? "") || 1,
  };
}

/** The view's query string, with its `?`, or nothing for the plain list. */
export function queryOf({ search, page }: View): string {
  const parameters = new URLSearchParams({ ...(search && { q: search }), ...(page > 1 && { page: String(page) }) });
  return parameters.size > 0 ? `?${parameters}` : "";
}

/**
 * All that the list's templates need. A page past the end is the last. Whatever the page or the search, the user sees
 * the product that they have just `added`.
 */
export function listing(db: Database, view: View, added?: Product) {
  const { search } = view;
  const { count, slice } = searchProducts(db, search);
  const last = Math.max(1, Math.ceil(count / PAGE_SIZE));
  const page = Math.min(view.page, last);
  const skipped = (page - 1) * PAGE_SIZE;
  const products = slice(skipped, PAGE_SIZE);
  const urlOf = (number: number) => `/${queryOf({ search, page: number })}`;

  const shown = [...new Set([1, page - 1, page, page + 1, last])].filter((number) => number >= 1 && number <= last);
  return {
    search,
    url: urlOf(page),
    products,
    added: products.some(({ id }) => id === added?.id) ? undefined : added,
    hasRows: count > 0 || !!added,
    count,
    from: skipped + 1,
    to: skipped + products.length,
    totals: totals(db),
    paging: last > 1 && {
      previous: page > 1 && urlOf(page - 1),
      next: page < last && urlOf(page + 1),
      pages: shown.map((number, index) => ({
        page: number,
        url: urlOf(number),
        isCurrent: number === page,
        followsGap: number > (shown[index - 1] ?? 0) + 1,
      })),
    },
  };
}
